"""The flow at which buoyancy round the loop equals friction."""

import math

from geyserdesigner.physics.constants import GRAVITY_M_S2
from geyserdesigner.simulation.kernel.collector import (
    Balance,
    Pass,
    circulate,
    retained,
    retained_on_average,
)
from geyserdesigner.simulation.kernel.columns import Column
from geyserdesigner.simulation.kernel.compiling import compiled
from geyserdesigner.simulation.kernel.lanes import Lanes, Mask, no, some, where
from geyserdesigner.simulation.kernel.layers import bottom_mean_c, lower_mean_c, within
from geyserdesigner.simulation.kernel.records import Loop

_HOTTEST_C = 130.0
# How far out one step's flow may be. The heat that it carries is out by about a twentieth as much,
# and the next step starts from a corrected flow, so the errors do not add up.
_TOLERANCE = 0.1
# A flow under this share of the usual one, as at night, carries a few watts and is found roughly.
_SLIGHT, _SLIGHT_TOLERANCE = 0.02, 0.4
_MOST_TRIES = 30
# A flow under this share of the usual one carries no heat worth counting.
_TRICKLE = 3e-4


@compiled
def density_kg_m3(loop: Loop, fluid_c: Lanes) -> Lanes:
    c = within(fluid_c, loop.coldest_c, _HOTTEST_C)
    return loop.density_0 + c * (loop.density_1 + c * (loop.density_2 + c * loop.density_3))


@compiled
def friction_pa(loop: Loop, flow_kg_s: Lanes, fluid_c: Lanes) -> Lanes:
    c = within(fluid_c, loop.coldest_c, _HOTTEST_C)
    fluidity_s_m2 = loop.fluidity_0 + c * (loop.fluidity_1 + c * loop.fluidity_2)
    flow_m3_s = flow_kg_s * (1 / loop.density_0)
    reynolds = flow_m3_s * fluidity_s_m2 * (4 / (math.pi * loop.pipe_bore_m))
    pipes = loop.pipe_viscous_per_m3
    if some(reynolds > 2000):
        # Blasius's friction factor over the laminar one, faded in across the transition.
        root = math.sqrt(reynolds)
        turbulent = 0.3164 / 64 * root * math.sqrt(root)
        pipes *= 1 + (turbulent - 1) * within(reynolds / 2000 - 1, 0.0, 1.0)
    viscous = (loop.viscous_per_m3 + pipes) * (1 / fluidity_s_m2)
    return (viscous + loop.inertial_per_m4 * flow_m3_s) * flow_kg_s


@compiled
def effectiveness_at(loop: Loop, flow_w_k: Lanes) -> Lanes:
    if loop.mantle_w_k == 0:
        return loop.effectiveness
    return 1 - retained(loop.mantle_w_k / flow_w_k)


@compiled
def pass_at(loop: Loop, heat: Balance, flow_w_k: Lanes, tank_k: Lanes, forward: Mask) -> Pass:
    per_flow = 1 / flow_w_k
    hot, cold = retained(loop.hot_pipe_w_k * per_flow), retained(loop.cold_pipe_w_k * per_flow)
    out, back = where(forward, cold, hot), where(forward, hot, cold)
    return circulate(heat, flow_w_k, tank_k, effectiveness_at(loop, flow_w_k), out, back)


@compiled
def head_pa(
    loop: Loop, cold_c: Lanes, collector_c: Lanes, hot_c: Lanes, column_c: Lanes
) -> tuple[Lanes, Lanes]:
    """The weight of the tank and the cold pipe, less that of the collector and the hot pipe.

    Also returns the size of the parts that change with the flow.
    """
    cold = density_kg_m3(loop, cold_c)
    collector = (cold - density_kg_m3(loop, collector_c)) * loop.collector_top_m
    riser = (cold - density_kg_m3(loop, hot_c)) * (loop.port_m - loop.collector_top_m)
    tank = (cold - density_kg_m3(loop, column_c)) * (loop.port_m - loop.tank_bottom_m)
    return GRAVITY_M_S2 * (collector + riser - tank), GRAVITY_M_S2 * (abs(collector) + abs(riser))


