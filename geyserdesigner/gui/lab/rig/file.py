"""A log's file, read once and examined again as its options change. This runs on a worker."""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from geyserdesigner.common.progress import Progress, part_of
from geyserdesigner.logs.examination import Examination, examine
from geyserdesigner.logs.options import FitOptions, LogOptions
from geyserdesigner.logs.reading import read_log_table
from geyserdesigner.tables.table import Table

Options = tuple[LogOptions, FitOptions]


@dataclass(frozen=True, eq=False)
class LogFile:
    """`examination` is what the table came to with `options`."""

    path: Path
    table: Table
    decimal_mark: str | None
    options: Options | None = None
    examination: Examination | None = None


def imported(path: Path, options: Options, answers: dict[str, Any], progress: Progress) -> LogFile:
    """Read and examined in one job, so that there is one bar, and cancelling changes nothing."""
    file = _read(path, LogOptions(**answers), part_of(progress, 0, 0.3))
    reading = replace(options[0], sheet=file.table.sheet.title, decimal_mark=file.decimal_mark)
    return examined(file, (reading, options[1]), part_of(progress, 0.3, 1))


def _read(path: Path, options: LogOptions, progress: Progress) -> LogFile:
    return LogFile(path, read_log_table(path, options, progress), options.decimal_mark)


def examined(file: LogFile, options: Options, progress: Progress) -> LogFile:
    if options == file.options:
        return file
    reading = options[0]
    if (reading.sheet, reading.decimal_mark) != (file.table.sheet.title, file.decimal_mark):
        file = _read(file.path, reading, progress)
    return replace(file, options=options, examination=examine(file.table, *options, progress))
