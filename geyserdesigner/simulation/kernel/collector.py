"""The collector as one mass of fluid and metal, and one pass of the fluid round the loop.

Temperatures here are in kelvins above the air.
"""

import math
from typing import NamedTuple

from geyserdesigner.simulation.kernel.compiling import compiled
from geyserdesigner.simulation.kernel.lanes import Lanes, no, some, where
from geyserdesigner.simulation.kernel.layers import within
from geyserdesigner.simulation.kernel.records import Loop

# Past so many transfer units, e⁻ˣ is nothing.
_SATURATED_UNITS = 12.6


class Balance(NamedTuple):
    """Over one step, a collector that ends at θ gives up `gain − slope·θ − curve·θ·|θ|` watts.

    The heat that its own mass takes or gives back is included, by a backward difference.
    `steady_gain_w` and `loss_w_k` leave that out. They shape the temperature along the flow.
    """

    gain_w: Lanes
    slope_w_k: Lanes
    curve_w_k2: float
    steady_gain_w: Lanes
    loss_w_k: Lanes


class Pass(NamedTuple):
    """The tank water that feeds the loop, then the fluid at each station on its way round."""

    tank: Lanes
    leaving_tank: Lanes
    inlet: Lanes
    mean: Lanes
    outlet: Lanes
    reaching_tank: Lanes


@compiled
def exposure(loop: Loop, sun_w_m2: Lanes, sky_w_m2: Lanes, wind_m_s: Lanes) -> tuple[Lanes, Lanes]:
    """The watts that the collectors gain at air temperature, and their loss for each kelvin."""
    optical = max(loop.eta0 - loop.a6_s_m * wind_m_s, 0.0)
    gain_w = loop.area_m2 * (optical * sun_w_m2 - loop.a4 * sky_w_m2)
    # A trace of loss keeps a perfect collector without mass finite.
    return gain_w, loop.area_m2 * max(loop.a1_w_m2k + loop.a3_j_m3k * wind_m_s, 0.01)


@compiled
def balance(loop: Loop, gain_w: Lanes, loss_w_k: Lanes, start_k: Lanes, step_h: Lanes) -> Balance:
    inertia_w_k = loop.capacity_wh_k / step_h
    curve_w_k2 = loop.area_m2 * loop.a2_w_m2k2
    return Balance(
        gain_w + inertia_w_k * start_k,
        loss_w_k + inertia_w_k,
        curve_w_k2,
        gain_w,
        loss_w_k + curve_w_k2 * abs(start_k),
    )


@compiled
def _root_k(gain_w: Lanes, slope_w_k: Lanes, curve_w_k2: float) -> Lanes:
    if curve_w_k2 == 0:
        return gain_w / slope_w_k
    root = math.sqrt(slope_w_k * slope_w_k + 4 * curve_w_k2 * abs(gain_w))
    return 2 * gain_w / (slope_w_k + root)


@compiled
def idle_k(heat: Balance) -> Lanes:
    """Where the collector ends the step if nothing flows."""
    return _root_k(heat.gain_w, heat.slope_w_k, heat.curve_w_k2)


@compiled
def spare_w(heat: Balance, end_k: Lanes) -> Lanes:
    """What the collector gives up if it ends the step at this temperature."""
    return heat.gain_w - (heat.slope_w_k + heat.curve_w_k2 * abs(end_k)) * end_k


@compiled
def retained(units: Lanes) -> Lanes:
    """The share of its warmth that fluid keeps along so many transfer units, close to e⁻ˣ."""
    return 1 / (1 + units * (1 + 0.5 * units))


@compiled
def retained_on_average(units: Lanes) -> Lanes:
    """The mean of that share along the way."""
    return (1 + 0.5 * units) * retained(units)


@compiled
def mean_and_outlet(units: Lanes) -> tuple[Lanes, Lanes]:
    """Two numbers in the ratio of the mean fluid's rise above the inlet to the outlet's.

    This is the exponential profile of Hottel and Whillier, so F_R follows at any flow. The ratio,
    1/(1 − e⁻ˣ) − 1/x, comes from its continued fraction, which is within 4e-6 of it.
    """
    square = units * units
    fourth = square * square
    above = 1 / 12 + square * (1 / 680) + fourth * (1 / 171360 + square * (1 / 200491200))
    below = 1 / 4080 + square * (1 / 2227680) + fourth * (1 / 8821612800)
    below = 1 + square * (7 / 204) + fourth * below
    near = units < _SATURATED_UNITS
    return where(near, 0.5 * below + units * above, units - 1), where(near, below, units)


@compiled
def circulate(
    heat: Balance, flow_w_k: Lanes, tank_k: Lanes, effectiveness: Lanes, out: Lanes, back: Lanes
) -> Pass:
    """Solve the loop for one flow. The pipes `out` and `back` keep those shares of the warmth."""
    at_mean, at_outlet = mean_and_outlet(heat.loss_w_k * (1 / flow_w_k))
    # The inlet is what the tank feeds in, and an echo of the outlet that it failed to take.
    fed_k, echo = out * effectiveness * tank_k, out * back * (1 - effectiveness)
    scale = 1 / (at_mean + echo * (at_outlet - at_mean))
    removal_w_k = flow_w_k * at_outlet * scale
    mean = _root_k(
        heat.gain_w + removal_w_k * fed_k,
        heat.slope_w_k + removal_w_k * (1 - echo),
        heat.curve_w_k2,
    )
    rise_k = scale * ((1 - echo) * mean - fed_k)
    inlet = mean - at_mean * rise_k
    outlet = inlet + at_outlet * rise_k
    reaching = back * outlet
    return Pass(
        tank_k, reaching - effectiveness * (reaching - tank_k), inlet, mean, outlet, reaching
    )


@compiled
def within_reach(heat: Balance, fluid: Pass, flow_w_k: Lanes, resting_k: Lanes) -> Pass:
    """The pass with an outlet that the collector could give. Any other heat stays in its mass.

    The steady profile can overshoot just after a start, when the collector is far from steady.
    """
    stagnant_k = heat.steady_gain_w / heat.loss_w_k
    coldest_k = min(min(resting_k, fluid.inlet), stagnant_k)
    hottest_k = max(max(resting_k, fluid.inlet), stagnant_k)
    beyond = ((fluid.outlet < coldest_k) | (fluid.outlet > hottest_k)) & no(fluid.outlet == 0)
    if not some(beyond):
        return fluid
    outlet = within(fluid.outlet, coldest_k, hottest_k)
    mean = fluid.mean + (fluid.outlet - outlet) * flow_w_k / heat.slope_w_k
    return Pass(
        fluid.tank,
        fluid.leaving_tank,
        fluid.inlet,
        where(beyond, within(mean, coldest_k, hottest_k), fluid.mean),
        where(beyond, outlet, fluid.outlet),
        where(beyond, fluid.reaching_tank * outlet / fluid.outlet, fluid.reaching_tank),
    )
