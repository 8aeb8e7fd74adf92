"""The temperature across and along the channel, as bands between isotherms."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from geyserdesigner.absorbing.field import Field
from geyserdesigner.absorbing.rig import ABSORBERS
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
from geyserdesigner.charts.figures.fluid_words import ORDER, SHORT, colour_of, error_text
from geyserdesigner.charts.numbers import decimals_for, round_step, round_ticks, with_unit, written
from geyserdesigner.common.units import metric_value, shown_unit, shown_value
from geyserdesigner.common.year import Floats

_MOST_BANDS = 12
_ROWS = 241
_LEAST_SPAN_K = 0.01


@dataclass(frozen=True, eq=False)
class _Map(Figure):
    """Its y is the height above the floor."""

    found: Field | None = None

    def table(self) -> list[Column]:
        assert self.found is not None
        along, down = np.meshgrid(self.found.along_mm, self.found.down_mm, indexing="ij")
        return [
            Column("From the inlet", "mm", along.ravel().tolist()),
            Column("Depth", "mm", down.ravel().tolist()),
            Column("Temperature", "°C", self.found.temperature_c.ravel().tolist()),
        ]

    def readout(self, x: float, y: float) -> Readout:
        assert self.found is not None
        index, down_mm = self.nearest(x), self.found.down_mm
        depth_mm = float(np.clip(down_mm[-1] - y, 0, down_mm[-1]))
        here_c = float(np.interp(depth_mm, down_mm, self.found.temperature_c[index]))
        readings = [
            Reading("Here", with_unit(here_c, "°C", 2)),
            Reading("Mixed across the depth", with_unit(self.found.bulk_c[index], "°C", 2)),
        ]
        place = f"{with_unit(self.at[index], 'mm', 0)} along, {with_unit(depth_mm, 'mm', 1)} deep"
        return Readout(place, readings, float(self.at[index]), down_mm[-1] - depth_mm)


def maps(fields: Mapping[str, Field]) -> list[Figure]:
    """One for each absorber, with the same colour for the same temperature."""
    low = min(float(found.temperature_c.min()) for found in fields.values())
    high = max(float(found.temperature_c.max()) for found in fields.values())
    low, high = shown_value(low, "°C"), shown_value(high, "°C")
    step = round_step(max(high - low, _LEAST_SPAN_K), _MOST_BANDS)
    levels_c = [metric_value(level, "°C") for level, _ in round_ticks(low, high, step)]
    step_k = metric_value(step, "K")
    return [_map(name, fields[name], levels_c, step_k) for name in ORDER]


def outlet(fields: Mapping[str, Field]) -> Figure:
    down_mm = fields["direct"].down_mm
    traces = [Trace(SHORT[name], fields[name].temperature_c[-1], colour_of(name)) for name in ORDER]
    surface, fluid = (with_unit(float(trace.values[0]), "°C", 1) for trace in traces)
    note = f"Top: surface {surface}, fluid {fluid}."
    y = Axis("Temperature", "°C", covers=(), decimals=2)
    x = Axis("Depth", "mm", (0, down_mm[-1]))
    return Figure("Across the outlet", note, x, down_mm, panels=[Panel(y, traces)])


def _map(absorber: str, found: Field, levels_c: list[float], step_k: float) -> Figure:
    depth_mm, inlet_c = float(found.down_mm[-1]), float(found.bulk_c[0])
    heights_mm = np.linspace(0, depth_mm, _ROWS)
    rows_c = np.array(
        [np.interp(depth_mm - heights_mm, found.down_mm, one) for one in found.temperature_c]
    ).T
    bands, tags = [], []
    reach_k = max((abs(level - inlet_c) for level in levels_c), default=0.0)
    for level_c in sorted(levels_c, key=lambda level: abs(level - inlet_c)):
        if abs(level_c - inlet_c) < step_k / 4:
            continue
        beyond_k = (rows_c - level_c) * np.sign(level_c - inlet_c)
        colour = _shade((level_c - inlet_c) / reach_k)
        for x, y in _outlines(beyond_k, found.along_mm, heights_mm):
            bands.append(Trace("", y, colour, Style.AREA, x=x, listed=False))
            name = written(shown_value(level_c, "°C"), decimals_for(shown_value(step_k, "K")))
            tags += _label(x, y, name, found)
    depth = shown_value(depth_mm, "mm")
    downs_mm = [metric_value(down, "mm") for down, _ in round_ticks(0, depth, round_step(depth, 4))]
    ticks = [(depth_mm - down_mm, f"{down_mm:g}") for down_mm in downs_mm]
    panel = Panel(Axis("Depth", "mm", (0, depth_mm), ticks=ticks), bands, tags)
    note = (
        f"Isotherms in {shown_unit('°C')}. Rise {with_unit(found.rise_k, 'K')}, "
        f"energy error {error_text(float(found.budget.energy_error))}."
    )
    along = Axis("From the inlet", "mm", (0, found.along_mm[-1]))
    return _Map(ABSORBERS[absorber], note, along, found.along_mm, panels=[panel], found=found)


def _shade(share: float) -> str:
    """Warm above the inlet's temperature, and cold below it."""
    if share < 0:
        return palette.blend(palette.PAPER, palette.COLD, 0.4 - 0.6 * share)
    return palette.blend(palette.SUN_TINT, palette.HOT, share)


def _outlines(
    beyond_k: Floats, along_mm: Floats, heights_mm: Floats
) -> Iterator[tuple[Floats, Floats]]:
    """Closed lines round where `beyond_k` is positive, which is one stretch of each row."""
    rows = np.flatnonzero((beyond_k > 0).any(axis=1))
    for run in np.split(rows, np.flatnonzero(np.diff(rows) > 1) + 1):
        if len(run) > 1:
            starts = [_first(beyond_k[row], along_mm) for row in run]
            ends = [_first(beyond_k[row, ::-1], along_mm[::-1]) for row in run[::-1]]
            yield np.r_[starts, ends, starts[0]], heights_mm[np.r_[run, run[::-1], run[0]]]


def _first(values: Floats, along_mm: Floats) -> float:
    index = int((values > 0).argmax())
    pair = slice(max(index - 1, 0), index + 1)
    return float(np.interp(0, values[pair], along_mm[pair]))


def _label(x: Floats, y: Floats, text: str, found: Field) -> list[Tag]:
    """On the upstream edge, as near as it comes to a third of the way down."""
    length_mm, half = found.along_mm[-1], len(x) // 2
    clear = np.flatnonzero((x[:half] > 0.01 * length_mm) & (x[:half] < 0.92 * length_mm))
    if not clear.size:
        return []
    index = clear[np.abs(y[clear] - 2 / 3 * found.down_mm[-1]).argmin()]
    return [Tag(x[index], y[index], text, palette.INK, (1, 0), minor=True)]
