"""Where each part of a figure goes in a rectangle, and the painting of all but its data."""

from dataclasses import dataclass

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter, QPen

from geyserdesigner.charts import palette
from geyserdesigner.charts.colours import qcolour
from geyserdesigner.charts.figure import Figure, Panel, Style
from geyserdesigner.charts.painting.ground import paint_shading, paint_span
from geyserdesigner.charts.painting.legend import Legend
from geyserdesigner.charts.painting.lettering import CENTRE, LINE, RIGHT, kept_within, large, small
from geyserdesigner.charts.painting.scale import Scale, fitted, heights_of

_GUTTER, _RIGHT_MARGIN = 38.0, 6.0
_ABOVE_LEGEND, _BELOW_LEGEND, _X_AXIS = 8.0, 6.0, 2 * LINE + 4
_PER_Y_STEP, _PER_X_STEP = 24.0, 56.0
_LEAST_FIRST_PLOT, _LEAST_FURTHER_PLOT = 60.0, 45.0


@dataclass(frozen=True)
class Frame:
    """A panel in its place."""

    panel: Panel
    legend: Legend
    box: QRectF
    x: Scale
    y: Scale

    def point(self, x: float, y: float) -> QPointF:
        box = self.box
        across, up = self.x.share(x) * box.width(), self.y.share(y) * box.height()
        return QPointF(box.left() + across, box.bottom() - up)

    def values(self, point: QPointF) -> tuple[float, float]:
        box = self.box
        across, up = point.x() - box.left(), box.bottom() - point.y()
        return self.x.value(across / box.width()), self.y.value(up / box.height())


class Layout:
    def __init__(self, figure: Figure, room: QRectF) -> None:
        self._figure, self._room = figure, room
        self._title = self._text_box(0, large(True).wrapped_height(figure.title, room.width()))
        note_height = small().wrapped_height(figure.note, room.width()) if figure.note else 0.0
        self._note = self._text_box(self._title.height() + 2, note_height)
        self.frames = self._frames() if figure.panels else []

    def paint(self, painter: QPainter) -> None:
        figure = self._figure
        large(True).wrap(painter, self._title, figure.title, palette.INK)
        if not self.frames:
            self._paint_reason(painter)
            return
        small().wrap(painter, self._note, figure.note, palette.MUTED)
        for frame in self.frames:
            top = frame.box.top() - _BELOW_LEGEND - frame.legend.height
            frame.legend.paint(painter, QPointF(self._room.left(), top))
            _paint_grid(painter, frame)
            if frame.panel.shading:
                paint_shading(painter, frame.box, frame.panel.shading)
            if frame.panel.span:
                paint_span(painter, frame.box, frame.x, frame.panel.span)
        self._paint_x_axis(painter, self.frames[-1])

    @property
    def least_height(self) -> float:
        """Of a room of this width in which the plots can still be read."""
        words = self._note.bottom() - self._room.top() + _X_AXIS
        heads = sum(_head(frame.legend) for frame in self.frames)
        return words + heads + _LEAST_FIRST_PLOT + _LEAST_FURTHER_PLOT * len(self.frames[1:])

    def _text_box(self, down: float, height: float) -> QRectF:
        return QRectF(self._room.left(), self._room.top() + down, self._room.width(), height)

    def _frames(self) -> list[Frame]:
        figure, room, panels = self._figure, self._room, self._figure.panels
        legends = [Legend(panel, room.width() - _RIGHT_MARGIN) for panel in panels]
        heads = [_head(legend) for legend in legends]
        free = room.bottom() - self._note.bottom() - sum(heads) - _X_AXIS
        each = free / sum(panel.height for panel in panels)
        heights = [max(each * panel.height, 4.0) for panel in panels]
        scales = [
            fitted(panel.axis, heights_of(panel), min(height / _PER_Y_STEP, 8))
            for panel, height in zip(panels, heights, strict=True)
        ]
        gutter = max([_GUTTER, *(small().width(text) + 7 for y in scales for _, text in y.ticks)])
        width = max(room.width() - gutter - _RIGHT_MARGIN, 4.0)
        x = fitted(figure.x, figure.at, width / _PER_X_STEP)
        frames, top = [], self._note.bottom()
        for panel, legend, head, height, y in zip(
            panels, legends, heads, heights, scales, strict=True
        ):
            box = QRectF(round(room.left() + gutter), round(top + head), width, round(height))
            frames.append(Frame(panel, legend, box, x, y))
            top += head + height
        return frames

    def _paint_reason(self, painter: QPainter) -> None:
        box = self._room.adjusted(0, self._title.height() + 8, 0, 0)
        painter.fillRect(box, qcolour(palette.PANEL))
        side = max((box.width() - 420) / 2, 16)
        text_box = box.adjusted(side, 0, -side, 0)
        large().wrap(painter, text_box, self._figure.note, palette.MUTED, CENTRE)

    def _paint_x_axis(self, painter: QPainter, frame: Frame) -> None:
        box, ticks = frame.box, frame.x.ticks
        widest = max((small().width(text) for _, text in ticks), default=0.0)
        every = int((widest + 3) * len(ticks) / box.width()) + 1
        for value, text in ticks[::every]:
            centre = QPointF(frame.point(value, 0).x(), box.bottom() + 3 + LINE / 2)
            label = kept_within(small().box(text, centre), self._room)
            small().write(painter, label, text, palette.MUTED, CENTRE)
        name = QRectF(box.left(), box.bottom() + LINE + 3, box.width(), LINE)
        small().write(painter, name, self._figure.x.title, palette.INK, CENTRE)


def _head(legend: Legend) -> float:
    return _ABOVE_LEGEND + legend.height + _BELOW_LEGEND


def _paint_grid(painter: QPainter, frame: Frame) -> None:
    box, ticks = frame.box, frame.y.ticks
    ruled = all(trace.style is not Style.CELLS for trace in frame.panel.traces)
    every = int(11 * len(ticks) / (box.height() + LINE)) + 1
    for value, text in ticks[::every]:
        y = round(frame.point(0, value).y())
        small().write(painter, QRectF(box.left() - 6, y - 8, 1, LINE), text, palette.MUTED, RIGHT)
        if ruled:
            _rule(painter, box, y, palette.RULE if value == 0 else palette.GRID)
    if ruled:
        _rule(painter, box, box.bottom(), palette.RULE)
        for value, _ in frame.x.ticks:
            x = round(frame.point(value, 0).x()) + 0.5
            painter.drawLine(QPointF(x, box.bottom() + 1), QPointF(x, box.bottom() + 3))


def _rule(painter: QPainter, box: QRectF, y: float, colour: str) -> None:
    painter.setPen(QPen(qcolour(colour), 1))
    painter.drawLine(QPointF(box.left(), y + 0.5), QPointF(box.right(), y + 0.5))
