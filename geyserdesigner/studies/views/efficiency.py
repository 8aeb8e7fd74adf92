"""The collector's efficiency curves, with the design point on them."""

from dataclasses import dataclass

import numpy as np

from geyserdesigner.common.year import Floats
from geyserdesigner.simulation.design_point import operating_point
from geyserdesigner.simulation.result import Result

_HOTTEST_ON_THE_CURVE_K = 100.0


@dataclass(frozen=True, eq=False)
class EfficiencyCurve:
    """Efficiency against the fluid's mean above the air, for each strength of sun in W/m².

    `point` is the design point on those axes, in its own sun.
    """

    above_air_k: Floats
    by_sun: dict[float, Floats]
    point: tuple[float, float] | None


def efficiency_curve(result: Result) -> EfficiencyCurve | None:
    """In the design point's wind, for its sun and for weaker ones. None with no collector."""
    curve, at = result.plant.curve, result.design.design_point
    if curve is None:
        return None
    above_air_k = np.linspace(0, _HOTTEST_ON_THE_CURVE_K, 101)
    strongest = at.irradiance_w_m2 if at.irradiance_w_m2 >= 50 else 850.0
    suns = [strongest, *(sun for sun in (500.0, 250.0) if sun < 0.8 * strongest)]
    by_sun = {
        sun: np.array([curve.power_w_m2(sun, k, at.wind_m_s) / sun for k in above_air_k.tolist()])
        for sun in suns
    }
    steady = operating_point(result.plant)
    point = None if steady.efficiency is None else (steady.fluid_c - at.air_c, steady.efficiency)
    return EfficiencyCurve(above_air_k, by_sun, point)
