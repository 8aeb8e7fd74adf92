"""One step of the collector loop: whether it runs, and what it does to the tank."""

import math
from typing import NamedTuple

from geyserdesigner.simulation.kernel.collector import (
    Balance,
    Pass,
    balance,
    idle_k,
    retained,
    spare_w,
    within_reach,
)
from geyserdesigner.simulation.kernel.columns import Column
from geyserdesigner.simulation.kernel.compiling import compiled
from geyserdesigner.simulation.kernel.lanes import Lanes, Mask, no, some, where
from geyserdesigner.simulation.kernel.layers import bottom_mean_c, push_down, push_up, within
from geyserdesigner.simulation.kernel.records import Drive, Entry, Loop, Period, State
from geyserdesigner.simulation.kernel.thermosiphon import (
    effectiveness_at,
    natural_flow,
    pass_at,
)

# The most of the water under the return that goes round in one turn.
_TURNOVER = 0.3
_MOST_TURNS = 60


class Turn(NamedTuple):
    """A step, or part of one. `layers_per_w_k` is the tank water that a flow of 1 W/K moves."""

    heat: Balance
    resting_k: Lanes
    air_c: Lanes
    hours: Lanes
    layers_per_w_k: Lanes
    live: Mask


class Flow(NamedTuple):
    """What goes round in a turn: nothing where `kg_s` is zero, and backwards where it is less."""

    fluid: Pass
    w_k: Lanes
    kg_s: Lanes
    duty: Lanes
    pump_on: Mask


@compiled
def collect(
    t: Column,
    loop: Loop,
    state: State,
    entry: Entry,
    now: Period,
    layer_wh_k: Lanes,
    step_h: float,
    allowed: Mask,
) -> Lanes:
    """Advance the collector by a step. Returns the hours for which the loop ran forward."""
    heat = balance(loop, now.gain_w, now.loss_w_k, state.collector_c - now.air_c, step_h)
    resting_k = idle_k(heat)
    live = allowed & ((now.air_c + resting_k > t[0]) | loop.can_reverse)
    ran_h = 0.0
    if not some(live):
        state.collector_c = entry.outlet_c = now.air_c + resting_k
        state.flow_kg_s, state.pump_on = 0.0, False
        return ran_h
    hours, layers_per_w_k = step_h, step_h / layer_wh_k
    flow_kg_s = state.flow_kg_s if loop.drive == Drive.BUOYANCY else loop.flow_kg_s
    turnovers = flow_kg_s * layers_per_w_k * (loop.fluid_j_kgk / (_TURNOVER * loop.fed_layers))
    divided = some(live & (turnovers > 1))
    turns = 1.0
    if divided:
        turns = where(live & (turnovers > 1), min(math.floor(turnovers) + 1, _MOST_TURNS), 1.0)
        hours, layers_per_w_k = step_h / turns, layers_per_w_k / turns
    for number in range(_MOST_TURNS):
        going = number < turns
        if not some(going):
            break
        if divided:
            heat = balance(loop, now.gain_w, now.loss_w_k, state.collector_c - now.air_c, hours)
            resting_k = idle_k(heat)
        turn = Turn(heat, resting_k, now.air_c, hours, layers_per_w_k, live & going)
        if loop.drive == Drive.BUOYANCY:
            flow = _by_buoyancy(t, loop, state, turn)
        else:
            flow = _by_switch(t, loop, state, turn)
        moves = no(flow.kg_s == 0)
        collector_c = now.air_c + where(moves, flow.fluid.mean, resting_k)
        outlet_c = now.air_c + where(moves, flow.fluid.outlet, resting_k)
        state.collector_c = where(going, collector_c, state.collector_c)
        entry.outlet_c = where(going, outlet_c, entry.outlet_c)
        state.flow_kg_s = where(going, flow.kg_s, state.flow_kg_s)
        state.pump_on = flow.pump_on | (state.pump_on & no(going))
        if some(moves):
            _exchange(t, loop, entry, turn, flow)
            ran_h += where(flow.kg_s > 0, flow.duty * hours, 0.0)
    return ran_h


