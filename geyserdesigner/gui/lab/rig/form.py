"""The inputs of a collector test, made from the declarations of its options."""

from collections.abc import Iterable, Mapping
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QLabel, QVBoxLayout, QWidget

from geyserdesigner.common.errors import InputError
from geyserdesigner.common.units import us_unit
from geyserdesigner.design.kinds import Number
from geyserdesigner.gui.fold import Fold
from geyserdesigner.gui.forms.look import snug
from geyserdesigner.gui.lab.fields import Combo, NumberField
from geyserdesigner.gui.lab.memory import Kept
from geyserdesigner.gui.lab.rig.plan import (
    CAN_BE_NONE,
    CONSTANT,
    FLUID,
    FLUIDS,
    FOLDED,
    KEPT,
    NEEDS,
    OF_ONE_FILE,
    OPEN,
    REQUIRED,
    UNIT_OF,
    UNITS,
    USUAL_GLYCOL_PERCENT,
    spelled,
)
from geyserdesigner.gui.lab.rig.words import OPTIONS, name_of
from geyserdesigner.gui.lab.widgets import heading, labelled
from geyserdesigner.gui.units import UnitLabel
from geyserdesigner.logs.log import Source
from geyserdesigner.logs.options import FitOptions, LogOptions
from geyserdesigner.tables.table import Table


