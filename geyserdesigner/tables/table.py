"""A table whose columns are parsed when they are asked for."""

import io
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from geyserdesigner.common.errors import InputError
from geyserdesigner.common.year import Floats
from geyserdesigner.tables import cells
from geyserdesigner.tables.headers import Column, Row
from geyserdesigner.tables.pacing import paced
from geyserdesigner.tables.questions import AmbiguousInput, Choice, Preview, Question
from geyserdesigner.tables.separators import split
from geyserdesigner.tables.sheets import Sheet

MISSING_CODES = (-999.0, -999.9, -999.99, -9999.0, -9999.9, -99999.0)
_CHUNK_ROWS = 50_000
_PREVIEW_ROWS = 12


@dataclass(frozen=True, eq=False, kw_only=True)
class Table:
    """`rows` are lines of `sheet`, numbered in `line_numbers`. `preamble` is what lay above.

    `damaged_lines` had too many cells and were left out, which the importer should report.
    """

    sheet: Sheet
    columns: tuple[Column, ...]
    rows: list[str] = field(repr=False)
    line_numbers: Sequence[int] = field(repr=False)
    separator: str
    decimal_mark: str | None
    preamble: list[Row] = field(repr=False)
    damaged_lines: tuple[int, ...] = ()
    _plain: dict[int, Floats | None] = field(default_factory=dict, init=False, repr=False)

    def __len__(self) -> int:
        return len(self.rows)

    @property
    def name(self) -> str:
        return self.sheet.name

    @property
    def preview(self) -> Preview:
        """The header and the first rows."""
        width = len(self.columns)
        rows = (split(row, self.separator) + [""] * width for row in self.rows[:_PREVIEW_ROWS])
        return (tuple(c.header for c in self.columns), *(tuple(row[:width]) for row in rows))

    def sample(self, column: Column) -> list[str]:
        """A few of a column's cells, from all along it, without the missing ones."""
        rows = (split(row, self.separator) for row in self.rows[:: len(self) // 23 + 1])
        found = (row[column.index] for row in rows if column.index < len(row))
        return [cell for cell in found if not cells.is_missing(cell)]

    def column(self, wanted: str, option: str) -> Column:
        """The column that a person chose with `option`, by its name or its number from 1."""
        for key in (lambda c: c.header, lambda c: c.name):
            for fold in (cells.tidy, cells.words):
                found = [column for column in self.columns if fold(key(column)) == fold(wanted)]
                if len(found) == 1:
                    return found[0]
        if wanted.isdecimal() and len(wanted) < 9 and 1 <= int(wanted) <= len(self.columns):
            return self.columns[int(wanted) - 1]
        cause = f'{self.name} has no one column named "{wanted}".'
        raise self.ask(cause, option, "Which column is meant?", self.choices(self.columns))

    def choices(self, columns: Iterable[Column]) -> list[Choice]:
        """Columns as answers that `column` understands."""
        headers = Counter(cells.tidy(column.header) for column in self.columns)
        names = {cells.words(text) for c in self.columns for text in (c.header, c.name)}

        def answer(column: Column) -> str:
            if headers[cells.tidy(column.header)] == 1:
                return column.header
            number = str(column.index + 1)
            while cells.words(number) in names:  # or it would be taken for that column's name
                number = f"0{number}"
            return number

        return [Choice(answer(column), column.header) for column in columns]

    def ask(
        self, cause: str, option: str, prompt: str, choices: Iterable[Choice] = ()
    ) -> AmbiguousInput:
        """The error to raise for a question about this table."""
        return AmbiguousInput(cause, Question(option, prompt, tuple(choices), self.preview))

    def describe(self, row: int, column: Column) -> str:
        """A cell's place and text, to start a message with."""
        cell = (split(self.rows[row], self.separator) + [""] * len(self.columns))[column.index]
        place = self.sheet.where(self.line_numbers[row])
        return f'{place}: "{cell[:60]}" in column "{column.header}"'

    def texts(self, column: Column) -> NDArray[np.object_]:
        """A column's cells as they are written."""
        chunks = self._chunks([column.index], dtype=object, na_filter=False)
        return np.concatenate([chunk[column.index].to_numpy(dtype=object) for chunk in chunks])

    def load(self, columns: Iterable[Column]) -> None:
        """Parse several columns of numbers in one pass, which saves time on a large file."""
        wanted = sorted({column.index for column in columns} - set(self._plain))
        if not wanted or self.decimal_mark is None:
            return
        chunks = list(self._chunks(wanted, decimal=self.decimal_mark))
        for index in wanted:
            parts = [chunk[index].to_numpy() for chunk in chunks]
            plain = all(part.dtype.kind in "fi" for part in parts)
            self._plain[index] = np.concatenate(parts).astype(float) if plain else None

    def numbers(self, column: Column, missing: Sequence[float] = MISSING_CODES) -> Floats:
        """A column's numbers, with NaN for empty cells, words such as n/a, and `missing` codes."""
        self.load([column])
        values = self._plain.get(column.index)
        if values is None:
            values = self._spelled_numbers(column)
        return np.where(np.isfinite(values) & ~np.isin(values, missing), values, np.nan)

    def _spelled_numbers(self, column: Column) -> Floats:
        codes, spellings = pd.factorize(self.texts(column))
        mark = self.decimal_mark or cells.decimal_mark_of(spellings)
        values = np.full(len(spellings), np.nan)
        for code, cell in enumerate(spellings):
            value = cells.number(cell, mark or ".")
            if value is None and not cells.is_missing(cell):
                raise InputError(
                    f"{self.describe(int(np.argmax(codes == code)), column)} is not a number. "
                    "Correct it or empty the cell, or choose another column."
                )
            if mark is None and cells.reads_either_way(cell):
                raise self._ask_decimal_mark(int(np.argmax(codes == code)), column)
            values[code] = np.nan if value is None else value
        return values[codes]

    def _ask_decimal_mark(self, row: int, column: Column) -> AmbiguousInput:
        return self.ask(
            f"{self.describe(row, column)} may have three decimals or be in the thousands.",
            "decimal_mark",
            "Which is the decimal mark?",
            [Choice("point", "A point, as in 1,234.5"), Choice("comma", "A comma, as in 1.234,5")],
        )

    def _chunks(self, indexes: list[int], **options: Any) -> Iterator[pd.DataFrame]:
        # A first line of full width keeps pandas from judging the width by a short row.
        header = self.separator.join(map(str, range(len(self.columns))))
        starts = range(0, len(self), _CHUNK_ROWS)
        for start in paced(starts, len(starts), every=1):
            rows = self.rows[start : start + _CHUNK_ROWS]
            try:
                chunk = pd.read_csv(
                    io.BytesIO("\n".join([header, *rows]).encode(errors="replace")),
                    sep=self.separator,
                    usecols=indexes,
                    index_col=False,
                    skipinitialspace=True,
                    low_memory=False,
                    **options,
                )
            except (ValueError, OverflowError):
                chunk = None
            if chunk is None or len(chunk) != len(rows):
                raise InputError(
                    f"{self.sheet.where(self.line_numbers[start])} or later: a quotation mark "
                    "is not closed, or a number is far too long. Correct it and save again."
                )
            yield chunk.rename(columns=int)
