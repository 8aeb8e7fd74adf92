"""The likely range of a design's solar fraction and payback, and which doubt matters most."""

import math
from dataclasses import dataclass, replace
from statistics import NormalDist
from typing import Any, NamedTuple

import numpy as np

from geyserdesigner.climate.mains import COLDEST_MAINS_C
from geyserdesigner.climate.normals import AIR_ERROR_K, SUN_ERROR, estimated_parts
from geyserdesigner.common.numerics import normal_quantiles
from geyserdesigner.common.progress import Progress, unwatched
from geyserdesigner.common.year import Floats
from geyserdesigner.design.weather import Weather
from geyserdesigner.simulation import money_flow as cash
from geyserdesigner.simulation.kernel.records import Outdoors
from geyserdesigner.simulation.machine import outdoors_of
from geyserdesigner.simulation.money_meter import Meter, meter_of
from geyserdesigner.simulation.plant import Plant
from geyserdesigner.simulation.result import Result
from geyserdesigner.simulation.sunless import solar_fraction
from geyserdesigner.studies.sizing.cores import on_all_cores

DRAWS = 100
# Standard deviations that are assumed. docs/money.md lists them.
_YEAR_SUN, _YEAR_AIR_K, _DEMAND, _RATING = 0.04, 0.7, 0.2, 0.05
_SIGMA_PER_MEAN_ERROR = math.sqrt(math.pi / 2)
_NINETIETH = NormalDist().inv_cdf(0.9)
_DOUBTS = {
    "sun": "the sunshine",
    "air": "the air and cold-water temperature",
    "demand": "how much hot water is used",
    "rating": "the collector's rating",
}


class Range(NamedTuple):
    """The 10th, 50th and 90th percentiles. A payback is None if it is not within the lifetime."""

    low: float | None
    middle: float | None
    high: float | None


class Influence(NamedTuple):
    """Results with one doubt at its 10th and then its 90th percentile, and the others as given."""

    name: str
    label: str
    solar_fraction: tuple[float, float]
    yearly_saving: tuple[float, float]


@dataclass(frozen=True)
class Uncertainty:
    """`influences` has first the doubt that moves the solar fraction most."""

    solar_fraction: Range
    yearly_saving: Range
    payback_years: Range
    influences: tuple[Influence, ...]

    def sentence(self) -> str:
        (low, _, high), (soonest, _, latest) = self.solar_fraction, self.payback_years
        if soonest is None:
            pays = "is unlikely to pay back within its life"
        elif latest is None:
            pays = f"may pay back in {soonest:.1f} years or not at all"
        else:
            pays = f"pays back in {soonest:.1f} to {latest:.1f} years"
        return (
            f"It is likely to give {low:z.0%} to {high:z.0%} from the sun, and {pays}. "
            f"The sun's share depends most on {self.influences[0].label}."
        )

    def as_json(self) -> dict[str, Any]:
        ranges = {name: one._asdict() for name, one in vars(self).items() if isinstance(one, Range)}
        return ranges | {"influences": [influence._asdict() for influence in self.influences]}


def uncertainty_of(
    result: Result, progress: Progress = unwatched, *, draws: int = DRAWS, seed: int = 0
) -> Uncertainty | None:
    """Each draw is a full year, with its own year without sun. None if no hot water is wanted."""
    if result.solar_fraction is None:
        return None
    one_by_one = [side * _NINETIETH * row for row in np.eye(len(_DOUBTS)) for side in (-1, 1)]
    errors = np.vstack([*one_by_one, _latin_hypercube(draws, seed)]) * spreads(result.weather)
    meter, cost = meter_of(result.plant), result.money.cost
    years = on_all_cores(lambda row: year_if(result, meter, cost, row), list(errors), progress)
    ends, drawn = years[: len(one_by_one)], np.array(years[len(one_by_one) :])
    influences = [
        Influence(name, label, (low[0], high[0]), (low[1], high[1]))
        for (name, label), low, high in zip(_DOUBTS.items(), ends[::2], ends[1::2], strict=True)
    ]
    influences.sort(key=lambda one: -abs(one.solar_fraction[1] - one.solar_fraction[0]))
    fraction, saving, payback = map(_range, drawn.T)
    return Uncertainty(fraction, saving, payback, tuple(influences))


