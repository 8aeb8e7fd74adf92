"""Where the sun is in each hour of the year."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from geyserdesigner.common.resources import resource
from geyserdesigner.common.year import HOURS, Floats

_RADIANS_PER_HOUR = np.pi / 12


@dataclass(frozen=True, eq=False)
class SunPath:
    """The sun at the middle of each hour or, around sunrise and sunset, of its sunlit part.

    `daylit` is the share of the hour with the sun up. Azimuth is a compass bearing.
    """

    zenith_deg: Floats
    azimuth_deg: Floats
    extraterrestrial_w_m2: Floats
    daylit: Floats


@lru_cache(maxsize=16)
def sun_path(
    latitude: float, longitude: float, utc_offset_h: float, shift_h: float = 0.0
) -> SunPath:
    """The sun's path over a site, with every hour's moment put back or on by `shift_h`."""
    utc_h = np.arange(HOURS) + 0.5 + shift_h - utc_offset_h
    almanac = _almanac()
    declination = np.interp(utc_h, almanac["utc_h"], almanac["declination_rad"])
    equation_h = np.interp(utc_h, almanac["utc_h"], almanac["equation_of_time_h"])
    solar_h = utc_h + longitude / 15 + equation_h
    hour_angle = (solar_h % 24 - 12) * _RADIANS_PER_HOUR

    phi = np.radians(latitude)
    sunset = np.arccos(np.clip(-np.tan(phi) * np.tan(declination), -1, 1))
    limit = np.where(sunset < np.pi - _RADIANS_PER_HOUR / 2, sunset, np.inf)  # midnight sun
    start = np.maximum(hour_angle - _RADIANS_PER_HOUR / 2, -limit)
    end = np.minimum(hour_angle + _RADIANS_PER_HOUR / 2, limit)
    daylit = np.clip((end - start) / _RADIANS_PER_HOUR, 0, 1)
    hour_angle = np.where(daylit > 0, (start + end) / 2, hour_angle)

    towards_meridian = np.cos(declination) * np.cos(hour_angle)
    up = np.sin(phi) * np.sin(declination) + np.cos(phi) * towards_meridian
    north = np.cos(phi) * np.sin(declination) - np.sin(phi) * towards_meridian
    east = -np.cos(declination) * np.sin(hour_angle)
    return SunPath(
        zenith_deg=np.degrees(np.arccos(np.clip(up, -1, 1))),
        azimuth_deg=np.degrees(np.arctan2(east, north)) % 360,
        extraterrestrial_w_m2=np.repeat(almanac["extraterrestrial_w_m2"], 24),
        daylit=daylit,
    )


@lru_cache(maxsize=1)
def _almanac() -> dict[str, Floats]:
    """The sun on each day, the same everywhere. `resources/climate/make_almanac.py` writes it."""
    with np.load(resource("climate", "almanac.npz")) as file:
        return dict(file)
