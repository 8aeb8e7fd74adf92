import json

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from geyserdesigner import Design, load_design, save_design, simulate
from geyserdesigner.simulation import money_flow
from geyserdesigner.simulation.machine import outdoors_of
from geyserdesigner.simulation.money_meter import meter_of

INLINE = {"backup.kind": "inline", "money.electricity_price": 0.2, "prices.all_in": 1000}
BY_TIME = {"money.tariff": "time-of-day", "money.peak_price": 0.5, "money.off_peak_price": 0.1}


def year(*values):
    return simulate(Design().with_values({k: v for one in values for k, v in one.items()}))


def heat_saved_kwh(result):
    return result.energy_kwh["demand"] - result.energy_kwh["backup"]


def test_level_savings_agree_with_the_annuity():
    result = year(INLINE, {"money.escalation": 0, "money.subsidy": 100, "money.subsidy_share": 0.2})
    money, annuity = result.money, (1 - 1.05**-20) / 0.05
    saving = 0.2 * heat_saved_kwh(result) - 10
    assert (money.cost, money.outlay, money.yearly_saving) == approx((1000, 700, saving))
    assert money.cash_flow == approx((-700, *[saving] * 20))
    assert money.payback_years == approx(700 / saving)
    assert money.net_present_value == approx(saving * annuity - 700)
    exact = -np.log(1 - 0.05 * 700 / saving) / np.log(1.05)
    assert money.discounted_payback_years == approx(exact, abs=0.01)
    owning = 700 / annuity + 10
    energy = result.energy_kwh
    assert money.cost_per_kwh == approx((owning + 0.2 * energy["backup"]) / energy["demand"])
    assert money.present_cost_per_kwh == approx(0.2)
    sunless_kwh = result.sunless.needed_wh.sum() / 1000
    assert money.solar_cost_per_kwh == approx(owning / (result.solar_fraction * sunless_kwh))
    assert money.co2_avoided_kg == approx(0.436 * heat_saved_kwh(result))


@given(st.floats(-0.1, 0.1), st.floats(0.11, 0.4), st.integers(1, 50))
def test_rising_prices_agree_with_the_growing_annuity(rise, rate, years):
    terms = {"escalation": rise, "discount_rate": rate, "lifetime_years": years, "upkeep": 0}
    design = Design().with_values({f"money.{name}": value for name, value in terms.items()})
    worth = 100 * (1 - ((1 + rise) / (1 + rate)) ** years) / (rate - rise)
    flow = money_flow.cash_flow(design, 500, 100)
    assert money_flow.present_value(design.money, flow) == approx(worth - 500)


@pytest.mark.parametrize(
    ("fuel", "unit", "label", "kwh"),
    [("gas", "m3", "m³", 10.65), ("gas", "therm", "therm", 29.3071), ("lpg", "kg", "kg", 13.8)],
)
def test_fuel_saved_is_heat_saved_over_efficiency_in_labelled_units(fuel, unit, label, kwh):
    electric = year(INLINE)
    (saved,) = electric.money.fuels
    assert (saved.unit, saved.saved) == ("kWh", approx(heat_saved_kwh(electric)))
    burner = year(
        INLINE, {"backup.fuel": fuel, f"money.{fuel}_unit": unit, f"money.{fuel}_price": 2}
    )
    (burnt,) = burner.money.fuels
    assert (burnt.name, burnt.unit) == (fuel, label)
    assert burnt.saved == approx(saved.saved / 0.8 / kwh)
    assert burner.money.yearly_saving == approx(2 * burnt.saved - 10)


def test_a_change_of_fuel_is_billed_fuel_by_fuel():
    present = {"money.present_heater": "gas", "money.present_loss_kwh_day": 2}
    result = year(INLINE, present, {"money.gas_price": 0.05, "system.circulation": "pumped"})
    energy, (gas, grid) = result.energy_kwh, result.money.fuels
    assert (gas.before, gas.after) == approx(((energy["demand"] + 730) / 0.8, 0))
    assert (grid.before, grid.after) == approx((0, energy["backup"] + energy["pump"]))
    assert result.money.yearly_saving == approx(0.05 * gas.before - 0.2 * grid.after - 10)
    assert result.money.co2_avoided_kg == approx(0.181 * gas.before - 0.436 * grid.after)


