"""The temperature of the cold water supply through the year."""

from functools import lru_cache

import numpy as np

from geyserdesigner.common.numerics import read_only
from geyserdesigner.common.year import DAYS, Floats
from geyserdesigner.design.weather import Weather

# Water that still flows is above freezing, however cold the air.
COLDEST_MAINS_C = 0.5

_FAHRENHEIT_PER_K = 1.8


@lru_cache(maxsize=32)
def mains_c_by_day(weather: Weather, fixed_c: float | None) -> Floats:
    """Each day's cold water: `fixed_c` if it is known, else from the air. Shared, so read-only."""
    if fixed_c is None:
        mean_c, range_k = float(weather.air_c.mean()), float(np.ptp(weather.monthly_air_c))
        daily_c = burch_christensen_c(mean_c, range_k, southern=weather.latitude < 0)
    else:
        daily_c = np.full(DAYS, float(fixed_c))
    return read_only(daily_c)


def burch_christensen_c(mean_air_c: float, range_k: float, *, southern: bool) -> Floats:
    """Each day's mains water: the year's wave of air temperature, damped and late.

    Burch and Christensen (2007), a fit to mains in the United States, in their degrees Fahrenheit.
    `range_k` is the warmest month's mean air less the coldest's. Beyond the climates that they saw,
    the lag is kept from turning into a lead, and the damping from turning the seasons over.

    >>> burch_christensen_c(10.0, 28.0, southern=False)[[43, 226]].round(1).tolist()
    [6.9, 19.8]
    """
    above_44_f = mean_air_c * _FAHRENHEIT_PER_K + 32 - 44
    ratio = max(0.4 + 0.01 * above_44_f, 0.0)
    lag_days = max(35 - above_44_f, 0.0)
    winter = np.cos(np.radians(0.986 * (np.arange(1, DAYS + 1) - 15 - lag_days)))
    wave_k = ratio * range_k / 2 * (winter if southern else -winter)
    return np.maximum(mean_air_c + 6 / _FAHRENHEIT_PER_K + wave_k, COLDEST_MAINS_C)