class RigForm(QWidget):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.numbers: dict[str, NumberField] = {}
        self.combos: dict[str, Combo] = {}
        self._rows: dict[str, QWidget] = {}
        self._folds = {title: Fold(title) for title in FOLDED}
        self._usual: dict[str, float | None] = {}
        self._asked: str | None = None
        column = QVBoxLayout(self)
        snug(column, 4)
        for title, names in (OPEN | FOLDED).items():
            if fold := self._folds.get(title):
                fold.toggled.connect(self._arrange)
            column.addWidget(fold or heading(title))
            for name in names.split():
                column.addWidget(self._row(name))
        self._arrange()

    def options(self, *, new_file: bool = False) -> tuple[LogOptions, FitOptions]:
        """For a `new_file`, without what is said of this one's columns.

        Raises `InputError`, naming the field, if one is wrong.
        """
        values: dict[str, Any] = {name: one.currentData() for name, one in self.combos.items()}
        values = {n: value for n, value in values.items() if value != CONSTANT and not new_file}
        for name, field in self.numbers.items():
            if self._counts(name) and not (new_file and name in OF_ONE_FILE):
                values[name] = field.value() if name in NEEDS else field.optional()
        if "glycol_fraction" in values:
            values["glycol_fraction"] /= 100
        log, fit = (
            {name: value for name, value in values.items() if name in kind.__dataclass_fields__}
            for kind in (LogOptions, FitOptions)
        )
        return LogOptions(**log), FitOptions(**fit)

    def kept(self) -> dict[str, Kept]:
        """Of the lists only the fluid, since the others are of one file."""
        return {"fluid": self.combos["fluid"]} | {
            n: one for n, one in self.numbers.items() if n in KEPT
        }

    def show_table(self, table: Table, decimal_mark: str | None) -> None:
        """Offer its columns, and forget what was said of the last file's."""
        columns = [(choice.label, choice.value) for choice in table.choices(table.columns[:200])]
        for name, combo in self.combos.items():
            if name.endswith("_column"):
                none = [("None", "none")] * (name in CAN_BE_NONE)
                constant = [("A constant", CONSTANT)] * ((name, CONSTANT) in NEEDS.values())
                _fill(combo, [("Automatic", None), *none, *constant, *columns])
            elif name != "fluid":
                combo.setCurrentIndex(0)
        for name in OF_ONE_FILE:
            self.numbers[name].show_value(None)
        _fill(self.combos["sheet"], [(title, title) for title in table.sheet.titles])
        for name, value in (("sheet", table.sheet.title), ("decimal_mark", decimal_mark)):
            self.combos[name].setCurrentIndex(max(self.combos[name].findData(value), 0))
        self._arrange()

    def show_sources(self, sources: Mapping[str, Source]) -> None:
        """Say what each automatic choice came to."""
        for name, combo in self.combos.items():
            source = sources.get(UNIT_OF.get(name, name.removesuffix("_column")))
            found = source and (spelled(source.unit) if name in UNIT_OF else source.header)
            if name.endswith("_column") or name in UNIT_OF:
                missing = "Not chosen" if name in REQUIRED else "Automatic"
                text = f"Auto: {found}" if found else missing
                combo.setItemText(0, "Automatic" if combo.currentIndex() else text)

    def ask_for(self, option: str | None) -> QWidget | None:
        """Mark the input that is wanted. It is returned if it was not the one marked before."""
        for name, line in self._rows.items():
            label = line.findChildren(QLabel)[0]
            label.setObjectName("reason" if name == option else "")
            label.style().unpolish(label)
            label.style().polish(label)
        new, self._asked = option != self._asked, option
        if not new or option not in self._rows:
            return None
        for title, names in FOLDED.items():
            if option in names.split():
                self._folds[title].setChecked(True)
        return self.numbers.get(option) or self.combos[option]

    def _row(self, name: str) -> QWidget:
        about = FLUID if name == "fluid" else OPTIONS[name].metadata
        line = self._rows[name] = QWidget()
        label = "" if NEEDS.get(name, ("", ""))[1] == CONSTANT else about["label"]
        if about["type"] is float:
            unit = next(unit for end, unit in UNITS.items() if name.endswith(end))
            parts = (self._number(name, unit), UnitLabel(unit, "unit"), None)
            line.setLayout(labelled(label, *parts))
            line.setToolTip(about["help"])
        else:
            line.setLayout(labelled(label, self._combo(name)))
        return line

    def _number(self, name: str, unit: str) -> NumberField:
        option = OPTIONS[name]
        (low, high), usual = option.metadata["within"], option.default
        if name == "glycol_fraction":
            high, usual = 100 * high, USUAL_GLYCOL_PERCENT
        value = float(usual) if isinstance(usual, int | float) else None
        kind = Number(low, high, unit if us_unit(unit) else "")
        field = self.numbers[name] = NumberField(name_of(name), kind, value)
        field.setPlaceholderText("auto" if name in ("min_sun_w_m2", "second_area_m2") else "")
        self._usual[name] = value
        field.changed.connect(self._arrange)
        field.changed.connect(self.changed)
        return field

    def _combo(self, name: str) -> Combo:
        if name == "fluid":
            combo = Combo("Fluid", FLUIDS)
        else:
            choices = ((spelled(one), one) for one in OPTIONS[name].metadata["choices"])
            combo = Combo(name_of(name), [("Automatic", None), *choices])
        combo.view().setTextElideMode(Qt.TextElideMode.ElideMiddle)
        combo.activated.connect(self._arrange)
        combo.activated.connect(lambda: self.changed.emit())
        self.combos[name] = combo
        return combo

    def _counts(self, name: str) -> bool:
        if name == "sheet":
            return self.combos[name].count() > 1
        return name not in NEEDS or self.combos[NEEDS[name][0]].currentData() == NEEDS[name][1]

    def _is_changed(self, name: str) -> bool:
        try:
            return name in self.numbers and self.numbers[name].optional() not in (
                None,
                self._usual[name],
            )
        except InputError:
            return True

    def _arrange(self) -> None:
        for title, names in (OPEN | FOLDED).items():
            if fold := self._folds.get(title):
                fold.count_changes(sum(map(self._is_changed, names.split())))
            for name in names.split():
                self._rows[name].setVisible(self._counts(name) and (not fold or fold.isChecked()))


def _fill(combo: Combo, options: Iterable[tuple[str, object]]) -> None:
    combo.clear()
    for label, value in options:
        combo.addItem(label, value)
