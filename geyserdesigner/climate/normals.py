"""Twelve months of sun and temperature for anywhere on Earth, from the built-in table.

docs/built-in-climate.md gives the method and how its error was measured.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from geyserdesigner.climate.atlas import LAPSE_K_M, atlas
from geyserdesigner.climate.clearness import top_of_atmosphere_kwh_m2_day
from geyserdesigner.climate.globe import check_coordinates
from geyserdesigner.climate.terrain import elevation_at, relief_at
from geyserdesigner.common.notices import Notice
from geyserdesigner.common.year import DAYS_IN_MONTH, Floats
from geyserdesigner.design.weather import Weather

# Mean absolute errors, from the worst of the sets of sites that the manual lists.
SUN_ERROR = 0.06
AIR_ERROR_K = 1.3

# Further than this, a point lies outside every cell.
_NEAR_LAND_KM = 25.0
_NEAR_SKY_KM = 400.0
# How far a place's departure from the usual weather of its latitude reaches.
_AIR_REACH_KM = 600.0
_SKY_REACH_KM = 2000.0
# How much warmer remote islands are than coasts at their latitude. A fit: the mean, by ITU-R
# P.1510, over the 132 towns that lie more than 400 km from a land cell.
_OPEN_SEA_WARMTH_K = 0.55
_HILLY_M = 300.0
_CLEAREST_MONTH = 0.8

_SUN_OFF = f"{SUN_ERROR:.0%} in yearly sun"
_AIR_OFF = f"{AIR_ERROR_K:g} K in monthly temperature"
# The input to look at and what to say, by whether the sun, and the air, are estimates.
_OPENINGS = {
    (True, True): (
        "climate.place",
        f"The built-in climate is an estimate: at weather stations it is off by about {_SUN_OFF} "
        f"and {_AIR_OFF} on average, and by more in mountains and haze.",
    ),
    (True, False): (
        "climate.monthly_ghi_kwh_m2_day",
        f"The sun is still the built-in estimate: at weather stations it is off by "
        f"about {_SUN_OFF} on average, and by more in mountains and haze.",
    ),
    (False, True): (
        "climate.monthly_air_c",
        "The air temperatures are still the built-in estimate: at weather stations it is off by "
        f"about {_AIR_OFF} on average, and by more in mountains.",
    ),
}


@dataclass(frozen=True)
class Normals:
    """Monthly means from January and the year's wind at a mast, for ground at `elevation_m`.

    `land_km` is how far off the nearest cell of annual means is, and `sky_km` that of sun by month.
    """

    ghi_kwh_m2_day: tuple[float, ...]
    air_c: tuple[float, ...]
    wind_m_s: float
    elevation_m: float
    land_km: float
    sky_km: float
    hilly: bool
    antarctic: bool

    @property
    def notices(self) -> tuple[Notice, ...]:
        return self.notices_for(sun=True, air=True)

    def notices_for(self, *, sun: bool, air: bool) -> tuple[Notice, ...]:
        """How far to trust the sun, the air temperatures or both, whichever are put to use."""
        if not (sun or air):
            return ()
        key, opening = _OPENINGS[sun, air]
        sentences = [opening, *_caveats(self, sun=sun, air=air)]
        return (Notice("estimated_climate", " ".join(sentences), key),)


def normals_at(latitude: float, longitude: float) -> Normals:
    """The estimated climate at a point. Clearness, not sun, is what is carried between cells."""
    check_coordinates(latitude, longitude)
    elevation_m = elevation_at(latitude, longitude)
    clearness, air_c, wind_m_s, land_km = _annual_means(latitude, longitude, elevation_m)
    shape, sky_km = _seasons_of_clearness(latitude, longitude)
    ghi = _monthly_sun(latitude, clearness, shape)
    air = air_c + atlas().season_k(latitude, longitude)
    return Normals(
        ghi_kwh_m2_day=tuple(round(value, 2) for value in ghi.tolist()),
        air_c=tuple(round(value, 1) + 0.0 for value in air.tolist()),
        wind_m_s=round(wind_m_s, 1),
        elevation_m=elevation_m,
        land_km=land_km,
        sky_km=sky_km,
        hilly=relief_at(latitude, longitude) > _HILLY_M,
        antarctic=latitude < -60,
    )


def estimated_parts(weather: Weather) -> tuple[bool, bool]:
    """Whether its sun, and its air, are the built-in estimate. A file always has its own sun."""
    keys = {notice.key for notice in weather.notices if notice.code == "estimated_climate"}
    only_sun, both = _OPENINGS[True, False][0], _OPENINGS[True, True][0]
    return bool(keys & {only_sun, both}), bool(keys - {only_sun})


def _annual_means(
    latitude: float, longitude: float, elevation_m: float
) -> tuple[float, float, float, float]:
    """The year's clearness, air temperature and wind, and how far off the nearest land cell is."""
    table = atlas()
    around, distances_km = table.land.nearest(latitude, longitude, 16)
    cells, nearest_km = around[:6], float(distances_km[0])
    weights = _inverse_square(distances_km[:6], softening_km=10.0)
    slope_k_m = _local_lapse_k_m(table.height_m[around], table.sea_level_c[around], distances_km)
    sea_level_c = table.sea_level_c[cells] + slope_k_m * (elevation_m - table.height_m[cells])
    departure_k = weights @ (sea_level_c - table.maritime_c(table.land_latitude[cells]))
    kept = _kept(nearest_km, _AIR_REACH_KM)
    air_c = table.maritime_c(latitude) + kept * departure_k + (1 - kept) * _OPEN_SEA_WARMTH_K
    clearness, wind_m_s = weights @ table.clearness[cells], weights @ table.wind_m_s[cells]
    return float(clearness), float(air_c) - LAPSE_K_M * elevation_m, float(wind_m_s), nearest_km