def spreads(weather: Weather) -> Floats:
    """Standard deviations of the sun, the air in kelvin, the demand and the rating."""
    sun_guessed, air_guessed = estimated_parts(weather)
    sun = math.hypot(_YEAR_SUN, sun_guessed * SUN_ERROR * _SIGMA_PER_MEAN_ERROR)
    air_k = math.hypot(_YEAR_AIR_K, air_guessed * AIR_ERROR_K * _SIGMA_PER_MEAN_ERROR)
    return np.array([sun, air_k, _DEMAND, _RATING])


def year_if(
    result: Result, meter: Meter, cost: float, errors: Floats
) -> tuple[float, float, float]:
    """Solar fraction, first-year saving and payback (infinite if never) with these errors.

    They are in the order of `spreads`. All but the air's are logarithms of a factor.
    """
    sun, air_k, demand, rating = errors.tolist()
    plant, design = _rated(result.plant, math.exp(rating)), result.design
    dark = _shifted(plant, air_k, math.exp(demand))
    light = result.sunlight
    lit = dark._replace(
        sun_w_m2=light.effective_w_m2 * math.exp(sun),
        sky_w_m2=light.sky_deficit_w_m2,
        pv_w=light.pv_w * math.exp(sun + rating),
    )
    ledger = meter.year(plant, lit)
    sunless = meter.year(replace(plant, curve=None, circuit=None), dark)
    demand_kwh = ledger.totals["demand_wh"] / 1000
    needed_wh, sunless_wh = float(ledger.needed_wh.sum()), float(sunless.needed_wh.sum())
    bills = meter.bills(ledger)
    # The meter spreads the present tank's loss over the expected demand, which this is not.
    respread = 1 / max(demand_kwh, 1e-9) - 1 / result.energy_kwh["demand"]
    saved = bills.present_cost + meter.standing_cost * bills.heat_kwh * respread - bills.new_cost
    payback = cash.payback_years(cash.cash_flow(design, cost, saved))
    return (
        solar_fraction(needed_wh, sunless_wh, demand_kwh) or 0.0,
        saved - design.money.upkeep * cost,
        math.inf if payback is None else payback,
    )


def _rated(plant: Plant, better: float) -> Plant:
    """A better collector both takes in more and loses less."""
    if (curve := plant.curve) is None:
        return plant
    a1, a2 = curve.a1_w_m2k / better, curve.a2_w_m2k2 / better
    return replace(plant, curve=replace(curve, eta0=curve.eta0 * better, a1_w_m2k=a1, a2_w_m2k2=a2))


def _shifted(plant: Plant, air_k: float, demand: float) -> Outdoors:
    """Without sun. The mains follows the air, unless its temperature was typed."""
    dark = outdoors_of(plant, None)
    mains_k = air_k if plant.design.climate.mains_c is None else 0.0
    return dark._replace(
        air_c=dark.air_c + air_k,
        mains_c_by_day=np.maximum(dark.mains_c_by_day + mains_k, COLDEST_MAINS_C),
        kg_by_day=dark.kg_by_day * demand,
    )


def _latin_hypercube(draws: int, seed: int) -> Floats:
    """Normal draws, one from each slice of equal chance, so that few of them give steady tails."""
    slices = normal_quantiles((np.arange(draws) + 0.5) / draws)
    generator = np.random.default_rng(seed)
    return np.column_stack([generator.permutation(slices) for _ in _DOUBTS])


def _range(values: Floats) -> Range:
    percentiles = np.percentile(values, (10, 50, 90), method="nearest").tolist()
    return Range(*(value if math.isfinite(value) else None for value in percentiles))
