"""One hour of a year, or one minute of a day, as a round of steps."""

from typing import Any, NamedTuple

from numpy.typing import NDArray

from geyserdesigner.common.year import Floats
from geyserdesigner.simulation.kernel.compiling import compiled
from geyserdesigner.simulation.kernel.controller import note
from geyserdesigner.simulation.kernel.lanes import Lanes, some, where
from geyserdesigner.simulation.kernel.layers import lower_mean_c
from geyserdesigner.simulation.kernel.records import SHORT_K, WATER_WH_KGK, Doing, Entry, Period
from geyserdesigner.simulation.kernel.step import Rig, run_loop, stand, use

# A period that draws more than this share of the tank is taken in fine steps.
_LARGE_DRAW = 0.25


class Steps(NamedTuple):
    """The slots have a row for each period of a day and a column for each step in it.

    `standing` is for one of the `stands` parts of a period.
    """

    fine: NDArray[Any]
    coarse: NDArray[Any]
    standing: Floats
    stands: int


@compiled
def run_period(rig: Rig, plan: Steps, entry: Entry, now: Period, of_day: int) -> None:
    """The steps follow the weather and the clock, never the state, so no lane moves another."""
    period_h = 24 / len(plan.coarse)
    share = 0.0
    for j in range(plan.coarse.shape[1]):
        share += plan.coarse[of_day, j].draw_share
    drawn_kg = share * now.day_kg
    large_draw = some(drawn_kg > _LARGE_DRAW * rig.store.full_kg)
    # The heater keeps the loop's steps if they share a PV panel, or if the loop stirs its water.
    stirred = rig.heating.backup_in_tank and rig.loop.fed_layers > rig.heating.element_layer
    sun_slots = plan.fine if large_draw or some(now.gain_w > 0) else plan.coarse
    use_slots = sun_slots if large_draw or stirred or rig.heating.has_pv else plan.coarse
    steps, uses = sun_slots.shape[1], use_slots.shape[1]
    step_h, use_h, stand_h = period_h / steps, period_h / uses, period_h / plan.stands

    before_wh, before_kg = _held(rig)
    # The tap is served in the middle of its time, and the tank stands at the end of its own.
    use_due, stand_due, used = steps // 2, 0, 0
    for j in range(steps):
        slot = sun_slots[of_day, j]
        own = run_loop(rig, entry, now, slot, step_h)
        use_due += uses
        if use_due >= steps:
            use_due -= steps
            use(rig, entry, now, use_slots[of_day, used], own, use_h)
            used += 1
        stand_due += plan.stands
        if stand_due >= steps:
            stand_due -= steps
            stand(rig, plan.standing, entry, now, slot, own, stand_h)

    # Water that the tank gains or loses is counted from the mains' temperature.
    held_wh, held_kg = _held(rig)
    refilled_wh = (held_kg - before_kg) * WATER_WH_KGK * now.mains_c
    entry.stored_change_wh = held_wh - before_wh - refilled_wh
    entry.short_h = where(entry.unmet_wh > SHORT_K * WATER_WH_KGK * drawn_kg, period_h, 0.0)
    note(entry, Doing.BACKUP, entry.inline_backup_wh > 0)
    entry.collector_c = rig.state.collector_c
    entry.level = rig.state.level
    entry.charge_wh = rig.state.charge_wh


@compiled
def _held(rig: Rig) -> tuple[Lanes, Lanes]:
    """The tank's heat above water at 0 °C, and its mass."""
    mass_kg = rig.store.full_kg * rig.state.level
    return mass_kg * WATER_WH_KGK * lower_mean_c(rig.t, len(rig.t)) - rig.state.ice_wh, mass_kg
