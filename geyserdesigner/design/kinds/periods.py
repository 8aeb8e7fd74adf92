"""The kind that holds times of day."""

import re
from dataclasses import dataclass

from geyserdesigner.common.errors import InputError
from geyserdesigner.design.kinds.lists import items_of
from geyserdesigner.design.kinds.messages import quoted

_PERIOD = re.compile(r"(\d{1,2})(?:[:.](\d\d))?\s*(?:-|–|—|to)\s*(\d{1,2})(?:[:.](\d\d))?")


@dataclass(frozen=True)
class Periods:
    """Parts of every day, on the hour or half hour. One may run past midnight.

    >>> Periods().check("6-8, 22:30 to 1")
    ('06:00-08:00', '22:30-01:00')
    """

    range = 'times of day such as "06:00-08:00, 18:30-21:00"'

    def check(self, value: object) -> tuple[str, ...]:
        parts = re.split("[,;]", value) if isinstance(value, str) else items_of(value, self.range)
        return tuple(self._check_one(str(part).strip()) for part in parts if str(part).strip())

    def _check_one(self, text: str) -> str:
        match = _PERIOD.fullmatch(text)
        if not match:
            raise InputError(f"{quoted(text)} is not a period. Give {self.range}.")
        start, end = ((int(match[i]), int(match[i + 1] or 0)) for i in (1, 3))
        if max(start, end) > (24, 0) or {start[1], end[1]} - {0, 30}:
            raise InputError(f"{quoted(text)}: use whole or half hours from 00:00 to 24:00.")
        if start == end or (start, end) == ((24, 0), (0, 0)):
            raise InputError(f"{quoted(text)} ends when it starts. All day is 00:00-24:00.")
        return "{:02}:{:02}-{:02}:{:02}".format(*start, *end)

    def show(self, value: tuple[str, ...]) -> str:
        return ", ".join(value)


def half_hours_within(periods: tuple[str, ...]) -> list[bool]:
    """For each of the day's 48 half hours, whether one of the checked periods covers it."""
    covered = [False] * 48
    for period in periods:
        start, end = (int(time[:2]) * 2 + int(time[3:]) // 30 for time in period.split("-"))
        for slot in range(start, end if end > start else end + 48):
            covered[slot % 48] = True
    return covered
