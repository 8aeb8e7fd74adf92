"""What a chart shows, as plain values. A figure needs no Qt, so a worker can make it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import NamedTuple

import numpy as np

from geyserdesigner.charts import palette
from geyserdesigner.charts.numbers import with_unit
from geyserdesigner.common.units import shown_unit
from geyserdesigner.common.year import Floats


class Style(Enum):
    LINE = auto()
    DASHED = auto()
    THIN = auto()
    POINTS = auto()  # A line with a dot at each value.
    AREA = auto()
    STACK = auto()  # Bars, one on another.
    BELOW = auto()  # Bars that hang from zero, for what is lost.
    BESIDE = auto()  # Bars, side by side.
    STRIP = auto()  # The panel's full height, in the colour that `states` gives each value.
    CELLS = auto()  # A row of values for each unit of height, shaded by size.
    UNDRAWN = auto()  # Only read out and tabled.


@dataclass(frozen=True)
class Axis:
    """Without `limits` it fits the data, and always takes in the values of `covers`.

    All of it is metric. It is labelled in the chosen units.
    """

    label: str
    unit: str = ""
    limits: tuple[float, float] | None = None
    covers: tuple[float, ...] = (0.0, 1.0)
    ticks: Sequence[tuple[float, str]] | None = None
    decimals: int | None = None

    @property
    def title(self) -> str:
        return f"{self.label} ({shown_unit(self.unit)})" if self.unit else self.label


@dataclass(frozen=True, eq=False)
class Trace:
    """A value for each of the figure's positions, unless it has its own `x`. NaN is a gap.

    With a `start`, the values are those at the end of each interval, and the line begins there.
    One that is not `listed` is left out of the legend and the readout, but not the table.
    """

    label: str
    values: Floats
    colour: str = palette.INK
    style: Style = Style.LINE
    unit: str | None = None
    x: Floats | None = None
    start: float | None = None
    states: Mapping[int, tuple[str, str]] = field(default_factory=dict)
    listed: bool = True


@dataclass(frozen=True)
class Tag:
    """A point with words on one `side` of it: −1, 0 or 1 to the right, then the same upwards.

    The words of one that is not `minor` move to wherever they cover no line.
    """

    x: float
    y: float
    text: str
    colour: str = palette.INK
    side: tuple[int, int] = (1, 1)
    minor: bool = False


@dataclass(frozen=True, eq=False)
class Shading:
    """A picture that fills its panel. The first row of `values` is at the foot. NaN is blank.

    `colours` are evenly spread between the `limits`, which the legend calls by `ends`.
    """

    values: Floats
    limits: tuple[float, float]
    colours: Sequence[str]
    ends: tuple[str, str]


class Span(NamedTuple):
    """A stretch of the x axis that is picked out, with words at each end."""

    low: float
    high: float
    ends: tuple[str, str] = ("", "")


@dataclass(frozen=True, eq=False)
class Panel:
    """One plot of a figure. `height` is relative to the others."""

    axis: Axis
    traces: Sequence[Trace]
    tags: Sequence[Tag] = ()
    height: float = 1.0
    shading: Shading | None = None
    span: Span | None = None


class Column(NamedTuple):
    """None stands where a figure does not apply."""

    name: str
    unit: str
    values: Sequence[float | str | None]


class Reading(NamedTuple):
    label: str
    text: str
    colour: str | None = None


class Readout(NamedTuple):
    """What is under the pointer. With a `y` it is one point, and without it all those at `x`."""

    heading: str
    readings: list[Reading]
    x: float
    y: float | None = None


@dataclass(frozen=True, eq=False)
class Figure:
    """Panels, one above another, that share the positions `at` along the axis `x`.

    `names` says each position in words. With no panels, the `note` says why there are none.
    """

    title: str
    note: str = ""
    x: Axis = Axis("")
    at: Floats = field(default_factory=lambda: np.empty(0))
    names: Sequence[str] = ()
    panels: Sequence[Panel] = ()

    def table(self) -> list[Column]:
        if not self.panels:
            return []
        first = Column(self.x.label, self.x.unit, list(self.names) or self.at.tolist())
        return [first, *(_column(axis, trace) for axis, trace in self._traces())]

    def nearest(self, x: float) -> int:
        return int(np.abs(self.at - x).argmin())

    def readout(self, x: float, y: float) -> Readout | None:
        index = self.nearest(x)
        at = float(self.at[index])
        heading = f"{self.x.label}: {with_unit(at, self.x.unit, self.x.decimals)}"
        readings = [_reading(axis, trace, index) for axis, trace in self._traces() if trace.listed]
        return Readout(self.names[index] if self.names else heading, readings, at)

    def _traces(self) -> Iterator[tuple[Axis, Trace]]:
        return ((panel.axis, trace) for panel in self.panels for trace in panel.traces)


def _column(axis: Axis, trace: Trace) -> Column:
    if trace.states:
        return Column(trace.label, "", [trace.states[int(code)][0] for code in trace.values])
    values = [value if np.isfinite(value) else None for value in trace.values.tolist()]
    return Column(trace.label, trace.unit or axis.unit, values)


def _reading(axis: Axis, trace: Trace, index: int) -> Reading:
    value = float(trace.values[index])
    if trace.states:
        return Reading(trace.label, *trace.states[int(value)])
    text = (
        with_unit(value, trace.unit) if trace.unit else with_unit(value, axis.unit, axis.decimals)
    )
    return Reading(trace.label, text, None if trace.style is Style.UNDRAWN else trace.colour)
