"""A seeded, realistic hourly year from monthly or daily means, which it keeps.

Means say nothing of wind, so that is the built-in estimate for the site.
"""

from collections.abc import Iterable

import numpy as np
from numpy.typing import ArrayLike

from geyserdesigner.climate import air, sunshine
from geyserdesigner.climate.globe import check_coordinates
from geyserdesigner.climate.normals import normals_at
from geyserdesigner.climate.site import Site
from geyserdesigner.climate.sun import SunPath, sun_path
from geyserdesigner.common.errors import InputError
from geyserdesigner.common.notices import Notice
from geyserdesigner.common.year import (
    DAYS,
    FULL_MONTH_NAMES,
    HOURS,
    Floats,
    day_label,
    monthly_means,
)
from geyserdesigner.design.weather import SERIES_LIMITS, SITE_LIMITS, Weather

_SUN_KEY = "climate.monthly_ghi_kwh_m2_day"
_AIR_KEY = "climate.monthly_air_c"
# Twilight and refraction bring a little light where geometry says that there is none.
_TWILIGHT_KWH_M2_DAY = 0.05
# A sun that barely rises does not warm the day, however clear the sky.
_DIM_DAY_WH_M2 = 1000.0
_MEAN_AIR_LIMITS_C = (-75.0, 50.0)


def weather_from_months(
    site: Site,
    ghi_kwh_m2_day: ArrayLike,
    air_c: ArrayLike,
    *,
    source: str,
    seed: int = 0,
    notices: Iterable[Notice] = (),
) -> Weather:
    """A year with these twelve means of daily sun on level ground and of air temperature."""
    sun = _sun_over(site)
    above = monthly_means(sunshine.top_of_atmosphere_w_m2(sun).ravel()) * 24 / 1000
    daily_wh_m2 = sunshine.days_from_months(
        1000 * _checked_sun(ghi_kwh_m2_day, above, site), sun, seed
    )
    daily_c = air.days_from_months(_checked_air(air_c, 12), seed)
    hourly_c = _hourly_air(site, daily_wh_m2, daily_c)
    ghi_w_m2 = sunshine.hours_from_days(daily_wh_m2, sun, seed)
    return _year(site, ghi_w_m2, hourly_c, source, notices)


def weather_from_days(
    site: Site,
    ghi_kwh_m2_day: ArrayLike,
    air_c: ArrayLike,
    *,
    source: str,
    air_min_c: ArrayLike | None = None,
    air_max_c: ArrayLike | None = None,
    seed: int = 0,
    notices: Iterable[Notice] = (),
) -> Weather:
    """A year with these 365 daily totals of sun and means of air temperature.

    Each day also reaches its `air_min_c` and `air_max_c`, where they are given, are not NaN and
    lie either side of its mean.
    """
    sun = _sun_over(site)
    above = sunshine.top_of_atmosphere_w_m2(sun).sum(axis=1) / 1000
    daily_wh_m2 = 1000 * _checked_sun(ghi_kwh_m2_day, above, site)
    daily_c = _checked_air(air_c, DAYS)
    hourly_c = _hourly_air(site, daily_wh_m2, daily_c)
    if air_min_c is not None or air_max_c is not None:
        low_c = _extreme(air_min_c, daily_c, hourly_c.min(axis=1))
        high_c = _extreme(air_max_c, daily_c, hourly_c.max(axis=1))
        hourly_c = air.stretched(hourly_c, low_c, high_c)
    ghi_w_m2 = sunshine.hours_from_days(daily_wh_m2, sun, seed)
    return _year(site, ghi_w_m2, hourly_c, source, notices)


def _sun_over(site: Site) -> SunPath:
    check_coordinates(site.latitude, site.longitude)
    low, high = SITE_LIMITS["utc_offset_h"]
    if not low <= site.utc_offset_h <= high:
        raise InputError(
            f"The time zone is {site.utc_offset_h:g} hours from UTC; use {low:g} to {high:g}.",
            "climate.utc_offset_h",
        )
    return sun_path(site.latitude, site.longitude, site.utc_offset_h)


def _hourly_air(site: Site, daily_wh_m2: Floats, daily_c: Floats) -> Floats:
    above = sunshine.top_of_atmosphere_w_m2(_sun_over(site)).sum(axis=1)
    swing_k = air.daily_swing_k(daily_wh_m2 / np.maximum(above, _DIM_DAY_WH_M2), site.elevation_m)
    solar_h = np.arange(24) + 0.5 + site.longitude / 15 - site.utc_offset_h
    return air.hours_from_days(daily_c, swing_k, solar_h)


def _year(
    site: Site,
    ghi_w_m2: Floats,
    air_c: Floats,
    source: str,
    notices: Iterable[Notice],
) -> Weather:
    dni_w_m2, dhi_w_m2 = sunshine.beam_and_diffuse(ghi_w_m2, _sun_over(site))
    return Weather(
        name=site.name,
        source=source,
        latitude=site.latitude,
        longitude=site.longitude,
        utc_offset_h=site.utc_offset_h,
        elevation_m=site.elevation_m,
        ghi_w_m2=ghi_w_m2,
        dni_w_m2=dni_w_m2,
        dhi_w_m2=dhi_w_m2,
        air_c=air.confined(air_c.ravel(), *SERIES_LIMITS["air_c"]),
        wind_m_s=np.full(HOURS, normals_at(site.latitude, site.longitude).wind_m_s),
        notices=tuple(notices),
    )


def _extreme(given: ArrayLike | None, mean_c: Floats, modelled_c: Floats) -> Floats:
    """The given low or high where it is on the same side of the mean as the model's."""
    if given is None:
        return modelled_c
    values = _counted(given, DAYS, "lowest or highest temperature", _AIR_KEY)
    usable = np.isfinite(values) & ((values - mean_c) * (modelled_c - mean_c) >= 0)
    return np.where(usable, values, modelled_c)


def _checked_sun(given: ArrayLike, above: Floats, site: Site) -> Floats:
    values = _counted(given, above.size, "sun", _SUN_KEY)
    for index, value in enumerate(values.tolist()):
        if not value >= 0:
            problem = "Give a number that is zero or more."
        elif value > above[index] + _TWILIGHT_KWH_M2_DAY:
            problem = (
                f"Only {above[index]:.2f} kWh/m² reaches the top of the atmosphere then at "
                f"latitude {site.latitude:g}. Check the unit, and that a southern latitude is "
                "negative."
            )
        else:
            continue
        when = _when(index, values.size)
        raise InputError(f"The sun {when} is {value:g} kWh/m² a day. {problem}", _SUN_KEY)
    return values


def _checked_air(given: ArrayLike, count: int) -> Floats:
    values = _counted(given, count, "air temperature", _AIR_KEY)
    low, high = _MEAN_AIR_LIMITS_C
    for index in np.flatnonzero(~((values >= low) & (values <= high))).tolist():
        raise InputError(
            f"The mean air temperature {_when(index, count)} is {values[index]:g} °C; "
            f"use {low:g} to {high:g}. Check that it is not in °F or kelvin.",
            _AIR_KEY,
        )
    return values


def _counted(given: ArrayLike, count: int, what: str, key: str) -> Floats:
    values = np.asarray(given, dtype=np.float64)
    if values.shape != (count,):
        each = "month" if count == 12 else "day"
        raise InputError(
            f"The {what} has {values.size} values; give {count}, one for each {each}.", key
        )
    return values


def _when(index: int, count: int) -> str:
    return f"in {FULL_MONTH_NAMES[index]}" if count == 12 else f"on {day_label(index)}"
