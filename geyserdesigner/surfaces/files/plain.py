"""A scan in a table: position and height; x, y and height; or heights alone, in a line or grid."""

import re
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from geyserdesigner.common.errors import InputError
from geyserdesigner.common.notices import Notice
from geyserdesigner.common.year import Floats
from geyserdesigner.design.kinds import quoted
from geyserdesigner.surfaces.files.answers import Answers, unit_in, unit_named
from geyserdesigner.surfaces.files.grids import grid_scan, line_scan, points_scan
from geyserdesigner.surfaces.files.preamble import Preamble, preamble_of
from geyserdesigner.surfaces.scan import Scan, refuse_too_many
from geyserdesigner.tables.cells import number, words
from geyserdesigner.tables.headers import Column
from geyserdesigner.tables.reading import find_table
from geyserdesigner.tables.sheets import Sheet
from geyserdesigner.tables.table import Table

_MOST_LISTED_COLUMNS = 12
_POSITION = re.compile(r"^x\d?\b|lateral|position|distance|length|\bpos\b")
_HEIGHT = re.compile(r"^z\d?\b|height|profile|raw|total|hohe|elevation|topo")
_UNFILTERED = re.compile(r"total profile|raw\b")
_COUNTER = re.compile(r"(index|no|nr|n|i|id|point|sample|row|number|time)\b")
# Instruments mark a missing point with a huge number.
_HUGE = 1e30
# In any other unit these would be smaller than any profilometer can measure.
_LONGEST_STEP_M, _TALLEST_M = 2e-5, 2e-3


def read_plain(sheet: Sheet, answers: Answers) -> Scan:
    table = find_table(sheet, decimal_mark=answers.decimal_mark)
    refuse_too_many(table.name, len(table) * len(table.columns))
    reader = _Reader(table, preamble_of(sheet.lines[: table.line_numbers[0] - 1][:200]), answers)
    scan = reader.grid() if reader.is_grid else reader.listed()
    if not table.damaged_lines:
        return scan
    where = sheet.where(table.damaged_lines[0])
    message = f"{len(table.damaged_lines)} lines with too many cells were left out, from {where}."
    return replace(scan, notices=(*scan.notices, Notice("damaged_lines", message)))


