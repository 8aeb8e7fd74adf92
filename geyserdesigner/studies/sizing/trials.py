"""A full simulated year for every candidate, of which a few numbers are kept."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from geyserdesigner.common.progress import Progress, part_of
from geyserdesigner.common.year import DAYS, Floats
from geyserdesigner.design.sections.tank import Tank
from geyserdesigner.design.weather import Weather
from geyserdesigner.simulation import money_flow as cash
from geyserdesigner.simulation.bill_of_materials import installed_cost, roof_area_m2
from geyserdesigner.simulation.hardware import weights_of
from geyserdesigner.simulation.ledger import Ledger
from geyserdesigner.simulation.machine import outdoors_of
from geyserdesigner.simulation.money_meter import meter_of, typical_loss_kwh_day
from geyserdesigner.simulation.plant import Plant, plant_of
from geyserdesigner.simulation.sunless import sunless_year
from geyserdesigner.simulation.sunlight import sunlight_for
from geyserdesigner.studies.sizing.candidates import Family
from geyserdesigner.studies.sizing.cores import on_all_cores

# Few enough that a cancel is felt at once.
_TANKS_A_JOB = 40


@dataclass(frozen=True, eq=False)
class Trials:
    """Arrays with one value for each design tried.

    `worst_month` is the lowest monthly solar fraction. `flattery` is how much lower the year's
    would be if measured against an ordinary tank, not the design's own. `outlay` is `cost` after
    subsidy, and `yearly_saving` is the first year's, after upkeep. `area_m2` is the roof that
    collectors, mirror and PV cover.
    """

    solar_fraction: Floats
    worst_month: Floats
    cost: Floats
    outlay: Floats
    yearly_saving: Floats
    net_present_value: Floats
    area_m2: Floats
    volume_l: Floats
    tilt_deg: Floats
    insulation_mm: Floats
    roof_kg: Floats
    unmet_share: Floats
    overheated_h: Floats
    flattery: Floats


class _Store(NamedTuple):
    tank: Tank
    sunless_wh: Floats
    has_demand: np.ndarray


class _Job(NamedTuple):
    family: Family
    roof: int
    stores: list[_Store]
    ordinary_wh: float


def try_all(families: list[Family], weather: Weather, progress: Progress) -> Trials:
    """The designs come in the order of their numbers."""
    pairs = [(family, tank) for family in families for tank in range(len(family.tanks))]
    share = len(pairs) / (len(pairs) + families[-1].numbers.stop)
    stores = on_all_cores(lambda pair: _store(*pair, weather), pairs, part_of(progress, 0, share))
    plant = plant_of(families[0].design, weather)
    ordinary_wh = _ordinary_wh(plant, stores)
    jobs = []
    for family in families:
        own, stores = stores[: len(family.tanks)], stores[len(family.tanks) :]
        jobs += [
            _Job(family, roof, own[start : start + _TANKS_A_JOB], ordinary_wh)
            for roof in range(len(family.roofs))
            for start in range(0, len(own), _TANKS_A_JOB)
        ]
    blocks = on_all_cores(lambda job: _try(job, weather), jobs, part_of(progress, share, 1))
    columns = zip(*(vars(block).values() for block in blocks), strict=True)
    return Trials(*map(np.concatenate, columns))


def _store(family: Family, tank: int, weather: Weather) -> _Store:
    design = family.design.with_values(family.tanks[tank])
    year = sunless_year(plant_of(design, weather))
    return _Store(design.tank, year.needed_wh, (year["demand_wh"] > 0) & (year.needed_wh > 1e-6))


def _ordinary_wh(plant: Plant, stores: list[_Store]) -> float:
    """A year's need with a typical electric tank or, if none is that good, with the best tried."""
    day_kwh = plant.draws.kwh_per_day + typical_loss_kwh_day("electric-tank", plant.draws)
    return max(1000 * DAYS * day_kwh, min(float(store.sunless_wh.sum()) for store in stores))


def _try(job: _Job, weather: Weather) -> Trials:
    """One roof with several tanks. Python holds the GIL, so their sums are done all at once."""
    design = job.family.design.with_values(job.family.roofs[job.roof])
    plants = [plant_of(replace(design, tank=store.tank), weather) for store in job.stores]
    first, finance = plants[0], design.money
    outdoors = outdoors_of(first, sunlight_for(design, weather, first.curve))
    meter = meter_of(first)
    bill_saving, sums = np.empty(len(plants)), []
    for number, plant in enumerate(plants):
        year = meter.year(plant, outdoors)
        bills = meter.bills(year)
        bill_saving[number] = bills.present_cost - bills.new_cost
        sums.append(year.sums)
    years = Ledger(np.array(sums))

    needed_wh = years.needed_wh.reshape(len(plants), 12, -1).sum(axis=2)
    sunless_wh = np.array([store.sunless_wh for store in job.stores])
    counts = np.array([store.has_demand for store in job.stores])
    months = np.divide(needed_wh, sunless_wh, out=np.zeros_like(needed_wh), where=counts)
    fraction = 1 - needed_wh.sum(axis=1) / sunless_wh.sum(axis=1)

    cost = _each(installed_cost, plants)
    return Trials(
        solar_fraction=fraction,
        worst_month=1 - months.max(axis=1),
        cost=cost,
        outlay=np.array([cash.outlay(finance, one) for one in cost.tolist()]),
        yearly_saving=bill_saving - finance.upkeep * cost,
        net_present_value=cash.net_present_values(design, cost, bill_saving),
        area_m2=np.full(len(plants), roof_area_m2(first)),
        volume_l=_each(lambda plant: plant.design.tank.volume_l, plants),
        tilt_deg=np.full(len(plants), first.tilt_deg),
        insulation_mm=_each(lambda plant: 1000 * plant.vessel.insulation_m, plants),
        roof_kg=_each(lambda plant: weights_of(plant)["roof_kg"], plants),
        unmet_share=years["unmet_wh"].sum(axis=1) / years["demand_wh"].sum(axis=1),
        overheated_h=years["overheated_h"].sum(axis=1),
        flattery=fraction - (1 - needed_wh.sum(axis=1) / job.ordinary_wh),
    )


def _each(find: Callable[[Plant], float], plants: list[Plant]) -> Floats:
    return np.array([find(plant) for plant in plants], dtype=float)
