"""The efficiency line of a collector, from the steady periods of its log."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from geyserdesigner.common.errors import InputError
from geyserdesigner.common.notices import Notice
from geyserdesigner.common.year import Floats
from geyserdesigner.logs.line import Line
from geyserdesigner.logs.log import Log, Readings
from geyserdesigner.logs.options import FitOptions
from geyserdesigner.logs.quadratic import Quadratic, fit_quadratic
from geyserdesigner.logs.steady import BRIGHT_W_M2, Steady, find_steady
from geyserdesigner.logs.uncertainty import Estimate, Solution

_LEAST_POINTS = 3
_LEAST_SPAN_K = 20.0
_MOST_FLOW_RATIO = 1.5


@dataclass(frozen=True, eq=False, kw_only=True)
class Fit:
    """`line` has the plain figures, and the `Estimate`s have them with their uncertainty.

    F_R and U_L are None without τα. Where `quadratic` is None, `why_no_quadratic` says why.
    `mean_efficiency` is sound even where the range of temperature is too narrow for a line.
    `notices` include those of the log and its periods; a `key` names an option, not a design input.
    """

    log: Log
    steady: Steady
    line: Line
    fr_tau_alpha: Estimate
    fr_ul_w_m2k: Estimate
    heat_removal_factor: Estimate | None
    loss_coefficient_w_m2k: Estimate | None
    mean_efficiency: Estimate
    r_squared: float | None
    quadratic: Quadratic | None
    why_no_quadratic: str | None
    notices: tuple[Notice, ...]

    @property
    def points(self) -> Readings:
        return self.steady.points


def fit_log(log: Log, options: FitOptions | None = None) -> Fit:
    """Raises `InputError` if there is no line to fit. A doubtful line comes with notices."""
    options = options or FitOptions()
    steady = find_steady(log, options)
    points = _enough_points(log, steady)
    if np.ptp(points.reduced_inlet_m2k_w) < 1e-6:
        raise InputError(
            f"{log.name}: every steady point has the inlet equally far above the air, so there is "
            f"no slope to find. The efficiency there is {points.efficiency.mean():.3f}. "
            "Test at several inlet temperatures."
        )
    solution = Solution(_equation, steady, options)
    intercept, slope = solution.coefficient(0), solution.coefficient(1)
    line = Line(
        fr_tau_alpha=intercept.value,
        fr_ul_w_m2k=slope.value,
        area_m2=log.area_m2,
        flow_w_k=float(points.flow_w_k.mean()),
        tau_alpha=options.tau_alpha,
    )
    curve = fit_quadratic(steady, options)
    spread = points.efficiency.var()
    return Fit(
        log=log,
        steady=steady,
        line=line,
        fr_tau_alpha=intercept,
        fr_ul_w_m2k=slope,
        heat_removal_factor=_removal_factor(line, solution),
        loss_coefficient_w_m2k=_loss_coefficient(line, solution),
        mean_efficiency=_mean_efficiency(points, solution),
        r_squared=float(1 - solution.residuals.var() / spread) if spread > 1e-20 else None,
        quadratic=None if isinstance(curve, str) else curve,
        why_no_quadratic=curve if isinstance(curve, str) else None,
        notices=(*line.notices, *_doubts(points, slope), *steady.notices, *log.notices),
    )


def _enough_points(log: Log, steady: Steady) -> Readings:
    if len(steady.points) >= _LEAST_POINTS:
        return steady.points
    count = len(steady.points)
    found = f"{log.name} has too few steady points: {count}, and {_LEAST_POINTS} are needed."
    if not (dropped := steady.describe_dropped()):
        raise InputError(f"{found} Add more rows.")
    raise InputError(
        f"{found} Rows left out: {dropped}. Test for longer, or loosen what counts as steady "
        "(--period-min, --fluid-band-k, --sun-band-w-m2, --min-sun-w-m2), or give --rows steady "
        "if each row is already a steady point."
    )


def _equation(points: Readings) -> tuple[Floats, Floats]:
    return np.column_stack([np.ones(len(points)), -points.reduced_inlet_m2k_w]), points.efficiency


def _removal_factor(line: Line, solution: Solution) -> Estimate | None:
    if line.tau_alpha is None or line.heat_removal_factor is None:
        return None
    return solution.derived(line.heat_removal_factor, np.array([1 / line.tau_alpha, 0]))


def _loss_coefficient(line: Line, solution: Solution) -> Estimate | None:
    if line.tau_alpha is None or (loss_w_m2k := line.loss_coefficient_w_m2k) is None:
        return None
    return solution.derived(loss_w_m2k, np.array([-loss_w_m2k, line.tau_alpha]) / line.fr_tau_alpha)


def _mean_efficiency(points: Readings, solution: Solution) -> Estimate:
    centre = np.array([1, -points.reduced_inlet_m2k_w.mean()])
    return solution.derived(points.efficiency.mean(), centre)


def _doubts(points: Readings, slope: Estimate) -> Iterator[Notice]:
    coolest_k, hottest_k = points.inlet_excess_k.min(), points.inlet_excess_k.max()
    if hottest_k - coolest_k < _LEAST_SPAN_K:
        yield Notice(
            "narrow_range",
            f"The inlet was only ever {coolest_k:z.0f} to {hottest_k:z.0f} K above the air. Trust "
            "the efficiency there, but not the intercept or the slope: they need inlet "
            f"temperatures that span {_LEAST_SPAN_K:g} K or more.",
        )
    elif 0 <= slope.value < slope.statistical:
        yield Notice(
            "uncertain_slope",
            "The points scatter too much to tell the slope from zero. Add more steady points.",
        )
    if points.sun_w_m2.min() < BRIGHT_W_M2:
        yield Notice(
            "weak_sun",
            f"Points with as little as {points.sun_w_m2.min():.0f} W/m² were used. Under "
            f"{BRIGHT_W_M2:g} the light is often slanting or diffuse, which lowers the line.",
            "min_sun_w_m2",
        )
    low_kg_s, high_kg_s = np.quantile(points.flow_kg_s, [0.05, 0.95])
    if high_kg_s > _MOST_FLOW_RATIO * low_kg_s:
        yield Notice(
            "mixed_flows",
            f"The flow ranges from {low_kg_s:.3g} to {high_kg_s:.3g} kg/s. F_R depends on the "
            "flow, so the line is an average. Keep to one flow for a test.",
        )
