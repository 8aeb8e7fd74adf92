"""The Compare tab: the open design beside those that are pinned."""

from collections.abc import Sequence
from html import escape
from itertools import groupby
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QHBoxLayout,
    QHeaderView,
    QPushButton,
    QSizePolicy,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from geyserdesigner.charts import palette
from geyserdesigner.common.notices import Notice
from geyserdesigner.gui.forms.look import link_button
from geyserdesigner.gui.results.notice import PlaceholderLink
from geyserdesigner.gui.results.view import View
from geyserdesigner.gui.sizing.pins import Pin
from geyserdesigner.gui.style import CutLabel
from geyserdesigner.gui.theme import colour_cell
from geyserdesigner.gui.worker import Job
from geyserdesigner.simulation.result import Result
from geyserdesigner.studies.sizing.adopting import values_to_become
from geyserdesigner.studies.sizing.compare import Row, compare_designs

_NONE_YET = (
    "Pin this design, then change it to see both. You can also pin from Sizing.",
    "Then change it to see both.",
)
_NOT_SAVED = (
    "The best in each row is shaded. Pins are not saved: to keep one, Use it and save.",
    "Pins are not saved.",
)
# Of the labels, then the least and the most of a design's column.
_WIDTHS, _NARROW_WIDTHS = (225, 150, 230), (170, 135, 230)
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


class Compare(View):
    def build(self) -> None:
        self.pin = QPushButton("Pin this design")
        self.pin.setObjectName("use")
        self.pin.clicked.connect(lambda: self.pins.add(self.search.document.design))
        self.hint = CutLabel("caption")
        self.controls.addWidget(self.pin)
        self.controls.addSpacing(6)
        self.controls.addWidget(self.hint, 1)
        self.prices = PlaceholderLink()
        self.prices.input_requested.connect(self.input_requested)
        self.controls.addWidget(self.prices)
        self.table = _table()
        self.parts.add("Table", self.table, 0)
        self.pins.changed.connect(self.refresh)

    def job(self, result: Result) -> Job:
        pins, results = [pin for pin in self.pins.all if pin.result], [result, *self.pins.results]
        self.pin.setEnabled(not self.pins.holds(self.search.document.design))
        hints = _NOT_SAVED if self.pins.all else _NONE_YET
        self.hint.say(*([self.pins.problem] if self.pins.problem else hints))
        return lambda _: (pins, compare_designs(results), _money_notices(results))

    def present(self, made: Any) -> None:
        pins, rows, notices = made
        self.prices.show_notices(notices)
        table, place = self.table, self.table.verticalScrollBar().value()
        table.setRowCount(0)
        table.setColumnCount(len(pins) + 2)
        titles = [f"Pinned {n}: {pin.origin}".strip(": ") for n, pin in enumerate(pins, start=1)]
        table.setHorizontalHeaderLabels(["", "This design", *titles])
        for index, (group, members) in enumerate(groupby(rows, lambda row: row.group)):
            self._add_heading(group, pins if index == 0 else ())
            for row in members:
                self._add_row(row)
        self._share_width()
        table.verticalScrollBar().setValue(place)

    def fit(self) -> None:
        self._share_width()

    def resizeEvent(self, event: Any) -> None:
        if self._built:
            self._share_width()

    def _share_width(self) -> None:
        table, count = self.table, max(self.table.columnCount() - 1, 1)
        labels, least, most = _NARROW_WIDTHS if self.narrow else _WIDTHS
        room = self.width() - 2 * self.column.contentsMargins().left() - labels - 12
        table.setColumnWidth(0, labels)
        for column in range(1, count + 1):
            table.setColumnWidth(column, min(max(room // count, least), most))

    def _new_row(self, cells: Sequence[str]) -> list[QTableWidgetItem]:
        row, items = self.table.rowCount(), [QTableWidgetItem(text) for text in cells]
        self.table.insertRow(row)
        for column, item in enumerate(items):
            item.setToolTip(f"<qt>{escape(item.text())}</qt>" if item.text() else "")
            if column:
                item.setTextAlignment(_RIGHT)
            self.table.setItem(row, column, item)
        return items

    def _add_heading(self, group: str, pins: Sequence[Pin]) -> None:
        for item in self._new_row([group, *[""] * (self.table.columnCount() - 1)]):
            colour_cell(item, Qt.ItemDataRole.BackgroundRole, palette.PANEL)
            _embolden(item)
        for column, pin in enumerate(pins, start=2):
            self.table.setCellWidget(0, column, self._buttons(pin))
            self.table.setRowHeight(0, self.fontMetrics().height() + 12)

    def _add_row(self, row: Row) -> None:
        label, *cells = self._new_row([row.label, *row.cells])
        colour_cell(label, Qt.ItemDataRole.ForegroundRole, palette.MUTED)
        for column in row.best:
            colour_cell(cells[column], Qt.ItemDataRole.BackgroundRole, palette.ACCENT_TINT)
            _embolden(cells[column])

    def _buttons(self, pin: Pin) -> QWidget:
        document = self.search.document
        in_use = not values_to_become(document.design, pin.design)
        use, unpin = QPushButton("In use" if in_use else "Use"), link_button("Unpin")
        use.setObjectName("use")
        use.setEnabled(not in_use)
        use.clicked.connect(lambda: document.apply(values_to_become(document.design, pin.design)))
        unpin.clicked.connect(lambda: self.pins.remove(pin))
        holder = QWidget()
        row = QHBoxLayout(holder)
        row.setContentsMargins(0, 0, 3, 0)
        row.addStretch()
        row.addWidget(unpin)
        row.addWidget(use)
        return holder


def _money_notices(results: Sequence[Result]) -> list[Notice]:
    return [notice for result in results for notice in result.money.notices]


def _table() -> QTableWidget:
    table = QTableWidget()
    table.setShowGrid(False)
    table.setWordWrap(False)
    table.setAccessibleName("Designs side by side")
    table.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
    table.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
    table.setSelectionMode(QTableWidget.SelectionMode.NoSelection)
    table.setTabKeyNavigation(False)
    table.setHorizontalScrollMode(QTableWidget.ScrollMode.ScrollPerPixel)
    table.horizontalHeader().setDefaultAlignment(_RIGHT)
    table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Interactive)
    rows = table.verticalHeader()
    rows.hide()
    rows.setMinimumSectionSize(1)
    rows.setDefaultSectionSize(table.fontMetrics().height() + 5)
    return table


def _embolden(item: QTableWidgetItem) -> None:
    font = item.font()
    font.setWeight(font.Weight.DemiBold)
    item.setFont(font)