@dataclass(frozen=True, eq=False)
class _Reader:
    table: Table
    said: Preamble
    answers: Answers

    @cached_property
    def columns(self) -> list[Column]:
        """Those that hold numbers."""
        columns = list(self.table.columns)
        if len(columns) > _MOST_LISTED_COLUMNS:
            return columns
        samples = [(column, self.table.sample(column)) for column in columns]
        return [
            c for c, cells in samples if 2 * sum(number(x) is not None for x in cells) > len(cells)
        ]

    @property
    def is_grid(self) -> bool:
        # A comment with as many words as there are columns can be mistaken for their names.
        above = self.table.sheet.lines[self.table.line_numbers[0] - 2]
        unnamed = above.startswith("#") or all(c.header.startswith("Column ") for c in self.columns)
        sized = self.said.width_um is not None and len(self.columns) > 3
        return len(self.columns) > _MOST_LISTED_COLUMNS or (unnamed and sized)

    def grid(self) -> Scan:
        table, said = self.table, self.said
        first, last = (row.count(table.separator) for row in (table.rows[0], table.rows[-1]))
        if last < first - 1:
            where = table.sheet.where(table.line_numbers[-1])
            raise InputError(f"{where} is cut short. Export the scan again.")
        table.load(self.columns)
        values = np.stack([self._numbers(column) for column in self.columns], axis=1)
        values = values[:, :-1] if np.isnan(values[:, -1]).all() else values  # a last separator
        stated_um = said.width_um / values.shape[1] if said.width_um else said.step_um
        row_step_um = said.depth_um / len(values) if said.depth_um and said.width_um else None
        titles = [number(column.header) for column in self.columns[: values.shape[1]]]
        if None not in titles[1:]:  # a corner cell, then positions along the top and down the side
            values = np.vstack([np.array([np.nan, *titles[1:]], dtype=float), values])
        if _is_even(values[0, 1:]) and _is_even(values[1:, 0]) and not said.width_um:
            um = self.answers.um_in("x_unit", said.x_unit, table.name, table.preview)
            stated_um, row_step_um = (
                um * abs(np.diff(v).mean()) for v in (values[0, 1:], values[1:, 0])
            )
            values = values[1:, 1:]
        heights_um = values * self._um_in_heights(None)
        step_um = self.answers.step(stated_um, table.name, table.preview)
        kind = "Gwyddion matrix" if said.width_um and said.height_unit else "table of heights"
        return grid_scan(table.name, kind, heights_um, step_um, row_step_um)

    def listed(self) -> Scan:
        table, (axes, height) = self.table, self._roles()
        z, places = self._numbers(height), [self._numbers(axis) for axis in axes]
        if not axes:
            step_um = self.answers.step(self.said.step_um, table.name, table.preview)
            heights_um = z[None] * self._um_in_heights(unit_in(height.header))
            return grid_scan(table.name, "table of heights", heights_um, step_um)
        stated = [unit_in(axis.header) or self.said.x_unit for axis in axes]
        z_unit, notices = unit_in(height.header), tuple[Notice, ...]()
        unsaid = not (z_unit or self.said.height_unit or self.answers.height_unit)
        if unsaid and (self.answers.x_unit or stated[0]) in ("m", None) and _in_metres(places, z):
            stated, z_unit = ["m"] * len(axes), "m"
            message = f"{table.name} gives no unit. Its numbers are so small that they are metres."
            notices = (Notice("assumed_unit", message),)
        places_um = [
            values * self.answers.um_in("x_unit", unit or stated[0], table.name, table.preview)
            for values, unit in zip(places, stated, strict=True)
        ]
        z_um = z * self._um_in_heights(z_unit)
        kind = "Dektak table" if words(axes[0].header).startswith("lateral") else "table"
        if len(axes) == 1:
            scan = line_scan(table.name, kind, places_um[0], z_um)
        else:
            scan = points_scan(table.name, kind, places_um[0], places_um[1], z_um)
        return replace(scan, notices=(*notices, *scan.notices))

    def _roles(self) -> tuple[list[Column], Column]:
        """The columns of position, if any, and the column of height."""
        columns = [
            c for c in self.columns if unit_in(c.header) or not _COUNTER.match(words(c.name))
        ]
        if len(columns) > 2 and not unit_in(columns[0].header) and self._counts_rows(columns[0]):
            columns = columns[1:]
        if not columns:
            raise InputError(f"{self.table.name} has no column of heights. Check the export.")
        if len(columns) == 1:
            return [], columns[0]
        named = [c for c in columns if _POSITION.search(words(c.name))]
        axis = next(
            iter(named or [c for c in columns if not _HEIGHT.search(words(c.name))] or columns)
        )
        others = [c for c in columns if c is not axis and c not in named] or [columns[-1]]
        second = next((c for c in others if words(c.name).split()[:1] == ["y"]), others[0])
        if len(others) > 1 and self._is_second_axis(axis, second):
            return [axis, second], self._height([c for c in others if c is not second])
        height = self._height(others)
        # Several profiles side by side each have their own positions, just before them.
        return [next((c for c in reversed(named) if c.index < height.index), axis)], height

    def _height(self, columns: list[Column]) -> Column:
        table = self.table
        if self.answers.column is not None:
            return table.column(self.answers.column, "column")
        likely = [column for column in columns if _HEIGHT.search(words(column.name))] or columns
        # Dektak can list filtered copies beside the whole profile.
        likely = [each for each in likely if _UNFILTERED.match(words(each.name))] or likely
        likely = [each for each in likely if unit_in(each.header)] or likely
        if len(likely) == 1:
            return likely[0]
        cause = f"{table.name} has several columns that could be heights."
        raise table.ask(cause, "column", "Which is the surface?", table.choices(columns))

    def _is_second_axis(self, first: Column, second: Column) -> bool:
        x, y = self._numbers(first), self._numbers(second)
        repeats = max(len(np.unique(x)), len(np.unique(y))) <= len(x) / 2
        return repeats or len(np.unique(y)) == 1 or _is_even(y)

    def _counts_rows(self, column: Column) -> bool:
        return bool((np.diff(self._numbers(column)) == 1).all())

    def _numbers(self, column: Column) -> Floats:
        # A profile in ångströms can pass through -999, so only the longer codes mean missing.
        values = self.table.numbers(column, missing=(-99999.0, -999999.0, -9999.0))
        return np.where(np.abs(values) < _HUGE, values, np.nan)

    def _um_in_heights(self, stated: str | None) -> float:
        table, written = self.table, self.said.height_unit
        if written and not (stated or unit_named(written) or self.answers.height_unit):
            raise InputError(
                f"The values in {table.name} are in {quoted(written)}, so they are not heights. "
                "Export the height channel."
            )
        stated = stated or unit_named(written or "")
        return self.answers.um_in("height_unit", stated, table.name, table.preview)


def _is_even(values: Floats) -> bool:
    steps = np.diff(values)
    return len(steps) > 3 and bool((np.abs(steps - steps.mean()) < 0.2 * abs(steps.mean())).all())


def _in_metres(places: list[Floats], z: Floats) -> bool:
    x, z = max((np.unique(p[np.isfinite(p)]) for p in places), key=len), z[np.isfinite(z)]
    if len(x) < 2 or not len(z):
        return False
    return bool(np.ptp(x) / (len(x) - 1) <= _LONGEST_STEP_M and np.ptp(z) <= _TALLEST_M)
