"""Calendar dates as people spell them."""

import datetime
import re
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from geyserdesigner.common.year import CALENDAR_YEAR
from geyserdesigner.tables.cells import month_number, tidy

Days = NDArray[np.datetime64]

ORDERS = {"dmy": "Day, month, year", "mdy": "Month, day, year", "ymd": "Year, month, day"}
# Stands in for the year of dates that have none, if 29 February is among them.
LEAP_YEAR = 2020
_PART = re.compile(r"[0-9]+|[^\W\d_]{3,}")


def read_dates(spellings: Sequence[str], order: str) -> Days:
    """Dates, with NaT for those that are not dates. `order` settles only what is in doubt.

    >>> read_dates(["03/02/21", "3 Feb 2021", "2021-02-03", "31/02/21"], "dmy").astype(str).tolist()
    ['2021-02-03', '2021-02-03', '2021-02-03', 'NaT']
    """
    dates = [_date(text, order, CALENDAR_YEAR) for text in spellings]
    if any(
        _date(t, order, LEAP_YEAR) for t, date in zip(spellings, dates, strict=True) if not date
    ):
        dates = [_date(text, order, LEAP_YEAR) for text in spellings]
    return np.array(dates, dtype="datetime64[D]")


def _full_year(year: int) -> int:
    """A year of two digits as one from 1950 to 2049."""
    return year if year >= 100 else year + (2000 if year < 50 else 1900)


def _date(text: str, order: str, usual_year: int) -> datetime.date | None:
    parts = _PART.findall(tidy(text))
    digits = [part for part in parts if part.isdigit()]
    months = [month for part in parts if not part.isdigit() and (month := month_number(part))]
    if len(digits) == 1 and len(digits[0]) == 8:
        digits = [digits[0][:4], digits[0][4:6], digits[0][6:]]
    if any(len(part) > 4 for part in digits):
        return None
    letters = _letters(digits, order, named_month=bool(months))
    if len(letters) != len(digits) or not (digits or months):
        return None
    found = dict(zip(letters, map(int, digits), strict=True))
    year = _full_year(found.get("y", usual_year))
    try:
        return datetime.date(year, months[-1] if months else found["m"], found.get("d", 1))
    except (ValueError, KeyError):
        return None


def _letters(digits: list[str], order: str, named_month: bool) -> str:
    """Which of day, month and year each number is."""
    long = [len(part) == 4 for part in digits]
    if len(digits) + named_month == 3:
        if long[0]:
            order = "ymd"
        elif long[-1] and order == "ymd":
            return ""
        return order.replace("m", "") if named_month else order
    if named_month:
        return "y" if any(long) or (digits and order == "ymd") else "d" * len(digits[:1])
    if any(long):
        return "ym" if long[0] else "my"
    return {"dmy": "dm", "mdy": "md", "ymd": "ym"}[order]
