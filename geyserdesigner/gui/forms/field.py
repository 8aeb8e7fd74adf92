"""One input's row of a form: label, editor and unit, with any reason or note beneath."""

from collections.abc import Callable
from html import escape

from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from geyserdesigner.common.units import shown_unit, system
from geyserdesigner.common.units_text import in_units
from geyserdesigner.design.inputs import Input
from geyserdesigner.design.kinds import Choice, Flag, Number, Rows, Series, WeatherYear
from geyserdesigner.design.model import Design
from geyserdesigner.gui.document import Document
from geyserdesigner.gui.forms.coating import CoatingEditor
from geyserdesigner.gui.forms.editor import Editor
from geyserdesigner.gui.forms.look import snug
from geyserdesigner.gui.forms.pattern import PatternEditor
from geyserdesigner.gui.forms.rows import RowsEditor
from geyserdesigner.gui.forms.series import MONTHLY_KEYS, MonthsEditor, SeriesEditor
from geyserdesigner.gui.forms.shares import as_percentage, is_share, percent_advice
from geyserdesigner.gui.forms.simple import ChoiceEditor, FlagEditor, LineEditor
from geyserdesigner.gui.forms.ticks import TicksEditor, choices_of
from geyserdesigner.gui.forms.town import TownEditor
from geyserdesigner.gui.forms.weather_file import WeatherEditor
from geyserdesigner.gui.forms.wording import help_text, unit_text
from geyserdesigner.gui.style import plain_label
from geyserdesigner.gui.units import UnitLabel

Maker = Callable[[Input, Document], Editor]

_BY_KEY: dict[str, Maker] = {
    "climate.place": TownEditor,
    "coating.name": CoatingEditor,
    "demand.hourly_shares": PatternEditor,
    **dict.fromkeys(MONTHLY_KEYS, MonthsEditor),
}
_BY_KIND: dict[type, Maker] = {
    Choice: ChoiceEditor,
    Flag: FlagEditor,
    Series: SeriesEditor,
    Rows: RowsEditor,
    WeatherYear: WeatherEditor,
}
# The columns are as wide as these texts, so that they follow the font. Longer labels wrap.
_LABEL_SAMPLE = "Exchanger effectiveness "
_UNIT_SAMPLES = {"metric": "kWh a day ", "us": "Btu/h·ft²·°F² "}


def _maker(declared: Input) -> Maker:
    other: Maker = TicksEditor if choices_of(declared) else LineEditor
    return _BY_KEY.get(declared.key) or _BY_KIND.get(type(declared.kind), other)


class Field(QWidget):
    def __init__(self, declared: Input, document: Document) -> None:
        super().__init__()
        self.declared = declared
        self.editor = _maker(declared)(declared, document)
        self.reason = plain_label(role="reason")
        self.note = plain_label(role="note")
        self.unit = plain_label("", "unit")
        column = QVBoxLayout(self)
        snug(column, 3)
        if self.editor.wide:
            column.setContentsMargins(0, 3, 0, 3)
            column.addLayout(self._title_row())
            column.addWidget(self.editor)
        else:
            column.addLayout(self._row())
        for label in (self.reason, self.note):
            column.addWidget(label)
            label.hide()
        self._names_itself = bool(self._control.accessibleName())
        self.show_units()

    def show_reason(self, reason: str) -> None:
        if reason and is_share(kind := self.declared.kind):
            reason += percent_advice(kind, self.editor.entry)
        self.editor.mark(bool(reason))
        self.reason.setText(in_units(reason))
        self.reason.setVisible(bool(reason))

    def show_unit(self, design: Design) -> None:
        if not is_share(self.declared.kind):
            self.unit.setText(unit_text(self.declared, design))

    def show_note(self) -> None:
        editor = self.editor
        if is_share(self.declared.kind):
            used = editor.assumed if editor.entry is None else editor.entry
            self.unit.setText(as_percentage(used))
        note = editor.note()
        self.note.setText(note)
        self.note.setVisible(bool(note))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Paste):
            self.editor.paste()
        else:
            super().keyPressEvent(event)

    def _row(self) -> QHBoxLayout:
        row = QHBoxLayout()
        snug(row, 6)
        label = plain_label(self.declared.label)
        label.setFixedWidth(self.fontMetrics().horizontalAdvance(_LABEL_SAMPLE))
        row.addWidget(label)
        row.addWidget(self.editor, 1)
        if self.declared.unit or isinstance(self.declared.kind, Number):
            row.addWidget(self.unit)
        return row

    def _title_row(self) -> QHBoxLayout:
        row = QHBoxLayout()
        snug(row, 6)
        row.addWidget(plain_label(self.declared.label, wrap=False))
        row.addWidget(UnitLabel(self.declared.unit, "unit"), 1)
        for button in self.editor.buttons:
            row.addWidget(button)
        return row

    @property
    def _control(self) -> QWidget:
        return self.editor.focusProxy() or self.editor

    def show_units(self) -> None:
        self.show_unit(self.editor.document.design)
        self.unit.setFixedWidth(self.fontMetrics().horizontalAdvance(_UNIT_SAMPLES[system()]))
        text = help_text(self.declared)
        # Only a tooltip in markup is wrapped.
        self.setToolTip(f"<p>{escape(text)}</p>")
        self._control.setAccessibleDescription(text)
        if not self._names_itself:
            name = ", ".join(filter(None, (self.declared.label, shown_unit(self.declared.unit))))
            self._control.setAccessibleName(name)
