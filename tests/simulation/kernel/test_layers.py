import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import isotonic_regression
from scipy.stats import poisson

from geyserdesigner.simulation.kernel import layers
from geyserdesigner.simulation.kernel.collector import mean_and_outlet

tanks = st.lists(st.floats(0, 99), min_size=10, max_size=20).map(np.array)
compiles = settings(deadline=None)


@compiles
@given(tanks)
def test_settling_is_isotonic_regression(t):
    expected = isotonic_regression(t).x
    layers.settle(t)
    assert t == pytest.approx(expected)


@compiles
@given(tanks, st.floats(0, 30), st.floats(0, 99))
def test_a_draw_takes_the_top_and_stays_in_bounds(t, moved, cold_c):
    column = np.r_[t[::-1], [cold_c] * 31]
    taken = np.clip(moved - np.arange(len(column)), 0, 1) @ column
    before = t.sum()
    layers.push_up(t, len(t), moved, cold_c)
    assert t.sum() == pytest.approx(before - taken + moved * cold_c, abs=1e-8)
    assert column.min() - 1e-9 <= t.min() <= t.max() <= column.max() + 1e-9


@compiles
@given(tanks, st.integers(1, 10), st.floats(0, 1), st.floats(-20, 20))
def test_the_return_adds_its_heat_under_the_inlet_only(t, count, share, rise_k):
    before = t.copy()
    layers.push_down(t, count, share * count, rise_k)
    assert t.sum() - before.sum() == pytest.approx(share * count * rise_k, abs=1e-8)
    assert (t[count:] == before[count:]).all()


@pytest.mark.parametrize("steps", [10, 20, 400])
def test_a_cold_front_spreads_as_through_mixed_tanks_in_series(steps):
    t = np.ones(20)
    for _ in range(steps):
        layers.push_up(t, 20, 5 / steps, 0.0)
    assert t == pytest.approx(poisson.cdf(np.arange(20), 5), abs=0.012)


@compiles
@given(tanks, st.floats(0.1, 1), st.floats(0, 30))
def test_draining_and_refilling_keep_the_heat(t, kept, added):
    count = len(t)
    heat = np.clip(kept * count - np.arange(count), 0, 1) @ t + 7 * added
    layers.resize(t, np.empty_like(t), -added, kept * count, 7.0)
    assert t.mean() * (kept * count + added) == pytest.approx(heat, abs=1e-7)


def test_a_tank_freezes_at_zero_and_thaws_again():
    t = np.array([-3.0, -1, 2])
    assert layers.freeze(t, 0.0) == 4
    assert t.tolist() == [0, 0, 2]
    t[0] = 5
    assert (layers.freeze(t, 4.0), t[0]) == (0, 1)


@pytest.mark.parametrize("units", [0.01, 0.5, 1.0, 5.0, 12.59, 12.61, 31.0])
def test_the_mean_fluid_is_that_of_an_exponential_profile(units):
    along = np.linspace(0, 1, 200_001)
    rise = 1 - np.exp(-units * along)
    mean, outlet = mean_and_outlet(units)
    assert mean / outlet == pytest.approx(np.trapezoid(rise, along) / rise[-1], rel=1e-5)
