"""Widgets that hold a chart, a drawing or a sheet of text."""

import pyqtgraph as pg
from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QContextMenuEvent, QFocusEvent, QKeyEvent, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QSizePolicy, QTextEdit

from geyserdesigner.charts import palette
from geyserdesigner.charts.chart import Chart
from geyserdesigner.charts.figure import Figure
from geyserdesigner.gui.export.chart import offer_chart
from geyserdesigner.gui.theme import is_dark, themed, themed_text

_Key = Qt.Key
# To the right, upwards, and how many times.
_STEPS: dict[int, tuple[int, int, int]] = {
    _Key.Key_Left: (-1, 0, 1),
    _Key.Key_Right: (1, 0, 1),
    _Key.Key_Up: (0, 1, 1),
    _Key.Key_Down: (0, -1, 1),
    _Key.Key_PageUp: (-1, 0, 10),
    _Key.Key_PageDown: (1, 0, 10),
}


class Canvas(pg.GraphicsView):
    """One item, which fills it. It is painted in the window's theme."""

    def __init__(self, item: pg.GraphicsWidget) -> None:
        super().__init__()
        self.item = item
        self.setCentralItem(item)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.setMinimumSize(160, 100)
        self.show_theme()

    def show_theme(self) -> None:
        self.setBackground(themed(palette.PAPER))

    def paintEvent(self, event: QPaintEvent) -> None:
        with palette.on_ground(dark=is_dark()):
            super().paintEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        shift = event.modifiers() & Qt.KeyboardModifier.ShiftModifier
        if event.key() == _Key.Key_Menu or (event.key() == _Key.Key_F10 and shift):
            offer_chart(self, self.item, self.mapToGlobal(self.rect().center()))
        else:
            event.ignore()

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        offer_chart(self, self.item, event.globalPos())


class ChartView(Canvas):
    """The arrow keys move its readout, and Enter or Space is a click there."""

    def __init__(self, chart: Chart | None = None) -> None:
        super().__init__(Chart() if chart is None else chart)
        self._describe()

    @property
    def figure(self) -> Figure:
        return self.item.figure

    def show_figure(self, figure: Figure) -> None:
        self.item.show_figure(figure)
        self._describe()

    def show_units(self) -> None:
        self.item.show_units()
        self._describe()

    def show_theme(self) -> None:
        super().show_theme()
        self.item.suit_screen(dark=is_dark(), pen_scale=self.devicePixelRatioF())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in _STEPS:
            across, up, count = _STEPS[event.key()]
            for _ in range(count):
                self.item.step(across, up)
            self._read_out()
        elif event.key() in (_Key.Key_Return, _Key.Key_Enter, _Key.Key_Space):
            shift = event.modifiers() & Qt.KeyboardModifier.ShiftModifier
            self.item.choose_pointed(shift=bool(shift))
        else:
            super().keyPressEvent(event)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        self.item.point_at(None)
        self._describe()

    def _read_out(self) -> None:
        if readout := self.item.readout:
            readings = (f"{each.label} {each.text}" for each in readout.readings)
            self.setAccessibleDescription(". ".join([readout.heading, *readings]))

    def _describe(self) -> None:
        self.setAccessibleName(self.figure.title or "Chart")
        self.setAccessibleDescription(self.figure.note)


class Sheet(QTextEdit):
    """Text that can be selected and copied, and that keeps its place when it changes."""

    def __init__(self, name: str, *, snug: bool = False) -> None:
        super().__init__(readOnly=True)
        self._html = ""
        self.setAccessibleName(name)
        self.document().setDocumentMargin(0)
        self.set_snug(snug)
        # Two bars that came and went would have the text laid out again and again.
        if snug:
            self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        else:
            self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
            self.verticalScrollBar().rangeChanged.connect(self._dim_idle_bar)
        self.setViewportMargins(0, 0, 6, 0)

    def set_snug(self, snug: bool) -> None:
        """A snug sheet is no taller than its text."""
        tall = QSizePolicy.Policy.Maximum if snug else QSizePolicy.Policy.Ignored
        self.setSizePolicy(QSizePolicy.Policy.Ignored, tall)

    def show_html(self, html: str) -> None:
        if html != self._html:
            self._html = html
            self.show_theme()

    def show_theme(self) -> None:
        place = self.verticalScrollBar().value()
        self.setHtml(themed_text(self._html))
        self.verticalScrollBar().setValue(place)
        self.updateGeometry()

    def sizeHint(self) -> QSize:
        return QSize(0, round(self.document().size().height()) + 4)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self.updateGeometry()

    def _dim_idle_bar(self, least: int, most: int) -> None:
        self.verticalScrollBar().setEnabled(most > least)
