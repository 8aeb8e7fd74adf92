"""A plant as the records and tables that the compiled loop reads."""

import math
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.polynomial.polynomial import polyfit
from numpy.typing import NDArray

from geyserdesigner.collectors.materials import COPPER
from geyserdesigner.common.year import Floats
from geyserdesigner.design.kinds import half_hours_within
from geyserdesigner.design.sections import conditions as has
from geyserdesigner.design.sections.household import Supply
from geyserdesigner.physics import pipes
from geyserdesigner.physics.liquids import Liquid
from geyserdesigner.simulation.circuit import PUMPED_KG_S_M2, WORKING_C, Circuit
from geyserdesigner.simulation.draws import MINUTES, Draws
from geyserdesigner.simulation.kernel.compiling import record, records
from geyserdesigner.simulation.kernel.records import Drive, Heating, Loop, Slot, Store
from geyserdesigner.simulation.plant import Plant
from geyserdesigner.simulation.vessel import Layers

# Water is densest here. Under it, buoyancy is too weak to matter.
_DENSEST_C = 4.0


def pack_loop(plant: Plant, layers: Layers) -> Loop:
    design, curve, circuit = plant.design, plant.curve, plant.circuit
    if curve is None or circuit is None:
        return record(Loop, drive=Drive.NONE)
    fed_layers = max(layers.below(circuit.return_height), 1)
    fluid_j_kgk = circuit.liquid.specific_heat_j_kgk(WORKING_C)
    capacity_j_k = curve.capacity_j_m2k * plant.area_m2 + _pipes_j_k(circuit, fluid_j_kgk)
    return record(
        Loop,
        area_m2=plant.area_m2,
        eta0=curve.eta0,
        a1_w_m2k=curve.a1_w_m2k,
        a2_w_m2k2=curve.a2_w_m2k2,
        a3_j_m3k=curve.a3_j_m3k,
        a4=curve.a4,
        a6_s_m=curve.a6_s_m,
        capacity_wh_k=capacity_j_k / 3600,
        fluid_j_kgk=fluid_j_kgk,
        hot_pipe_w_k=circuit.pipe_loss_w_mk * circuit.hot_pipe_m,
        cold_pipe_w_k=circuit.pipe_loss_w_mk * circuit.cold_pipe_m,
        effectiveness=circuit.effectiveness,
        fed_layers=fed_layers,
        stratifies=has.has_pipes(design) and design.tank.return_inlet == "stratifying",
        **_drive(plant, circuit, layers.side_shares[:fed_layers]),
    )


def _pipes_j_k(circuit: Circuit, fluid_j_kgk: float) -> float:
    wall_m3 = math.pi * (circuit.pipe_inner_mm / 1000) * pipes.WALL_M * circuit.pipe_length_m
    wall_kg = wall_m3 * COPPER.density_kg_m3
    return circuit.pipe_volume_l * fluid_j_kgk + wall_kg * COPPER.specific_heat_j_kgk


def _drive(plant: Plant, circuit: Circuit, side_shares: Floats) -> dict[str, float]:
    design, system = plant.design, plant.design.system
    if has.pumped(design):
        return {
            "drive": Drive.PUMP,
            "flow_kg_s": circuit.flow_kg_s,
            "pump_w": circuit.pump_w,
            "switch_on_k": system.switch_on_k,
            "switch_off_k": system.switch_off_k,
        }
    if design.collector.kind in has.HEAT_PIPES:
        # The tank's water rises past the condensers about as fast as a pump would move it.
        return {"drive": Drive.HEAT_PIPES, "flow_kg_s": PUMPED_KG_S_M2 * plant.area_m2}
    piped = has.has_pipes(design)
    bottom_m = circuit.rise_m + (system.tank_height_m if piped else 0)
    mantle_m2 = side_shares.sum() * plant.vessel.side_m2 if has.has_mantle(design) else 0
    bore_m = circuit.pipe_inner_mm / 1000
    return {
        "drive": Drive.BUOYANCY,
        "flow_kg_s": circuit.flow_kg_s,
        "mantle_w_k": system.mantle_u_w_m2k * mantle_m2,
        "can_reverse": piped and not system.check_valve,
        "collector_top_m": circuit.rise_m,
        "tank_bottom_m": bottom_m,
        "port_m": bottom_m + (circuit.return_height * plant.vessel.height_m if piped else 0),
        "viscous_per_m3": circuit.viscous_per_m3,
        "inertial_per_m4": circuit.inertial_per_m4,
        "pipe_viscous_per_m3": pipes.viscous_per_m3(bore_m, circuit.pipe_length_m),
        "pipe_bore_m": bore_m,
        **polynomials(circuit.liquid),
    }


