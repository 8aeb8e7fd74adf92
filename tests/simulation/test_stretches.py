"""A year run as eight stretches must be the year that is run from end to end."""

import numpy as np
import pytest

from geyserdesigner import Design, load_design, simulate
from geyserdesigner.common.year import HOURS, monthly_sums
from geyserdesigner.design.examples import example_paths
from geyserdesigner.simulation import machine
from geyserdesigner.simulation.kernel.records import WATER_WH_KGK
from geyserdesigner.simulation.machine import RUN_UP_DAYS, for_a_year, outdoors_of
from tests.simulation.designs import random_design
from tests.skies import steady

RUN_UP_H = 24 * RUN_UP_DAYS
examples = pytest.mark.parametrize("path", example_paths(), ids=lambda path: path.stem)


def ready(result):
    return for_a_year(result.plant, outdoors_of(result.plant, result.sunlight))


def both_ways(design, monkeypatch):
    result = simulate(design)
    # With one length of step, it does not matter whether another stretch has sun.
    monkeypatch.setattr(machine, "_steps", lambda *_: (4, 4, 2))
    whole = ready(result)
    whole.run(HOURS - RUN_UP_H, RUN_UP_H)
    return ready(result).year_by_hour(), whole.run(0, HOURS)


@examples
def test_every_hour_is_that_of_an_unbroken_run(path, monkeypatch):
    joined, whole = both_ways(load_design(path), monkeypatch)
    assert np.abs(joined.layers_c - whole.layers_c).mean() < 1e-3
    assert joined.totals == pytest.approx(whole.totals, rel=1e-4, abs=10)


@pytest.mark.parametrize("seed", range(100, 140))
def test_any_design_has_the_totals_of_an_unbroken_run(seed, monkeypatch):
    joined, whole = both_ways(random_design(seed), monkeypatch)
    heat_wh = whole.totals["demand_wh"] + abs(whole.totals["collected_wh"])
    for name in ("collected_wh", "tank_backup_wh", "inline_backup_wh", "unmet_wh", "pv_heat_wh"):
        assert joined.totals[name] == pytest.approx(whole.totals[name], abs=2e-4 * heat_wh)


@pytest.mark.parametrize("values", [{}, {"tank.volume_l": 2000}, {"backup.hot_cycle": True}])
def test_no_heat_appears_where_stretches_join(values):
    result = simulate(Design().with_values(values))
    rise_k = np.diff(result.layers_c.mean(axis=1, dtype=float))
    booked_k = result.series("stored_change_w")[1:] / (result.design.tank.volume_l * WATER_WH_KGK)
    assert np.abs(rise_k - booked_k).max() < 1.1e-3


def test_a_tank_that_never_forgets_warms_as_the_closed_form_says():
    values = {
        "system.circulation": "none",
        "backup.kind": "none",
        "demand.litres_per_day": 0,
        "climate.mains_c": 5,
        "tank.volume_l": 5000,
        "tank.room_c": 35,
        "tank.u_value_w_m2k": 0,
        "tank.fittings_loss_w_k": 1,
    }
    result = simulate(Design().with_values(values), steady())
    hours = RUN_UP_H + 1 + np.arange(HOURS)
    exact_c = 35 - 30 * np.exp(-hours / (5000 * WATER_WH_KGK))
    assert result.layers_c[:, 4] == pytest.approx(exact_c, abs=1e-4)


@examples
def test_a_household_needs_little_more_than_one_sweep(path):
    year = ready(simulate(load_design(path)))
    year.year_by_month()
    assert HOURS / 8 < year.periods_run < HOURS / 4


def test_months_and_bands_add_up_from_the_hours():
    result = simulate(Design())
    banded = ready(result).year_by_month((0,) * 6 + (1,) * 12 + (0,) * 6)["tank_backup_wh"]
    hourly = result.ledger["tank_backup_wh"]
    by_day = (np.arange(HOURS) - 6) % 24 < 12
    assert banded[1::2] == pytest.approx(monthly_sums(hourly * by_day))
    assert banded[::2] == pytest.approx(monthly_sums(hourly * ~by_day))


def test_the_most_layers_keep_the_balance():
    result = simulate(Design().with_values({"solver.layers": 100}))
    assert result.layers_c.shape == (HOURS, 100)
    assert abs(result.energy_kwh["balance_error"]) < 1e-6


@pytest.mark.parametrize(("first", "count"), [(-1, 5), (HOURS - 1, 2), (0, 0)])
def test_a_run_past_the_weather_is_refused(first, count):
    with pytest.raises(ValueError, match="does not cover"):
        ready(simulate(Design())).run(first, count)
