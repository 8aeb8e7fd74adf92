"""The charts' type. Sizes are in the chart's own units, so a page looks as the screen does."""

from functools import cache

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter

from geyserdesigner.charts import palette
from geyserdesigner.charts.numbers import unbroken
from geyserdesigner.charts.typeface import chart_font, family

LINE = 16.0
LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
CENTRE = Qt.AlignmentFlag.AlignCenter
_TALL = 10_000.0


class Lettering:
    """Measures and writes plain text, which is never read as markup."""

    def __init__(self, size: int, bold: bool) -> None:
        self.font = chart_font()
        self.font.setPixelSize(size)
        self.font.setWeight(QFont.Weight.DemiBold if bold else QFont.Weight.Normal)
        # Hinted letters change width with the resolution, and would not fit the room measured.
        self.font.setHintingPreference(QFont.HintingPreference.PreferVerticalHinting)
        self._metrics = QFontMetricsF(self.font)

    def width(self, text: str) -> float:
        return self._metrics.horizontalAdvance(text)

    def wrapped_height(self, text: str, width: float) -> float:
        room = QRectF(0, 0, width, _TALL)
        return self._metrics.boundingRect(room, Qt.TextFlag.TextWordWrap, unbroken(text)).height()

    def write(
        self, painter: QPainter, box: QRectF, text: str, colour: str, flags: int = LEFT
    ) -> None:
        painter.setFont(self.font)
        painter.setPen(QColor(palette.legible(colour)))
        painter.drawText(box, int(flags) | int(Qt.TextFlag.TextDontClip), text)

    def wrap(self, painter: QPainter, box: QRectF, text: str, colour: str, flags: int = 0) -> None:
        self.write(painter, box, unbroken(text), colour, int(flags) | int(Qt.TextFlag.TextWordWrap))

    def box(self, text: str, centre: QPointF) -> QRectF:
        width = self.width(text)
        return QRectF(centre.x() - width / 2, centre.y() - LINE / 2, width, LINE)


@cache
def _lettering(size: int, bold: bool, _family: str) -> Lettering:
    return Lettering(size, bold)


def small(bold: bool = False) -> Lettering:
    return _lettering(11, bold, family())


def large(bold: bool = False) -> Lettering:
    return _lettering(13, bold, family())


def kept_within(box: QRectF, room: QRectF) -> QRectF:
    left = max(min(box.left(), room.right() - box.width()), room.left())
    top = max(min(box.top(), room.bottom() - box.height()), room.top())
    return QRectF(QPointF(left, top), box.size())
