import numpy as np
import pytest

from geyserdesigner import Design, simulate
from geyserdesigner.simulation.kernel.controller import share_out
from geyserdesigner.simulation.kernel.records import Doing
from tests.simulation.rig import FIRST_HOUR, RATED, bench

WH_L_K = 4182 / 3600
HYBRID = {
    "system.circulation": "none",
    "backup.kind": "element",
    "backup.power_w": 1000,
    "backup.element_height": 0,
    "tank.volume_l": 500,
    "tank.u_value_w_m2k": 0,
    "pv.peak_w": 1000,
    "pv.inverter_efficiency": 1,
    "battery.capacity_wh": 5000,
    "battery.efficiency": 1,
    "battery.depth_of_discharge": 0.8,
}
COLD, HOT, FULL, FLAT, SOME = 20, 60, 5000, 1000, 4000
CUT = {"supply.power_cuts": "0-24"}
LOW = {"supply.water_cuts": "0-24"}


@pytest.mark.parametrize(
    ("tank_c", "level", "pv_w", "charge_wh", "more", "pv", "battery", "grid", "charged", "doing"),
    [
        (COLD, 1, 1500, SOME, {}, 1000, 0, 0, 500, Doing.PV),
        (COLD, 1, 400, SOME, {}, 400, 600, 0, 0, Doing.BATTERY),
        (COLD, 1, 400, FLAT, {}, 400, 0, 600, 0, Doing.BACKUP),
        (COLD, 1, 0, SOME, {}, 0, 1000, 0, 0, Doing.BATTERY),
        (COLD, 1, 0, FLAT + 300, {}, 0, 300, 700, 0, Doing.BACKUP),
        (COLD, 1, 0, FLAT, {}, 0, 0, 1000, 0, Doing.BACKUP),
        (HOT, 1, 400, SOME, {}, 0, 0, 0, 400, Doing.CHARGING),
        (HOT, 1, 400, FULL, {}, 0, 0, 0, 0, Doing.IDLE),
        (HOT, 1, 0, SOME, {}, 0, 0, 0, 0, Doing.IDLE),
        (HOT, 1, 400, SOME, {"pv.setpoint_c": 80}, 400, 0, 0, 0, Doing.PV),
        (COLD, 0.5, 400, SOME, LOW, 0, 0, 0, 400, Doing.LOW_LEVEL),
        (COLD, 0.5, 0, FLAT, LOW, 0, 0, 0, 0, Doing.LOW_LEVEL),
        (COLD, 1, 0, SOME, CUT, 0, 1000, 0, 0, Doing.BATTERY),
        (COLD, 1, 0, FLAT, CUT, 0, 0, 0, 0, Doing.NO_POWER),
        (COLD, 1, 0, FLAT, CUT | {"backup.fuel": "gas"}, 0, 0, 1000, 0, Doing.BACKUP),
        (COLD, 1, 0, FLAT, {"backup.timer": "5-6"}, 0, 0, 0, 0, Doing.IDLE),
        (COLD, 1, 0, SOME, {"battery.reserve": 1}, 0, 0, 1000, 0, Doing.BACKUP),
        (COLD, 1, 0, SOME, CUT | {"battery.reserve": 1}, 0, 1000, 0, 0, Doing.BATTERY),
        (COLD, 1, 400, SOME, {"pv.inverter_w": 500}, 400, 100, 500, 0, Doing.BACKUP),
    ],
)
def test_truth_table(tank_c, level, pv_w, charge_wh, more, pv, battery, grid, charged, doing):
    ledger, _ = bench(HYBRID | more, tank_c=tank_c, pv_w=pv_w, level=level, charge_wh=charge_wh)
    hour = ledger.totals
    assert hour["pv_heat_wh"] - hour["battery_heat_wh"] == pytest.approx(pv)
    assert hour["battery_heat_wh"] == pytest.approx(battery)
    assert hour["tank_backup_wh"] == pytest.approx(grid)
    assert hour["battery_in_wh"] == pytest.approx(charged)
    assert ledger["doing"][0] == doing


def test_free_heat_is_never_topped_up_from_battery_or_grid():
    assert share_out(False, 0.0, 100.0, 30.0, 500.0, 500.0) == (30, 0, 0)


def test_the_thermostat_heats_only_the_water_above_the_element():
    values = {"system.circulation": "none", "backup.kind": "element", "tank.u_value_w_m2k": 0}
    ledger, machine = bench(values | {"backup.power_w": 20_000}, tank_c=20)
    assert ledger.totals["tank_backup_wh"] == pytest.approx(100 * WH_L_K * 40, rel=0.06)
    assert machine.layers_c[6:].min() > 55
    assert machine.layers_c[:3].max() < 21


