import numpy as np
import pytest
from scipy import stats

from geyserdesigner.common.errors import InputError
from geyserdesigner.logs.fit import fit_log
from geyserdesigner.logs.options import FitOptions
from geyserdesigner.logs.regression import _decorrelated
from tests.rigs import INTERCEPT, SLOPE, curved, log_of, noisy, rows


def codes(fit):
    return [notice.code for notice in fit.notices]


@pytest.mark.parametrize("timed", [True, False])
def test_a_few_points_kept_by_hand_give_the_textbook_intervals(timed):
    frame = noisy(rows(range(20, 80, 10), minutes=1), np.random.default_rng(1))
    fit = fit_log(log_of(frame if timed else frame.drop(columns="Time")))
    inlet, outlet, air, sun, flow = frame.iloc[:, 1:].to_numpy().T
    peer = stats.linregress((inlet - air) / sun, flow * 4180 * (outlet - inlet) / (2 * sun))
    t = stats.t.ppf(0.975, 4)
    assert (fit.line.fr_tau_alpha, -fit.line.fr_ul_w_m2k) == pytest.approx(peer[1::-1])
    assert fit.fr_tau_alpha.statistical == pytest.approx(t * peer.intercept_stderr)
    assert fit.fr_ul_w_m2k.statistical == pytest.approx(t * peer.stderr)
    assert fit.r_squared == pytest.approx(peer.rvalue**2)


@pytest.mark.parametrize("drift_minutes", [0, 30])
def test_intervals_cover_the_truth_about_95_times_in_100(drift_minutes):
    random, clean, options = np.random.default_rng(2), rows(minutes=105), FitOptions(tau_alpha=0.8)
    truth = np.array([INTERCEPT, SLOPE, SLOPE * 0.8 / INTERCEPT])
    errors, widths = [], []
    for _ in range(200):
        fit = fit_log(log_of(noisy(clean, random, drift_minutes)), options)
        found = (fit.fr_tau_alpha, fit.fr_ul_w_m2k, fit.loss_coefficient_w_m2k)
        errors.append([figure.value for figure in found] - truth)
        widths.append([figure.statistical for figure in found])
    covered = np.mean(np.abs(errors) < widths, axis=0)
    assert covered.min() > 0.92
    assert covered.mean() < 0.985
    # Nor do they cover by being vast: under twice the width that a known drift would need.
    assert (np.median(widths, axis=0) < 2 * 1.96 * np.std(errors, axis=0)).all()
    assert np.abs(np.mean(errors, axis=0) / truth).max() < 0.01


def test_the_banded_solution_matches_the_dense_one():
    random = np.random.default_rng(3)
    times, columns = np.cumsum(random.uniform(0.05, 2, 12)), random.normal(size=(12, 3))
    dense = 0.85 * np.exp(-np.abs(times - times[:, None])) + 0.15 * np.eye(12)
    solved, log_determinant = _decorrelated(columns, np.diff(times), 0.85)
    assert solved == pytest.approx(np.linalg.solve(dense, columns))
    assert log_determinant == pytest.approx(np.linalg.slogdet(dense)[1])


def test_instrument_errors_follow_the_closed_form():
    fit = fit_log(log_of(rows()), FitOptions(area_error_percent=10))
    per_k, lean = 0.04 * 4180 / (2 * 900), SLOPE / 900
    offsets = 0.4 * np.array([per_k - lean, per_k, lean])
    expected = np.linalg.norm([*offsets, 0.05 * INTERCEPT, 0.1 * INTERCEPT])
    assert fit.fr_tau_alpha.instrument == pytest.approx(expected, rel=1e-3)
    # The irradiance divides both axes, so its error leaves the slope alone.
    assert fit.fr_ul_w_m2k.instrument == pytest.approx(0.1 * SLOPE, rel=1e-3)


def test_the_two_uncertainties_add_in_quadrature():
    slope = fit_log(log_of(noisy(rows(), np.random.default_rng(4)))).fr_tau_alpha
    assert slope.uncertainty**2 == pytest.approx(slope.statistical**2 + slope.instrument**2)


def test_the_quadratic_is_recovered_where_the_data_supports_it():
    curve = fit_log(log_of(noisy(curved(), np.random.default_rng(5)))).quadratic
    for found, truth in ((curve.eta0, 0.78), (curve.a1_w_m2k, 3.5), (curve.a2_w_m2k2, 0.015)):
        assert abs(found.value - truth) < found.statistical < 0.4 * truth


@pytest.mark.parametrize(
    ("frame", "why"),
    [
        (curved((20, 30, 40)), "span"),
        (curved((20, 80)), "between"),
        (curved(a2=-0.01), "no downward bend"),
        (curved(minutes=1), "6 points"),
    ],
)
def test_no_quadratic_without_support(frame, why):
    fit = fit_log(log_of(frame))
    assert fit.quadratic is None
    assert why in fit.why_no_quadratic


def test_doubtful_fits_are_flagged():
    assert codes(fit_log(log_of(rows()), FitOptions(tau_alpha=0.8))) == []
    assert codes(fit_log(log_of(rows()), FitOptions(tau_alpha=0.7))) == ["impossible_fit"]
    assert codes(fit_log(log_of(rows((30, 35, 40))))) == ["narrow_range"]
    assert codes(fit_log(log_of(rows().assign(**{"Flow (kg/s)": 0.08})))) == ["impossible_fit"]
    swapped = fit_log(log_of(rows().iloc[:, [0, 2, 1, 3, 4, 5]]), FitOptions(tau_alpha=0.8))
    assert "swapped" in swapped.notices[0].message
    assert swapped.loss_coefficient_w_m2k is None


def test_one_inlet_temperature_gives_no_line():
    with pytest.raises(InputError, match=r"efficiency there is 0\.720"):
        fit_log(log_of(rows([20])))


def test_an_efficiency_above_carnots_figure_is_no_fault():
    fit = fit_log(log_of(rows()))
    assert fit.points.work_potential[-1] == pytest.approx(1 - 293.15 / 357.67, abs=1e-4)
    assert (fit.points.efficiency > fit.points.work_potential).all()
    assert fit.notices == ()
