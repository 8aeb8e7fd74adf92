"""A text file or a workbook as lines, before any table is looked for."""

import re
from dataclasses import dataclass, field
from pathlib import Path
from unicodedata import normalize

from geyserdesigner.common.errors import InputError
from geyserdesigner.common.files import AnyPath, read_bytes
from geyserdesigner.tables.text import decode, lines_of
from geyserdesigner.tables.workbook import is_workbook, workbook_lines

LINE_LIMIT = 12_000_000
_WEB_PAGE = re.compile(r"\s*<(!doctype html|html)", re.IGNORECASE)


@dataclass(frozen=True, eq=False)
class Sheet:
    """Lines of text. `name` is the file's, and `title` the sheet's if it is in a workbook.

    `titles` are those of all the workbook's sheets that are not empty.
    """

    name: str
    lines: list[str] = field(repr=False)
    title: str | None = None
    titles: tuple[str, ...] = ()

    @property
    def head(self) -> str:
        """The start of the text, enough to tell one format from another."""
        return normalize("NFKC", "\n".join(line[:2000] for line in self.lines[:80]))

    def where(self, line: int) -> str:
        """A place for a message, given a line's number from 1."""
        if self.title is None:
            return f"{self.name}, line {line}"
        return f'{self.name}, sheet "{self.title}", row {line}'


def read_sheets(path: AnyPath, limit_mb: int, title: str | None = None) -> list[Sheet]:
    """The sheets that are not empty, or only the one with `title`. A text file is one sheet."""
    name = Path(path).name
    sheets = [sheet for sheet in _all_sheets(path, limit_mb) if any(map(str.strip, sheet.lines))]
    if not sheets:
        raise InputError(f"{name} is empty. Export or download it again.")
    if title is None or sheets[0].title is None:
        return sheets
    chosen = [sheet for sheet in sheets if str(sheet.title).casefold() == title.casefold()]
    if not chosen:
        titles = ", ".join(f'"{sheet.title}"' for sheet in sheets)
        raise InputError(f'{name} has no sheet "{title}" with data. Choose one of: {titles}.')
    return chosen


def longest(sheets: list[Sheet]) -> Sheet:
    """The one with the most lines that are not blank. A workbook keeps rows that have a format."""
    if len(sheets) == 1:
        return sheets[0]
    return max(sheets, key=lambda sheet: sum(1 for line in sheet.lines if line.strip()))


def _all_sheets(path: AnyPath, limit_mb: int) -> list[Sheet]:
    name = Path(path).name
    data = read_bytes(path, limit_mb)
    if is_workbook(data):
        book = workbook_lines(data, name)
        titles = tuple(title for title, lines in book.items() if any(map(str.strip, lines)))
        return [Sheet(name, lines, title, titles) for title, lines in book.items()]
    text = decode(data, name)
    del data  # a large file would otherwise be in memory three times
    if _WEB_PAGE.match(text):
        raise InputError(
            f"{name} is a web page, not a table. Download the file itself, or save it as CSV."
        )
    if text.count("\n") > LINE_LIMIT:
        raise InputError(
            f"{name} has more than {LINE_LIMIT:,} lines, which is the limit. "
            "Export fewer years, or a longer step."
        )
    return [Sheet(name, lines_of(text))]
