import math

import pytest
from CoolProp.CoolProp import PropsSI

from geyserdesigner import Design, simulate
from geyserdesigner.simulation import machine
from geyserdesigner.simulation.kernel.compiling import record
from geyserdesigner.simulation.kernel.records import Loop
from geyserdesigner.simulation.packing import pack_loop
from geyserdesigner.simulation.plant import plant_of
from geyserdesigner.simulation.vessel import layers_of
from tests.simulation.rig import bench


def water(what, celsius):
    return PropsSI(what, "T", celsius + 273.15, "P", 101_325, "Water")


@pytest.mark.parametrize(("sun", "above_m"), [(100, 0.3), (300, 0.3), (150, 2.0)])
def test_a_laminar_loop_flows_as_the_closed_form_says(sun, above_m, monkeypatch):
    """With heat Q and a rise ΔT = Q/ṁc, ρgβΔT·H = Rṁ gives ṁ = √(ρgβQH / cR)."""
    values = {
        "collector.kind": "keymark",
        "collector.eta0_b": 0.8,
        "collector.a1_w_m2k": 0,
        "collector.a2_w_m2k2": 0,
        "collector.heat_capacity_j_m2k": 0,
        "collector.tilt_deg": 30,
        "system.tank_height_m": above_m,
        "system.pipe_length_m": 10,
        "system.pipe_inner_mm": 14,
        "tank.volume_l": 20_000,
        "tank.u_value_w_m2k": 0,
    }
    plant = plant_of(Design().with_values(values))
    loop = pack_loop(plant, layers_of(plant.vessel, 10))
    loop.inertial_per_m4 = loop.viscous_per_m3 = loop.hot_pipe_w_k = loop.cold_pipe_w_k = 0
    monkeypatch.setattr(machine, "pack_loop", lambda *_: loop)
    flow_kg_s = bench(values, tank_c=40, air_c=40, sun=sun, hours=3)[0]["circulated_kg"][-1] / 3600

    heat_w = 0.8 * 2 * sun
    mean_c = 40 + heat_w / (2 * flow_kg_s * 4180)
    density = water("D", mean_c)
    resistance = 128 * water("V", mean_c) / density * 10 / (math.pi * 0.014**4)
    height_m = loop.port_m - loop.collector_top_m / 2
    push = density * 9.81 * water("isobaric_expansion_coefficient", mean_c) * heat_w * height_m
    assert 4 * flow_kg_s / (math.pi * 0.014 * water("V", mean_c)) < 2100
    assert flow_kg_s == pytest.approx(math.sqrt(push / (4180 * resistance)), rel=0.025)


def test_the_rise_across_the_collector_is_about_ten_kelvin():
    ledger, _ = bench({"tank.volume_l": 2000}, tank_c=30, sun=800, hours=2)
    assert 5 < ledger["outlet_c"][-1] - 30 < 15


def test_nothing_flows_forward_once_the_tank_is_hotter_than_the_collector():
    ledger, _ = bench({}, tank_c=70, sun=150, hours=3)
    assert ledger["collector_c"].max() < 70
    assert ledger["circulated_kg"].max() <= 0
    assert ledger.totals["running_h"] == 0


def test_a_low_tank_runs_backwards_at_night_unless_it_has_a_check_valve():
    def lost_wh(height_m, valve=False):
        values = {"system.tank_height_m": height_m, "system.check_valve": valve}
        return -bench(values, tank_c=60, air_c=5, hours=10)[0].totals["collected_wh"]

    assert lost_wh(-0.6) > 10 * lost_wh(0.6) >= 0
    assert lost_wh(-0.6) > 1000
    assert lost_wh(-0.6, valve=True) == 0


def test_a_higher_tank_and_wider_pipes_speed_the_flow():
    def flow(values):
        return bench(values | {"tank.volume_l": 2000}, tank_c=30, sun=800)[0]["circulated_kg"][0]

    assert flow({"system.tank_height_m": 2}) > flow({}) > flow({"system.pipe_inner_mm": 10})
    assert flow({}) > flow({"system.check_valve": True})


def test_a_mantle_costs_some_heat():
    direct = simulate(Design()).solar_fraction
    mantle = simulate(Design().with_values({"system.fluid": "glycol"})).solar_fraction
    assert 0.01 < direct - mantle < 0.12


@pytest.mark.parametrize("kind", ["water-in-glass", "heat-pipe-tubes", "heat-pipe-plate"])
def test_tubes_and_heat_pipes_in_the_tank_never_cool_it(kind):
    result = simulate(Design().with_values({"collector.kind": kind}))
    assert result.series("collected_w").min() >= 0
    assert result.solar_fraction > 0.5


def test_without_a_pump_the_heat_past_the_limit_is_dumped():
    result = simulate(Design().with_values({"collector.count": 3, "tank.max_c": 80}))
    assert result.layers_c.max() <= 80
    assert result.energy_kwh["dumped"] > 500


def test_a_record_refuses_a_field_that_it_lacks():
    with pytest.raises(TypeError, match="pump_kw"):
        record(Loop, pump_kw=1)
