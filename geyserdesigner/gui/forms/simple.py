"""Editors for one line of text, one choice and one tick."""

from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QCheckBox, QComboBox, QHBoxLayout, QWidget

from geyserdesigner.common.units_text import in_units
from geyserdesigner.common.units_typed import as_typed
from geyserdesigner.design.inputs import Input
from geyserdesigner.design.kinds import Choice, Number, Periods, Several
from geyserdesigner.gui.document import Document
from geyserdesigner.gui.forms.editor import Editor
from geyserdesigner.gui.forms.entry import Entry
from geyserdesigner.gui.forms.look import mark_wrong, snug
from geyserdesigner.gui.forms.shares import is_share, share_typed
from geyserdesigner.gui.forms.units import assumed_shown, list_entry, text_of
from geyserdesigner.gui.forms.wording import brief

# In characters, beside a label.
_ROOM_IN_FIELD = 20
_ROOM_IN_CHOICE = 30


def fill(editor: Editor, control: QWidget) -> QHBoxLayout:
    """Make `control` the editor's body."""
    layout = QHBoxLayout(editor)
    snug(layout)
    layout.addWidget(control, 1)
    editor.setFocusProxy(control)
    return layout


class LineEditor(Editor):
    """For any kind that reads its own text: numbers, names, times of day."""

    def __init__(self, declared: Input, document: Document) -> None:
        super().__init__(declared, document)
        self.line = Entry(declared.kind if isinstance(declared.kind, Number) else None)
        fill(self, self.line)
        self.line.textEdited.connect(self.edited)
        self.line.left.connect(self.leave)
        self.line.escaped.connect(self.escape)

    def edited(self, text: str) -> None:
        kind = self.declared.kind
        if isinstance(kind, Several):
            self.type(list_entry(kind, text, self.document.design.value(self.declared.key)))
        elif is_share(kind):
            self.type(share_typed(text))
        else:
            self.type(as_typed(text, self.declared.unit))

    def refresh(self) -> None:
        if not self.typing:
            self.line.show_text(self.text())
        self._show_placeholder()

    def text(self) -> str:
        entry = self.entry
        if entry is None:
            return ""
        each = getattr(self.declared.kind, "each", self.declared.kind)
        if isinstance(each, Number):
            items = entry if isinstance(entry, tuple) else [entry]
            return ", ".join(text_of(each, item) for item in items)
        return str(entry) if self.is_pending else self.declared.kind.show(entry)

    def assume(self, value: Any) -> None:
        super().assume(value)
        self.line.assumed = value
        self._show_placeholder()

    def mark(self, wrong: bool) -> None:
        mark_wrong(self.line, wrong)

    def placeholder(self) -> str:
        if isinstance(self.declared.kind, Periods):
            return "none; type as 6-8, 18:30-21"
        if not self.declared.auto:
            return ""
        # A blanked input with a default of its own goes back to that default.
        value = self.document.design.value(self.declared.key)
        used = self.assumed if value is None else value
        if used is not None:
            return f"auto: {brief(assumed_shown(used, self.declared.unit))}"
        auto = in_units(self.declared.auto)
        return auto if len(auto) <= _ROOM_IN_FIELD else "auto"

    def _show_placeholder(self) -> None:
        self.line.setPlaceholderText(self.placeholder())


class _Combo(QComboBox):
    opening = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizeAdjustPolicy(self.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMaxVisibleItems(20)

    def showPopup(self) -> None:
        self.opening.emit()
        super().showPopup()

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()


class ChoiceEditor(Editor):
    def __init__(self, declared: Input, document: Document) -> None:
        super().__init__(declared, document)
        self.combo = _Combo()
        fill(self, self.combo)
        if declared.auto:
            self.combo.addItem("Auto", None)
        for word, label in self.options().items():
            self.combo.addItem(label, word)
        self.wide = max(map(len, self.options().values())) > _ROOM_IN_CHOICE
        self._listed = self.combo.count()
        self.combo.activated.connect(lambda index: self.choose(self.combo.itemData(index)))

    def options(self) -> dict[str, str]:
        assert isinstance(self.declared.kind, Choice)
        return dict(self.declared.kind.options)

    def refresh(self) -> None:
        entry = self.entry
        self.combo.removeItem(self._listed)
        if entry is not None and self.combo.findData(entry) < 0:
            self.combo.addItem(str(entry), entry)
        self.combo.setCurrentIndex(0 if entry is None else self.combo.findData(entry))

    def assume(self, value: Any) -> None:
        super().assume(value)
        if self.declared.auto:
            label = self.options().get(value)
            self.combo.setItemText(0, f"Auto: {label.lower()}" if label else "Auto")


class FlagEditor(Editor):
    def __init__(self, declared: Input, document: Document) -> None:
        super().__init__(declared, document)
        self.box = QCheckBox()
        self.box.setMinimumHeight(22)
        fill(self, self.box)
        self.box.clicked.connect(self.choose)

    def refresh(self) -> None:
        self.box.setChecked(bool(self.entry))
