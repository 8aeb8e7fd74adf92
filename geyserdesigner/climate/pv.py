"""A PV panel's output, in the manner of PVWatts."""

from dataclasses import dataclass
from functools import cache, lru_cache

import numpy as np

from geyserdesigner.climate.plane import Exposure, light_on, light_through
from geyserdesigner.climate.sky import sky_of
from geyserdesigner.common.year import Floats
from geyserdesigner.physics.angle_response import DEGREES, AngleResponse

# A crystalline module with air on both sides.
_NOCT_C = 45.0
_EFFICIENCY = 0.19
# pvlib's cell temperature takes the wind at a mast and scales it by this.
_MAST_TO_PANEL = 0.51


@dataclass(frozen=True)
class Panel:
    """`wind_exposure` is the wind over the panel as a share of that at a weather mast."""

    peak_w: float
    losses: float
    temperature_coefficient_per_k: float
    wind_exposure: float


@lru_cache(maxsize=32)
def dc_power_w(exposure: Exposure, panel: Panel) -> Floats:
    """Each hour's mean power after the panel's losses, before the inverter."""
    from pvlib import pvsystem, temperature  # slow to import

    weather = exposure.weather
    sky = sky_of(weather)
    wind_m_s = weather.wind_m_s[sky.hours] * panel.wind_exposure / _MAST_TO_PANEL
    cell_c = temperature.noct_sam(
        light_on(exposure).total, weather.air_c[sky.hours], wind_m_s, _NOCT_C, _EFFICIENCY
    )
    power_w = pvsystem.pvwatts_dc(
        light_through(exposure, _plain_glass()).total,
        cell_c,
        panel.peak_w,
        panel.temperature_coefficient_per_k,
    )
    return sky.year(np.maximum(power_w, 0) * (1 - panel.losses))


@cache
def _plain_glass() -> AngleResponse:
    from pvlib import iam

    return AngleResponse((*map(float, iam.physical(DEGREES[:-1])), 0.0))
