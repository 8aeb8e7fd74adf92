import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from geyserdesigner import Design, read_weather, simulate
from geyserdesigner.simulation.money_meter import meter_of
from geyserdesigner.studies.uncertainty import spreads, uncertainty_of, year_if


def headline(result):
    return result.solar_fraction, result.money.yearly_saving, result.money.payback_years


def with_errors(result, *errors):
    return year_if(result, meter_of(result.plant), result.money.cost, np.array(errors))


@pytest.mark.parametrize("values", [{}, {"system.circulation": "none", "pv.peak_w": 1500}])
def test_a_draw_without_errors_is_the_result_itself(values):
    result = simulate(Design().with_values(values))
    assert with_errors(result, 0, 0, 0, 0) == approx(headline(result))


def test_a_draw_of_more_demand_is_the_design_with_more_demand():
    design = Design().with_values({"money.present_loss_kwh_day": 2})
    larger = simulate(design.with_values({"demand.litres_per_day": 260}))
    assert with_errors(simulate(design), 0, 0, math.log(1.3), 0) == approx(headline(larger))


def test_the_range_is_seeded_and_as_wide_as_its_doubts_together():
    result = simulate(Design())
    found = uncertainty_of(result)
    low, middle, high = found.solar_fraction
    assert low < result.solar_fraction < high
    assert middle == approx(result.solar_fraction, abs=0.02)
    assert found.payback_years.low < result.money.payback_years < found.payback_years.high
    swings = [abs(np.diff(one.solar_fraction)[0]) for one in found.influences]
    assert swings == sorted(swings, reverse=True)
    assert high - low == approx(math.hypot(*swings), rel=0.2)
    assert uncertainty_of(result, draws=10) == uncertainty_of(result, draws=10)
    assert uncertainty_of(result, draws=10) != uncertainty_of(result, draws=10, seed=1)


def test_an_estimated_climate_is_less_sure_than_a_file():
    estimate = simulate(Design()).weather
    assert spreads(estimate)[0] == approx(0.085, abs=0.001)
    assert spreads(replace(estimate, notices=()))[0] == 0.04


def test_no_payback_and_no_demand_are_none():
    never = uncertainty_of(simulate(Design().with_values({"prices.all_in": 1e6})), draws=5)
    assert never.payback_years == (None, None, None)
    assert "unlikely to pay back" in never.sentence()
    assert uncertainty_of(simulate(Design().with_values({"demand.people": 0}))) is None


def test_a_file_without_temperatures_has_doubtful_air_but_its_own_sun(tmp_path):
    town = simulate(Design()).weather
    rows = (f"{month},{sun:.2f}" for month, sun in enumerate(town.monthly_ghi_kwh_m2_day, 1))
    path = tmp_path / "sun.csv"
    path.write_text("\n".join(["Month,GHI (kWh/m2/day)", *rows]))
    sun, air_k, *_ = spreads(read_weather(path, latitude=33.7, longitude=73.0))
    assert (sun, air_k) == approx((0.04, spreads(town)[1]))