@compiled
def _by_switch(t: Column, loop: Loop, state: State, turn: Turn) -> Flow:
    """A fixed flow under a differential controller."""
    lead_k = turn.air_c + turn.resting_k - t[0]
    starts = lead_k > loop.switch_on_k
    running = turn.live & (starts | (state.pump_on & (lead_k > 0)))
    flow_w_k = min(loop.flow_kg_s * loop.fluid_j_kgk, loop.fed_layers / turn.layers_per_w_k)
    tank_k = bottom_mean_c(t, flow_w_k * turn.layers_per_w_k) - turn.air_c
    fluid = pass_at(loop, turn.heat, flow_w_k, tank_k, True)
    fluid = within_reach(turn.heat, fluid, flow_w_k, turn.resting_k)
    running &= loop.flow_kg_s > 0
    steady = running & (fluid.outlet - tank_k > loop.switch_off_k)
    duty = where(steady, 1.0, 0.0)
    bursts = running & starts & no(steady)
    if some(bursts):
        burst, share = _in_bursts(loop, turn.heat, flow_w_k, tank_k)
        duty = where(bursts, share, duty)
        fluid = Pass(
            bottom_mean_c(t, duty * flow_w_k * turn.layers_per_w_k) - turn.air_c,
            where(bursts, burst.leaving_tank, fluid.leaving_tank),
            where(bursts, burst.inlet, fluid.inlet),
            where(bursts, burst.mean, fluid.mean),
            where(bursts, burst.outlet, fluid.outlet),
            where(bursts, burst.reaching_tank, fluid.reaching_tank),
        )
    return Flow(fluid, duty * flow_w_k, duty * loop.flow_kg_s, duty, steady)


@compiled
def _in_bursts(loop: Loop, heat: Balance, flow_w_k: Lanes, tank_k: Lanes) -> tuple[Pass, Lanes]:
    """The pump cools the collector under its stopping point, and the sun soon starts it again.

    The collector then hovers between the two settings. Returns the share of the time running.
    """
    per_flow = 1 / flow_w_k
    hovering = tank_k + 0.5 * (loop.switch_on_k + loop.switch_off_k)
    reaching = hovering * retained(loop.hot_pipe_w_k * per_flow)
    leaving = reaching - loop.effectiveness * (reaching - tank_k)
    inlet = leaving * retained(loop.cold_pipe_w_k * per_flow)
    duty = within(spare_w(heat, hovering) * per_flow / (hovering - inlet), 0.0, 1.0)
    fluid = Pass(tank_k, leaving, inlet, hovering, hovering, reaching)
    return fluid, where(hovering > inlet, duty, 0.0)


@compiled
def _by_buoyancy(t: Column, loop: Loop, state: State, turn: Turn) -> Flow:
    forward = turn.air_c + turn.resting_k > t[0]
    sign = where(forward, 1.0, -1.0)
    before_kg_s = sign * state.flow_kg_s
    guess_kg_s = where(before_kg_s > 0, before_kg_s, loop.flow_kg_s * where(forward, 0.3, 0.002))
    fluid, flow_w_k, flow_kg_s = natural_flow(
        t,
        loop,
        turn.heat,
        guess_kg_s,
        turn.air_c,
        state.collector_c,
        turn.layers_per_w_k,
        forward,
        turn.live & (forward | loop.can_reverse),
    )
    fluid = within_reach(turn.heat, fluid, flow_w_k, turn.resting_k)
    return Flow(fluid, flow_w_k, sign * flow_kg_s, abs(sign), state.pump_on)


@compiled
def _exchange(t: Column, loop: Loop, entry: Entry, turn: Turn, flow: Flow) -> None:
    """Give the tank the heat of one pass, by moving as much of its water as the flow stands for."""
    fluid, forward, backward = flow.fluid, flow.kg_s > 0, flow.kg_s < 0
    moved = flow.w_k * turn.layers_per_w_k
    rise_k = effectiveness_at(loop, flow.w_k) * (fluid.reaching_tank - fluid.tank)
    rise_k = where(forward | backward, rise_k, 0.0)
    returning_c = turn.air_c + fluid.tank + rise_k
    down = where(forward, moved, 0.0)
    if loop.stratifies:
        push_down(t, _layers_fed(t, loop, down, returning_c), down, rise_k)
    else:
        push_down(t, loop.fed_layers, down, rise_k)
    gained_wh = flow.w_k * rise_k * turn.hours
    entry.collected_wh += gained_wh
    entry.circulated_kg += flow.kg_s * 3600 * turn.hours
    in_pipes_k = fluid.leaving_tank - fluid.inlet + fluid.outlet - fluid.reaching_tank
    entry.pipe_loss_wh += where(forward, flow.w_k * in_pipes_k * turn.hours, 0.0)
    if some(backward):
        push_up(t, loop.fed_layers, where(backward, moved, 0.0), returning_c)
        entry.reverse_wh -= where(backward, gained_wh, 0.0)


@compiled
def _layers_fed(t: Column, loop: Loop, moved: Lanes, returning_c: Lanes) -> Lanes:
    """A return that finds its own level sinks under the layers that are warmer than it."""
    count = float(loop.fed_layers)
    for layer in range(loop.fed_layers - 1, 0, -1):
        sinks = (count == layer + 1) & (layer >= moved) & (t[layer] > returning_c)
        count = where(sinks, layer, count)
    return count
