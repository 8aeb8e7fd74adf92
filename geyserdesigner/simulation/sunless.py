"""The same system without sun, which the solar fraction is measured against."""

from functools import lru_cache

from geyserdesigner.common.year import Floats
from geyserdesigner.design.model import Design
from geyserdesigner.design.sections.backup import Backup
from geyserdesigner.design.sections.household import Demand, Supply
from geyserdesigner.design.sections.method import Solver
from geyserdesigner.design.sections.system import System
from geyserdesigner.design.weather import Weather
from geyserdesigner.simulation.draws import draws_of
from geyserdesigner.simulation.heater import heater_of
from geyserdesigner.simulation.ledger import Ledger
from geyserdesigner.simulation.machine import year_by_month
from geyserdesigner.simulation.plant import Plant
from geyserdesigner.simulation.vessel import Vessel

_NO_LOOP = System(circulation="none")


def sunless_year(plant: Plant) -> Ledger:
    """Month by month, with neither collector nor PV panel. It is kept while only those change."""
    design = plant.design
    kept = (design.demand, design.supply, design.backup, design.solver, design.climate.mains_c)
    return _year(plant.vessel, plant.weather, *kept)


@lru_cache(maxsize=256)
def _year(
    vessel: Vessel,
    weather: Weather,
    demand: Demand,
    supply: Supply,
    backup: Backup,
    solver: Solver,
    mains_c: float | None,
) -> Ledger:
    design = Design(
        system=_NO_LOOP,
        demand=demand,
        supply=supply,
        tank=vessel.tank,
        backup=backup,
        solver=solver,
    )
    draws = draws_of(demand, weather, mains_c)
    plant = Plant(design, weather, 0, 0, None, None, vessel, draws, heater_of(design))
    return year_by_month(plant, None)


def solar_fraction(needed_wh: float, sunless_wh: float, demand_wh: float) -> float | None:
    """The share of the backup that the sun saves. With no demand there is none to speak of."""
    return 1 - needed_wh / sunless_wh if demand_wh > 0 and sunless_wh > 1e-6 else None


def monthly_solar_fraction(needed_wh: Floats, sunless: Ledger) -> list[float | None]:
    months = zip(needed_wh.tolist(), sunless.needed_wh.tolist(), sunless["demand_wh"], strict=True)
    return [solar_fraction(*month) for month in months]
