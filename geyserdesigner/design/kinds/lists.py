"""Kinds that hold several values."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from geyserdesigner.common.errors import InputError
from geyserdesigner.common.units import us_unit
from geyserdesigner.common.units_typed import UsText
from geyserdesigner.design.kinds.messages import quoted
from geyserdesigner.design.kinds.single import Choice, Number, Text


def items_of(value: object, what: str) -> list[Any]:
    if not isinstance(value, list | tuple | np.ndarray) or getattr(value, "ndim", 1) == 0:
        raise InputError(f"{quoted(value)} is not a list. Give {what}.")
    return list(value)


@dataclass(frozen=True)
class Series:
    """One number for each of `labels`."""

    labels: tuple[str, ...]
    each: Number

    def check(self, value: object) -> tuple[float, ...]:
        if isinstance(value, str):
            text = value.strip(" [],\t\r\n")
            # Beside spaces or semicolons a comma may be a decimal mark. Alone, it separates.
            value = re.split(r"\s*;\s*|,?\s+" if re.search(r"[\s;]", text) else ",", text)
        items = items_of(value, self.range)
        if len(items) != len(self.labels):
            raise InputError(f"There are {len(items)} values. Give {self.range}.")
        return tuple(
            _check_part(self.each, item, label)
            for item, label in zip(items, self.labels, strict=True)
        )

    def show(self, value: tuple[float, ...]) -> str:
        return " ".join(map(self.each.show, value))

    @property
    def range(self) -> str:
        return (
            f"{len(self.labels)} numbers ({self.labels[0]} to {self.labels[-1]}), "
            f"each {self.each.range}"
        )


@dataclass(frozen=True)
class Several:
    """A list of any length, without repeats.

    >>> Several(Number(20, 500, "L")).check("100, 150; 200 150")
    (100.0, 150.0, 200.0)
    """

    each: Number | Choice | Text
    most: int = 200

    def check(self, value: object) -> tuple[Any, ...]:
        items = self._split(value) if isinstance(value, str) else value
        if not isinstance(items, list | tuple):
            items = [items]
        if not 0 < len(items) <= self.most:
            raise InputError(f"There are {len(items):,} values. Give from 1 to {self.most}.")
        return tuple(dict.fromkeys(map(self.each.check, items)))

    def _split(self, text: str) -> list[str]:
        if not isinstance(self.each, Number):
            return [part.strip() for part in re.split("[,;\n]", text.strip("[] ")) if part.strip()]
        # Two commas in a row of digits can only part numbers. One might be a decimal comma.
        runs = re.findall(r"[\d.]+(?:,[\d.]+)+", text)
        if not self.each.whole and any(run.count(",") == 1 for run in runs):
            raise InputError(
                f"In {quoted(text)} a comma could part two numbers or belong to one. "
                "Put a space between the numbers, and write decimals with a point."
            )
        other = us_unit(self.each.unit) if isinstance(text, UsText) else None
        unit = other.name if other else self.each.unit
        parts = re.findall(r"[^\s,;\[\]]+", text.replace(unit, " ") if unit else text)
        return [UsText(part) for part in parts] if other else parts

    def show(self, value: tuple[Any, ...]) -> str:
        return ", ".join(map(self.each.show, value))

    @property
    def range(self) -> str:
        return f"a list, each {self.each.range}"


@dataclass(frozen=True)
class Rows:
    """Any number of rows, each with one number for each of `columns`."""

    columns: Mapping[str, Number]
    most: int = 720

    def check(self, value: object) -> tuple[tuple[float, ...], ...]:
        if isinstance(value, str):
            value = [row.split() for row in re.split(r"[;\n]", value) if row.strip()]
        rows = items_of(value, self.range)
        if len(rows) > self.most:
            raise InputError(f"There are {len(rows):,} rows, and the limit is {self.most}.")
        return tuple(self._check_row(row, number) for number, row in enumerate(rows, start=1))

    def _check_row(self, row: object, number: int) -> tuple[float, ...]:
        items = items_of(row, self.range)
        if len(items) != len(self.columns):
            raise InputError(f"Row {number} has {len(items)} values. Give {self.range}.")
        return tuple(
            _check_part(kind, item, f"Row {number}, {label.lower()}")
            for item, (label, kind) in zip(items, self.columns.items(), strict=True)
        )

    def show(self, value: tuple[tuple[float, ...], ...]) -> str:
        return "; ".join(" ".join(f"{cell:.10g}" for cell in row) for row in value)

    @property
    def range(self) -> str:
        columns = (f"{label.lower()} ({kind.range})" for label, kind in self.columns.items())
        return "rows of " + ", ".join(columns)


def _check_part(kind: Number, value: object, where: str) -> float:
    try:
        return kind.check(value)
    except InputError as error:
        raise InputError(f"{where}: {error}") from None
