"""Stepping through little-endian bytes, and choosing among a file's channels."""

import struct
from typing import Any

from geyserdesigner.common.errors import InputError
from geyserdesigner.tables.questions import AmbiguousInput, Choice, Question


class Cursor:
    """Reading past the end raises `ValueError`."""

    def __init__(self, data: bytes, at: int = 0) -> None:
        self.data, self.at = data, at

    @property
    def has_more(self) -> bool:
        return self.at < len(self.data)

    def take(self, count: int) -> bytes:
        if self.at + count > len(self.data):
            raise ValueError("The data is cut short.")
        self.at += count
        return self.data[self.at - count : self.at]

    def number(self, form: str) -> Any:
        """One value, by its code in the `struct` module."""
        return struct.unpack(f"<{form}", self.take(struct.calcsize(f"<{form}")))[0]

    def text_to_zero(self) -> str:
        return self.take(self.data.index(0, self.at) + 1 - self.at)[:-1].decode(errors="replace")

    def counted_text(self) -> str:
        return self.take(self.number("I")).decode(errors="replace")


def chosen_channel(name: str, titles: list[str], wanted: str | None) -> int:
    """The index of the only channel of heights, or of the one named or numbered from 1."""
    if not titles:
        raise InputError(f"{name} has no channel of heights. Export the height channel.")
    if len(titles) == 1:
        return 0
    # The question's answers are numbers, so a number goes before a title that spells it.
    for keys in ([str(n + 1) for n in range(len(titles))], [title.casefold() for title in titles]):
        if wanted and wanted.casefold() in keys:
            return keys.index(wanted.casefold())
    labels = [f"{number}: {title}" for number, title in enumerate(titles, start=1)]
    choices = tuple(Choice(str(number), label) for number, label in enumerate(labels, start=1))
    cause = f"{name} has several channels of heights ({'; '.join(labels)[:400]})."
    raise AmbiguousInput(cause, Question("column", "Which is the surface?", choices))
