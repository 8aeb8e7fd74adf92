"""One line of a calculation that a person can follow with a calculator."""

import math
from dataclasses import dataclass

_FIGURES = 5


@dataclass(frozen=True)
class Step:
    """Reads as: `symbol` = `formula` = `numbers` = `value` `unit`. All of it is plain text.

    A value that is given, or found by iteration, has no `numbers`; its `note` says which.
    """

    group: str
    title: str
    symbol: str
    formula: str
    numbers: str
    value: float
    unit: str = ""
    note: str = ""


@dataclass(frozen=True)
class Group:
    """Makes the steps that stand under one heading."""

    name: str

    def worked(
        self,
        title: str,
        equation: str,
        numbers: str,
        value: float,
        unit: str = "",
        note: str = "",
    ) -> Step:
        symbol, _, formula = equation.partition(" = ")
        return Step(self.name, title, symbol, formula, numbers, value, unit, note)

    def stated(self, title: str, symbol: str, value: float, unit: str, note: str) -> Step:
        return Step(self.name, title, symbol, "", "", value, unit, note)


def put(template: str, *values: float) -> str:
    """The template with a number in place of each {}.

    >>> put("{} − {} × {}", 1234567, -0.000012345678, 2.5)
    '1234567 − (−0.000012346) × 2.5'
    """
    return template.format(*map(_written, values))


def _written(value: float) -> str:
    if value < 0:
        return f"(−{_written(-value)})"
    decimals = _FIGURES - 1 - math.floor(math.log10(value)) if value else 0
    return f"{value:.{decimals}f}".rstrip("0").rstrip(".") if decimals > 0 else f"{value:.0f}"