@compiled
def push_pa(
    loop: Loop, fluid: Pass, flow_w_k: Lanes, air_c: Lanes, column_k: Lanes, forward: Mask
) -> tuple[Lanes, Lanes]:
    """The head in the direction of a pass, as `head_pa` gives it."""
    per_flow = 1 / flow_w_k
    if loop.mantle_w_k > 0:
        across_k = fluid.reaching_tank - fluid.tank
        column_k += across_k * retained_on_average(loop.mantle_w_k * per_flow)
    # The pipes' own cooling hardly changes their weight at a working flow. Counting it would
    # leave a loop at rest with a cold riser that could never start.
    cold_k, hot_k = fluid.inlet, fluid.outlet
    if some(no(forward)):
        falling_k = fluid.leaving_tank * retained_on_average(loop.hot_pipe_w_k * per_flow)
        rising_k = fluid.outlet * retained_on_average(loop.cold_pipe_w_k * per_flow)
        cold_k, hot_k = where(forward, cold_k, rising_k), where(forward, hot_k, falling_k)
    head, size = head_pa(loop, air_c + cold_k, air_c + fluid.mean, air_c + hot_k, air_c + column_k)
    return where(forward, head, -head), size


@compiled
def natural_flow(
    t: Column,
    loop: Loop,
    heat: Balance,
    guess_kg_s: Lanes,
    air_c: Lanes,
    fluid_c: Lanes,
    layers_per_w_k: Lanes,
    forward: Mask,
    wanted: Mask,
) -> tuple[Pass, Lanes, Lanes]:
    """Search for the flow in one direction, by secants that keep their bracket.

    Returns the last pass tried, its flow in W/K, and a still better flow in kg/s to start the next
    step from. That is zero if buoyancy does not push that way.
    """
    least_kg_s = _TRICKLE * loop.flow_kg_s
    # Backwards, water leaves from one layer only, so no more than that may move.
    most_w_k = where(forward, loop.fed_layers, 1.0) / layers_per_w_k
    column_k = lower_mean_c(t, loop.fed_layers) - air_c
    low, high, flow = 0.0, math.inf, guess_kg_s
    earlier = earlier_excess = 0.0
    tries = 0
    while True:
        flow_w_k = min(flow * loop.fluid_j_kgk, most_w_k)
        bottom_c = bottom_mean_c(t, flow_w_k * layers_per_w_k)
        tank_c = where(forward, bottom_c, t[loop.fed_layers - 1])
        fluid = pass_at(loop, heat, flow_w_k, tank_c - air_c, forward)
        push, size = push_pa(loop, fluid, flow_w_k, air_c, column_k, forward)
        drag = friction_pa(loop, flow, fluid_c)
        excess = push - drag
        # Buoyancy falls about in proportion to the flow, and friction rises somewhat faster.
        steepness = size + 1.4 * drag
        better = flow * (1 + excess / steepness)
        tries += 1
        tolerance = where(flow < _SLIGHT * loop.flow_kg_s, _SLIGHT_TOLERANCE, _TOLERANCE)
        found = abs(excess) <= tolerance * steepness
        stalled = (excess <= 0) & (flow <= least_kg_s)
        # A lane that has finished keeps its flow, and so finds the same again.
        searching = wanted & no(found | stalled)
        if not some(searching) or tries == _MOST_TRIES:
            next_kg_s = where(found, better, where(stalled, 0.0, flow))
            return fluid, flow_w_k, where(wanted, next_kg_s, 0.0)
        low, high = where(excess > 0, flow, low), where(excess > 0, high, flow)
        if tries > 1:
            secant = flow - excess * (flow - earlier) / (excess - earlier_excess)
            better = where(excess == earlier_excess, better, secant)
        earlier, earlier_excess = flow, excess
        flow = where(searching, max(_safeguarded(better, flow, low, high), least_kg_s), flow)


@compiled
def _safeguarded(better: Lanes, flow: Lanes, low: Lanes, high: Lanes) -> Lanes:
    """The next flow to try: `better` if it is near and in the bracket, or else a cautious one."""
    sound = (better > max(low, flow / 8)) & (better < min(high, flow * 8))
    open_ended = where(low > 0, flow * 8, flow / 8)
    cautious = where((low > 0) & (high < math.inf), math.sqrt(low * high), open_ended)
    return where(sound, better, cautious)
