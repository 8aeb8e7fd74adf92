"""Every input that bears on a design, with the value used and where that came from."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from geyserdesigner.common.units import UsUnit, Verbatim, shown_unit, substitute
from geyserdesigner.common.units_text import in_units
from geyserdesigner.common.units_typed import field_text
from geyserdesigner.design.inputs import Input
from geyserdesigner.design.kinds import Choice, Flag, Rows
from geyserdesigner.design.model import INPUTS, SECTION_TITLES
from geyserdesigner.design.shown import shown_text
from geyserdesigner.report.wording import amount
from geyserdesigner.simulation.result import Result

GIVEN, DEFAULT, AUTOMATIC = "given", "default", "automatic"


class Used(NamedTuple):
    """`value` is None for an input that is left out and has no one value in its place."""

    declared: Input
    value: Any
    origin: str

    @property
    def section(self) -> str:
        return SECTION_TITLES.get(self.declared.section, "Design")

    @property
    def is_number(self) -> bool:
        return isinstance(self.value, int | float) and not isinstance(self.value, bool)

    @property
    def text(self) -> str:
        """What was typed is given in full, and what was worked out is rounded."""
        kind, value, unit = self.declared.kind, self.value, self.declared.unit
        if value is None:
            return in_units(self.declared.auto or "")
        if isinstance(kind, Choice):
            return kind.options.get(value, value)
        if isinstance(kind, Flag):
            return "Yes" if value else "No"
        if isinstance(kind, Rows):
            return "; ".join(self._row(kind, row) for row in value) or "none"
        if (other := substitute(unit)) and not isinstance(value, str):
            items = value if isinstance(value, tuple) else (value,)
            numbers = [self._in_us(one, other) for one in items]
            return "; ".join(numbers) + f"\N{NO-BREAK SPACE}{other.name}"
        if self.is_number:
            return amount(value, unit, self._decimals(value))
        if isinstance(value, tuple) and value and all(isinstance(one, float) for one in value):
            *first, last = value
            numbers = [amount(one, "", self._decimals(one)) for one in first]
            return "; ".join([*numbers, amount(last, unit, self._decimals(last))])
        return (value if isinstance(value, str) else shown_text(kind, value)) or "none"

    def _row(self, kind: Rows, row: tuple[float, ...]) -> str:
        columns = kind.columns.values()
        shown = [float(shown_text(*cell)) for cell in zip(columns, row, strict=True)]
        units = [Verbatim(shown_unit(column.unit)) for column in columns]
        return ", ".join(map(amount, shown, units, map(self._decimals, shown)))

    def _in_us(self, value: float, other: UsUnit) -> str:
        shown = float(field_text(value, other))
        return amount(shown, "", self._decimals(shown))

    def _decimals(self, value: float) -> int | None:
        if self.origin == AUTOMATIC:
            return None
        return len(f"{value:.8f}".rstrip("0").partition(".")[2])


def inputs_used(result: Result) -> Iterator[Used]:
    design = result.design
    for key, declared in INPUTS.items():
        if not declared.applies(design):
            continue
        value = design.value(key)
        if value is None:
            yield Used(declared, result.assumed.get(key), AUTOMATIC)
        else:
            yield Used(declared, value, DEFAULT if value == declared.default else GIVEN)
