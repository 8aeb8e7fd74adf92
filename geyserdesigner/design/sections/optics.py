"""The absorber's coating and the booster mirror."""

from dataclasses import dataclass

from geyserdesigner.design.coating import FIGURE_LIMITS, Coating
from geyserdesigner.design.inputs import choice, declare, quantity
from geyserdesigner.design.kinds import Text
from geyserdesigner.design.sections.conditions import (
    PLATES,
    TUBES,
    collector_is,
    has_collector,
    has_mirror,
)
from geyserdesigner.design.stored_coating import WholeCoating

# A data sheet's figures already include its coating.
_built = collector_is(*PLATES, *TUBES)


@dataclass(frozen=True)
class CoatingChoice:
    name: str = declare(
        "Black chrome", "Coating", Text(200), basic=True, when=_built,
        displaces=("absorptance", "emittance", "stored"),
        help="One from the library. Values that you type take the place of the library's.",
    )
    absorptance: float | None = quantity(
        None, "Absorptance", "", FIGURE_LIMITS, auto="the library's", basic=True, when=_built,
        help="Share of sunlight that the surface takes in. Higher is better.",
    )
    emittance: float | None = quantity(
        None, "Emittance", "", FIGURE_LIMITS, auto="the library's", basic=True, when=_built,
        help="Heat radiated, as a share of a black body's. Lower is better.",
    )
    stored: Coating | None = declare(
        None, "Stored coating", WholeCoating(), auto="the library's", when=lambda design: False,
        help="The named coating whole, with its spectrum, so that the design needs no library.",
    )

    @property
    def wholly_typed(self) -> bool:
        """With both figures typed, the named coating plays no part."""
        return self.absorptance is not None and self.emittance is not None


@dataclass(frozen=True)
class Mirror:
    width_m: float = quantity(
        0, "Mirror width", "m", (0, 12), basic=True, when=has_collector,
        help="How far a flat mirror reaches out from the collector's edge. 0 is no mirror.",
    )
    edge: str = choice(
        "bottom", "Hinged at", {"bottom": "The bottom edge", "top": "The top edge"},
        basic=True, when=has_mirror, help="The mirror is as long as that edge.",
    )
    angle_deg: float = quantity(
        120, "Opening", "°", (90, 170), basic=True, when=has_mirror,
        help="The angle between the collector's face and the mirror's.",
    )
    reflectance: float = quantity(
        0.85, "Mirror reflectance", "", (0, 1), when=has_mirror,
        help="Silvered glass is 0.9, polished aluminium 0.8.",
    )
