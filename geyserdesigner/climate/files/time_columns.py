"""The time of each row of a weather table, from whichever columns give it."""

import re

import numpy as np

from geyserdesigner.climate.files.options import WeatherOptions
from geyserdesigner.common.errors import InputError
from geyserdesigner.common.year import CALENDAR_YEAR, DAYS, HOURS, Floats
from geyserdesigner.tables import cells
from geyserdesigner.tables.clocks import read_clock_s
from geyserdesigner.tables.dates import LEAP_YEAR
from geyserdesigner.tables.headers import Column
from geyserdesigner.tables.table import Table
from geyserdesigner.tables.times import Stamps, Times, read_times, times_of

_PARTS = {
    "year": r"year|yr|yyyy|yy|jahr|ano|annee|anno",
    "month": r"month|mo|mon|mm|monat|mes|mois|mese",
    "day": r"day|dy|dd|dm|tag|dia|jour|giorno|day of month",
    "day_of_year": r"doy|day of year|dayofyear|julian day|jday",
    "hour": r"(hour|hr|hh|hh24|stunde|hora|heure|ora|time|zeit|uhrzeit)( \w+)?( day)?",
    "minute": r"minutes?|min|mi|minuto",
}
_INITIALS = {"y": "year", "m": "mm", "d": "day", "h": "hour"}
_STAMP = re.compile(r"\b(date\w*|datum|fecha|data|time\w*|zeit\w*|period|day|month|utc|epoch)\b")
_NOT_STAMP = re.compile(r"sunrise|sunset|export|created|updated|zone")
# Rows that make exactly a year, with a year in which they do, and their step.
_WHOLE_YEARS = {
    12: (CALENDAR_YEAR, "M"),
    DAYS: (CALENDAR_YEAR, "D"),
    DAYS + 1: (LEAP_YEAR, "D"),
    HOURS: (CALENDAR_YEAR, "h"),
    HOURS + 24: (LEAP_YEAR, "h"),
}


def part_columns(table: Table) -> dict[str, Column]:
    """The columns of year, month, day, hour and minute that the table has."""
    names = [cells.words(column.name) for column in table.columns]
    if "m" in names and {"d", "dm"} & set(names):  # alone, H could be the sun
        names = [_INITIALS.get(name, name) for name in names]
    parts: dict[str, Column] = {}
    for column, name in zip(table.columns, names, strict=True):
        part = next((part for part in _PARTS if re.fullmatch(_PARTS[part], name)), None)
        if part == "month" and name == "mm" and "hour" in parts:
            part = "minute" if parts["hour"].index == column.index - 1 else part
        if part:
            parts.setdefault(part, column)
    return parts


def named_stamp_column(table: Table, options: WeatherOptions) -> Column | None:
    """The column whose header may say which clock the times are on."""
    return _date_column(table, options) or part_columns(table).get("hour")


def row_times(table: Table, options: WeatherOptions) -> Stamps | None:
    """Each row's time, or None if no column dates the rows."""
    parts = part_columns(table)
    column = _date_column(table, options)
    if column is None or (options.time_column is None and {"month", "day"} <= parts.keys()):
        return _from_parts(table, parts)
    stamps = read_times(table, column, options.date_order, whole_years=True)
    days = stamps.times.astype("datetime64[D]")
    if np.any((stamps.times != days) & ~np.isnat(days)):
        return stamps
    parts = {part: other for part, other in parts.items() if other != column}
    if clock := next((c for c in table.columns if _is_clock(table, c)), None):
        parts.setdefault("hour", clock)
    seconds = _seconds(table, parts)
    if "hour" in parts:
        days = _carried_down(days)
    within = np.where((seconds >= 0) & (seconds <= 25 * 3600), seconds, np.nan)
    times = days + within.astype("timedelta64[s]")
    _checked(table, times, [np.where(np.isnat(days), np.nan, seconds)])
    return Stamps(times, stamps.utc_offsets_h)


def times_in_order(table: Table) -> Times:
    """Times for undated rows that make exactly one year."""
    if len(table) not in _WHOLE_YEARS:
        raise table.ask(
            f"{table.name} has no column of dates under a usual name, and its {len(table):,} rows "
            "are not the 12 months, 365 days or 8,760 hours of a year.",
            "time_column",
            "Which column has the dates?",
            table.choices(table.columns[:100]),
        )
    year, unit = _WHOLE_YEARS[len(table)]
    return np.arange(str(year), str(year + 1), dtype=f"datetime64[{unit}]").astype("datetime64[s]")


def _carried_down(days: Times) -> Times:
    """Dates for every row, where each is written only on the first row of its day."""
    written = ~np.isnat(days)
    if written.mean() > 0.1:
        return days
    return days[np.maximum.accumulate(np.arange(len(days)) * written)]


