"""One step of the whole system: sun, then tap, then heater, then the tank's losses."""

import math
from typing import NamedTuple

from geyserdesigner.common.year import Floats
from geyserdesigner.simulation.kernel import controller
from geyserdesigner.simulation.kernel.columns import Column
from geyserdesigner.simulation.kernel.compiling import compiled
from geyserdesigner.simulation.kernel.lanes import Lanes, Mask, no, some, where
from geyserdesigner.simulation.kernel.layers import cool, freeze, settle, top_c, trim
from geyserdesigner.simulation.kernel.records import (
    WATER_WH_KGK,
    Doing,
    Drive,
    Entry,
    Heating,
    Loop,
    Period,
    Slot,
    State,
    Store,
)
from geyserdesigner.simulation.kernel.solar import collect
from geyserdesigner.simulation.kernel.tap import draw, refill

# A pump that the tank's limit has stopped starts again this far under it.
_RESTART_K = 2.0


class Rig(NamedTuple):
    """The plant, and the water in it. `t` is the layers, and `spare` room for as many."""

    t: Column
    spare: Column
    state: State
    loop: Loop
    store: Store
    heating: Heating


class OwnPower(NamedTuple):
    """What the PV panel and the battery could deliver in a step, and what the pump took of it."""

    pv_wh: Lanes
    battery_wh: Lanes
    pump_pv_wh: Lanes
    pump_battery_wh: Lanes


@compiled
def run_loop(rig: Rig, entry: Entry, now: Period, slot: Slot, step_h: float) -> OwnPower:
    """Fill the tank if the supply is on, and run the collector loop."""
    t, spare, state, loop, store, heating = rig
    if slot.water_on:
        refill(t, spare, store, state, now.mains_c)
    pv_wh = battery_wh = pump_pv_wh = pump_battery_wh = 0.0
    if heating.has_pv:
        pv_wh, battery_wh = controller.on_offer_wh(heating, state, now.pv_w, slot.grid_on, step_h)
    if loop.drive != Drive.NONE:
        own_wh = pv_wh + battery_wh
        powered = slot.grid_on | ((own_wh > 0) & (own_wh >= loop.pump_w * step_h))
        pump_wh = loop.pump_w * _sun(rig, entry, now, powered, step_h)
        if loop.pump_w > 0:
            pump_pv_wh = min(pump_wh, pv_wh)
            pump_battery_wh = min(pump_wh - pump_pv_wh, battery_wh)
            entry.pump_wh += pump_wh
            entry.pump_grid_wh += pump_wh - pump_pv_wh - pump_battery_wh
    return OwnPower(pv_wh, battery_wh, pump_pv_wh, pump_battery_wh)


@compiled
def use(rig: Rig, entry: Entry, now: Period, slot: Slot, own: OwnPower, step_h: float) -> None:
    """Serve the tap, then run the tank's heater and the battery."""
    t, spare, state, _, store, heating = rig
    drawn_kg = slot.draw_share * now.day_kg
    if some(drawn_kg > 0):
        can_heat = (state.level >= store.low_level) & controller.backup_can_run(heating, slot)
        inline_wh = where(can_heat, heating.inline_w * step_h, 0.0)
        draw(t, spare, store, state, entry, drawn_kg, now.mains_c, slot.water_on, inline_wh)
        if some(t[0] > t[1]):
            settle(t)
    low_level = state.level < store.low_level
    controller.note(entry, Doing.LOW_LEVEL, low_level)
    pv_wh = battery_wh = 0.0
    if heating.backup_in_tank or heating.has_pv or heating.hot_cycle:
        pv_wh, battery_wh = controller.heat_tank(
            t,
            heating,
            state,
            entry,
            slot,
            layer_wh_k(rig),
            low_level,
            own.pv_wh - own.pump_pv_wh,
            own.battery_wh - own.pump_battery_wh,
            step_h,
        )
    if heating.hot_cycle:
        controller.watch_hot_cycle(t, state, now.hour_of_day, step_h)
    if heating.has_pv:
        pv_wh, battery_wh = own.pump_pv_wh + pv_wh, own.pump_battery_wh + battery_wh
        controller.settle_battery(heating, state, entry, now.pv_w * step_h, pv_wh, battery_wh)


@compiled
def layer_wh_k(rig: Rig) -> Lanes:
    return rig.state.level * (rig.store.full_kg * WATER_WH_KGK / len(rig.t))


@compiled
def _sun(rig: Rig, entry: Entry, now: Period, powered: Mask, step_h: float) -> Lanes:
    """Collect what the level, the power and the tank's limit allow. Returns the hours run."""
    t, _, state, loop, store, _ = rig
    pumped = loop.drive == Drive.PUMP
    state.tank_full_of_heat &= top_c(t) >= store.max_c - _RESTART_K
    allowed = state.level >= store.low_level
    if pumped:
        allowed &= powered & no(state.tank_full_of_heat)
    each_wh_k = layer_wh_k(rig)
    ran_h = collect(t, loop, state, entry, now, each_wh_k, step_h, allowed)
    if some(ran_h > 0):
        settle(t)
        entry.running_h += ran_h
        controller.note(entry, Doing.SOLAR, ran_h > 0)
    too_hot = top_c(t) > store.max_c
    if some(too_hot):
        excess_wh = trim(t, where(too_hot, store.max_c, math.inf)) * each_wh_k
        # A pump stops part of the way through the step.
        stopped = too_hot & (ran_h > 0) & pumped
        state.tank_full_of_heat |= stopped
        entry.collected_wh -= where(stopped, excess_wh, 0.0)
        entry.dumped_wh += where(stopped, 0.0, excess_wh)
        entry.overheated_h += where(too_hot, step_h, 0.0)
    if pumped and some(no(allowed)):
        held_back = no(too_hot | allowed) & (state.collector_c > t[0] + loop.switch_on_k)
        entry.overheated_h += where(held_back & state.tank_full_of_heat, step_h, 0.0)
        controller.note(entry, Doing.NO_POWER, held_back & no(state.tank_full_of_heat | powered))
    return ran_h


@compiled
def stand(
    rig: Rig, standing: Floats, entry: Entry, now: Period, slot: Slot, own: OwnPower, step_h: float
) -> None:
    """Lose heat through the insulation. A tank that is not full loses in proportion."""
    t, spare, state, _, store, heating = rig
    each_wh_k = layer_wh_k(rig)
    around_c = store.room_c if store.indoors else now.air_c
    entry.tank_loss_wh += cool(t, spare, standing, around_c) * each_wh_k
    if heating.backup_in_tank and controller.backup_can_run(heating, slot):
        able = (own.pv_wh + own.battery_wh == 0) & (state.level >= store.low_level)
        controller.hover(t, standing, heating, state, entry, each_wh_k, able, step_h)
    settle(t)
    if some((t[0] < 0) | (state.ice_wh > 0)):
        state.ice_wh = freeze(t, state.ice_wh / each_wh_k) * each_wh_k
