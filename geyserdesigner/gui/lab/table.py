"""A table of figures with a named row for each thing, as tall as its rows."""

from collections.abc import Mapping, Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QKeySequence, QResizeEvent
from PySide6.QtWidgets import QApplication, QTableWidget, QTableWidgetItem

from geyserdesigner.charts.figures.coating_words import series_colour
from geyserdesigner.gui.theme import colour_cell

_Align = Qt.AlignmentFlag
_SWATCH, _NAME_ROOM = 24, 190
_FORMULA_SIGNS = ("=", "+", "-", "@")


class FigureTable(QTableWidget):
    """Ctrl+C copies all of it, for a spreadsheet."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self._lines: list[Sequence[str]] = []
        self._name_width = 0
        self.setAccessibleName(name)
        self.setEditTriggers(self.EditTrigger.NoEditTriggers)
        self.setSelectionBehavior(self.SelectionBehavior.SelectRows)
        self.setSelectionMode(self.SelectionMode.SingleSelection)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setHorizontalScrollMode(self.ScrollMode.ScrollPerPixel)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalScrollBar().rangeChanged.connect(self._fit)
        self.verticalHeader().hide()
        self.verticalHeader().setMinimumSectionSize(1)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 7)

    def show_rows(self, headings: Mapping[str, str], rows: Sequence[Sequence[str]]) -> None:
        self._lines = [list(headings), *rows]
        self.setColumnCount(len(headings))
        self.setRowCount(len(rows))
        for column, (name, meaning) in enumerate(headings.items()):
            head = _cell(name, column)
            head.setToolTip(f"<p>{meaning}</p>")
            self.setHorizontalHeaderItem(column, head)
        for number, texts in enumerate(rows):
            cells = [_cell(text, column) for column, text in enumerate(texts)]
            colour_cell(cells[0], Qt.ItemDataRole.DecorationRole, series_colour(number))
            for column, cell in enumerate(cells):
                self.setItem(number, column, cell)
        self._size_columns()
        self._fit()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._stretch_names()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Copy):
            lines = ("\t".join(map(_inert, line)) for line in self._lines)
            QApplication.clipboard().setText("\n".join(lines))
        else:
            super().keyPressEvent(event)

    def _size_columns(self) -> None:
        for column, texts in enumerate(zip(*self._lines, strict=True)):
            self.setColumnWidth(column, max(map(self.fontMetrics().horizontalAdvance, texts)) + 14)
        self._name_width = min(self.columnWidth(0) + _SWATCH, _NAME_ROOM)
        self._stretch_names()

    def _stretch_names(self) -> None:
        """In a narrow window the table scrolls, rather than cut the names short."""
        others = sum(map(self.columnWidth, range(1, self.columnCount())))
        self.setColumnWidth(0, max(self.viewport().width() - others, self._name_width))

    def _fit(self) -> None:
        bar = self.horizontalScrollBar()
        rows = self.verticalHeader().length() + self.horizontalHeader().sizeHint().height()
        self.setFixedHeight(rows + 2 + (bar.sizeHint().height() if bar.maximum() else 0))


def _cell(text: str, column: int) -> QTableWidgetItem:
    cell = QTableWidgetItem(text)
    cell.setTextAlignment((_Align.AlignRight if column else _Align.AlignLeft) | _Align.AlignVCenter)
    return cell


def _inert(text: str) -> str:
    """A spreadsheet would run a name that starts as a formula does."""
    return f"'{text}" if text.lstrip(' "').startswith(_FORMULA_SIGNS) else text
