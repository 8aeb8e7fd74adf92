"""How much colder than the air the sky looks, in heat radiation."""

from functools import lru_cache

import numpy as np

from geyserdesigner.climate.mounting import Mount, pose_of
from geyserdesigner.climate.plane import open_shares
from geyserdesigner.climate.reflector import Reflector
from geyserdesigner.climate.shade import OPEN, patches_above
from geyserdesigner.climate.sky import path_of
from geyserdesigner.common.numerics import read_only
from geyserdesigner.common.year import DAYS, HOURS, Floats
from geyserdesigner.design.sections.site import Horizon
from geyserdesigner.design.weather import Weather
from geyserdesigner.physics.constants import STEFAN_BOLTZMANN_W_M2K4, ZERO_C_K

_NOONS_H = 24 * np.arange(DAYS) + 11.5
# A day with less clear-sky sun than this says little about its cloud, and tends to half cover.
_DIM_DAY_WH_M2 = 20.0


def clear_sky_w_m2(air_c: Floats, dew_point_c: Floats) -> Floats:
    """Long-wave from a clear sky: Dilley and O'Brien (1998), with Prata's (1996) water column.

    >>> round(float(clear_sky_w_m2(np.array(20.0), np.array(10.0))))
    319
    """
    air_k = air_c + ZERO_C_K
    vapour_kpa = 0.6108 * np.exp(17.27 * dew_point_c / (dew_point_c + 237.3))
    water_kg_m2 = 4650 * vapour_kpa / air_k
    return 59.38 + 113.7 * (air_k / 273.16) ** 6 + 96.96 * np.sqrt(water_kg_m2 / 25)


def cloud_cover(weather: Weather) -> Floats:
    """One less each day's sun as a share of a clear day's (Crawford and Duchon, 1999).

    The clear day is that of FAO 56. Cover changes steadily from one noon to the next.
    """
    path = path_of(weather)
    above_air = path.extraterrestrial_w_m2 * np.cos(np.radians(path.zenith_deg)) * path.daylit
    clear = (0.75 + 2e-5 * weather.elevation_m) * above_air.reshape(DAYS, 24).sum(axis=1)
    sun = weather.ghi_w_m2.reshape(DAYS, 24).sum(axis=1)
    return _hourly(np.clip(1 - (sun + _DIM_DAY_WH_M2 / 2) / (clear + _DIM_DAY_WH_M2), 0, 1))


@lru_cache(maxsize=8)
def level_deficit_w_m2(weather: Weather) -> Floats:
    """A black body at air temperature, less the long-wave that reaches level ground.

    The weather has no humidity, so the dew point is the day's lowest temperature, as in FAO 56.
    Full cloud makes up 84% of the clear sky's deficit (Unsworth and Monteith, 1975).
    """
    air_c = weather.air_c
    dew_point_c = np.minimum(_hourly(air_c.reshape(DAYS, 24).min(axis=1)), air_c)
    clear = STEFAN_BOLTZMANN_W_M2K4 * (air_c + ZERO_C_K) ** 4 - clear_sky_w_m2(air_c, dew_point_c)
    return np.maximum(clear, 0) * (1 - 0.84 * cloud_cover(weather))


@lru_cache(maxsize=32)
def sky_deficit_w_m2(
    weather: Weather, mount: Mount, horizon: Horizon, mirror: Reflector | None
) -> Floats:
    """The deficit on a plane. The ground, the skyline and a mirror are as warm as the air."""
    pose = pose_of(weather, mount)
    view = (1 + pose.stations.normal[2]) / 2
    if horizon != OPEN:
        view = view * open_shares(pose.stations, horizon)[0]
    if mirror:
        hidden = mirror.hidden(pose.stations.every(patches_above(horizon).dome)).sum(axis=1)
        view = np.maximum(view - hidden, 0)
    return read_only(level_deficit_w_m2(weather) * view[pose.station])


def _hourly(daily: Floats) -> Floats:
    return np.interp(np.arange(HOURS), _NOONS_H, daily)
