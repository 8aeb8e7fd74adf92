import numpy as np
import pytest
from scipy.interpolate import CubicSpline

from geyserdesigner.climate.air import _smooth
from geyserdesigner.common.year import DAYS, DAYS_IN_MONTH


@pytest.mark.parametrize("lengths", [DAYS_IN_MONTH, np.full(DAYS, 24)], ids=["months", "days"])
def test_the_smooth_cycle_is_the_slope_of_scipys_periodic_spline(lengths):
    means = np.random.default_rng(0).uniform(-30, 30, len(lengths))
    level, edges = np.average(means, weights=lengths), np.r_[0, lengths.cumsum()]
    totals = np.r_[0, ((means - level) * lengths).cumsum()[:-1], 0]
    spline = CubicSpline(edges, totals, bc_type="periodic")
    expected = level + np.diff(spline(np.arange(edges[-1] + 1)))
    assert _smooth(means, lengths) == pytest.approx(expected, abs=1e-9)
