"""The dialog that adds a coating by its two figures."""

from collections.abc import Callable

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QLineEdit, QWidget

from geyserdesigner.common.errors import InputError
from geyserdesigner.design.coating import FIGURE_LIMITS, Coating
from geyserdesigner.design.kinds import Number
from geyserdesigner.gui.lab.fields import NumberField
from geyserdesigner.gui.lab.widgets import row
from geyserdesigner.gui.style import plain_label

_Button = QDialogButtonBox.StandardButton


class TypedCoating(QDialog):
    """It stays open, with what was typed, until `keep` has taken the coating."""

    def __init__(self, parent: QWidget, keep: Callable[[Coating], bool]) -> None:
        super().__init__(parent)
        self.setWindowTitle("Add a coating")
        self._keep = keep
        self.name, self.source = QLineEdit(maxLength=200), QLineEdit(maxLength=4000)
        self.source.setPlaceholderText("such as the maker's data sheet")
        self.absorptance = NumberField("Absorptance", Number(*FIGURE_LIMITS))
        self.emittance = NumberField("Emittance", Number(*FIGURE_LIMITS))
        self.reason = plain_label("", "reason")
        buttons = QDialogButtonBox(_Button.Ok | _Button.Cancel)
        buttons.button(_Button.Ok).setText("Add")
        buttons.accepted.connect(self._take)
        buttons.rejected.connect(self.reject)
        form = QFormLayout(self)
        form.addRow("&Name", self.name)
        for label, field, hint in (
            ("Absorptance α", self.absorptance, "of sunlight, such as 0.95"),
            ("Emittance ε", self.emittance, "of heat, such as 0.05"),
        ):
            field.escaped.connect(self.reject)
            form.addRow(label, row(field, plain_label(hint, "caption", wrap=False), None))
        form.addRow("&Source", self.source)
        form.addRow(self.reason)
        form.addRow(buttons)
        self.setMinimumWidth(440)

    def _take(self) -> None:
        source = self.source.text().strip() or "Typed in."
        try:
            figures = self.absorptance.value(), self.emittance.value()
            coating = Coating(self.name.text().strip(), *figures, source)
        except InputError as error:
            self.reason.setText(str(error))
            return
        if self._keep(coating):
            self.accept()
