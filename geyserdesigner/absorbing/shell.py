"""How heat leaves the rig's channel: Alberghini et al., equations 5, 6, 8 and 12 to 15.

Every temperature, the sun and the wind may be an array, to work many cases at once.
"""

import math
from typing import Any, NamedTuple

import numpy as np
from fluids.atmosphere import ATMOSPHERE_1976

from geyserdesigner.absorbing.rig import Rig
from geyserdesigner.physics.constants import AIR_DENSITY_KG_K_M3, AIR_PRANDTL, ZERO_C_K
from geyserdesigner.physics.top_loss import (
    exchange_emittance,
    gap_convection_w_m2k,
    radiation_coefficient_w_m2k,
)

GLASS_W_MK = 1.2
# The paper takes the glass as a black body.
_GLASS_EMITTANCE = 1.0
_gap_convection = np.vectorize(gap_convection_w_m2k, otypes=[float])
_air_viscosity = np.vectorize(ATMOSPHERE_1976.viscosity, otypes=[float])
_air_conductivity = np.vectorize(ATMOSPHERE_1976.thermal_conductivity, otypes=[float])


class Exposure(NamedTuple):
    """What the rig stands in, and is fed with."""

    irradiance_w_m2: Any
    inlet_c: Any
    air_c: Any
    wind_m_s: Any


class Top(NamedTuple):
    """The path from the channel's lid, which is the glass or the selective surface, outwards.

    The lid loses `u_w_m2k` for each kelvin above `sink_c`.
    """

    u_w_m2k: Any
    sink_c: Any
    glass_under_c: Any
    glass_c: Any


def exposure_of(rig: Rig) -> Exposure:
    return Exposure(rig.irradiance_w_m2, rig.inlet_c, rig.air_c, rig.wind_m_s)


class Shell:
    """The glass, gap and floor round one of the two absorbers."""

    def __init__(self, rig: Rig, absorber: str, exposure: Exposure) -> None:
        self.rig, self.has_gap, self.air_c = rig, absorber == "surface", exposure.air_c
        self.radiates_to_c = rig.sky_c if rig.sky_chills else exposure.air_c
        self.wind_w_m2k = wind_w_m2k(exposure, math.sqrt(rig.lit_area_m2("surface")))
        floor_m2k_w = rig.floor_mm / 1000 / rig.floor_conductivity_w_mk
        self.floor_w_m2k = 1 / (floor_m2k_w + 1 / self.wind_w_m2k)

    def top(self, lid_c: Any, last: Top | None = None) -> Top:
        """One step nearer the settled path, from the `last` one's glass temperatures."""
        under_c, glass_c = (last.glass_under_c, last.glass_c) if last else (self.air_c,) * 2
        to_sky = self._to_sky_w_m2k(glass_c)
        outside = self.wind_w_m2k + to_sky
        sink_c = (self.wind_w_m2k * self.air_c + to_sky * self.radiates_to_c) / outside
        gap_m2k_w = 1 / self._gap_w_m2k(lid_c, under_c) if self.has_gap else 0.0
        u_w_m2k = 1 / (gap_m2k_w + self.rig.glass_mm / 1000 / GLASS_W_MK + 1 / outside)
        flux_w_m2 = u_w_m2k * (lid_c - sink_c)
        return Top(u_w_m2k, sink_c, lid_c - flux_w_m2 * gap_m2k_w, sink_c + flux_w_m2 / outside)

    def off_the_glass_w_m2(self, glass_c: Any) -> tuple[Any, Any]:
        """Convection and radiation from the glass's outer face."""
        radiation = self._to_sky_w_m2k(glass_c) * (glass_c - self.radiates_to_c)
        return self.wind_w_m2k * (glass_c - self.air_c), radiation

    def _to_sky_w_m2k(self, glass_c: Any) -> Any:
        sky_k = self.rig.sky_c + ZERO_C_K
        return radiation_coefficient_w_m2k(glass_c + ZERO_C_K, sky_k, _GLASS_EMITTANCE)

    def _gap_w_m2k(self, lid_c: Any, under_c: Any) -> Any:
        """The rig lies level."""
        faces_k = lid_c + ZERO_C_K, under_c + ZERO_C_K
        emittance = exchange_emittance(self.rig.surface_emittance, _GLASS_EMITTANCE)
        convection = _gap_convection(*faces_k, self.rig.gap_mm / 1000, 0.0)
        return convection + radiation_coefficient_w_m2k(*faces_k, emittance)


def wind_w_m2k(exposure: Exposure, side_m: float) -> Any:
    """Equation 5, for a square cover: Nu = 0.86·Re^½·Pr^⅓.

    >>> round(float(wind_w_m2k(Exposure(1000, 25, 25, 1), 0.1)))
    16
    """
    air_k = exposure.air_c + ZERO_C_K
    reynolds = exposure.wind_m_s * side_m * AIR_DENSITY_KG_K_M3 / air_k / _air_viscosity(air_k)
    return 0.86 * np.sqrt(reynolds) * math.cbrt(AIR_PRANDTL) * _air_conductivity(air_k) / side_m
