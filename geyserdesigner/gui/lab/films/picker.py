"""Choosing a material: a common one, any in the database, or the user's own table."""

from textwrap import shorten
from typing import Any

from PySide6.QtCore import QSize, Signal
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QLineEdit,
    QListWidget,
    QVBoxLayout,
    QWidget,
)

from geyserdesigner.charts.figures.coating_words import wavelengths_text
from geyserdesigner.coatings.materials import (
    METALS,
    NON_METALS,
    Material,
    find_material,
    search_materials,
)
from geyserdesigner.coatings.stored import material_of, stored_material
from geyserdesigner.common.errors import InputError
from geyserdesigner.gui.lab.fields import Combo
from geyserdesigner.gui.small_screen import open_at
from geyserdesigner.gui.style import plain_label

SEARCH, TABLE, NOTHING = "Search the database…", "From a table of n and k…", "Nothing"
_MOST_FOUND = 300
_Button = QDialogButtonBox.StandardButton

Choice = str | Material | None


class MaterialPicker(Combo):
    """`others` are the materials that were searched for or read. All pickers share the list."""

    changed = Signal()
    table_wanted = Signal()

    def __init__(
        self, name: str, material: Choice, others: list[Material], *, optional: bool = False
    ) -> None:
        super().__init__(name)
        self.material, self._others, self._optional = material, others, optional
        self._listed: dict[int, Choice] = {}
        self.setMaxVisibleItems(30)
        self._list()
        self.activated.connect(self._pick)

    def choose(self, material: Choice) -> None:
        self.material = material
        self._list()
        self.changed.emit()

    def recall(self) -> object:
        return stored_material(self.material)

    def restore(self, stored: Any) -> None:
        self.choose(material_of(stored))

    def showPopup(self) -> None:
        self._list()
        super().showPopup()

    def _list(self) -> None:
        if isinstance(self.material, Material) and self.material not in self._others:
            self._others.append(self.material)
        self.clear()
        self._listed = {}
        for group in ([None] * self._optional, self._others, NON_METALS, METALS):
            for material in group:
                self._listed[self.count()] = material
                self.addItem(
                    material.name if isinstance(material, Material) else material or NOTHING
                )
            if group:
                self.insertSeparator(self.count())
        self.addItems([SEARCH, TABLE])
        self.setCurrentIndex(next(i for i, each in self._listed.items() if each == self.material))

    def _pick(self, index: int) -> None:
        if index in self._listed:
            self.choose(self._listed[index])
            return
        wanted = self.itemText(index)
        self._list()
        if wanted == TABLE:
            self.table_wanted.emit()
            return
        dialog = MaterialSearch(self)
        if dialog.exec():
            self.choose(dialog.material)
        dialog.deleteLater()


class MaterialSearch(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle("Search the refractiveindex.info database")
        self.material: Material | None = None
        self.query = QLineEdit(placeholderText="A chemical formula, such as Si3N4", maxLength=100)
        self.query.setAccessibleName("Search")
        self.found, self.about = QListWidget(), plain_label("", "caption")
        self.found.setAccessibleName("Materials found")
        self.about.setFixedHeight(4 * self.fontMetrics().lineSpacing() + 4)
        buttons = QDialogButtonBox(_Button.Ok | _Button.Cancel)
        self._ok = buttons.button(_Button.Ok)
        column = QVBoxLayout(self)
        for widget in (self.query, self.found, self.about, buttons):
            column.addWidget(widget)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.query.textChanged.connect(self._search)
        self.found.currentTextChanged.connect(self._describe)
        self.found.itemDoubleClicked.connect(self._ok.click)
        open_at(self, QSize(560, 440))
        self._search("")

    def _search(self, query: str) -> None:
        self.found.clear()
        self.found.addItems(search_materials(query)[:_MOST_FOUND])
        self.found.setCurrentRow(0)

    def _describe(self, name: str) -> None:
        self.material, about = None, "Nothing matches. Try the chemical formula."
        try:
            if name:
                self.material = found = find_material(name)
                source = shorten(found.source, 230, placeholder="…")
                about = f"Known over {wavelengths_text(found.range_um)}.\n{source}"
        except InputError as error:
            about = str(error)
        self.about.setText(about)
        self._ok.setEnabled(self.material is not None)