@lru_cache(maxsize=16)
def polynomials(liquid: Liquid) -> dict[str, float]:
    """The liquid's density and fluidity, fitted over the range in which a thermosiphon works."""
    coldest_c = _DENSEST_C if liquid.freezes_c > -1 else max(liquid.freezes_c, -10.0)
    points_c = np.linspace(coldest_c, 100, 25)
    density = np.array([liquid.density_kg_m3(c) for c in points_c])
    fluidity = density / np.array([liquid.viscosity_pa_s(c) for c in points_c])
    density_terms = polyfit(points_c, density, 3)
    fluidity_terms = polyfit(points_c, fluidity, 2, w=1 / fluidity)
    return (
        {"coldest_c": coldest_c}
        | {f"density_{power}": float(term) for power, term in enumerate(density_terms)}
        | {f"fluidity_{power}": float(term) for power, term in enumerate(fluidity_terms)}
    )


def pack_store(plant: Plant) -> Store:
    design = plant.design
    return record(
        Store,
        full_kg=design.tank.volume_l,
        max_c=design.tank.max_c,
        indoors=design.tank.room_c is not None,
        room_c=design.tank.room_c or 0,
        wanted_c=design.demand.temperature_c,
        mixing_valve=design.demand.mixing_valve,
        cistern_kg=design.supply.cistern_l if has.has_cistern(design) else 0,
        low_level=design.supply.low_level,
    )


def pack_heating(plant: Plant, layers: Layers) -> Heating:
    design, heater = plant.design, plant.heater
    backup, battery = design.backup, design.battery
    top = len(layers.loss_w_k) - 1
    element_layer = min(layers.below(backup.element_height), top)
    floor_wh = battery.capacity_wh * (1 - battery.depth_of_discharge)
    return record(
        Heating,
        tank_w=heater.tank_w,
        backup_in_tank=backup.kind == "element",
        inline_w=heater.inline_w,
        needs_grid=heater.electric,
        setpoint_c=heater.setpoint_c,
        deadband_k=backup.deadband_k,
        element_layer=element_layer,
        thermostat_layer=max(min(layers.below(backup.thermostat_height or 0), top), element_layer),
        hot_cycle=has.has_hot_cycle(design),
        has_pv=has.has_pv(design),
        pv_setpoint_c=heater.pv_setpoint_c,
        inverter_efficiency=design.pv.inverter_efficiency,
        inverter_w=design.pv.inverter_w or math.inf,
        battery_wh=battery.capacity_wh,
        battery_floor_wh=floor_wh,
        battery_reserve_wh=floor_wh + battery.reserve * (battery.capacity_wh - floor_wh),
        battery_efficiency=battery.efficiency,
    )


@lru_cache(maxsize=64)
def pack_slots(
    draws: Draws, supply: Supply, timer: tuple[str, ...], periods: int, steps: int
) -> NDArray[Any]:
    """A day of so many periods, each of so many steps."""
    edges_min = np.linspace(0, MINUTES, periods * steps + 1)
    half_hour = ((edges_min[:-1] + edges_min[1:]) // 60).astype(int)
    slots = records(Slot, periods * steps)
    drawn = np.interp(edges_min, np.arange(MINUTES + 1), draws.drawn_by_minute)
    slots["draw_share"] = np.diff(drawn)
    slots["grid_on"] = ~np.array(half_hours_within(supply.power_cuts))[half_hour]
    slots["water_on"] = ~np.array(half_hours_within(supply.water_cuts))[half_hour]
    slots["timer_on"] = np.array(half_hours_within(timer))[half_hour] if timer else True
    return slots.reshape(periods, steps)