def _date_column(table: Table, options: WeatherOptions) -> Column | None:
    if options.time_column is not None:
        column = table.column(options.time_column, "time_column")
        return None if column == part_columns(table).get("month") else column
    usable = [c for c in table.columns[:100] if not _NOT_STAMP.search(c.header.lower())]
    named = [column for column in usable if _STAMP.search(cells.words(column.name))]
    for column in named + usable:
        sample = table.sample(column)
        dates = {cell for cell in sample if _is_date(cell, column in named)}
        if dates and len(dates) > len(sample) / 2:
            return column
    return None


def _is_date(cell: str, named: bool) -> bool:
    value = cells.number(cell)
    if value is not None:
        return named and value > 10_000
    if re.fullmatch(r"\d\d?:\d\d(:\d\d)?( ?[ap]m)?", cells.with_colon(cell), re.IGNORECASE):
        return False
    return cells.is_value(cell) or (named and cells.month_number(cell) is not None)


def _is_clock(table: Table, column: Column) -> bool:
    sample = table.sample(column)
    timed = sum(bool(re.match(r"\d\d?:\d\d", cells.with_colon(cell))) for cell in sample)
    return timed > len(sample) / 2 and not _NOT_STAMP.search(column.header.lower())


def _from_parts(table: Table, parts: dict[str, Column]) -> Stamps | None:
    if "month" not in parts and "day" in parts:
        parts = {"day_of_year": parts.pop("day"), **parts}
    if "month" not in parts and "day_of_year" not in parts:
        return _month_names_alone(table)
    ones = np.ones(len(table))
    days = parts.get("day") or parts.get("day_of_year")
    day = table.numbers(days) if days else ones
    by_month = "day" in parts or days is None
    month = _months(table, parts["month"]) if by_month else ones
    leap = np.any((day == 366) | ((day == 29) & (month == 2)))
    year = (
        table.numbers(parts["year"])
        if "year" in parts
        else ones * (LEAP_YEAR if leap else CALENDAR_YEAR)
    )
    seconds = _seconds(table, parts)
    if by_month:
        times = times_of(year, month, day, seconds)
        # Typical years can keep 29 February under a year that had none. It is dropped anyway.
        day = np.where((month == 2) & (day == 29), np.nan, day)
    else:
        later = np.where((day >= 1) & (day <= 366), day - 1, np.nan).astype("timedelta64[D]")
        times = times_of(year, ones, ones, seconds) + later
    return Stamps(_checked(table, times, [year, month, day, seconds]))


def _month_names_alone(table: Table) -> Stamps | None:
    for column in table.columns[:100]:
        sample = table.sample(column)
        if sample and all(map(cells.month_number, sample)):
            return _from_parts(table, part_columns(table) | {"month": column})
    return None


def _months(table: Table, column: Column) -> Floats:
    if not any(map(cells.month_number, table.sample(column))):
        return table.numbers(column)
    texts = table.texts(column).tolist()
    months = {text: cells.month_number(text) or 0 for text in set(texts)}
    return np.array([months[text] for text in texts], dtype=float)


def _seconds(table: Table, parts: dict[str, Column]) -> Floats:
    """The time of day, from 13:30, from 13 and 30, from 13.5, 13.30 or from 1330."""
    if "hour" not in parts:
        return np.zeros(len(table))
    if _is_clock(table, parts["hour"]):
        return read_clock_s(table, parts["hour"])
    hours = table.numbers(parts["hour"])
    if np.mean(hours > 24) > 0.5 and not np.any(hours % 100 >= 60):
        hours = hours // 100 + hours % 100 / 60
    elif np.mean(hours > 24) > 0.5:  # hours of the year
        hours = hours - 24 * ((hours - np.nanmin(hours) % 24) // 24)
    elif _are_minutes(hours[np.isfinite(hours)] % 1):
        hours = hours // 1 + hours % 1 / 0.6
    elif np.all(~(hours >= 1)):  # a spreadsheet's fraction of a day
        hours = np.round(hours * 24 * 60) / 60
    minutes = table.numbers(parts["minute"]) if "minute" in parts else 0
    seconds = np.round(3600 * hours + 60 * minutes)
    return np.where(np.abs(seconds) > 25 * 3600, 99 * 3600, seconds)


def _are_minutes(fractions: Floats) -> bool:
    """Whether hours are written as 13.30. Decimal hours reach .6, or have only halves."""
    hundredths = np.round(100 * fractions, 3)
    return bool(np.all((hundredths % 5 == 0) & (hundredths < 60)) and np.any(hundredths % 25))


def _checked(table: Table, times: Times, parts: list[Floats]) -> Times:
    """A row with a blank part has no time. One whose parts make no time is an error."""
    wrong = np.flatnonzero(np.isnat(times) & np.isfinite(parts).all(axis=0))
    if wrong.size:
        row = int(wrong[0])
        raise InputError(
            f'{table.sheet.where(table.line_numbers[row])}: "{table.rows[row][:30]}" has a '
            "year, month, day or hour that does not exist. Correct the row, or remove it."
        )
    return times
