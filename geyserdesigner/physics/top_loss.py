"""Heat lost from an absorber's sunny side, by the resistance network.

Duffie and Beckman, section 6.4. The sky enters as its `sky_deficit_w_m2`: how much less it
radiates than a black body at air temperature.
"""

import math
from dataclasses import dataclass

from fluids.atmosphere import ATMOSPHERE_1976

from geyserdesigner.physics.constants import (
    AIR_DENSITY_KG_K_M3,
    AIR_PRANDTL,
    GRAVITY_M_S2,
    STEFAN_BOLTZMANN_W_M2K4,
    ZERO_C_K,
)

HOLLANDS_STEEPEST_DEG = 75.0
WATMUFF_FASTEST_M_S = 7.0
_SETTLED_K = 0.02
_MOST_ROUNDS = 30


def wind_coefficient_w_m2k(wind_m_s: float) -> float:
    """Convection alone, by Watmuff, Charters and Proctor.

    >>> wind_coefficient_w_m2k(2.4)
    10.0
    """
    return 2.8 + 3 * wind_m_s


def radiation_coefficient_w_m2k(one_k: float, other_k: float, emittance: float) -> float:
    """Heat radiated from one surface to another, for each kelvin between them."""
    return emittance * STEFAN_BOLTZMANN_W_M2K4 * (one_k**2 + other_k**2) * (one_k + other_k)


def exchange_emittance(inner: float, outer: float, area_ratio: float = 1.0) -> float:
    """Effective emittance of two parallel sheets or, with inner ÷ outer area, of two tubes."""
    return 1 / (1 / inner + area_ratio * (1 / outer - 1))


def nusselt_hollands(rayleigh: float, tilt_deg: float) -> float:
    """Across a tilted layer of air heated from below, for tilts up to 75°.

    `ht` has Hollands's correlation for a level layer only.

    >>> nusselt_hollands(1_700, 0), round(nusselt_hollands(17_000, 45), 1)
    (1.0, 2.3)
    """
    tilt = math.radians(tilt_deg)
    driving = rayleigh * math.cos(tilt)
    if driving <= 1708:
        return 1.0
    cells = 1.44 * (1 - 1708 * math.sin(1.8 * tilt) ** 1.6 / driving) * (1 - 1708 / driving)
    return 1 + cells + max(0.0, math.cbrt(driving / 5830) - 1)


def gap_convection_w_m2k(lower_k: float, upper_k: float, gap_m: float, tilt_deg: float) -> float:
    """Conduction and convection across a gap of air at sea level."""
    mean_k = (lower_k + upper_k) / 2
    kinematic_m2_s = ATMOSPHERE_1976.viscosity(mean_k) * mean_k / AIR_DENSITY_KG_K_M3
    grashof = GRAVITY_M_S2 * (lower_k - upper_k) / mean_k * gap_m**3 / kinematic_m2_s**2
    nusselt = nusselt_hollands(grashof * AIR_PRANDTL, min(tilt_deg, HOLLANDS_STEEPEST_DEG))
    return float(nusselt * ATMOSPHERE_1976.thermal_conductivity(mean_k) / gap_m)


@dataclass(frozen=True)
class Network:
    """The settled network. Each gap, from the plate outwards, has convection and radiation."""

    loss_w_m2: float
    coefficient_w_m2k: float
    covers_c: tuple[float, ...]
    gaps_w_m2k: tuple[tuple[float, float], ...]
    outside_w_m2k: tuple[float, float]


@dataclass(frozen=True)
class Glazing:
    """A plate under none, one or more sheets of glass."""

    covers: int
    gap_m: float
    tilt_deg: float
    plate_emittance: float
    cover_emittance: float

    def network(
        self, plate_c: float, air_c: float, wind_w_m2k: float, sky_deficit_w_m2: float = 0.0
    ) -> Network:
        """Settle the covers' temperatures, so that the same heat crosses every layer."""
        plate_k, air_k = plate_c + ZERO_C_K, air_c + ZERO_C_K
        emittances = [self.plate_emittance] + [self.cover_emittance] * self.covers
        exchanges = [exchange_emittance(one, self.cover_emittance) for one in emittances[:-1]]
        layers = range(self.covers)
        # The gaps hold back about twice what the outside does.
        step_k = (plate_k - air_k) / (self.covers + 0.5)
        surfaces_k = [plate_k - step_k * layer for layer in range(self.covers + 1)]
        for _ in range(_MOST_ROUNDS):
            gaps = [self._gap(surfaces_k[i], surfaces_k[i + 1], exchanges[i]) for i in layers]
            to_sky = radiation_coefficient_w_m2k(surfaces_k[-1], air_k, emittances[-1])
            outside_m2k_w = 1 / (wind_w_m2k + to_sky)
            gaps_m2k_w = [1 / (convection + radiation) for convection, radiation in gaps]
            coefficient = 1 / (outside_m2k_w + sum(gaps_m2k_w))
            sky_chill_k = emittances[-1] * sky_deficit_w_m2 * outside_m2k_w
            loss_w_m2 = coefficient * (plate_k - air_k + sky_chill_k)
            moved_k = 0.0
            for i in layers:
                cover_k = surfaces_k[i] - loss_w_m2 * gaps_m2k_w[i]
                moved_k += abs(cover_k - surfaces_k[i + 1])
                surfaces_k[i + 1] = cover_k
            if moved_k < _SETTLED_K:
                break
        covers_c = tuple(cover_k - ZERO_C_K for cover_k in surfaces_k[1:])
        return Network(loss_w_m2, coefficient, covers_c, tuple(gaps), (wind_w_m2k, to_sky))

    def _gap(self, lower_k: float, upper_k: float, emittance: float) -> tuple[float, float]:
        return (
            gap_convection_w_m2k(lower_k, upper_k, self.gap_m, self.tilt_deg),
            radiation_coefficient_w_m2k(lower_k, upper_k, emittance),
        )
