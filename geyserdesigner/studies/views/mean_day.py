"""The mean day of some months, and the hours of it that need no backup."""

from collections.abc import Collection
from itertools import groupby

import numpy as np

from geyserdesigner.common.year import DAYS_IN_MONTH, Floats, month_by_hour
from geyserdesigner.simulation.kernel.records import Doing
from geyserdesigner.simulation.result import Result

# An hour needs no backup if its mean is under this share of the mean demand.
_NEXT_TO_NOTHING = 0.02


def mean_day(result: Result, name: str, months: Collection[int] = range(12)) -> Floats:
    """The 24 hourly means of a series over some months, counted from zero."""
    return mean_day_of(result.series(name), months)


def mean_day_of(hourly: Floats, months: Collection[int] = range(12)) -> Floats:
    chosen = sorted(months) or list(range(12))
    return np.average(month_by_hour(hourly)[chosen], axis=0, weights=DAYS_IN_MONTH[chosen])


def hours_free_of_backup(
    result: Result, months: Collection[int] = range(12)
) -> list[tuple[int, int]]:
    """The start and end of each part of the mean day in which next to no heat is bought.

    Hours in which the heater often waits for power or water are not among them.
    """
    needed_w = mean_day(result, "backup_w", months) + mean_day(result, "unmet_w", months)
    held_off = mean_day_of(np.where(result.series("controller") >= Doing.NO_POWER, 1.0, 0), months)
    needed_w[held_off > _NEXT_TO_NOTHING] = np.inf
    return quiet_hours(needed_w, float(mean_day(result, "demand_w", months).mean()))


def quiet_hours(needed_w: Floats, demand_w: float) -> list[tuple[int, int]]:
    quiet = (needed_w <= _NEXT_TO_NOTHING * demand_w).tolist()
    runs = [list(hours) for free, hours in groupby(range(24), quiet.__getitem__) if free]
    return [(hours[0], hours[-1] + 1) for hours in runs]
