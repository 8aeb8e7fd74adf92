"""Ayieko et al.'s two collectors: the same paint on textured and on plain aluminium.

The figures are from their table 1. Each collector was 1.0 m², with 5 g/s of water at 4,200 J/kgK.
"""

from dataclasses import dataclass, replace
from typing import Any

from geyserdesigner.collectors.curve import TEST_FLOW_KG_SM2
from geyserdesigner.common.units_text import in_units
from geyserdesigner.logs.design_values import values_for
from geyserdesigner.logs.line import Line
from geyserdesigner.physics.constants import WATER_J_KGK

SOURCE = "Ayieko et al., table 1"
NOTE = (
    "None of the textured lines is possible at the paper's 5 g/s, so a year takes every line as "
    "measured at the usual 20 g/s for each m². The paper states τα 0.90, but its F_R for plain "
    "aluminium follows from 0.75, which is used here."
)


@dataclass(frozen=True)
class PublishedLine:
    """`line` is as published, so its `notices` say what is impossible in it."""

    surface: str
    sun_w_m2: float
    line: Line

    @property
    def name(self) -> str:
        return in_units(f"{self.surface}, {self.sun_w_m2:g} W/m²")

    def values(self, area_m2: float | None = None) -> dict[str, Any]:
        """As `values_for`, but at the usual test flow: see `NOTE`."""
        flow_w_k = TEST_FLOW_KG_SM2 * self.line.area_m2 * WATER_J_KGK
        return values_for(replace(self.line, flow_w_k=flow_w_k), area_m2=area_m2)


def _lines(surface: str, tau_alpha: float, *fits: tuple[float, float]) -> list[PublishedLine]:
    rig = {"area_m2": 1.0, "flow_w_k": 0.005 * 4200, "tau_alpha": tau_alpha}
    return [
        PublishedLine(surface, sun_w_m2, Line(fr_tau_alpha=intercept, fr_ul_w_m2k=slope, **rig))
        for sun_w_m2, (intercept, slope) in zip((300, 700, 850), fits, strict=True)
    ]


TEXTURED = _lines("Textured aluminium", 0.90, (0.867, 17.624), (0.891, 13.997), (0.950, 11.996))
PLAIN = _lines("Plain aluminium", 0.75, (0.285, 7.997), (0.311, 9.953), (0.442, 14.732))
# The brightest sun at which both lines can be run through a year.
COMPARISON = (TEXTURED[1], PLAIN[1])
