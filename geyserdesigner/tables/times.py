"""Columns of dates and times."""

import re
from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from geyserdesigner.common.errors import InputError
from geyserdesigner.common.year import Floats
from geyserdesigner.tables import cells
from geyserdesigner.tables.clocks import clock_values, dates_and_clocks, usual_texts
from geyserdesigner.tables.dates import ORDERS, Days, read_dates
from geyserdesigner.tables.headers import Column
from geyserdesigner.tables.questions import Choice
from geyserdesigner.tables.table import Table

Times = NDArray[np.datetime64]

_SPREADSHEET_ZERO = np.datetime64("1899-12-30", "s")
_NOT_A_TIME = np.datetime64("NaT", "s")


@dataclass(frozen=True, eq=False)
class Stamps:
    """Times as the file's clock shows them, NaT where blank, and each one's zone if written."""

    times: Times
    utc_offsets_h: Floats | None = None


def read_times(
    table: Table, column: Column, date_order: str | None = None, whole_years: bool = False
) -> Stamps:
    """A column of dates, with or without times.

    With `whole_years`, twelve dates such as 01/02/2021 are taken as months, not as twelve days.
    """
    sample = table.sample(column)
    if sample and all(cells.number(cell) is not None for cell in sample):
        return _from_numbers(table, column)
    dates, clocks = dates_and_clocks(usual_texts(table, column))
    codes, spellings = pd.factorize(dates)
    days = _days(table, column, codes, list(spellings), date_order, whole_years)
    seconds, offsets = clock_values(table, column, clocks)
    times = days[codes] + np.nan_to_num(seconds).astype("timedelta64[s]")
    zoned = np.isfinite(offsets[~np.isnat(times)])
    return Stamps(times, offsets if zoned.size and zoned.all() else None)


def times_of(year: Floats, month: Floats, day: Floats, seconds: Floats) -> Times:
    """Times from their parts, with NaT where the parts make no date. 24:00 is allowed."""
    year = np.where(year < 50, year + 2000, np.where(year < 100, year + 1900, year))
    valid = (year >= 1000) & (year <= 9999) & np.isin(month, np.arange(1, 13))
    valid &= (day >= 1) & (day <= 31) & (seconds >= 0) & (seconds <= 25 * 3600)
    whole = [
        np.where(valid, part, 1).round().astype(np.int64) for part in (year, month, day, seconds)
    ]
    months = (12 * (whole[0] - 1970) + whole[1] - 1).astype("datetime64[M]")
    days = months.astype("datetime64[D]") + (whole[2] - 1).astype("timedelta64[D]")
    valid &= days.astype("datetime64[M]") == months
    return np.where(valid, days + whole[3].astype("timedelta64[s]"), _NOT_A_TIME)


def _days(
    table: Table,
    column: Column,
    codes: NDArray[np.intp],
    spellings: list[str],
    date_order: str | None,
    whole_years: bool,
) -> Days:
    written = np.array([not cells.is_missing(text) for text in spellings])
    orders = [date_order] if date_order else _declared_orders(column)
    readings = {order: read_dates(spellings, order) for order in orders}
    faults = {order: np.flatnonzero(np.isnat(days) & written) for order, days in readings.items()}
    valid = {order: days for order, days in readings.items() if not faults[order].size}
    if not valid:
        row = int(np.argmax(codes == min(faults.values(), key=len)[0]))
        raise InputError(
            f"{table.describe(row, column)} is not a date"
            f"{f' in the order {date_order}' if date_order else ''}. "
            "Write it like the others, or as 2024-01-31."
        )
    steady = [days for days in valid.values() if _is_steady(days[written], whole_years)]
    # Jan-19 to Dec-19 are the months of 2019, not the 19th of each month.
    firsts = [days for days in steady if np.all((days == days.astype("datetime64[M]"))[written])]
    first, *others = firsts or steady or valid.values()
    for other in others:
        if (differing := np.flatnonzero((other != first) & written)).size:
            raise table.ask(
                f"{table.describe(int(np.argmax(codes == differing[0])), column)} can be read "
                "as more than one date.",
                "date_order",
                "In which order are day, month and year?",
                [Choice(order, ORDERS[order]) for order in valid],
            )
    return first


def _declared_orders(column: Column) -> list[str]:
    """The order that a header such as "Date (DD/MM/YYYY)" states, or else every order."""
    stated = re.search(r"(d|m|y)\1+\W(d|m|y)\2+\W(d|m|y)\3+", column.header.lower())
    order = "".join(stated.groups()) if stated else ""
    return [order] if order in ORDERS else list(ORDERS)


def _is_steady(days: Days, whole_years: bool) -> bool:
    """Whether dates run on day by day, or month by month, for longer than a wrong order could."""
    steps = np.diff(np.unique(days)).astype(int)
    if steps.size > 31 and np.mean(steps == 1) > 0.9:
        return True
    return whole_years and steps.size >= 11 and bool(np.mean((steps >= 28) & (steps <= 31)) > 0.9)


def _from_numbers(table: Table, column: Column) -> Stamps:
    """Digits run together (202401311330), a spreadsheet's day count, or Unix time."""
    values = table.numbers(column)
    written = np.isfinite(values)
    readings = (_run_together(values), _counted(values, 86400, _SPREADSHEET_ZERO, 1e4, 1e5))
    unix = (_counted(values / per, 1, np.datetime64(0, "s"), 1e8, 5e9) for per in (1, 1000))
    found = [Stamps(times) for times in readings]
    found += [Stamps(times, np.zeros(len(values))) for times in unix]
    best = min(found, key=lambda stamps: np.isnat(stamps.times).sum())
    if (wrong := np.flatnonzero(np.isnat(best.times) & written)).size:
        raise InputError(
            f"{table.describe(int(wrong[0]), column)} is not a date. "
            "Write it as 2024-01-31 13:30, or choose another column."
        )
    return best


def _run_together(values: Floats) -> Times:
    digits = (
        len(f"{np.median(values[np.isfinite(values)]):.0f}") if np.isfinite(values).any() else 0
    )
    if digits not in (6, 8, 10, 12, 14):
        return np.full(len(values), _NOT_A_TIME)
    full = np.where(np.abs(values) < 1e14, values, np.nan) * 10.0 ** (14 - digits)
    month, day, hour, minute, second = (full // 10**power % 100 for power in (8, 6, 4, 2, 0))
    year = np.where((full >= 18e12) & (full < 22e12), full // 1e10, np.nan)
    return times_of(year, month, day + (digits == 6), 3600 * hour + 60 * minute + second)


def _counted(values: Floats, unit_s: int, zero: np.datetime64, low: float, high: float) -> Times:
    valid = (values > low) & (values < high)
    seconds = np.where(valid, values, 0) * unit_s
    minutes = 60 * np.round(seconds / 60)
    # Day counts are often saved with five decimals or fewer, which blurs the seconds.
    blurred = unit_s > 1 and np.abs(seconds - minutes).max() < 5
    whole = (minutes if blurred else seconds.round()).astype(np.int64)
    return np.where(valid, zero + whole.astype("timedelta64[s]"), _NOT_A_TIME)
