"""Times of day as people spell them, alone or after a date."""

import re

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from geyserdesigner.common.errors import InputError
from geyserdesigner.common.year import Floats
from geyserdesigner.tables import cells
from geyserdesigner.tables.headers import Column
from geyserdesigner.tables.pacing import paced
from geyserdesigner.tables.table import Table

_CLOCK = re.compile(
    r"(?<![0-9])([0-9]{1,2}):([0-9]{2})(?::([0-9]{2})(?:[.,][0-9]+)?)?(?![0-9])\s*([ap]\.?m\b\.?)?"
    r"\s*(z|utc|gmt)?(?:([+-])([0-9]{1,2}):?([0-9]{2})?)?",
    re.IGNORECASE,
)
_PACKED = re.compile(r"\s*([0-9]{8})[:T_ -]([0-9]{2})([0-9]{2})?([0-9]{2})?(Z?)\s*")


def read_clock_s(table: Table, column: Column) -> Floats:
    """Seconds since midnight, from a column of times such as 13:30 or 1:30 PM."""
    texts = usual_texts(table, column)
    _, clocks = dates_and_clocks([text.split("-")[0] for text in texts])  # 13:00-14:00
    for row in np.flatnonzero(clocks == ""):
        if not cells.is_missing(texts[row]):
            raise InputError(
                f"{table.describe(int(row), column)} is not a time. Write it as 13:30."
            )
    return clock_values(table, column, clocks)[0]


def usual_texts(table: Table, column: Column) -> list[str]:
    """A column's cells, with 20240131:1300 and 1 PM spelled as other times are."""
    texts: list[str] = table.texts(column).tolist()
    sample = table.sample(column)
    if any(map(_PACKED.fullmatch, sample)):
        return list(map(_unpacked, texts))
    if any(cells.with_colon(cell) != cell for cell in sample):
        return list(map(cells.with_colon, texts))
    return texts


def _unpacked(text: str) -> str:
    packed = _PACKED.fullmatch(text)
    return "{} {}:{}:{}{}".format(*packed.groups("00")) if packed else text


def dates_and_clocks(texts: list[str]) -> tuple[NDArray[np.object_], NDArray[np.object_]]:
    """Each text in two parts. Both parts repeat, so each spelling is then parsed only once."""
    dates, clocks = [], []
    for text in paced(texts, len(texts)):
        clock = _CLOCK.search(text, max(text.find(":") - 2, 0))
        dates.append(f"{text[: clock.start()]} {text[clock.end() :]}" if clock else text)
        clocks.append(clock[0] if clock else "")
    return np.array(dates, dtype=object), np.array(clocks, dtype=object)


def clock_values(
    table: Table, column: Column, clocks: NDArray[np.object_]
) -> tuple[Floats, Floats]:
    """Seconds since midnight, and hours ahead of UTC. NaN for what is not written."""
    codes, spellings = pd.factorize(clocks)
    values = np.array([_clock(text) for text in spellings])[codes]
    wrong = np.flatnonzero((values[:, 0] > 24 * 3600) | (np.abs(values[:, 1]) > 14))
    if wrong.size:
        raise InputError(
            f"{table.describe(int(wrong[0]), column)} is not a time of day. Write it as 13:30."
        )
    return values[:, 0], values[:, 1]


def _clock(text: str) -> tuple[float, float]:
    clock = _CLOCK.match(text)
    if clock is None:
        return np.nan, np.nan
    hours, minutes, seconds, half, utc, sign, zone_h, zone_min = clock.groups("")
    hour = int(hours) % 12 + 12 * (half[0] in "pP") if half else int(hours)
    offset = 0.0 if utc else np.nan
    if sign:
        offset = int(sign + "1") * (int(zone_h) + int(zone_min or 0) / 60)
    return (
        3600 * hour + 60 * int(minutes) + int(seconds or 0) if int(minutes) < 60 else np.inf
    ), offset
