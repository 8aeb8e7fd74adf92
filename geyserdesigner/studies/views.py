"""Other ways of looking at a simulated year."""

from collections.abc import Collection
from dataclasses import dataclass, replace
from itertools import groupby

import numpy as np

from geyserdesigner.common.year import DAYS_IN_MONTH, Floats, month_by_hour
from geyserdesigner.design.sections.conditions import has_mirror
from geyserdesigner.physics.constants import WATER_J_KGK
from geyserdesigner.simulation.design_point import HEATING_HOURS, operating_point
from geyserdesigner.simulation.kernel.records import Doing, Outdoors
from geyserdesigner.simulation.machine import Machine, outdoors_of
from geyserdesigner.simulation.result import Result
from geyserdesigner.simulation.run import simulate

# An hour needs no backup if its mean is under this share of the mean demand.
_NEXT_TO_NOTHING = 0.02
_MINUTES = 24 * 60
_HOTTEST_ON_THE_CURVE_K = 100.0


def mean_day(result: Result, name: str, months: Collection[int] = range(12)) -> Floats:
    """The 24 hourly means of a series over some months, counted from zero."""
    return mean_day_of(result.series(name), months)


def mean_day_of(hourly: Floats, months: Collection[int] = range(12)) -> Floats:
    chosen = sorted(months) or list(range(12))
    return np.average(month_by_hour(hourly)[chosen], axis=0, weights=DAYS_IN_MONTH[chosen])


def hours_free_of_backup(
    result: Result, months: Collection[int] = range(12)
) -> list[tuple[int, int]]:
    """The start and end of each part of the mean day in which next to no heat is bought.

    Hours in which the heater often waits for power or water are not among them.
    """
    needed_w = mean_day(result, "backup_w", months) + mean_day(result, "unmet_w", months)
    held_off = mean_day_of(np.where(result.series("controller") >= Doing.NO_POWER, 1.0, 0), months)
    needed_w[held_off > _NEXT_TO_NOTHING] = np.inf
    return quiet_hours(needed_w, float(mean_day(result, "demand_w", months).mean()))


def quiet_hours(needed_w: Floats, demand_w: float) -> list[tuple[int, int]]:
    quiet = (needed_w <= _NEXT_TO_NOTHING * demand_w).tolist()
    runs = [list(hours) for free, hours in groupby(range(24), quiet.__getitem__) if free]
    return [(hours[0], hours[-1] + 1) for hours in runs]


@dataclass(frozen=True, eq=False)
class SteadyFlow:
    """Cold water sent once through the collectors at a steady flow, with no tank, hour by hour."""

    flow_kg_s: float
    wanted_w: Floats
    solar_w: Floats
    backup_w: Floats
    outlet_c: Floats


def steady_flow(result: Result, flow_kg_s: float | None = None) -> SteadyFlow:
    """The power still needed to bring a steady flow to the wanted temperature.

    The flow is the design point's if that is given. Otherwise it is the household's water spread
    over five hours, as the design point spreads its heat.
    """
    design, plant = result.design, result.plant
    if flow_kg_s is None:
        spread_kg_s = plant.draws.litres_per_day / (HEATING_HOURS * 3600)
        flow_kg_s = design.design_point.flow_kg_s or spread_kg_s
    flow_w_k = flow_kg_s * WATER_J_KGK
    mains_c = result.series("mains_c")
    rise_k = _once_through_k(result, flow_w_k, mains_c) if flow_w_k > 1e-6 else 0 * mains_c
    wanted_w = flow_w_k * np.maximum(design.demand.temperature_c - mains_c, 0)
    solar_w = flow_w_k * rise_k
    return SteadyFlow(
        flow_kg_s, wanted_w, solar_w, np.maximum(wanted_w - solar_w, 0), mains_c + rise_k
    )


def _once_through_k(result: Result, flow_w_k: float, inlet_c: Floats) -> Floats:
    """The rise across the collectors, which are bypassed whenever they would cool the water."""
    curve, weather = result.plant.curve, result.weather
    if curve is None:
        return np.zeros_like(inlet_c)
    wind_m_s = result.design.climate.wind_exposure * weather.wind_m_s
    gain_w_m2 = (curve.eta0 - curve.a6_s_m * wind_m_s) * result.sunlight.effective_w_m2
    gain_w_m2 = gain_w_m2 - curve.a4 * result.sunlight.sky_deficit_w_m2
    inlet_k = inlet_c - weather.air_c
    rise_k = np.zeros_like(inlet_c)
    for _ in range(4):  # the loss grows a little with the temperature that it sets
        loss_w_m2k = curve.a1_w_m2k + curve.a3_j_m3k * wind_m_s
        loss_w_m2k = np.maximum(loss_w_m2k + curve.a2_w_m2k2 * np.abs(inlet_k + rise_k / 2), 0.01)
        approach = -np.expm1(-loss_w_m2k * result.plant.area_m2 / flow_w_k)
        rise_k = np.maximum((gain_w_m2 / loss_w_m2k - inlet_k) * approach, 0)
    return rise_k * (result.sunlight.effective_w_m2 > 0)


