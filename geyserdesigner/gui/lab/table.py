"""A table of figures with a named row for each thing, as tall as its rows."""

import math
from collections.abc import Mapping, Sequence
from html import escape
from itertools import zip_longest

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence, QResizeEvent
from PySide6.QtWidgets import QApplication, QTableWidget, QTableWidgetItem

from geyserdesigner.charts import palette
from geyserdesigner.charts.figures.coating_words import series_colour
from geyserdesigner.gui.theme import colour_cell

_Align, _Role = Qt.AlignmentFlag, Qt.ItemDataRole
_SWATCH, _PADDING, _BAND_GAP = 24, 14, 10
# A longer name is cut short before the table is folded.
_NAME_ROOM = 130
_FORMULA_SIGNS = ("=", "+", "-", "@")

# Each band is the columns of figures that stand beside one list of the names.
Bands = list[range]


class FigureTable(QTableWidget):
    """Columns that do not fit go on in a band below. Ctrl+C copies all of it, for a spreadsheet."""

    row_picked = Signal(int)

    def __init__(self, name: str) -> None:
        super().__init__()
        self._lines: list[Sequence[str]] = []
        self._meanings: list[str] = []
        self._colours: Sequence[str] = ()
        self._widths: list[int] = []
        self._bands: Bands = []
        self.setAccessibleName(name)
        self.setEditTriggers(self.EditTrigger.NoEditTriggers)
        self.setSelectionBehavior(self.SelectionBehavior.SelectRows)
        self.setSelectionMode(self.SelectionMode.SingleSelection)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self.setTabKeyNavigation(False)
        self.horizontalHeader().setHighlightSections(False)
        self.verticalHeader().hide()
        self.verticalHeader().setMinimumSectionSize(1)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 7)
        self.currentCellChanged.connect(self._pick)

    def show_rows(
        self,
        headings: Mapping[str, str],
        rows: Sequence[Sequence[str]],
        colours: Sequence[str] | None = None,
    ) -> None:
        """`headings` gives each column's meaning. The rows have a chart's colours unless given."""
        self._lines, self._meanings = [list(headings), *rows], list(headings.values())
        self._colours = [*map(series_colour, range(len(rows)))] if colours is None else colours
        measure = self.fontMetrics().horizontalAdvance
        self._widths = [
            max(map(measure, texts)) + _PADDING for texts in zip(*self._lines, strict=True)
        ]
        self._widths[0] = min(self._widths[0] + _SWATCH * bool(self._colours), _NAME_ROOM)
        self._bands = []
        self._arrange()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if self._lines:
            self._arrange()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Copy):
            lines = ("\t".join(map(_inert, line)) for line in self._lines)
            QApplication.clipboard().setText("\n".join(lines))
        else:
            super().keyPressEvent(event)

    def _arrange(self) -> None:
        room = self.viewport().width()
        bands, widths = _fewest_bands(self._widths, room)
        if bands != self._bands:
            self._bands = bands
            self._fill()
        for place, width in enumerate([room - sum(widths), *widths]):
            self.setColumnWidth(place, width)
        rows = self.verticalHeader().length() + self.horizontalHeader().sizeHint().height()
        self.setFixedHeight(rows + 2)

    def _fill(self) -> None:
        self.setRowCount(0)
        self.setColumnCount(1 + len(self._bands[0]))
        self.setRowCount(len(self._bands) * len(self._lines) - 1)
        for count, band in enumerate(self._bands):
            top = count * len(self._lines) - 1
            places = range(self.columnCount() - len(band), self.columnCount())
            for place, column in zip((0, *places), (0, *band), strict=True):
                head, *cells = (_cell(line[column], column) for line in self._lines)
                head.setToolTip(f"<p>{self._meanings[column]}</p>")
                if count:
                    colour_cell(head, _Role.ForegroundRole, palette.MUTED)
                    head.setTextAlignment(_side(column) | _Align.AlignBottom)
                    head.setFlags(Qt.ItemFlag.ItemIsEnabled)
                    self.setItem(top, place, head)
                    self.setRowHeight(top, self.verticalHeader().defaultSectionSize() + _BAND_GAP)
                else:
                    self.setHorizontalHeaderItem(place, head)
                for number, cell in enumerate(cells):
                    if self._colours and not column:
                        colour_cell(cell, _Role.DecorationRole, self._colours[number])
                    self.setItem(top + 1 + number, place, cell)

    def _pick(self, row: int) -> None:
        if row >= 0 and self.hasFocus() and (line := (row + 1) % len(self._lines)):
            self.row_picked.emit(line - 1)


def _fewest_bands(widths: Sequence[int], room: int) -> tuple[Bands, list[int]]:
    """The bands, and the widths of the columns that they share. The first column is the names'.

    A last band that is short stands to the right.

    >>> _fewest_bands([100, 50, 60, 70], 280)
    ([range(1, 4)], [50, 60, 70])
    >>> _fewest_bands([100, 50, 60, 70], 279)
    ([range(1, 3), range(3, 4)], [50, 70])
    """
    count = len(widths)
    for number in range(1, count):
        across = math.ceil((count - 1) / number)
        bands = [range(at, min(at + across, count)) for at in range(1, count, across)]
        each = ([widths[column] for column in reversed(band)] for band in bands)
        shared = [max(stacked) for stacked in zip_longest(*each, fillvalue=0)][::-1]
        if widths[0] + sum(shared) <= room:
            break
    return bands, shared


def _cell(text: str, column: int) -> QTableWidgetItem:
    cell = QTableWidgetItem(text)
    cell.setTextAlignment(_side(column) | _Align.AlignVCenter)
    if not column:
        cell.setToolTip(f"<p>{escape(text)}</p>")
    return cell


def _side(column: int) -> Qt.AlignmentFlag:
    return _Align.AlignRight if column else _Align.AlignLeft


def _inert(text: str) -> str:
    """A spreadsheet would run a name that starts as a formula does."""
    return f"'{text}" if text.lstrip(' "').startswith(_FORMULA_SIGNS) else text
