"""The weather's light, split by where in the sky it comes from."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from geyserdesigner.climate.directions import direction
from geyserdesigner.climate.perez import diffuse_terms
from geyserdesigner.climate.sun import SunPath, sun_path
from geyserdesigner.common.numerics import read_only
from geyserdesigner.common.year import HOURS, Floats
from geyserdesigner.design.weather import Weather

# The model divides by the diffuse light.
_LEAST_W_M2 = 1e-6


@dataclass(frozen=True, eq=False)
class Sky:
    """The `hours` of the year with the sun up or any light, and that light in W/m².

    `beam` and `circumsolar` are on a plane that faces the sun, `dome` and `ghi` on level ground,
    and `band`, from just above the horizon, on a wall. `dome` and `band` can be negative: they are
    terms of the model of Perez et al. (1990), and only their sum with `circumsolar` is light.
    """

    hours: NDArray[np.intp]
    daylit: Floats
    zenith_deg: Floats
    azimuth_deg: Floats
    sun: Floats
    beam: Floats
    circumsolar: Floats
    dome: Floats
    band: Floats
    ghi: Floats

    def year(self, lit: Floats) -> Floats:
        """All 8,760 hours, read-only, from values for the hours with light."""
        values = np.zeros(HOURS)
        values[self.hours] = lit
        return read_only(values)


def path_of(weather: Weather) -> SunPath:
    return sun_path(weather.latitude, weather.longitude, weather.utc_offset_h, weather.sun_shift_h)


@lru_cache(maxsize=8)
def sky_of(weather: Weather) -> Sky:
    """With the sun down there is no beam, and twilight comes evenly from the whole sky."""
    path = path_of(weather)
    hours = np.flatnonzero(path.daylit + weather.ghi_w_m2 + weather.dhi_w_m2)
    zenith, azimuth = path.zenith_deg[hours], path.azimuth_deg[hours]
    daylit = path.daylit[hours]
    risen = daylit > 0
    beam, diffuse = weather.dni_w_m2[hours] * risen, weather.dhi_w_m2[hours]

    circumsolar, dome, band = np.zeros(hours.size), diffuse.copy(), np.zeros(hours.size)
    split = risen & (diffuse > _LEAST_W_M2)
    circumsolar[split], dome[split], band[split] = diffuse_terms(
        diffuse[split],
        beam[split],
        path.extraterrestrial_w_m2[hours][split],
        np.minimum(zenith[split], 90),
    )
    sun, ghi = direction(zenith, azimuth), weather.ghi_w_m2[hours]
    return Sky(hours, daylit, zenith, azimuth, sun, beam, circumsolar, dome, band, ghi)
