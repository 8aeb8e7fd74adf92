"""The hybrid controller: when the tank's heater runs, and where its power comes from."""

from geyserdesigner.common.year import Floats
from geyserdesigner.simulation.kernel.columns import Column
from geyserdesigner.simulation.kernel.compiling import compiled
from geyserdesigner.simulation.kernel.lanes import Lanes, Mask, no, some, where
from geyserdesigner.simulation.kernel.layers import raise_to, settle, shortfall_k, within
from geyserdesigner.simulation.kernel.records import (
    HOT_CYCLE_C,
    Doing,
    Entry,
    Heating,
    Slot,
    State,
)

# Due half a day early and begun late in the afternoon, the cycle recurs at the same hour each week,
# just after the sun has done what it can.
_CYCLE_DUE_H, _CYCLE_HOUR = 156.0, 16.0
_FLAT_WH = 1e-6


@compiled
def share_out(
    low_level: Mask,
    called_wh: Lanes,
    welcome_wh: Lanes,
    pv_wh: Lanes,
    battery_wh: Lanes,
    backup_wh: Lanes,
) -> tuple[Lanes, Lanes, Lanes]:
    """The rules. Returns the heat taken from the PV panel, the battery and the backup.

    The thermostat calls for `called_wh`, and the tank would take `welcome_wh` if it were free.
    The other three are what each source can give.
    """
    called_wh, welcome_wh = where(low_level, 0.0, called_wh), where(low_level, 0.0, welcome_wh)
    from_pv = min(max(called_wh, welcome_wh), pv_wh)
    from_battery = within(called_wh - from_pv, 0.0, battery_wh)
    return from_pv, from_battery, within(called_wh - from_pv - from_battery, 0.0, backup_wh)


@compiled
def on_offer_wh(
    heating: Heating, state: State, pv_w: Lanes, grid_on: bool, step_h: float
) -> tuple[Lanes, Lanes]:
    """What the panel and the battery can deliver through the inverter in one step."""
    limit_wh = heating.inverter_w * step_h
    pv_wh = min(pv_w * step_h * heating.inverter_efficiency, limit_wh)
    floor_wh = heating.battery_reserve_wh if grid_on else heating.battery_floor_wh
    usable_wh = state.charge_wh - floor_wh
    battery_wh = where(usable_wh > _FLAT_WH, usable_wh * heating.inverter_efficiency, 0.0)
    return pv_wh, min(battery_wh, limit_wh - pv_wh)


@compiled
def backup_can_run(heating: Heating, slot: Slot) -> bool:
    return slot.timer_on and (slot.grid_on or not heating.needs_grid)


@compiled
def watch_hot_cycle(t: Column, state: State, hour_of_day: float, step_h: float) -> None:
    hot = t[0] >= HOT_CYCLE_C - 1e-6
    state.since_hot_h = where(hot, 0.0, state.since_hot_h + step_h)
    due = (state.since_hot_h >= _CYCLE_DUE_H) & (hour_of_day >= _CYCLE_HOUR)
    state.cycling = (state.cycling | due) & no(hot)


