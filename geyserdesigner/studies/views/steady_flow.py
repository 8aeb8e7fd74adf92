"""A year of cold water sent once through the collectors, with no tank."""

from dataclasses import dataclass

import numpy as np

from geyserdesigner.common.year import Floats
from geyserdesigner.physics.constants import WATER_J_KGK
from geyserdesigner.simulation.design_point import HEATING_HOURS
from geyserdesigner.simulation.result import Result


@dataclass(frozen=True, eq=False)
class SteadyFlow:
    """Cold water sent once through the collectors at a steady flow, with no tank, hour by hour."""

    flow_kg_s: float
    wanted_w: Floats
    solar_w: Floats
    backup_w: Floats
    outlet_c: Floats


def steady_flow(result: Result, flow_kg_s: float | None = None) -> SteadyFlow:
    """The power still needed to bring a steady flow to the wanted temperature.

    The flow is the design point's if that is given. Otherwise it is the household's water spread
    over five hours, as the design point spreads its heat.
    """
    design, plant = result.design, result.plant
    if flow_kg_s is None:
        spread_kg_s = plant.draws.litres_per_day / (HEATING_HOURS * 3600)
        flow_kg_s = design.design_point.flow_kg_s or spread_kg_s
    flow_w_k = flow_kg_s * WATER_J_KGK
    mains_c = result.series("mains_c")
    rise_k = _once_through_k(result, flow_w_k, mains_c) if flow_w_k > 1e-6 else 0 * mains_c
    wanted_w = flow_w_k * np.maximum(design.demand.temperature_c - mains_c, 0)
    solar_w = flow_w_k * rise_k
    return SteadyFlow(
        flow_kg_s, wanted_w, solar_w, np.maximum(wanted_w - solar_w, 0), mains_c + rise_k
    )


def _once_through_k(result: Result, flow_w_k: float, inlet_c: Floats) -> Floats:
    """The rise across the collectors, which are bypassed whenever they would cool the water."""
    curve, weather = result.plant.curve, result.weather
    if curve is None:
        return np.zeros_like(inlet_c)
    wind_m_s = result.design.climate.wind_exposure * weather.wind_m_s
    gain_w_m2 = (curve.eta0 - curve.a6_s_m * wind_m_s) * result.sunlight.effective_w_m2
    gain_w_m2 = gain_w_m2 - curve.a4 * result.sunlight.sky_deficit_w_m2
    inlet_k = inlet_c - weather.air_c
    rise_k = np.zeros_like(inlet_c)
    for _ in range(4):  # the loss grows a little with the temperature that it sets
        loss_w_m2k = curve.a1_w_m2k + curve.a3_j_m3k * wind_m_s
        loss_w_m2k = np.maximum(loss_w_m2k + curve.a2_w_m2k2 * np.abs(inlet_k + rise_k / 2), 0.01)
        approach = -np.expm1(-loss_w_m2k * result.plant.area_m2 / flow_w_k)
        rise_k = np.maximum((gain_w_m2 / loss_w_m2k - inlet_k) * approach, 0)
    return rise_k * (result.sunlight.effective_w_m2 > 0)
