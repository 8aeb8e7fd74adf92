"""A panel's traces as pyqtgraph items, which are kept and given new data."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt

from geyserdesigner.charts import palette
from geyserdesigner.charts.colours import qcolour
from geyserdesigner.charts.figure import Panel, Style, Trace
from geyserdesigner.charts.painting.blocks import Blocks
from geyserdesigner.charts.painting.scale import Scale
from geyserdesigner.common.year import Floats

LINE_WIDTHS = {
    Style.LINE: 2.0,
    Style.DASHED: 1.5,
    Style.THIN: 1.0,
    Style.POINTS: 2.0,
    Style.AREA: 1.2,
}
DASHES = [3.5, 2.0]
_BAR_WIDTH = 0.74
_CELL = 0.94
_SHADES = 48

_Mark = tuple[type, dict[str, Any]]


class Plot(pg.ViewBox):
    """The data of one panel. It takes no part in mouse handling: no zoom, pan or menu."""

    def __init__(self, parent: pg.GraphicsWidget, pen_scale: float) -> None:
        super().__init__(parent, enableMouse=False, enableMenu=False, defaultPadding=0.0)
        self.disableAutoRange()
        self.setAcceptedMouseButtons(Qt.MouseButton.NoButton)
        self.setZValue(0)
        self.pen_scale = pen_scale
        self.marks: list[Any] = []

    def wheelEvent(self, event: Any, axis: int | None = None) -> None:
        event.ignore()

    def mouseDragEvent(self, event: Any, axis: int | None = None) -> None:
        event.ignore()

    def show_panel(self, panel: Panel, at: Floats, x: Scale, y: Scale) -> None:
        self.setRange(xRange=(x.low, x.high), yRange=(y.low, y.high), padding=0)
        self.updateMatrix()
        wanted = [*_blocks(panel, at, y), *self._curves(panel, at)]
        if [type(mark) for mark in self.marks] != [kind for kind, _ in wanted]:
            self._renew(wanted)
        for mark, (_, options) in zip(self.marks, wanted, strict=True):
            mark.setData(**options)

    def _renew(self, wanted: list[_Mark]) -> None:
        for mark in self.marks:
            self.removeItem(mark)
            # Left to the garbage collector, it could be destroyed on a worker's thread.
            mark.deleteLater()
        self.marks = [kind() for kind, _ in wanted]
        for mark in self.marks:
            mark.setAcceptedMouseButtons(Qt.MouseButton.NoButton)
            self.addItem(mark, ignoreBounds=True)

    def _curves(self, panel: Panel, at: Floats) -> Iterator[_Mark]:
        for trace in (each for each in panel.traces if each.style in LINE_WIDTHS):
            x, y = points_of(trace, at)
            pen = pg.mkPen(qcolour(trace.colour), width=LINE_WIDTHS[trace.style] * self.pen_scale)
            pen.setCapStyle(Qt.PenCapStyle.FlatCap)
            pen.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
            if trace.style is Style.DASHED:
                pen.setDashPattern(DASHES)
            fill = qcolour(trace.colour)
            fill.setAlphaF(palette.TINT)
            # Told which points join, pyqtgraph fills an area in one piece, with no seams in print.
            joins = np.isfinite(y) & np.isfinite(np.roll(y, -1))
            line = {"x": x, "y": y, "pen": pen, "connect": joins, "antialias": True}
            area = {"fillLevel": 0.0 if trace.style is Style.AREA else None, "brush": fill}
            yield pg.PlotCurveItem, line | area


def fullest(cells: Trace) -> float:
    """The value that gets the full colour."""
    return max(float(cells.values.max()), 1.0)


def _spacing(at: Floats) -> float:
    return float(at[1] - at[0]) if at.size > 1 else 1.0


def points_of(trace: Trace, at: Floats) -> tuple[Floats, Floats]:
    if trace.start is None:
        return (at if trace.x is None else trace.x), trace.values
    half = _spacing(at) / 2
    return np.r_[at[0] - half, at + half], np.r_[trace.start, trace.values]


def _blocks(panel: Panel, at: Floats, y: Scale) -> Iterator[_Mark]:
    width = _spacing(at)
    ends = {Style.STACK: np.zeros_like(at), Style.BELOW: np.zeros_like(at)}
    beside = [trace for trace in panel.traces if trace.style is Style.BESIDE]
    for trace in panel.traces:
        if trace.style in ends:
            foot = ends[trace.style]
            height = np.fmax(trace.values, 0) * (1 if trace.style is Style.STACK else -1)
            ends[trace.style] = foot + height
            yield _bars(at, _BAR_WIDTH * width, foot, height, [trace.colour])
        elif trace.style is Style.BESIDE:
            each = _BAR_WIDTH * width / len(beside)
            shift = (beside.index(trace) - (len(beside) - 1) / 2) * each
            yield _bars(at + shift, each, 0.0, np.nan_to_num(trace.values), [trace.colour])
        elif trace.style is Style.STRIP:
            yield _strip(trace, at, y)
        elif trace.style is Style.CELLS:
            yield _cells(trace, at)


def _strip(trace: Trace, at: Floats, y: Scale) -> _Mark:
    """One block for each run of equal values, so that no seams show."""
    first = np.flatnonzero(np.diff(trace.values, prepend=np.nan) != 0)
    widths = np.diff(first, append=at.size) * _spacing(at)
    colours = [trace.states[int(code)][1] for code in trace.values[first]]
    heights = np.where(np.array(colours) == palette.PAPER, 0.0, y.high - y.low)
    return _bars(at[first] + (widths - _spacing(at)) / 2, widths, y.low, heights, colours)


def _cells(trace: Trace, at: Floats) -> _Mark:
    """Rectangles, where an image would not stay sharp in print. The first row is at the top."""
    x, foot = np.meshgrid(at, np.arange(len(trace.values))[::-1] + (1 - _CELL) / 2)
    ramp = [palette.blend(palette.PANEL, trace.colour, i / _SHADES) for i in range(_SHADES + 1)]
    shades = np.rint(_SHADES * np.fmax(trace.values, 0) / fullest(trace)).astype(int)
    colours = [ramp[shade] for shade in shades.ravel()]
    return _bars(x.ravel(), _CELL * _spacing(at), foot.ravel(), _CELL, colours)


def _bars(x: Floats, width: Any, foot: Any, height: Any, colours: list[str]) -> _Mark:
    boxes = np.column_stack(np.broadcast_arrays(x - width / 2, foot, width, height))
    return Blocks, {"boxes": boxes, "colours": colours * len(x) if len(colours) == 1 else colours}
