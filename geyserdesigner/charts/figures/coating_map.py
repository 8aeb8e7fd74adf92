"""The map of yearly heat over absorptance and emittance, with coatings as points on it."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import product

import numpy as np
from scipy.interpolate import PchipInterpolator

from geyserdesigner.charts import palette
from geyserdesigner.charts.figure import (
    Axis,
    Column,
    Figure,
    Panel,
    Reading,
    Readout,
    Style,
    Tag,
    Trace,
)
from geyserdesigner.charts.figures.coating_words import label_of, series_colour, share_text
from geyserdesigner.charts.numbers import round_step, round_ticks, with_unit, written
from geyserdesigner.common.year import Floats
from geyserdesigner.design.coating import Coating
from geyserdesigner.studies.coatings_map import HeatMap

_TITLE = "Yearly heat for any coating"
_MOST_BANDS = 9
_FINE = 121
_HEIGHTS = np.linspace(0, 1, _FINE)
# Emittance is drawn by its square root, which spreads out the selective coatings.
_EMITTANCE_TICKS = (0, 0.05, 0.2, 0.4, 0.6, 1)
# Beyond α = 1 and ε = 1 is room for the lines' labels, as shares of the map.
_RIGHT, _TOP = 0.09, 0.12


@dataclass(frozen=True, eq=False)
class _Map(Figure):
    grid: HeatMap | None = None

    def table(self) -> list[Column]:
        grid = self.grid
        assert grid is not None
        points = product(grid.absorptances.tolist(), grid.emittances.tolist())
        absorptances, emittances = zip(*points, strict=True)
        return [
            Column("Absorptance", "", absorptances),
            Column("Emittance", "", emittances),
            Column("Yearly heat", "kWh", grid.collected_kwh.ravel().tolist()),
        ]

    def readout(self, x: float, y: float) -> Readout:
        grid = self.grid
        assert grid is not None
        x = float(np.clip(x, grid.absorptances[0], 1))
        y = float(np.clip(y**2, grid.emittances[0], 1))
        readings = [
            Reading(label, with_unit(float(_between(grid, values, x, y)), "kWh", 0))
            for label, values in (("Yearly heat", grid.collected_kwh), ("Backup", grid.backup_kwh))
        ]
        if np.isfinite(grid.solar_fraction).all():
            share = float(_between(grid, grid.solar_fraction, x, y))
            readings.append(Reading("From the sun", share_text(share)))
        return Readout(f"α {x:.3f}, ε {y:.3f}", readings, x, y**0.5)


def heat_map(grid: HeatMap, coatings: Sequence[Coating], aged: Sequence[Coating] = ()) -> Figure:
    """With `aged`, a line runs from each coating to what it becomes."""
    if np.ptp(grid.collected_kwh) < 1:
        return Figure(_TITLE, "In this design the coating makes no difference to the yearly heat.")
    least = min(coating.absorptance for coating in (*coatings, *aged))
    low = max(float(grid.absorptances[0]), min(math.floor(20 * least - 0.5) / 20, 0.8))
    absorptances = np.linspace(low, 1, _FINE)
    heat_kwh = _between(grid, grid.collected_kwh, absorptances, _HEIGHTS**2)
    bands, lines, levels = [], [], []
    for level_kwh, along in _contours(heat_kwh, absorptances):
        inside, shade = (along > low) & (along < 1), palette.blend(palette.PAPER, palette.SUN, 0.3)
        bands.append(_drawn(np.r_[along, 1], np.r_[_HEIGHTS, 1], shade, Style.AREA))
        lines.append(_drawn(along, np.where(inside, _HEIGHTS, np.nan), palette.SUN, Style.THIN))
        if inside.any():
            end = np.flatnonzero(inside)[-1]
            side = (0, 1) if inside[-1] else (1, 0)
            name = written(level_kwh)
            levels.append(Tag(along[end], _HEIGHTS[end], name, palette.SUN_DARK, side, True))
    points = _points(coatings)
    ticks = round_ticks(low, 1, round_step(1 - low, 6))
    x = Axis("Absorptance α", limits=(low, 1 + _RIGHT * (1 - low)), ticks=ticks)
    ticks = [(each**0.5, f"{each:g}") for each in _EMITTANCE_TICKS]
    y = Axis("Emittance ε", limits=(0, 1 + _TOP), ticks=ticks)
    panel = Panel(y, [*bands, *lines, *_trails(coatings, aged)], [*points, *levels])
    note = (
        "Each line joins coatings that give the same kWh a year. The best are at the lower right."
    )
    if aged:
        note = "In kWh a year. Each coating ages along its dashed line."
    return _Map(_TITLE, note, x, absorptances, panels=[panel], grid=grid)


def _between(
    grid: HeatMap, values: Floats, absorptance: Floats | float, emittance: Floats | float
) -> Floats:
    rows = PchipInterpolator(grid.absorptances, values, axis=0)(absorptance)
    return np.asarray(PchipInterpolator(grid.emittances, rows, axis=-1)(emittance))


def _contours(heat_kwh: Floats, absorptances: Floats) -> Iterator[tuple[float, Floats]]:
    """Each round level, and the absorptance that gives it at each emittance."""
    least, most = float(heat_kwh.min()), float(heat_kwh.max())
    rising = np.maximum.accumulate(heat_kwh, axis=0).T
    for level, _ in round_ticks(least, most, round_step(most - least, _MOST_BANDS)):
        yield level, np.array([np.interp(level, column, absorptances) for column in rising])


def _drawn(x: Floats, y: Floats, colour: str, style: Style) -> Trace:
    return Trace("", y, colour, style, x=x, listed=False)


def _trails(coatings: Sequence[Coating], aged: Sequence[Coating]) -> Iterator[Trace]:
    for index, ends in enumerate(zip(coatings, aged, strict=False)):
        x, y = np.array([(end.absorptance, end.emittance**0.5) for end in ends]).T
        yield _drawn(x, y, series_colour(index), Style.DASHED)


def _points(coatings: Sequence[Coating]) -> Iterator[Tag]:
    for index, each in enumerate(coatings):
        colour = series_colour(index)
        yield Tag(each.absorptance, each.emittance**0.5, label_of(each), colour, (-1, 0))
