"""The inputs of the pages. `recall` and `restore` are how `memory` keeps each."""

from collections.abc import Iterable
from contextlib import suppress
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import (
    QComboBox,
    QLineEdit,
    QSizePolicy,
    QSlider,
)

from geyserdesigner.common.errors import InputError
from geyserdesigner.design.kinds import Number
from geyserdesigner.gui.forms.entry import Entry
from geyserdesigner.gui.forms.look import mark_wrong
from geyserdesigner.gui.forms.units import entry_of, text_of


class Combo(QComboBox):
    """It takes the room that it is given."""

    def __init__(self, name: str, options: Iterable[tuple[str, object]] = ()) -> None:
        super().__init__(maxVisibleItems=24)
        self.setAccessibleName(name)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizeAdjustPolicy(self.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        self.setMinimumWidth(60)
        for label, value in options:
            self.addItem(label, value)

    def recall(self) -> object:
        return self.currentText()

    def restore(self, stored: Any) -> None:
        if (index := self.findText(str(stored))) not in (-1, self.currentIndex()):
            self.setCurrentIndex(index)
            self.activated.emit(index)


class NumberField(Entry):
    """A number that is not part of the design. Up and Down step it."""

    changed = Signal()

    def __init__(self, name: str, kind: Number, value: float | None = None) -> None:
        super().__init__(kind)
        self.kind = kind
        self.setAccessibleName(name)
        self.setAlignment(Qt.AlignmentFlag.AlignRight)
        digits = 4 if kind.whole and kind.high < 100 else 8
        self.setFixedWidth(self.fontMetrics().horizontalAdvance("0" * digits) + 10)
        self.show_value(value)
        self.textEdited.connect(self._edited)

    def value(self) -> float:
        """Raises `InputError`, naming the field, if it is blank or wrong."""
        if not self.text().strip():
            allowed = self.kind.shown.range
            raise InputError(f"{self.accessibleName()}: give a number from {allowed}.")
        try:
            return self.kind.check(self._entry())
        except InputError as error:
            raise InputError(f"{self.accessibleName()}: {error}") from None

    def optional(self) -> float | None:
        """As `value`, but None if it is blank."""
        return self.value() if self.text().strip() else None

    def show_value(self, value: float | None) -> None:
        self.setText("" if value is None else text_of(self.kind, value))
        self._held: tuple[str, float | str] = self.text(), "" if value is None else value
        mark_wrong(self, False)

    def show_units(self) -> None:
        entry = self._entry()
        with suppress(InputError):
            entry = self.kind.check(entry)
        self.setText(text_of(self.kind, entry))
        self._held = self.text(), entry

    def recall(self) -> object:
        return self.optional()

    def restore(self, stored: Any) -> None:
        self.show_value(self.kind.check(stored))
        self.changed.emit()

    def _entry(self) -> float | str:
        """What the text stands for, which it may only round."""
        return self._held[1] if self._held[0] == self.text() else entry_of(self.kind, self.text())

    def _edited(self) -> None:
        self._held = self.text(), entry_of(self.kind, self.text())
        try:
            self.optional()
        except InputError:
            mark_wrong(self, True)
        else:
            mark_wrong(self, False)
        self.changed.emit()


class TextField(QLineEdit):
    def __init__(self, name: str, longest: int, text: str = "") -> None:
        super().__init__(text, maxLength=longest)
        self.setAccessibleName(name)
        # A dropped file is for the window, not text for the field under the pointer.
        self.setAcceptDrops(False)

    def recall(self) -> object:
        return self.text() or None

    def restore(self, stored: Any) -> None:
        if isinstance(stored, str) and stored.isprintable():
            self.setText(stored)
            self.textEdited.emit(self.text())


class Slider(QSlider):
    def __init__(self, name: str, low: int, high: int) -> None:
        super().__init__(Qt.Orientation.Horizontal)
        self.setRange(low, high)
        self.setMinimumWidth(60)
        self.setAccessibleName(name)
        self.setPageStep(max((high - low) // 10, 1))

    def recall(self) -> object:
        return self.value()

    def restore(self, stored: Any) -> None:
        self.setValue(int(Number(self.minimum(), self.maximum(), whole=True).check(stored)))
