"""A new coating's name, and the two things that can be done with it."""

from collections.abc import Callable
from dataclasses import replace

from PySide6.QtWidgets import QVBoxLayout, QWidget

from geyserdesigner.common.errors import InputError
from geyserdesigner.design.coating import Coating
from geyserdesigner.gui.dialogs import tell
from geyserdesigner.gui.forms.look import snug
from geyserdesigner.gui.lab.fields import TextField
from geyserdesigner.gui.lab.page import Page
from geyserdesigner.gui.lab.widgets import button, row

Take = Callable[[Coating], bool]


class Handover(QWidget):
    """A click calls `wanted`, which passes its argument to `give` once there is a coating."""

    def __init__(self, page: Page, wanted: Callable[[Take], object], name: str = "") -> None:
        super().__init__()
        self.name = TextField("The coating's name", 200, name)
        self.keep_button = button("Add to the library", lambda: wanted(page.keep), main=True)
        self.use_button = button("Use in the design", lambda: wanted(page.use))
        column = QVBoxLayout(self)
        snug(column, 6)
        column.addLayout(row("Name", self.name))
        column.addLayout(row(self.keep_button, self.use_button))

    def offer(self, possible: bool) -> None:
        self.keep_button.setEnabled(possible)
        self.use_button.setEnabled(possible)

    def give(self, take: Take, coating: Coating) -> None:
        try:
            named = replace(coating, name=self.name.text().strip())
        except InputError as error:
            tell(self, str(error))
            self.name.setFocus()
        else:
            take(named)
