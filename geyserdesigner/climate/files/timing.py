"""When the sun in a file's rows is highest, beside when the real sun is."""

import numpy as np
from numpy.typing import NDArray
from pvlib import solarposition

from geyserdesigner.common.year import Floats
from geyserdesigner.tables.times import Times

_RADIANS_PER_HOUR = np.pi / 12
# Light above this counts for little, so that dawn and dusk set the timing, not afternoon cloud.
_BRIGHT_W_M2 = 150.0


def daily_noons(
    times: Times, sun_w_m2: Floats, longitude: float
) -> tuple[NDArray[np.datetime64], NDArray[np.complex128]]:
    """Each date, and its light as an arrow on a 24-hour dial where solar noon in UTC is zero."""
    dates, day = np.unique(times.astype("datetime64[D]"), return_inverse=True)
    day_of_year = (dates - dates.astype("datetime64[Y]")).astype(float) + 1
    clock_h = (times - dates[day]).astype(float) / 3600
    solar_h = (
        clock_h + longitude / 15 + solarposition.equation_of_time_spencer71(day_of_year)[day] / 60
    )
    light = np.minimum(np.nan_to_num(sun_w_m2), _BRIGHT_W_M2) + np.nan_to_num(sun_w_m2) / 20
    angle = (solar_h - 12) * _RADIANS_PER_HOUR
    across, along = (np.bincount(day, light * part(angle)) for part in (np.sin, np.cos))
    return dates, along + 1j * across


def lag_h(arrows: NDArray[np.complex128] | complex) -> Floats:
    """How many hours after solar noon arrows point, from -12 to 12."""
    return np.asarray(np.angle(arrows)) / _RADIANS_PER_HOUR


def wrapped_h(hours: float) -> float:
    return (hours + 12) % 24 - 12
