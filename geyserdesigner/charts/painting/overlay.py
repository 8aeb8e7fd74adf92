"""What is painted over the data: dots, and the readout under the pointer."""

import math

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainter, QPen

from geyserdesigner.charts import palette
from geyserdesigner.charts.colours import qcolour
from geyserdesigner.charts.figure import Readout, Style
from geyserdesigner.charts.painting.layout import Frame
from geyserdesigner.charts.painting.lettering import LINE, RIGHT, kept_within, small
from geyserdesigner.charts.painting.tags import paint_ring
from geyserdesigner.common.year import Floats

_PADDING, _SWATCH, _CLEARANCE = 7.0, 13.0, 14.0


def paint_points(painter: QPainter, frame: Frame, at: Floats) -> None:
    for trace in frame.panel.traces:
        if trace.style is Style.POINTS:
            pairs = zip(at.tolist(), trace.values.tolist(), strict=True)
            centres = [frame.point(x, y) for x, y in pairs if math.isfinite(y)]
            painter.setPen(Qt.PenStyle.NoPen)
            # All the rims come first, or crowded dots would be lost under each other's.
            for colour, radius in ((palette.PAPER, 4.5), (trace.colour, 3.5)):
                painter.setBrush(qcolour(colour))
                for centre in centres:
                    painter.drawEllipse(centre, radius, radius)


def paint_readout(
    painter: QPainter, frames: list[Frame], readout: Readout, pointer: QPointF, room: QRectF
) -> None:
    anchor = frames[0].point(readout.x, readout.y or 0.0)
    if readout.y is None:
        painter.setPen(QPen(qcolour(palette.MUTED), 1))
        for box in (frame.box for frame in frames):
            painter.drawLine(QPointF(anchor.x(), box.top()), QPointF(anchor.x(), box.bottom()))
    else:
        paint_ring(painter, anchor, palette.INK)
    _paint_card(painter, readout, _card_box(readout, QPointF(anchor.x(), pointer.y()), room))


def _card_box(readout: Readout, beside: QPointF, room: QRectF) -> QRectF:
    rows = (
        _SWATCH + small().width(each.label) + 14 + small(True).width(each.text)
        for each in readout.readings
    )
    width = max([small(True).width(readout.heading), *rows]) + 2 * _PADDING
    height = (len(readout.readings) + 1) * LINE + 2 * _PADDING
    on_the_right = beside.x() < room.center().x()
    left = beside.x() + _CLEARANCE if on_the_right else beside.x() - _CLEARANCE - width
    box = QRectF(round(left), round(beside.y() - height / 2), width, height)
    return kept_within(box, room.adjusted(1, 1, -1, -1))


def _paint_card(painter: QPainter, readout: Readout, box: QRectF) -> None:
    painter.setPen(QPen(qcolour(palette.RULE), 1))
    painter.setBrush(qcolour(palette.PAPER))
    painter.drawRoundedRect(box.translated(0.5, 0.5), 4, 4)
    row = QRectF(box.left() + _PADDING, box.top() + _PADDING, box.width() - 2 * _PADDING, LINE)
    small(True).write(painter, row, readout.heading, palette.INK)
    for reading in readout.readings:
        row.translate(0, LINE)
        if reading.colour:
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(qcolour(reading.colour))
            painter.drawEllipse(QPointF(row.left() + 4, row.center().y()), 4, 4)
        small().write(painter, row.adjusted(_SWATCH, 0, 0, 0), reading.label, palette.MUTED)
        small(True).write(painter, row, reading.text, palette.INK, RIGHT)
