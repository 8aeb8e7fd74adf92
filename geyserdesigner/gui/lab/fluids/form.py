"""The test channel's inputs, made from their declarations."""

from collections.abc import Mapping
from html import escape
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QVBoxLayout, QWidget

from geyserdesigner.absorbing.rig import RIG_INPUTS, Rig
from geyserdesigner.common.errors import InputError
from geyserdesigner.design.inputs import Input
from geyserdesigner.design.kinds import Choice, Flag, Number
from geyserdesigner.gui.fold import Fold
from geyserdesigner.gui.forms.look import mark_wrong, snug
from geyserdesigner.gui.forms.wording import help_text
from geyserdesigner.gui.lab.fields import Combo, NumberField
from geyserdesigner.gui.lab.widgets import labelled
from geyserdesigner.gui.style import plain_label
from geyserdesigner.gui.units import UnitLabel

FIRST = ("fraction", "depth_mm", "flow_ml_s")
_HINTS = {"fraction": "1 is undiluted"}
_DEFAULTS = Rig()


class Line(QWidget):
    """One input, with the reason under it while it is wrong."""

    changed = Signal()

    def __init__(self, declared: Input) -> None:
        super().__init__()
        self.declared, self.reason = declared, plain_label("", "reason")
        self.control = self._control()
        self.control.setAccessibleName(declared.label)
        self.show_units()
        unit = UnitLabel(_HINTS.get(declared.key, declared.unit), "unit")
        after = () if isinstance(self.control, Combo) else (unit, None)
        column = QVBoxLayout(self)
        snug(column, 2)
        column.addLayout(labelled(declared.label, self.control, *after))
        column.addWidget(self.reason)
        self.show_value(getattr(_DEFAULTS, declared.key))

    def show_units(self) -> None:
        self.control.setAccessibleDescription(help_text(self.declared))
        # Only a tooltip in markup is wrapped.
        self.setToolTip(f"<p>{escape(help_text(self.declared))}</p>")

    def value(self) -> Any:
        """Raises `InputError`, naming the input, if it is wrong."""
        control = self.control
        if isinstance(control, NumberField):
            if self.declared.auto and control.text().strip().lower() in ("", "auto"):
                return None
            return control.value()
        return control.currentData() if isinstance(control, Combo) else control.isChecked()

    def show_value(self, value: Any) -> None:
        if isinstance(self.control, NumberField):
            self.control.show_value(value)
        elif isinstance(self.control, Combo):
            self.control.setCurrentIndex(self.control.findData(value))
        else:
            self.control.setChecked(value)
        self._mark("")

    def recall(self) -> object:
        return self.value()

    def restore(self, stored: Any) -> None:
        self.show_value(self.declared.check(stored))

    def _control(self) -> NumberField | Combo | QCheckBox:
        kind, label = self.declared.kind, self.declared.label
        if isinstance(kind, Number):
            number = NumberField(label, kind)
            number.setPlaceholderText("auto" if self.declared.auto else "")
            number.changed.connect(self._edited)
            return number
        if isinstance(kind, Choice):
            combo = Combo(label, ((text, word) for word, text in kind.options.items()))
            combo.activated.connect(self._edited)
            return combo
        box = QCheckBox()
        box.clicked.connect(self._edited)
        return box

    def _edited(self) -> None:
        try:
            self.value()
        except InputError as error:
            reason = str(error).removeprefix(f"{self.declared.label}: ")
            self._mark(reason[:1].upper() + reason[1:])
        else:
            self._mark("")
        self.changed.emit()

    def _mark(self, reason: str) -> None:
        mark_wrong(self.control, bool(reason))
        self.reason.setText(reason)
        self.reason.setVisible(bool(reason))


class ChannelForm(QWidget):
    """Every input but the spectrum and its name. `caption` stands under the first few."""

    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        typed = [one for one in RIG_INPUTS.values() if isinstance(one.kind, Number | Choice | Flag)]
        typed.sort(key=lambda one: (one.key not in FIRST, not one.basic))
        self.lines = {one.key: Line(one) for one in typed}
        self.caption, self._more = plain_label("", "caption"), QWidget()
        self.advanced = Fold("Advanced")
        self.advanced.toggled.connect(self._more.setVisible)
        column, more = QVBoxLayout(self), QVBoxLayout(self._more)
        snug(column, 6)
        snug(more, 4)
        for key, line in self.lines.items():
            (column if key in FIRST else more).addWidget(line)
            line.changed.connect(self.changed)
        for widget in (self.caption, self.advanced, self._more):
            column.addWidget(widget)
        self._more.hide()

    def values(self) -> dict[str, Any]:
        """Raises `InputError` for the first that is wrong."""
        values = {key: line.value() for key, line in self.lines.items()}
        changed = sum(values[key] != getattr(_DEFAULTS, key) for key in values if key not in FIRST)
        self.advanced.count_changes(changed)
        return values

    def show_values(self, values: Mapping[str, Any]) -> None:
        for key in values.keys() & self.lines.keys():
            self.lines[key].show_value(values[key])
