"""The aim and the main limits, in one row. They are the same inputs as in the forms."""

from PySide6.QtCore import Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QCheckBox, QHBoxLayout, QSizePolicy, QWidget

from geyserdesigner.design.model import INPUTS
from geyserdesigner.gui.document import Document
from geyserdesigner.gui.forms.editor import Editor
from geyserdesigner.gui.forms.look import link_button, snug
from geyserdesigner.gui.forms.simple import ChoiceEditor, LineEditor
from geyserdesigner.gui.forms.wording import help_text, unit_text
from geyserdesigner.gui.style import plain_label

_AIMS = {
    "year": "Least cost, for the year",
    "worst-month": "Least cost, every month",
    "saving": "Best lifetime saving",
}
_LIMITS = {"sizing.roof_m2": "Roof", "sizing.roof_kg": "Load", "sizing.budget": "Budget"}
_PERCENTS = range(30, 100, 5)
_SPACING = 4


class _AimEditor(ChoiceEditor):
    def options(self) -> dict[str, str]:
        return _AIMS


class _ShareEditor(ChoiceEditor):
    """Round shares, and whatever other the design has."""

    def options(self) -> dict[str, str]:
        shares = {percent / 100 for percent in _PERCENTS}
        shares.add(self.document.design.sizing.solar_fraction)
        return {repr(share): f"{100 * share:g}% sun" for share in sorted(shares)}

    def refresh(self) -> None:
        options, combo = self.options(), self.combo
        if list(options) != [combo.itemData(row) for row in range(combo.count())]:
            combo.clear()
            for share, label in options.items():
                combo.addItem(label, share)
        combo.setCurrentIndex(combo.findData(repr(self.document.design.sizing.solar_fraction)))


class Aims(QWidget):
    input_requested = Signal(str)

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.aim = _AimEditor(INPUTS["sizing.aim"], document)
        self.share = _ShareEditor(INPUTS["sizing.solar_fraction"], document)
        self.limits = {key: LineEditor(INPUTS[key], document) for key in _LIMITS}
        self._units = {key: plain_label("", "caption", wrap=False) for key in _LIMITS}
        self.every_kind = QCheckBox("Every kind")
        self.every_kind.setToolTip("Also try other kinds of system, such as tubes and PV")
        self.every_kind.clicked.connect(
            lambda ticked: document.apply({"sizing.kinds": "all" if ticked else None})
        )
        self._lay_out()
        document.changed.connect(self._refresh)
        self._refresh()

    @property
    def _editors(self) -> list[Editor]:
        return [self.aim, self.share, *self.limits.values()]

    def _lay_out(self) -> None:
        row, width_of = QHBoxLayout(self), self.fontMetrics().horizontalAdvance
        snug(row, _SPACING)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        for choice, longest in ((self.aim, _AIMS["worst-month"]), (self.share, "100% sun")):
            choice.setFixedWidth(width_of(longest) + 28)
            row.addWidget(choice)
        self._limit_row = QWidget()
        limits = QHBoxLayout(self._limit_row)
        snug(limits, 3)
        for key, name in _LIMITS.items():
            self.limits[key].setFixedWidth(width_of("0" * (8 if "budget" in key else 7)) + 10)
            limits.addSpacing(4)
            for widget in (plain_label(name, wrap=False), self.limits[key], self._units[key]):
                limits.addWidget(widget)
        self._more = link_button("Limits…", "All the limits, and the sizes to try")
        self._more.clicked.connect(lambda: self.input_requested.emit("sizing.roof_m2"))
        row.addWidget(self._limit_row)
        row.addSpacing(_SPACING)
        row.addWidget(self.every_kind)
        row.addStretch()
        row.addWidget(self._more)
        for editor in self._editors:
            editor.setToolTip(f"<p>{editor.declared.help}</p>")
            control = editor.focusProxy() or editor
            control.setAccessibleName(editor.declared.label)
            control.setAccessibleDescription(help_text(editor.declared))

    def resizeEvent(self, event: QResizeEvent) -> None:
        """Without room for the limits, they are left to the forms."""
        parts = (self._limit_row, self.every_kind, self._more)
        needed = self.aim.width() + self.share.width() + sum(x.sizeHint().width() for x in parts)
        self._limit_row.setVisible(self.width() >= needed + (len(parts) + 2) * _SPACING)

    def show_units(self) -> None:
        self._refresh()
        for editor in self.limits.values():
            editor.line.setAccessibleDescription(help_text(editor.declared))

    def _refresh(self) -> None:
        design = self._document.design
        for editor in self._editors:
            editor.refresh()
            editor.mark(editor.is_pending)
        for key, label in self._units.items():
            label.setText(unit_text(INPUTS[key], design))
        self.share.setEnabled(self.share.declared.applies(design))
        self.every_kind.setChecked("all" in (design.sizing.kinds or ()))