def _local_lapse_k_m(heights_m: Floats, sea_level_c: Floats, distances_km: Floats) -> float:
    """How much less the air cools with height here than in the standard atmosphere.

    A desert coast under an inversion is hardly warmer than its hills. The regression is shrunk
    towards zero where the cells differ too little in height to tell.
    """
    weights = _inverse_square(distances_km, softening_km=50.0)
    rise_m = heights_m - weights @ heights_m
    return float(weights @ (rise_m * sea_level_c) / (weights @ rise_m**2 + _HILLY_M**2))


def _seasons_of_clearness(latitude: float, longitude: float) -> tuple[Floats, float]:
    """Each month's clearness relative to the others, and how far off the nearest cell is."""
    table = atlas()
    cells, distances_km = table.sky.nearest(latitude, longitude, 4)
    monthly = _inverse_square(distances_km, softening_km=50.0) @ table.sky_clearness[cells]
    nearest_km = float(distances_km[0])
    return 1 + (monthly / monthly.mean() - 1) * _kept(nearest_km, _SKY_REACH_KM), nearest_km


def _monthly_sun(latitude: float, annual_clearness: float, shape: Floats) -> Floats:
    above = top_of_atmosphere_kwh_m2_day(latitude)
    clearness = annual_clearness * shape / np.average(shape, weights=above * DAYS_IN_MONTH)
    return above * np.minimum(clearness, _CLEAREST_MONTH)


def _inverse_square(distances_km: Floats, softening_km: float) -> Floats:
    weights = 1 / (distances_km**2 + softening_km**2)
    return weights / weights.sum()


def _kept(distance_km: float, reach_km: float) -> float:
    """The share of a cell's own character that still holds at this distance from it."""
    return float(np.exp(-((distance_km / reach_km) ** 2)))


def _caveats(normals: Normals, *, sun: bool, air: bool) -> Iterator[str]:
    if normals.antarctic:
        yield "It has no data for Antarctica and is far out there: give your own monthly means."
        return
    if normals.land_km > _NEAR_LAND_KM:
        what = "The sky's clearness was" if sun else "They were"
        yield f"{what} carried over from the nearest data, {_about(normals.land_km)} km away."
    if sun and normals.sky_km > _NEAR_SKY_KM:
        yield f"The seasons of sun are from {_about(normals.sky_km)} km away."
    if air and normals.hilly:
        yield (
            f"Temperatures are for a height of {_about(normals.elevation_m)} m; "
            "take off 0.6 K for each 100 m higher."
        )


def _about(value: float) -> str:
    return f"{round(value, -1):,.0f}"
