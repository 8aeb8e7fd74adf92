"""The guide's three questions. The answers are inputs of a design of their own."""

from functools import lru_cache

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QVBoxLayout, QWidget

from geyserdesigner.climate.places import Place, find_place
from geyserdesigner.common.errors import InputError
from geyserdesigner.design.model import INPUTS, Design
from geyserdesigner.design.sections.money import PRESENT_HEATERS, present_heater_of
from geyserdesigner.gui.document import Document
from geyserdesigner.gui.draft import Values
from geyserdesigner.gui.forms.field import Field
from geyserdesigner.gui.forms.look import snug
from geyserdesigner.gui.forms.simple import LineEditor
from geyserdesigner.gui.guide.currencies import CURRENCIES
from geyserdesigner.gui.style import plain_label

_PRICES = {
    "electricity": ("money.electricity_price",),
    "gas": ("money.gas_price", "money.gas_unit"),
    "lpg": ("money.lpg_price", "money.lpg_unit"),
}
_QUESTIONS = {
    "1. Where is the house?": ("climate.place",),
    "2. How many live there?": ("demand.people",),
    "3. What heats the water now, and does the power fail?": (
        "money.present_heater",
        "money.currency",
        *(key for keys in _PRICES.values() for key in keys),
        "supply.power_cuts",
    ),
}


class Questions(QWidget):
    """`entered` tells of Enter in the last field."""

    entered = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.document = Document(self)
        self.document.replace(Design().with_values({"money.present_heater": "electric-tank"}))
        self.document.complete = self._with_currency
        self._offered = self.document.design.money.currency
        self.fields: dict[str, Field] = {}
        column = QVBoxLayout(self)
        snug(column, 3)
        for question, keys in _QUESTIONS.items():
            column.addSpacing(3)
            column.addWidget(plain_label(question, "heading"))
            for key in keys:
                self.fields[key] = Field(INPUTS[key], self.document)
                column.addWidget(self.fields[key])
        last = self.fields["supply.power_cuts"].editor
        assert isinstance(last, LineEditor)
        last.line.returnPressed.connect(self.entered)
        self.document.changed.connect(self._refresh)
        self._refresh()

    @property
    def fuel(self) -> str:
        fuel = PRESENT_HEATERS[present_heater_of(self.document.design)].fuel
        return fuel if fuel in _PRICES else "electricity"

    def answers(self) -> Design | None:
        """None if one is wrong, which is then given the keyboard."""
        self.fields["climate.place"].editor.finish()
        wrong = [key for key in self.document.draft.pending if self._asked(key)]
        if wrong:
            self.fields[wrong[0]].editor.setFocus()
        return None if wrong else self.document.design

    def _asked(self, key: str) -> bool:
        return all(key not in keys for fuel, keys in _PRICES.items() if fuel != self.fuel)

    def _refresh(self) -> None:
        for key, field in self.fields.items():
            field.setVisible(self._asked(key))
            field.editor.refresh()
            if isinstance(field.editor, LineEditor) and key.endswith("_price"):
                field.editor.line.setPlaceholderText("price, if you know it")
            field.show_unit(self.document.design)
            field.show_reason(self.document.draft.reasons.get(key, ""))

    def _with_currency(self, design: Design, values: Values) -> Values:
        """A town brings its country's currency, until a currency or a price has been typed."""
        if "climate.place" not in values:
            return values
        place = _place_or_reason(str(values["climate.place"]))
        if isinstance(place, str):
            raise InputError(place, "climate.place")
        priced = any(design.value(keys[0]) is not None for keys in _PRICES.values())
        if priced or design.money.currency != self._offered:
            return values
        self._offered = CURRENCIES.get(place.country_code, "USD")
        return {"money.currency": self._offered, **values}


@lru_cache(maxsize=8)
def _place_or_reason(name: str) -> Place | str:
    """A wrong name is tried again at each keystroke in any field, and is slow to refuse."""
    try:
        return find_place(name)
    except InputError as error:
        return str(error)
