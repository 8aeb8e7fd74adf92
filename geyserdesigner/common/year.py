"""The simulated calendar: 365 days of 24 hours, in local standard time."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]

DAYS = 365
HOURS = 24 * DAYS
# Dates the hours and places the sun. Any year without a leap day would do.
CALENDAR_YEAR = 2021
FULL_MONTH_NAMES = (
    "January", "February", "March", "April", "May", "June",
    "July", "August", "September", "October", "November", "December",
)  # fmt: skip
MONTH_NAMES = tuple(name[:3] for name in FULL_MONTH_NAMES)
DAYS_IN_MONTH = np.array([31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31])
FIRST_DAY_OF_MONTH = np.cumsum(DAYS_IN_MONTH) - DAYS_IN_MONTH
MONTH_OF_DAY = np.repeat(np.arange(12), DAYS_IN_MONTH)
MONTH_OF_HOUR = np.repeat(MONTH_OF_DAY, 24)


def monthly_sums(hourly: NDArray[Any]) -> Floats:
    """Twelve sums of an hourly series."""
    return np.add.reduceat(hourly, 24 * FIRST_DAY_OF_MONTH, dtype=np.float64)


def monthly_means(hourly: NDArray[Any]) -> Floats:
    """Twelve means of an hourly series."""
    return monthly_sums(hourly) / (24 * DAYS_IN_MONTH)


def month_by_hour(hourly: NDArray[Any]) -> Floats:
    """Each month's mean day: 12 rows of 24 means."""
    sums = np.add.reduceat(hourly.reshape(DAYS, 24), FIRST_DAY_OF_MONTH, dtype=np.float64)
    return sums / DAYS_IN_MONTH[:, None]


def day_label(day: int) -> str:
    """The date of a day of the year, counted from zero.

    >>> day_label(59)
    '1 Mar'
    """
    month = MONTH_OF_DAY[day]
    return f"{day - FIRST_DAY_OF_MONTH[month] + 1} {MONTH_NAMES[month]}"