def test_going_without_hot_water_saves_nothing():
    money = year({"system.circulation": "none", "backup.kind": "none", "tank.volume_l": 20}).money
    # All that is left is the little heat that the tank takes from warm air.
    assert money.present_bill < 0.02 * year({}).money.present_bill
    assert money.payback_years is None


def test_a_timer_that_leaves_the_peak_cold_saves_nothing():
    timed = year(INLINE, BY_TIME, {"backup.timer": "22-18"})
    assert timed.energy_kwh["unmet"] > 20
    assert timed.money.yearly_saving == approx(year(INLINE, BY_TIME).money.yearly_saving)


def test_each_hour_is_billed_at_its_own_price():
    result = year(INLINE, BY_TIME, {"money.peak_hours": "17:30-22"})
    day = [0.1] * 6 + [0.2] * 11 + [0.35] + [0.5] * 4 + [0.2, 0.1]
    prices = np.tile(day, 365) / 1000
    assert result.money.new_bill == approx(prices @ result.series("backup_w"))
    assert result.money.present_bill == approx(prices @ result.series("demand_w"))


def test_a_present_heater_on_a_timer_pays_the_off_peak_price():
    result = year(BY_TIME, {"money.present_off_peak": True})
    assert result.money.present_bill == approx(0.1 * (result.energy_kwh["demand"] + 1.5 * 365))


@pytest.mark.parametrize("fuel", ["electricity", "lpg", "heat-pump"])
def test_a_year_booked_by_tariff_band_gives_the_hourly_bills(fuel):
    result = year(BY_TIME, {"backup.fuel": fuel, "system.circulation": "pumped"})
    meter = meter_of(result.plant)
    banded = meter.year(result.plant, outdoors_of(result.plant, result.sunlight))
    assert meter.bills(banded) == approx(meter.bills(result.ledger))
    assert meter.bills(banded).backup_kwh == approx(result.fuel["bought_kwh"])


def test_a_heat_pump_leaves_less_to_save():
    tank, pump = (
        year({"money.present_heater": one}).money for one in ("electric-tank", "heat-pump")
    )
    assert 2.4 < tank.present_bill / pump.present_bill < 3.6


def test_a_battery_is_bought_again():
    money = year({"pv.peak_w": 400, "battery.capacity_wh": 1000, "money.escalation": 0}).money
    renewals = money.yearly_saving - np.array(money.cash_flow[1:])
    assert renewals == approx([250 * (n in (8, 16)) for n in range(1, 21)])


def test_payback_is_none_if_it_never_comes_and_nought_if_all_is_paid_for():
    assert year({"money.electricity_price": 0.001}).money.payback_years is None
    free = year({"money.subsidy": 1e6}).money
    assert (free.outlay, free.payback_years) == (0, 0)


def test_placeholders_are_flagged_until_they_are_typed(tmp_path):
    money = year({}).money
    assert [notice.code for notice in money.notices] == ["placeholder_prices"]
    save_design(Design(), tmp_path / "a.geyser")
    assert simulate(load_design(tmp_path / "a.geyser")).money.placeholders == money.placeholders
    assert year(dict.fromkeys(money.placeholders, 1)).money.notices == ()
    assert year(INLINE).money.placeholders == ()


def test_placeholders_follow_the_currency():
    dollars, rupees = year({}).money, year({"money.currency": "pkr", "money.per_dollar": 300}).money
    assert rupees.cost == approx(300 * dollars.cost)
    assert rupees.payback_years == approx(dollars.payback_years)
    assert year({"money.currency": "PKR"}).money.cost > 100 * dollars.cost
    assert year({"money.currency": "Rs"}).money.notices[0].code == "unknown_currency"


def test_with_no_demand_every_figure_is_finite_or_none():
    money = json.loads(json.dumps(year({"demand.people": 0}).summary(), allow_nan=False))["money"]
    assert (money["payback_years"], money["cost_per_kwh"], money["present_bill"]) == (None, None, 0)
