"""A log's times: dates with times, a date beside a time, the time of day alone, or a count."""

import re
from dataclasses import dataclass
from weakref import WeakKeyDictionary

import numpy as np

from geyserdesigner.common.year import Floats
from geyserdesigner.logs.columns import is_none
from geyserdesigner.logs.options import LogOptions
from geyserdesigner.tables import cells, rig_units
from geyserdesigner.tables.clocks import read_clock_s
from geyserdesigner.tables.headers import Column
from geyserdesigner.tables.questions import Choice
from geyserdesigner.tables.table import Table
from geyserdesigner.tables.times import read_times

_DAY_S = 86_400
_NAMED = re.compile(
    r"\b(time(stamps?)?|date(time)?|datum|(uhr|mess|lauf)?zeit(stempel)?|elapsed|temps|heure|hora|"
    r"fecha|tiempo|tempo|tijd|unix|epoch|seconds|minutes|время)\b|时间|時間|時刻|日時"
)
_TIME_OF_DAY = re.compile(r"\d\d?:\d\d(:\d\d([.,]\d+)?)? ?([ap]\.?m\.?)?", re.IGNORECASE)
# A count from the start of a test begins below this; day numbers and Unix times are above it.
_LEAST_DATE_NUMBER = 10_000


@dataclass(frozen=True, eq=False)
class Clock:
    """`seconds` run from `start`, which is None where the log has no dates. NaN where blank."""

    column: Column
    seconds: Floats
    start: np.datetime64 | None = None


# Times are the slowest column to parse, and seldom the one that is mapped again.
_known: WeakKeyDictionary[Table, tuple[object, Clock | None]] = WeakKeyDictionary()


def read_clock(table: Table, options: LogOptions) -> Clock | None:
    """The log's times, or None if it has none."""
    how = (options.time_column, options.time_unit, options.date_order)
    if table not in _known or _known[table][0] != how:
        _known[table] = how, _read(table, options)
    return _known[table][1]


def _read(table: Table, options: LogOptions) -> Clock | None:
    if is_none(options.time_column):
        return None
    kinds = {column: _kind(table, column) for column in table.columns[:200]}
    first = {kind: column for column, kind in reversed(kinds.items())}
    if options.time_column is not None:
        column = table.column(options.time_column, "time_column")
    elif likely := [first[kind] for kind in ("stamp", "clock", "count", "date") if kind in first]:
        column = likely[0]
    else:
        return None
    kind = _kind(table, column)
    if kind not in ("stamp", "date", "clock"):
        return _counted(table, column, options)
    clock = column if kind == "clock" else first.get("clock")
    date = first.get("date", first.get("stamp")) if kind == "clock" else column
    if date is None:
        return Clock(column, _across_midnights(read_clock_s(table, column)))
    days = _dated(table, date, options)
    # A spreadsheet saves a bare date as its midnight, or as a whole number.
    if clock is None or np.nansum(days.seconds % _DAY_S):
        return days
    return Clock(clock, _carried_down(days.seconds) + read_clock_s(table, clock), days.start)


def _kind(table: Table, column: Column) -> str | None:
    sample = [cells.with_colon(cells.tidy(cell)) for cell in table.sample(column)]
    numbers = [number for cell in sample if (number := cells.number(cell)) is not None]
    if len(numbers) > len(sample) / 2:
        name, unit = rig_units.name_and_unit(column)
        named = _NAMED.search(" ".join(name)) or (name == ["t"] and unit in rig_units.SECONDS)
        if not named or unit not in (None, *rig_units.SECONDS):
            return None
        return "stamp" if unit is None and min(numbers) > _LEAST_DATE_NUMBER else "count"
    if sum(map(cells.is_value, sample)) <= len(sample) / 2:
        return None
    if sum(bool(_TIME_OF_DAY.fullmatch(cell)) for cell in sample) > len(sample) / 2:
        return "clock"
    timed = any(re.search(r":|\d{8}[T_ -]\d", cell) for cell in sample)
    return "stamp" if timed else "date"


def _dated(table: Table, column: Column, options: LogOptions) -> Clock:
    stamps = read_times(table, column, options.date_order)
    known = ~np.isnat(stamps.times)
    start = stamps.times[known].min()
    seconds = (stamps.times - start) / np.timedelta64(1, "s")
    if stamps.utc_offsets_h is not None:
        seconds -= 3600 * (stamps.utc_offsets_h - stamps.utc_offsets_h[known][0])
    return Clock(column, seconds, start)


def _carried_down(days_s: Floats) -> Floats:
    """People write the date only in each day's first row."""
    rows = np.arange(len(days_s))
    return days_s[np.maximum.accumulate(np.where(np.isnan(days_s), 0, rows))]


def _across_midnights(clock_s: Floats) -> Floats:
    """A clock that turns back by over an hour has reached another day, or the reverse."""
    known = np.flatnonzero(np.isfinite(clock_s))
    steps = np.diff(clock_s[known])
    way = -1 if (steps < 0).sum() > (steps > 0).sum() else 1
    seconds = clock_s.copy()
    seconds[known[1:]] += way * _DAY_S * np.cumsum(way * steps < -3600)
    return seconds


def _counted(table: Table, column: Column, options: LogOptions) -> Clock:
    unit = (
        options.time_unit or rig_units.name_and_unit(column)[1] or rig_units.unit_named(column.name)
    )
    counts = table.numbers(column)
    if unit not in rig_units.SECONDS:
        raise table.ask(
            f'{table.name}: column "{column.header}" counts time but names no unit.',
            "time_unit",
            "What does it count in?",
            [Choice(name, name) for name in rig_units.SECONDS],
        )
    return Clock(column, counts * rig_units.SECONDS[unit])