@dataclass(frozen=True, eq=False)
class WarmUp:
    """Each value is at so many `minutes` after the start."""

    minutes: Floats
    outlet_c: Floats
    collector_c: Floats
    tank_top_c: Floats
    tank_mean_c: Floats
    sun_w_m2: Floats


def warm_up(result: Result, day: int, start_h: float = 9.0, hours: float = 6.0) -> WarmUp:
    """The system filled with cold water and uncovered, with no draw and no other heat."""
    off = {"backup.kind": "none", "pv.peak_w": 0, "supply.power_cuts": (), "supply.water_cuts": ()}
    plant = replace(result.plant, design=result.design.with_values(off))
    year = outdoors_of(plant, result.sunlight)
    mains_c = float(year.mains_c_by_day[day])
    outdoors = Outdoors(
        air_c=_by_minute(year.air_c, day),
        wind_m_s=_by_minute(year.wind_m_s, day),
        sun_w_m2=_by_minute(year.sun_w_m2, day),
        sky_w_m2=_by_minute(year.sky_w_m2, day),
        pv_w=np.zeros(_MINUTES),
        mains_c_by_day=np.array([mains_c]),
        kg_by_day=np.zeros(1),
    )
    machine = Machine(plant, outdoors, mains_c, _MINUTES)
    machine.set(collector_c=mains_c)
    first = min(max(round(60 * start_h), 0), _MINUTES - 1)
    count = max(min(round(60 * hours), _MINUTES - first), 1)
    ledger = machine.run(first, count)
    sun_w_m2 = _by_minute(result.sunlight.incident_w_m2, day)[first : first + count]
    return WarmUp(
        minutes=np.arange(count + 1.0),
        outlet_c=np.r_[mains_c, ledger["outlet_c"] if plant.curve else np.full(count, mains_c)],
        collector_c=np.r_[mains_c, ledger["collector_c"]],
        tank_top_c=np.r_[mains_c, ledger.layers_c[:, -1]],
        tank_mean_c=np.r_[mains_c, ledger.layers_c.mean(axis=1)],
        sun_w_m2=np.r_[sun_w_m2[0], sun_w_m2],
    )


def _by_minute(hourly: Floats, day: int) -> Floats:
    hours = (np.arange(_MINUTES) + 0.5) / 60
    return np.interp(hours, np.arange(24) + 0.5, hourly[24 * day : 24 * day + 24])


def without_mirror(result: Result) -> Result | None:
    """The same year with the mirror taken away, or None if there is none."""
    if not has_mirror(result.design):
        return None
    return simulate(result.design.with_values({"mirror.width_m": 0}), result.weather)


@dataclass(frozen=True, eq=False)
class EfficiencyCurve:
    """Efficiency against the fluid's mean above the air, for each strength of sun in W/m².

    `point` is the design point on those axes, in its own sun.
    """

    above_air_k: Floats
    by_sun: dict[float, Floats]
    point: tuple[float, float] | None


def efficiency_curve(result: Result) -> EfficiencyCurve | None:
    """In the design point's wind, for its sun and for weaker ones. None with no collector."""
    curve, at = result.plant.curve, result.design.design_point
    if curve is None:
        return None
    above_air_k = np.linspace(0, _HOTTEST_ON_THE_CURVE_K, 101)
    strongest = at.irradiance_w_m2 if at.irradiance_w_m2 >= 50 else 850.0
    suns = [strongest, *(sun for sun in (500.0, 250.0) if sun < 0.8 * strongest)]
    by_sun = {
        sun: np.array([curve.power_w_m2(sun, k, at.wind_m_s) / sun for k in above_air_k.tolist()])
        for sun in suns
    }
    steady = operating_point(result.plant)
    point = None if steady.efficiency is None else (steady.fluid_c - at.air_c, steady.efficiency)
    return EfficiencyCurve(above_air_k, by_sun, point)
