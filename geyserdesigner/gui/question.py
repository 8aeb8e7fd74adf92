"""The dialog that shows the start of a file and asks how to read it."""

import math

from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QLineEdit,
    QTableWidget,
    QTableWidgetItem,
    QVBoxLayout,
    QWidget,
)

from geyserdesigner.charts.palette import WRONG
from geyserdesigner.common.errors import InputError
from geyserdesigner.design.kinds import Number
from geyserdesigner.design.weather import SITE_LIMITS
from geyserdesigner.gui.dialogs import button_row
from geyserdesigner.gui.style import plain_label
from geyserdesigner.gui.theme import set_style
from geyserdesigner.tables.questions import AmbiguousInput, Preview


def ask_about_file(parent: QWidget, doubt: AmbiguousInput) -> str | float | None:
    """The answer to the doubt's question, or None if the user gives up."""
    dialog = QuestionDialog(parent, doubt)
    dialog.exec()
    dialog.deleteLater()
    return dialog.answer


class QuestionDialog(QDialog):
    def __init__(self, parent: QWidget, doubt: AmbiguousInput) -> None:
        super().__init__(parent)
        self.setWindowTitle("How should this file be read?")
        self.answer: str | float | None = None
        self._question = question = doubt.question
        self._field = QComboBox() if question.choices else QLineEdit()
        self._field.setAccessibleName(question.prompt)
        if isinstance(self._field, QComboBox):
            self._field.addItems([choice.label for choice in question.choices])
        self._reason = plain_label()
        set_style(self._reason, f"color: {WRONG}")
        prompt = plain_label(question.prompt)
        prompt.setStyleSheet("font-weight: 600")
        buttons, _ = button_row(self, "OK", self._take_answer)
        layout = QVBoxLayout(self)
        layout.addWidget(plain_label(doubt.cause))
        if question.preview:
            layout.addWidget(_preview_table(question.preview), 1)
        for widget in (prompt, self._field, self._reason, buttons):
            layout.addWidget(widget)
        self.setMinimumWidth(600)
        self._field.setFocus()

    def _take_answer(self) -> None:
        if isinstance(self._field, QComboBox):
            self.answer = self._question.choices[self._field.currentIndex()].value
        else:
            limits = SITE_LIMITS.get(self._question.option, (-math.inf, math.inf))
            try:
                self.answer = Number(*limits).check(self._field.text())
            except InputError as error:
                self._reason.setText(str(error))
                return
        self.accept()


def _preview_table(preview: Preview) -> QTableWidget:
    header, *rows = preview
    table = QTableWidget(len(rows), max(map(len, preview)))
    table.setAccessibleName("The first rows of the file")
    table.setHorizontalHeaderLabels(list(header))
    table.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
    table.setTabKeyNavigation(False)
    table.verticalHeader().hide()
    for row, cells in enumerate(rows):
        for column, cell in enumerate(cells):
            table.setItem(row, column, QTableWidgetItem(cell))
    table.resizeColumnsToContents()
    table.resizeRowsToContents()
    return table
