"""The pyqtgraph item that shows any figure, on a screen or on a page."""

import math
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QGraphicsScene

from geyserdesigner.charts import palette
from geyserdesigner.charts.conversion import reworded
from geyserdesigner.charts.figure import Figure, Readout
from geyserdesigner.charts.painting.layout import Frame, Layout
from geyserdesigner.charts.painting.marks import Plot
from geyserdesigner.charts.painting.overlay import paint_points, paint_readout
from geyserdesigner.charts.painting.tags import Placed, paint_tags, place_tags

# A point on a plot's edge can be reached from just outside it.
_REACH = 6.0
# The keys step from position to position, or evenly over a map that has only its edges for those.
_FEWEST_POSITIONS, _STEPS_ACROSS, _STEPS_UP = 3, 41, 12


class Chart(pg.GraphicsWidget):
    """Fills its rectangle. `clicked` gives the index of the figure's nearest position.

    pyqtgraph sizes its lines in the device's dots, of which `pen_scale` go to one unit.
    """

    clicked = Signal(int)

    def __init__(self, pen_scale: float = 1.0) -> None:
        super().__init__()
        self.figure = self._metric = Figure("")
        self.plots: list[Plot] = []
        self.tags: list[Placed] = []
        self._dark = False
        self._pen_scale = pen_scale
        self._pointer: QPointF | None = None
        self._layout = Layout(self.figure, self.rect())
        self._overlay = _Overlay(self)
        self.setAcceptHoverEvents(True)

    @property
    def frames(self) -> list[Frame]:
        return self._layout.frames

    @property
    def least_height(self) -> int:
        return math.ceil(self._layout.least_height)

    @property
    def readout(self) -> Readout | None:
        """What the pointer is over."""
        values = self._values_at(self._pointer)
        return self.figure.readout(*values) if values else None

    def show_figure(self, figure: Figure) -> None:
        self._metric = figure
        self.figure = figure = reworded(figure)
        self._layout = Layout(figure, self.rect())
        self.tags = [tag for frame in self.frames for tag in place_tags(frame, figure.at)]
        while len(self.plots) < len(self.frames):
            self.plots.append(Plot(self, self._pen_scale))
        for index, plot in enumerate(self.plots):
            plot.setVisible(index < len(self.frames))
        with palette.on_ground(dark=self._dark):
            for plot, frame in zip(self.plots, self.frames, strict=False):
                plot.setGeometry(frame.box)
                plot.show_panel(frame.panel, figure.at, frame.x, frame.y)
        self._overlay.setGeometry(self.rect())
        self.update()

    def paint(self, painter: QPainter, *_: Any) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        self._layout.paint(painter)

    def paint_over(self, painter: QPainter) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for frame in self.frames:
            paint_points(painter, frame, self.figure.at)
        paint_tags(painter, self.tags)
        if self._pointer is not None and (readout := self.readout):
            paint_readout(painter, self.frames, readout, self._pointer, self.rect())

    def show_units(self) -> None:
        self.show_figure(self._metric)

    def suit_screen(self, *, dark: bool, pen_scale: float) -> None:
        """The pens of lines are made ahead of painting, so they must know what they will be on."""
        if (dark, pen_scale) != (self._dark, self._pen_scale):
            self._dark, self._pen_scale = dark, pen_scale
            for plot in self.plots:
                plot.pen_scale = pen_scale
            self.show_figure(self._metric)

    def step(self, across: int, up: int) -> None:
        """Move the readout without a mouse: −1, 0 or 1 to the right, then the same upwards."""
        if self.frames:
            start = self._pointer if self._values_at(self._pointer) else None
            self.point_at(self._stepped(start, across, up))

    def point_at(self, point: QPointF | None) -> None:
        self._pointer = point
        self.update()

    def choose_pointed(self, *, shift: bool = False) -> None:
        """As a click where the readout is."""
        if values := self._values_at(self._pointer):
            self._choose(*values, shift=shift)

    def resizeEvent(self, event: Any) -> None:
        self.show_figure(self._metric)

    def hoverEvent(self, event: Any) -> None:
        self.point_at(None if event.isExit() else QPointF(event.pos()))

    def mouseClickEvent(self, event: Any) -> None:
        values = self._values_at(event.pos())
        if values and event.button() == Qt.MouseButton.LeftButton:
            event.accept()
            shift = event.modifiers() & Qt.KeyboardModifier.ShiftModifier
            self._choose(*values, shift=bool(shift))

    def _choose(self, x: float, y: float, *, shift: bool) -> None:
        self.clicked.emit(self.figure.nearest(x))

    def _stepped(self, start: QPointF | None, across: int, up: int) -> QPointF:
        frame, at = self.frames[0], self.figure.at
        box = frame.box
        if at.size < _FEWEST_POSITIONS:
            at = np.linspace(frame.x.low, frame.x.high, _STEPS_ACROSS)
        places = (frame.point(x, frame.y.low).x() for x in at.tolist())
        xs = sorted(x for x in places if box.left() - 1 <= x <= box.right() + 1) or [box.left()]
        row = box.height() / _STEPS_UP
        if start is None:
            return QPointF(xs[-1 if across < 0 else 0], box.center().y() - row / 2)
        ahead = (x for x in xs if (x - start.x()) * across > 1)
        x = min(ahead, key=lambda x: abs(x - start.x()), default=start.x())
        y = min(max(start.y() - up * row, box.top() + row / 2), box.bottom() - row / 2)
        return QPointF(x, y)

    def _values_at(self, point: QPointF | None) -> tuple[float, float] | None:
        for frame in self.frames:
            near = frame.box.adjusted(-_REACH, -_REACH, _REACH, _REACH)
            if point is not None and near.contains(point):
                return frame.values(point)
        return None


class _Overlay(pg.GraphicsWidget):
    """An item paints under its children, so what goes over the plots needs one of its own."""

    def __init__(self, chart: Chart) -> None:
        super().__init__(chart)
        self.setZValue(1)
        self.setAcceptedMouseButtons(Qt.MouseButton.NoButton)

    def paint(self, painter: QPainter, *_: Any) -> None:
        self.parentItem().paint_over(painter)


def paint_figure(figure: Figure, painter: QPainter, box: QRectF) -> None:
    """Paint as vectors, with no window. Scale the painter to about 96 units to the inch."""
    chart = Chart(pen_scale=math.sqrt(abs(painter.deviceTransform().determinant())))
    scene = QGraphicsScene()
    scene.addItem(chart)
    chart.resize(box.size())
    chart.show_figure(figure)
    scene.render(painter, box, chart.rect())
    scene.clear()