@pytest.mark.parametrize(("tank_c", "heats"), [(56, False), (54, True)])
def test_the_thermostat_waits_for_its_band(tank_c, heats):
    values = {"system.circulation": "none", "backup.kind": "element", "tank.u_value_w_m2k": 0}
    assert (bench(values, tank_c=tank_c)[0].totals["tank_backup_wh"] > 0) == heats


@pytest.mark.parametrize(
    ("more", "pv_w", "charge_wh", "runs"),
    [({}, 0, 0, False), ({"pv.peak_w": 100}, 80, 0, True), ({"pv.peak_w": 100}, 10, 0, False),
     ({"pv.peak_w": 100, "battery.capacity_wh": 500}, 0, 500, True)],
)  # fmt: skip
def test_in_a_power_cut_the_pump_needs_panel_or_battery(more, pv_w, charge_wh, runs):
    values = RATED | CUT | {"system.pump_power_w": 40} | more
    ledger, _ = bench(values, tank_c=60, sun=800, pv_w=pv_w, charge_wh=charge_wh)
    assert (ledger.totals["collected_wh"] > 0) == runs
    assert ledger.totals["pump_wh"] == pytest.approx(40 * runs)
    assert ledger.totals["pump_grid_wh"] == pytest.approx(0)


def test_in_a_water_cut_the_cistern_empties_and_then_the_level_falls():
    values = LOW | FIRST_HOUR | {"system.circulation": "none", "demand.mixing_valve": False}
    values |= {"demand.litres_per_day": 80, "supply.feed": "cistern", "supply.cistern_l": 30}
    ledger, _ = bench(values, tank_c=60)
    assert ledger["level"][0] == pytest.approx(1 - 50 / 200)


def test_an_empty_tank_gives_nothing():
    values = LOW | FIRST_HOUR | {"system.circulation": "none", "demand.mixing_valve": False}
    ledger, _ = bench(values | {"demand.litres_per_day": 400, "backup.kind": "inline"}, tank_c=55)
    assert ledger.totals["from_tank_kg"] == pytest.approx(190)
    assert ledger.totals["unmet_wh"] == pytest.approx(210 * WH_L_K * 40)


@pytest.mark.parametrize("circulation", ["thermosiphon", "pumped"])
def test_nothing_heats_at_low_level(circulation):
    values = {"supply.water_cuts": "5-22", "demand.litres_per_day": 400, "pv.peak_w": 500}
    result = simulate(Design().with_values(values | {"system.circulation": circulation}))
    level = result.series("level")
    low_all_hour = (level < 0.6) & (np.roll(level, 1) < 0.6)
    assert (low_all_hour & (result.series("sun_w_m2") > 500)).sum() > 100
    for name in ("backup_w", "pv_heat_w", "collected_w", "pump_w"):
        assert not result.series(name)[low_all_hour].any()
    assert level.reshape(-1, 24)[:, 23] == pytest.approx(1)


@pytest.mark.parametrize("kind", ["element", "inline"])
def test_the_grid_gives_nothing_in_a_power_cut(kind):
    values = {"supply.power_cuts": "6-9, 12-14", "system.circulation": "pumped"}
    result = simulate(Design().with_values(values | {"backup.kind": kind}))
    by_hour = result.series("grid_w").reshape(-1, 24).sum(axis=0)
    assert np.flatnonzero(by_hour == 0).tolist()[-5:] == [6, 7, 8, 12, 13]


def test_the_hot_cycle_heats_the_whole_tank_each_week():
    values = {"system.circulation": "none", "backup.hot_cycle": True}
    bottom_c = simulate(Design().with_values(values)).series("tank_bottom_c")
    # By the end of its hour, a draw has already cooled the bottom again.
    days = np.unique(np.flatnonzero(bottom_c > 45) // 24)
    assert set(np.diff(days)) <= {1, 6, 7}
    assert 51 <= np.count_nonzero(np.diff(days) > 1) <= 52


def test_a_heat_pump_buys_less_in_warm_air():
    result = simulate(Design().with_values({"backup.fuel": "heat-pump"}))
    heats = result.series("backup_w") > 0
    cop = result.series("backup_w")[heats] / result.series("bought_w")[heats]
    # Rated at 55 °C and 15 °C: 3 × (338.15 / 60) / (333.15 / 55) with the water at 60 °C.
    assert np.interp(
        15, *zip(*sorted(zip(result.weather.air_c[heats], cop, strict=True)), strict=True)
    ) == (pytest.approx(2.791, abs=0.005))


def test_pv_alone_heats_the_tank():
    values = {"system.circulation": "none", "pv.peak_w": 1200, "pv.setpoint_c": 80}
    result = simulate(Design().with_values(values))
    assert result.energy_kwh["collected"] == 0
    assert 0.3 < result.solar_fraction < 0.8
