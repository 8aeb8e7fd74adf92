"""The kinds of value that an input can hold.

Each kind has `check`, which takes a value from a file, a script or a form's text and returns its
one stored form or raises `InputError` with the reason, and `show`, which gives text that `check`
reads back.
"""

from typing import Any, Protocol

from geyserdesigner.design.kinds.lists import Rows, Series, Several
from geyserdesigner.design.kinds.messages import quoted, suggestion
from geyserdesigner.design.kinds.periods import Periods, half_hours_within
from geyserdesigner.design.kinds.single import Choice, Flag, Number, Text, WeatherYear

__all__ = [
    "Choice", "Flag", "Kind", "Number", "Periods", "Rows", "Series", "Several", "Text",
    "WeatherYear", "half_hours_within", "quoted", "suggestion",
]  # fmt: skip


class Composite(Protocol):
    """A kind whose value is built from these kinds, and so is defined beside that value."""

    range: str

    def check(self, value: object) -> Any: ...

    def show(self, value: Any) -> str: ...


Kind = Number | Choice | Flag | Text | Series | Several | Rows | Periods | WeatherYear | Composite
