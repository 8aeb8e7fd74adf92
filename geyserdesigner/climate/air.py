"""Days of air temperature from monthly means, and hours from daily ones."""

import numpy as np
from numpy.typing import NDArray

from geyserdesigner.climate.chance import daily_quantiles
from geyserdesigner.common.numerics import normal_quantiles
from geyserdesigner.common.year import (
    DAYS,
    DAYS_IN_MONTH,
    MONTH_OF_DAY,
    MONTH_OF_HOUR,
    Floats,
    monthly_means,
)

# The constants that name no paper are fits to the 16 TMY3 years that ship with EnergyPlus.
_DAY_TO_DAY = 0.7
_SWING_PER_HEIGHT_K_M = 0.0009
# Their days run 1.3 h ahead of Erbs's, half an hour of it from being read at each hour's end.
_LEAD_H = 0.8


def days_from_months(monthly_c: Floats, seed: int) -> Floats:
    """Each day's mean: a smooth year with warm and cold spells, keeping each month's mean."""
    spells = normal_quantiles(daily_quantiles(seed, "air", _DAY_TO_DAY))
    return _smooth(monthly_c, DAYS_IN_MONTH) + spells * day_to_day_spread_k(monthly_c)[MONTH_OF_DAY]


def day_to_day_spread_k(monthly_c: Floats) -> Floats:
    """The standard deviation of daily means in each month: wide where cold and continental."""
    return np.clip(1.87 * np.sqrt(monthly_c.std()) * np.exp(-0.027 * monthly_c), 0.6, 7.0)


def daily_swing_k(clearness: Floats, elevation_m: float) -> Floats:
    """From the night's low to the day's high: Erbs, Klein and Beckman (1983), more in thin air."""
    return np.clip(25.8 * clearness - 5.21, 2.0, 16.0) + _SWING_PER_HEIGHT_K_M * elevation_m


def erbs_daily_shape(solar_h: Floats) -> Floats:
    """An hour's departure from the day's mean, in swings: Erbs, Klein and Beckman (1983)."""
    angle = 2 * np.pi * (solar_h - 1) / 24
    waves = ((0.4632, 3.805), (0.0984, 0.360), (0.0168, 0.822), (0.0138, 3.513))
    return np.sum([a * np.cos(n * angle - b) for n, (a, b) in enumerate(waves, 1)], axis=0)


def hours_from_days(daily_c: Floats, swing_k: Floats, solar_h: Floats) -> Floats:
    """365 rows of 24 hours, without steps at midnight, keeping each day's mean.

    `solar_h` is the solar time at the middle of each of the clock's 24 hours.
    """
    hours = np.full(DAYS, 24)
    swings = np.interp(
        (np.arange(DAYS * 24) + 0.5) / 24, np.arange(DAYS) + 0.5, swing_k, period=DAYS
    )
    cycle = swings.reshape(DAYS, 24) * erbs_daily_shape(solar_h + _LEAD_H)
    return cycle + _smooth(daily_c - cycle.mean(axis=1), hours).reshape(DAYS, 24)


def stretched(hourly_c: Floats, low_c: Floats, high_c: Floats) -> Floats:
    """The same days, each reaching its own low and high, and still keeping its mean."""
    mean = hourly_c.mean(axis=1)
    position = hourly_c - hourly_c.min(axis=1, keepdims=True)
    position /= np.maximum(position.max(axis=1, keepdims=True), 1e-9)
    span = high_c - low_c
    wanted = (mean - low_c) / np.maximum(span, 1e-9)
    # Bending the hours between the extremes moves the mean and leaves the extremes alone.
    for _ in range(12):
        bend = position * (1 - position)
        step = (wanted - position.mean(axis=1)) / np.maximum(bend.mean(axis=1), 1e-9)
        position += np.clip(step, -1, 1)[:, None] * bend
    hours = low_c[:, None] + span[:, None] * position
    return hours + (mean - hours.mean(axis=1))[:, None]


def confined(hourly_c: Floats, low_c: float, high_c: float) -> Floats:
    """The same hours within limits, with the rest of each month making up for what was cut off."""
    means_c = monthly_means(hourly_c)
    for _ in range(8):
        if low_c <= hourly_c.min() and hourly_c.max() <= high_c:
            break
        hourly_c = np.clip(hourly_c, low_c, high_c)
        hourly_c += (means_c - monthly_means(hourly_c))[MONTH_OF_HOUR]
    return np.clip(hourly_c, low_c, high_c)


def _smooth(means: Floats, lengths: NDArray[np.int_]) -> Floats:
    """A smooth yearly cycle in `lengths` steps for each mean, that keeps every one of them.

    It is the slope of a cubic spline through the running total: a parabola over each period.
    """
    starts = _joins(means, lengths)
    period = np.repeat(np.arange(len(means)), lengths)
    length, mean = lengths[period], means[period]
    along = (np.arange(len(period)) - (np.cumsum(lengths) - lengths)[period] + 0.5) / length
    start, end = starts[period] - mean, np.roll(starts, -1)[period] - mean
    # Each step takes its own mean of the parabola, not the value at its middle.
    square = along**2 + 1 / (12 * length**2)
    return mean + start * (1 - 4 * along + 3 * square) + end * (3 * square - 2 * along)


def _joins(means: Floats, lengths: NDArray[np.int_]) -> Floats:
    """The value at the start of each period, at which the parabolas meet with the same slope.

    Each round of Jacobi's method at least halves the error.
    """
    before = lengths / (lengths + np.roll(lengths, 1))
    between = before * np.roll(means, 1) + (1 - before) * means
    previous, following = np.arange(len(means)) - 1, np.arange(1, len(means) + 1) % len(means)
    joins = between
    for _ in range(45):
        joins = (3 * between - before * joins[previous] - (1 - before) * joins[following]) / 2
    return joins