@compiled
def heat_tank(
    t: Column,
    heating: Heating,
    state: State,
    entry: Entry,
    slot: Slot,
    layer_wh_k: Lanes,
    low_level: Mask,
    pv_wh: Lanes,
    battery_wh: Lanes,
    step_h: float,
) -> tuple[Lanes, Lanes]:
    """Run the thermostat and its heater. Returns the energy taken from panel and battery."""
    if heating.backup_in_tank or heating.has_pv:
        state.calling |= t[heating.thermostat_layer] < heating.setpoint_c - heating.deadband_k
    cycling = state.cycling
    wanted = state.calling | cycling
    from_pv = from_battery = 0.0
    if not some(wanted | (pv_wh > 0)):
        return from_pv, from_battery
    # The cycle stirs the tank, so that the heat reaches the bottom.
    lowest = where(cycling, 0.0, heating.element_layer)
    target_c = where(cycling, HOT_CYCLE_C, heating.setpoint_c)
    needed_wh = where(wanted, shortfall_k(t, lowest, target_c) * layer_wh_k, 0.0)
    welcome_wh = 0.0
    if some(pv_wh > 0):
        welcome_wh = shortfall_k(t, lowest, heating.pv_setpoint_c) * layer_wh_k
    most_wh = heating.tank_w * step_h
    has_backup = cycling | heating.backup_in_tank
    backup_wh = where(has_backup & backup_can_run(heating, slot), most_wh, 0.0)
    from_pv, from_battery, from_backup = share_out(
        low_level, min(needed_wh, most_wh), min(welcome_wh, most_wh), pv_wh, battery_wh, backup_wh
    )
    given_wh = from_pv + from_battery + from_backup
    in_full = given_wh == needed_wh
    raise_to(t, where(in_full & wanted, lowest, len(t)), target_c)
    if some(no(in_full) & (given_wh > 0)):
        given_k = where(in_full, 0.0, given_wh / layer_wh_k)
        t[0] += where(cycling, given_k, 0.0)
        t[heating.element_layer] += where(cycling, 0.0, given_k)
        settle(t)
    state.calling &= cycling | (given_wh < needed_wh * (1 - 1e-9))
    entry.pv_heat_wh += from_pv + from_battery
    entry.battery_heat_wh += from_battery
    entry.tank_backup_wh += from_backup
    note(entry, Doing.BACKUP, from_backup > 0)
    note(entry, Doing.BATTERY, from_battery > 0)
    note(entry, Doing.PV, from_pv > 0)
    if slot.timer_on and most_wh > 0 and not backup_can_run(heating, slot):
        note(entry, Doing.NO_POWER, has_backup & (needed_wh > 0) & (given_wh == 0))
    return from_pv, from_battery


@compiled
def hover(
    t: Column,
    standing: Floats,
    heating: Heating,
    state: State,
    entry: Entry,
    layer_wh_k: Lanes,
    able: Mask,
    step_h: float,
) -> None:
    """Add the short bursts by which the thermostat kept its layer warm while the tank stood.

    In a lying tank, heat leaks down from the element faster than the steps follow it.
    """
    layer, count = heating.element_layer, len(t)
    cooled = t[heating.thermostat_layer] < heating.setpoint_c - heating.deadband_k
    hovers = able & cooled & no(state.calling)
    if not some(hovers):
        return
    lacking_k = heating.setpoint_c - heating.deadband_k / 2 - t[layer]
    most_k = heating.tank_w * step_h / 2 / layer_wh_k
    given_k = where(hovers, within(lacking_k * (1 / standing[layer, count]), 0.0, most_k), 0.0)
    for i in range(count):
        t[i] += given_k * standing[i, count]
    entry.tank_backup_wh += given_k * layer_wh_k
    entry.tank_loss_wh += given_k * standing[count, count] * layer_wh_k
    note(entry, Doing.BACKUP, given_k > 0)


@compiled
def settle_battery(
    heating: Heating, state: State, entry: Entry, made_wh: Lanes, pv_wh: Lanes, battery_wh: Lanes
) -> None:
    """Book what the inverter delivered from each source, and charge the battery with the rest."""
    per_delivered = 1 / heating.inverter_efficiency
    used_wh, out_wh = pv_wh * per_delivered, battery_wh * per_delivered
    room_wh = (heating.battery_wh - state.charge_wh) * (1 / heating.battery_efficiency)
    in_wh = max(min(made_wh - used_wh, room_wh), 0.0)
    state.charge_wh += in_wh * heating.battery_efficiency - out_wh
    entry.pv_used_wh += used_wh
    entry.battery_in_wh += in_wh
    entry.battery_out_wh += out_wh
    note(entry, Doing.CHARGING, in_wh > 1e-6)


@compiled
def note(entry: Entry, doing: Doing, when: Mask) -> None:
    entry.doing = max(entry.doing, where(when, float(doing.value), 0.0))
