"""The views, on the prototype of Elahi et al., whose paper reports their shapes."""

import numpy as np
import pytest

from geyserdesigner import Design, load_design, simulate
from geyserdesigner.common.resources import resource
from geyserdesigner.studies.views.efficiency import efficiency_curve
from geyserdesigner.studies.views.mean_day import (
    hours_free_of_backup,
    mean_day,
    mean_day_of,
    quiet_hours,
)
from geyserdesigner.studies.views.mirror import without_mirror
from geyserdesigner.studies.views.steady_flow import steady_flow
from geyserdesigner.studies.views.warm_up import warm_up

AUGUST_TO_JANUARY = (7, 8, 9, 10, 11, 0)


@pytest.fixture(scope="module")
def prototype():
    return simulate(load_design(resource("examples", "islamabad-prototype.geyser")))


def sunniest_day(result):
    return int(result.series("sun_w_m2").reshape(365, 24).sum(axis=1).argmax())


def test_a_mean_day_weighs_months_by_their_days(prototype):
    days = prototype.series("backup_w").reshape(365, 24)[:59]
    assert mean_day(prototype, "backup_w", [0, 1]) == pytest.approx(days.mean(axis=0))


def test_quiet_hours_are_runs():
    needed_w = np.r_[[0] * 2, [50] * 9, [1] * 4, [50] * 9]
    assert quiet_hours(needed_w, 100) == [(0, 2), (11, 15)]


def test_a_heater_that_waits_for_power_is_not_free_of_backup():
    result = simulate(Design().with_values({"supply.power_cuts": "6-9"}))
    assert not mean_day(result, "backup_w")[6:9].any()
    assert not any(start <= 8 < end for start, end in hours_free_of_backup(result))
    assert hours_free_of_backup(result, [5]) == [(0, 24)]


def test_steady_flow_follows_hottel_and_whillier(prototype):
    steady, curve = steady_flow(prototype), prototype.plant.curve
    hour = 24 * sunniest_day(prototype) + 12
    flow_w_k, loss_w_k = 0.01121 * 4182, curve.a1_w_m2k * curve.area_m2
    above_k = prototype.series("mains_c")[hour] - prototype.weather.air_c[hour]
    gain_w = curve.eta0 * curve.area_m2 * prototype.sunlight.effective_w_m2[hour]
    share = flow_w_k / loss_w_k * (1 - np.exp(-loss_w_k / flow_w_k))
    assert steady.solar_w[hour] == pytest.approx(share * (gain_w - loss_w_k * above_k))


def test_steady_flow_needs_least_backup_round_noon_and_all_of_it_by_seven(prototype):
    steady = steady_flow(prototype)
    for month in AUGUST_TO_JANUARY:
        backup_w = mean_day_of(steady.backup_w, [month])
        assert 11 <= backup_w.argmin() < 15
        assert backup_w[19] == pytest.approx(backup_w.max())


def test_the_outlet_warms_then_levels_off_and_is_higher_with_a_mirror(prototype):
    day = sunniest_day(prototype)
    outlet_c = warm_up(prototype, day, 10).outlet_c
    assert (np.diff(outlet_c[20:180:10]) > 0).all()
    assert abs(outlet_c[330] - outlet_c[270]) < (outlet_c[90] - outlet_c[30]) / 2
    mirrored = simulate(prototype.design.with_values({"mirror.width_m": 1}))
    assert warm_up(mirrored, day, 10).outlet_c[240] > outlet_c[240] + 1
    assert without_mirror(mirrored).solar_fraction == prototype.solar_fraction
    assert without_mirror(prototype) is None


def test_a_heavy_collector_warms_up_later(prototype):
    def after_ten_minutes_c(capacity):
        design = prototype.design.with_values({"collector.heat_capacity_j_m2k": capacity})
        return warm_up(simulate(design), sunniest_day(prototype), 10).tank_mean_c[10]

    assert after_ten_minutes_c(1000) > after_ten_minutes_c(60_000) + 0.3


def test_the_design_point_lies_on_the_efficiency_curve():
    curve = efficiency_curve(simulate(Design()))
    above_k, efficiency = curve.point
    on_curve = np.interp(above_k, curve.above_air_k, curve.by_sun[850])
    assert efficiency == pytest.approx(on_curve, abs=0.02)
