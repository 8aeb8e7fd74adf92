"""Test a collector's physical model as a laboratory would, and fit the curve's coefficients."""

from collections.abc import Iterator
from typing import NamedTuple, Protocol

import numpy as np

from geyserdesigner.common.year import Floats

AIR_C = 20.0
_FULL_SUN_W_M2 = 1000.0
_USUAL_WIND_M_S = 2.5
_WINDS_M_S = (0.7, _USUAL_WIND_M_S, 5.0)
_CLEAR_SKY_W_M2 = 80.0
_SKY_TEST_RISE_K = 20.0
# The absorber's rise above the air, as shares of its rise in stagnation.
_RISES = (0.12, 0.3, 0.55, 0.9)


class Absorber(Protocol):
    """A physical model, for each square metre of the curve's area."""

    @property
    def tau_alpha(self) -> float: ...

    def loss_w_m2(
        self, absorber_c: float, air_c: float, wind_m_s: float, sky_deficit_w_m2: float
    ) -> float: ...

    def to_fluid_m2k_w(self, loss_w_m2k: float) -> float:
        """Resistance between the absorber's mean temperature and the fluid's."""
        ...


class Coefficients(NamedTuple):
    """As in `CollectorCurve`."""

    eta0: float
    a1_w_m2k: float
    a2_w_m2k2: float = 0.0
    a3_j_m3k: float = 0.0
    a4: float = 0.0
    a6_s_m: float = 0.0


def fitted(model: Absorber) -> Coefficients:
    """Least squares, with no coefficient below zero, from cool running to near stagnation."""
    stagnation_k = _stagnation_k(model)
    sun, rise, wind, gain = np.array(list(_steady_points(model, stagnation_k))).T
    terms = np.array([sun, -rise, -(rise**2), -wind * rise, -wind * sun])
    scales = np.abs(terms).max(axis=1)
    eta0, a1, a2, a3, a6 = (_none_negative(terms.T / scales, gain) / scales).tolist()
    return Coefficients(eta0, a1, a2, a3, _sky_coefficient(model), a6)


def _none_negative(terms: Floats, gain: Floats) -> Floats:
    """A plate's plain fit has no negative coefficient, which spares a start SciPy's slow import."""
    solution = np.linalg.lstsq(terms, gain)[0]
    if solution.min() < 0:
        from scipy.optimize import nnls

        solution, _ = nnls(terms, gain)
    return np.asarray(solution, dtype=np.float64)


def _steady_points(model: Absorber, stagnation_k: float) -> Iterator[tuple[float, ...]]:
    """Sun, the fluid's rise above the air, wind and gain.

    Starting from the absorber's temperature needs no iteration: each loss serves once with no
    gain, and once with as much as full sun gives while the fluid is no colder than the air.
    """
    absorbed_w_m2 = model.tau_alpha * _FULL_SUN_W_M2
    for share in _RISES:
        rise_k = share * stagnation_k
        for wind_m_s in _WINDS_M_S:
            loss = model.loss_w_m2(AIR_C + rise_k, AIR_C, wind_m_s, 0.0)
            resistance = model.to_fluid_m2k_w(loss / rise_k)
            most = min(max(absorbed_w_m2 - loss, 0.0), rise_k / resistance)
            for gain in (0.0, most):
                sun_w_m2 = (gain + loss) / model.tau_alpha
                yield sun_w_m2, rise_k - gain * resistance, wind_m_s, gain


def _sky_coefficient(model: Absorber) -> float:
    """a₄, from two points apart from the fit, where it would soak up the other terms' errors."""
    dull, clear = (
        model.loss_w_m2(AIR_C + _SKY_TEST_RISE_K, AIR_C, _USUAL_WIND_M_S, deficit_w_m2)
        for deficit_w_m2 in (0.0, _CLEAR_SKY_W_M2)
    )
    loss_w_m2k = dull / _SKY_TEST_RISE_K
    efficiency_factor = 1 / (1 + loss_w_m2k * model.to_fluid_m2k_w(loss_w_m2k))
    return efficiency_factor * (clear - dull) / _CLEAR_SKY_W_M2


def _stagnation_k(model: Absorber) -> float:
    """Roughly, since it only sets the range. Loss grows about as the rise to the power 1.5."""
    rise_k = 100.0
    for _ in range(3):
        loss_w_m2 = model.loss_w_m2(AIR_C + rise_k, AIR_C, _USUAL_WIND_M_S, 0.0)
        rise_k *= (model.tau_alpha * _FULL_SUN_W_M2 / loss_w_m2) ** (1 / 1.5)
    return rise_k
