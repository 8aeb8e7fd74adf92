"""A chart whose span can be dragged, and on which a point can be picked."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import QPointF, Qt, Signal

from geyserdesigner.charts.chart import Chart
from geyserdesigner.charts.figure import Figure, Span

_GRIP, _NARROWEST = 8.0, 3.0
_LOW, _HIGH, _BOTH = (True, False), (False, True), (True, True)


class HandledChart(Chart):
    """Of one panel. Drag either end of its span, or the middle to move both.

    A click, or Enter at the readout, brings the nearer end there. With Shift, it brings the middle.
    """

    dragged = Signal(float, float)
    picked = Signal(float, float)

    def __init__(self) -> None:
        super().__init__()
        self._held: Span | None = None
        self._grasp: tuple[Span, tuple[bool, bool]] | None = None

    def show_figure(self, figure: Figure) -> None:
        """The span stays under the pointer, whatever figures come meanwhile."""
        if self._held and figure.panels:
            (panel,) = figure.panels
            span = self._held._replace(ends=(panel.span or self._held).ends)
            figure = replace(figure, panels=[replace(panel, span=span)])
        super().show_figure(figure)

    def hoverEvent(self, event: Any) -> None:
        super().hoverEvent(event)
        ends = None if event.isExit() else self._ends_at(event.pos())
        if ends is None:
            self.unsetCursor()
        else:
            shapes = Qt.CursorShape
            self.setCursor(shapes.OpenHandCursor if ends == _BOTH else shapes.SizeHorCursor)

    def _choose(self, x: float, y: float, *, shift: bool) -> None:
        frame = self.frames[0]
        if (span := frame.panel.span) is None:
            self.picked.emit(x, y)
            return
        middle = (span.low + span.high) / 2
        start, ends = (span.low, _LOW) if x < middle else (span.high, _HIGH)
        start, ends = (middle, _BOTH) if shift else (start, ends)
        moved = self._moved(span, ends, frame.point(x, 0).x() - frame.point(start, 0).x())
        self.dragged.emit(moved.low, moved.high)

    def mouseDragEvent(self, event: Any) -> None:
        if event.isStart():
            ends = self._ends_at(event.buttonDownPos())
            span = self.frames[0].panel.span if self.frames else None
            left = event.button() == Qt.MouseButton.LeftButton
            self._grasp = (span, ends) if span and ends and left else None
        if self._grasp is None or not self.frames:
            return
        event.accept()
        self._held = span = self._moved(*self._grasp, event.pos().x() - event.buttonDownPos().x())
        self.show_figure(self._metric)
        if event.isFinish():
            self._held = self._grasp = None
        self.dragged.emit(span.low, span.high)

    def _moved(self, span: Span, ends: tuple[bool, bool], dots: float) -> Span:
        x, width = self.frames[0].x, self.frames[0].box.width()
        low, high, a_dot = max(span.low, x.low), min(span.high, x.high), (x.high - x.low) / width
        least = x.low - low if ends[0] else min(low - high + _NARROWEST * a_dot, 0)
        most = x.high - high if ends[1] else max(high - low - _NARROWEST * a_dot, 0)
        shift = min(max(dots * a_dot, least), most)
        return Span(low + shift * ends[0], high + shift * ends[1], span.ends)

    def _ends_at(self, point: QPointF) -> tuple[bool, bool] | None:
        """Which ends a drag from here would move."""
        span = self.frames[0].panel.span if self._values_at(point) else None
        if span is None:
            return None
        frame = self.frames[0]
        left, right = (frame.point(end, 0).x() for end in (span.low, min(span.high, frame.x.high)))
        inside = min(_GRIP, (right - left) / 4)
        if not left - _GRIP <= point.x() <= right + _GRIP:
            return None
        return _LOW if point.x() < left + inside else _HIGH if point.x() > right - inside else _BOTH
