"""As much as can be made of a log: a fit, or else its steady periods, or else its readings."""

from dataclasses import dataclass, replace

from geyserdesigner.common.errors import InputError
from geyserdesigner.common.progress import Progress, part_of, unwatched
from geyserdesigner.logs import overview
from geyserdesigner.logs.clock import read_clock
from geyserdesigner.logs.columns import HOLDS, map_columns
from geyserdesigner.logs.fit import Fit, fit_log
from geyserdesigner.logs.log import Log, Source
from geyserdesigner.logs.options import FitOptions, LogOptions
from geyserdesigner.logs.reading import logs_in
from geyserdesigner.logs.steady import Steady, find_steady
from geyserdesigner.tables.pacing import stage
from geyserdesigner.tables.rig_names import guess
from geyserdesigner.tables.table import Table


@dataclass(frozen=True, eq=False)
class Attempt:
    """One collector. It has a `fit`, or else the `problem` that stands in the way."""

    name: str
    readings: overview.Overview
    steady: Steady | None = None
    fit: Fit | None = None
    problem: InputError | None = None


@dataclass(frozen=True, eq=False)
class Examination:
    """`sources` are the columns in use, keyed as a `Log`'s, with "second_" for the second's own."""

    attempts: tuple[Attempt, ...]
    sources: dict[str, Source]


def examine(
    table: Table, options: LogOptions, fitting: FitOptions, progress: Progress = unwatched
) -> Examination:
    """Whatever is wrong with the log is in the result, and is not raised."""
    try:
        logs = logs_in(table, options, part_of(progress, 0, 0.6))
    except InputError as problem:
        with stage(progress, 0.6, 1.0, passes=3):
            readings = overview.of_table(table, options)
        attempt = Attempt(table.name, readings, problem=problem.with_traceback(None))
        return Examination((attempt,), _likely_sources(table, options))
    attempts = []
    for done, log in enumerate(logs, 1):
        name = _outlet_name(table, log) if len(logs) > 1 else "Tested collector"
        attempts.append(_attempt(name, log, fitting))
        progress(0.6 + 0.4 * done / len(logs))
    return Examination(tuple(attempts), _merged([log.sources for log in logs]))


def _outlet_name(table: Table, log: Log) -> str:
    header = log.sources["outlet"].header
    return next(column.name or header for column in table.columns if column.header == header)


def _attempt(name: str, log: Log, fitting: FitOptions) -> Attempt:
    bare = Attempt(name, overview.of_log(log))
    try:
        fit = fit_log(log, fitting)
    except InputError as problem:
        bare = replace(bare, problem=problem.with_traceback(None))
    else:
        return replace(bare, steady=fit.steady, fit=fit)
    try:
        return replace(bare, steady=find_steady(log, fitting))
    except InputError:
        return bare


def _merged(each: list[dict[str, Source]]) -> dict[str, Source]:
    first, *others = each
    return first | {f"second_{role}": one for other in others for role, one in other.items()}


def _likely_sources(table: Table, options: LogOptions) -> dict[str, Source]:
    try:
        mappings = map_columns(table, options)
    except InputError:
        guesses = [guess(column) for column in table.columns]
        named = ([one for one in guesses if one.role == role] for role in HOLDS)
        mappings = [{str(found[0].role): found[0] for found in named if len(found) == 1}]
    sources = _merged(
        [{role: Source(one.column.header) for role, one in each.items()} for each in mappings]
    )
    try:
        clock = read_clock(table, options)
    except InputError:
        return sources
    return sources | ({"time": Source(clock.column.header)} if clock else {})
