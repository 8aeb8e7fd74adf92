"""Hot water leaving the tank through the mixing valve, and cold water taking its place."""

from geyserdesigner.simulation.kernel.columns import Column
from geyserdesigner.simulation.kernel.compiling import compiled
from geyserdesigner.simulation.kernel.lanes import Lanes, some, where
from geyserdesigner.simulation.kernel.layers import push_up, resize
from geyserdesigner.simulation.kernel.records import WATER_WH_KGK, Entry, State, Store

# The outlet cannot reach the last of the water.
_EMPTY_LEVEL = 0.05
# So much of a layer is what rounding leaves in a tank that has run dry.
_DROP = 1e-12


@compiled
def blend(
    t: Column, store: Store, mains_c: Lanes, wanted: Lanes, available: Lanes
) -> tuple[Lanes, Lanes, Lanes, Lanes, Lanes]:
    """Serve the tap from the top layer down. Amounts of water are counted in layers.

    Returns the water taken from the tank, the water served, the heat above mains in what was
    taken, the heat that what was served still lacks, and the hottest that the tap ran.
    """
    taken = heat = lacking = hottest_c = 0.0
    left = wanted
    valve_c = max(store.wanted_c, mains_c)
    for layer in range(len(t) - 1, -2, -1):
        going = (left > 0) & (taken + _DROP < available)
        if not some(going):
            break
        # Once every layer has gone, the mains water that replaced them follows.
        water_c = t[layer] if layer >= 0 else mains_c
        room = min(1.0, available - taken) if layer >= 0 else available - taken
        tap_c = min(water_c, valve_c) if store.mixing_valve else water_c
        share = where(water_c > tap_c, (tap_c - mains_c) / (water_c - mains_c), 1.0)
        served = where(going, left, 0.0)
        used_up = going & (left * share > room)
        if some(used_up):
            served = where(used_up, room / share, served)
        taken += served * share
        heat += served * share * (water_c - mains_c)
        lacking += served * max(store.wanted_c - tap_c, 0.0)
        hottest_c = where(going, max(hottest_c, tap_c), hottest_c)
        left -= served
        if not some(used_up):
            break
    return taken, wanted - left, heat, lacking, hottest_c


@compiled
def draw(
    t: Column,
    spare: Column,
    store: Store,
    state: State,
    entry: Entry,
    drawn_kg: Lanes,
    mains_c: Lanes,
    water_on: bool,
    inline_wh: Lanes,
) -> None:
    """One step's draw. The heater in line makes up what it lacks, as far as `inline_wh` goes."""
    count = len(t)
    layer_kg = store.full_kg / count * state.level
    above_empty_kg = store.full_kg * max(state.level - _EMPTY_LEVEL, 0.0)
    available_kg = 2 * drawn_kg if water_on else state.cistern_kg + above_empty_kg
    per_kg = 1 / layer_kg
    taken, served, heat, lacking, hottest_c = blend(
        t, store, mains_c, drawn_kg * per_kg, available_kg * per_kg
    )
    fed = taken
    if not water_on:
        fed = min(taken, state.cistern_kg * per_kg)
        state.cistern_kg = max(state.cistern_kg - fed * layer_kg, 0.0)
        falls = fed < taken
        if some(falls):
            resize(t, spare, where(falls, -fed, 0.0), count - where(falls, taken, 0.0), mains_c)
            state.level *= 1 - (taken - fed) / count
            fed = where(falls, 0.0, fed)
    push_up(t, count, fed, mains_c)

    layer_wh_k = layer_kg * WATER_WH_KGK
    rise_k = max(store.wanted_c - mains_c, 0.0)
    lacking_wh = where(rise_k > 0, lacking * layer_wh_k, 0.0)
    made_up_wh = min(lacking_wh, inline_wh)
    if some(made_up_wh > 0):
        still_k = (lacking_wh - made_up_wh) / (served * layer_wh_k)
        hottest_c = where(made_up_wh > 0, max(hottest_c, store.wanted_c - still_k), hottest_c)
    dry_wh = (drawn_kg * per_kg - served) * layer_wh_k * rise_k
    entry.drawn_kg += drawn_kg
    entry.from_tank_kg += taken * layer_kg
    entry.demand_wh += drawn_kg * WATER_WH_KGK * rise_k
    entry.delivered_wh += heat * layer_wh_k
    entry.inline_backup_wh += made_up_wh
    entry.unmet_wh += lacking_wh - made_up_wh + where(dry_wh > 1e-9, dry_wh, 0.0)
    entry.tap_max_c = max(entry.tap_max_c, hottest_c)


@compiled
def refill(t: Column, spare: Column, store: Store, state: State, mains_c: Lanes) -> None:
    """The supply is on: fill the cistern, and the tank from below."""
    state.cistern_kg = store.cistern_kg
    if some(state.level < 1):
        resize(t, spare, len(t) * (1 - 1 / state.level), float(len(t)), mains_c)
        state.level = 1.0
