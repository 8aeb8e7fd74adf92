"""Find the table in a person's file."""

import re
from array import array
from collections.abc import Iterable, Sequence

from geyserdesigner.common.errors import InputError
from geyserdesigner.common.files import AnyPath
from geyserdesigner.common.progress import Progress, unwatched
from geyserdesigner.tables import cell_units, cells
from geyserdesigner.tables.headers import Row, make_columns
from geyserdesigner.tables.layout import Layout, find_layout
from geyserdesigner.tables.pacing import paced, stage
from geyserdesigner.tables.separators import SPACES, find_separator, split
from geyserdesigner.tables.sheets import Sheet, longest, read_sheets
from geyserdesigner.tables.table import Table

COLUMN_LIMIT = 20_000
_SAMPLE_LINES = 400
_SAMPLE_CHARACTERS = 200_000
# A logger that loses power garbles a line now and then. More than this is a fault of the layout.
_DAMAGED_SHARE = 0.002
_BLANK = " \t,;"
_MARKS = {None: None, "point": ".", "comma": ","}
_STARTS_AS_DATA = re.compile(r'[\s",;]*[-+.]?\d')


def read_table(
    path: AnyPath,
    *,
    limit_mb: int,
    sheet: str | None = None,
    decimal_mark: str | None = None,
    progress: Progress = unwatched,
) -> Table:
    """The table in a text file, or in a workbook's named or longest sheet.

    `decimal_mark` is "point" or "comma", and is needed only when no number shows it.
    """
    with stage(progress, 0.0, 0.6):
        found = longest(read_sheets(path, limit_mb, sheet))
    with stage(progress, 0.6, 1.0):
        return find_table(found, decimal_mark=decimal_mark)


def find_table(
    sheet: Sheet, *, start: int = 0, stop: int | None = None, decimal_mark: str | None = None
) -> Table:
    """The table among a sheet's lines from `start` up to `stop`, counted from zero."""
    start, stop = _without_blank_ends(sheet.lines, start, stop)
    lines = sheet.lines[start:stop]
    if model := cell_units.row_with_units(_sample(lines)):
        lines = cell_units.without_units(lines, model)
    sample = _sample(lines)
    separator = "\t" if sheet.title is not None else find_separator(sample)
    if separator == SPACES:
        lines = ["\t".join(split(line, SPACES)) for line in paced(lines, len(lines))]
        separator, sample = "\t", lines[: len(sample)]
    rows = [split(line, separator)[:COLUMN_LIMIT] for line in sample]
    layout = find_layout(rows)
    kept, damaged = _data_lines(lines, separator, layout) if layout else ((), [])
    if layout and len(damaged) > _DAMAGED_SHARE * len(kept):
        raise InputError(
            f"{sheet.where(start + damaged[0] + 1)} has more cells than the table's "
            f"{_width(layout)} columns. Name every column, and put quotes around any cell that "
            "holds the separator, such as a number with a decimal comma."
        )
    if layout is None or not kept:
        raise InputError(f"{sheet.name} has no rows of numbers. Check that it is the right file.")
    units = cell_units.units_of(model, separator) if model else layout.units
    return Table(
        sheet=sheet,
        columns=make_columns(layout.names, units, _width(layout)),
        rows=[lines[index] for index in kept],
        line_numbers=array("l", (start + index + 1 for index in kept)),
        separator=separator,
        decimal_mark=_MARKS[decimal_mark] or _decimal_mark(rows[layout.start :], separator),
        preamble=[row for row in rows[: layout.top] if any(row)],
        damaged_lines=tuple(start + index + 1 for index in damaged),
    )


def table_of(name: str, headers: Sequence[str], rows: Iterable[Sequence[object]]) -> Table:
    """A table of values that were not lines of text, such as the lists in a JSON file."""
    lines = ["\t".join(map(_cell, row)) or "n/a" for row in rows]
    if not lines or not headers:
        raise InputError(f"{name} has no rows of numbers. Check that it is the right file.")
    return Table(
        sheet=Sheet(name, lines, "data"),
        columns=make_columns(list(headers), [], len(headers)),
        rows=lines,
        line_numbers=range(1, len(lines) + 1),
        separator="\t",
        decimal_mark=".",
        preamble=[],
    )


def _cell(value: object) -> str:
    return "" if value is None else re.sub(r'[\s"\0]', " ", str(value))


def _without_blank_ends(lines: list[str], start: int, stop: int | None) -> tuple[int, int]:
    """A spreadsheet can export a million empty rows around a short table."""
    span = range(len(lines))[start:stop]
    first = next((index for index in span if lines[index].strip(_BLANK)), start)
    last = next((index for index in reversed(span) if lines[index].strip(_BLANK)), start)
    return first, last + 1


def _sample(lines: list[str]) -> list[str]:
    """Enough of the first lines to reach past any titles and well into the data."""
    size = filled = 0
    for count, line in enumerate(lines):
        if filled > _SAMPLE_LINES or (size > _SAMPLE_CHARACTERS and filled > 40):
            return lines[:count]
        size += len(line)
        filled += bool(line.strip(_BLANK))
    return lines


def _width(layout: Layout) -> int:
    return len(layout.names) or layout.shape.width


def _decimal_mark(rows: list[Row], separator: str) -> str | None:
    sample = {cell for row in rows for cell in row}
    if separator == "," and not any("," in cell for cell in sample):
        return "."
    return cells.decimal_mark_of(sample)


def _data_lines(
    lines: list[str], separator: str, layout: Layout
) -> tuple[Sequence[int], list[int]]:
    """The indexes of the data rows, and of those with too many cells.

    Blanks, comments, repeated headers, totals and a footer are in neither.
    """
    end = len(lines)
    while end > layout.start and not _is_last_row(split(lines[end - 1], separator), layout):
        end -= 1
    width = _width(layout)
    usual = min(width, layout.shape.width) - 1
    kept, damaged = array("l"), []
    for index in paced(range(layout.start, end), end - layout.start):
        line = lines[index]
        if line.count(separator) != usual or not _STARTS_AS_DATA.match(line):
            row = split(line, separator)
            if _is_aside(row, layout):
                continue
            if any(row[width:]):
                damaged.append(index)
                continue
        kept.append(index)
    return kept, damaged


def _is_last_row(row: Row, layout: Layout) -> bool:
    return layout.shape.is_data(row) and not (_is_aside(row, layout) or layout.shape.is_note(row))


def _is_aside(row: Row, layout: Layout) -> bool:
    label = next((cell for cell in row if cell), "")
    if not label or row == layout.names or cells.is_summary(label):
        return True
    if label.startswith("#") and not cells.is_missing(label):
        return True
    return not any(map(cells.is_value, row)) and not cells.month_number(label)
