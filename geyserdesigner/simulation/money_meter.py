"""A year's energy bills, with the new system and with the present heater.

The present heater is charged only for the heat that the new system does deliver, and its standing
loss shrinks with it. So hot water that the household goes without is never a saving.
"""

from dataclasses import dataclass, replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from geyserdesigner.common.year import DAYS, HOURS, MONTH_OF_HOUR, Floats
from geyserdesigner.design.kinds import half_hours_within
from geyserdesigner.design.model import Design
from geyserdesigner.design.sections import conditions as has
from geyserdesigner.design.sections.backup import Backup
from geyserdesigner.design.sections.money import (
    PRESENT_HEATERS,
    Finance,
    can_store_off_peak,
    present_heater_of,
)
from geyserdesigner.design.weather import Weather
from geyserdesigner.simulation.costs import Fuel, fuel_of, peak_and_off_peak
from geyserdesigner.simulation.draws import Draws
from geyserdesigner.simulation.heater import heat_per_energy_bought, heater_of
from geyserdesigner.simulation.kernel.records import WATER_WH_KGK, Outdoors
from geyserdesigner.simulation.ledger import Ledger
from geyserdesigner.simulation.machine import for_a_year
from geyserdesigner.simulation.plant import Plant

_TYPICAL_L_DAY, _SMALLEST_L_DAY = 200.0, 50.0
_PLAIN = Design()


class Bills(NamedTuple):
    """The first year's. Energies are kWh bought, but `heat_kwh` is the demand that was met."""

    heat_kwh: float
    present_cost: float
    present_kwh: float
    new_cost: float
    backup_kwh: float
    pump_kwh: float


@dataclass(frozen=True, eq=False)
class Meter:
    """Turns a ledger into bills.

    `bands` puts each hour of the day with the others of its price. `rates` has a column for each
    band in each month, and `hourly_rates` one for each hour. Their five lines are, for each Wh: the
    present heater's cost and fuel, the backup's cost and fuel, and the cost of electricity. A heat
    pump's COP changes by the hour, so with one there are no bands.
    `standing_cost` is the part of the present heater's year that does not depend on the draw.
    """

    present: Fuel
    backup: Fuel
    bands: tuple[int, ...] | None
    rates: Floats
    hourly_rates: Floats
    standing_cost: float

    def year(self, plant: Plant, outdoors: Outdoors) -> Ledger:
        """A year booked just as finely as its bills need."""
        machine = for_a_year(plant, outdoors)
        return machine.year_by_month(self.bands) if self.bands else machine.year_by_hour()

    def bills(self, ledger: Ledger) -> Bills:
        """`ledger` is booked by the hour, or by `year`."""
        met_wh, pump_wh = ledger["demand_wh"] - ledger["unmet_wh"], ledger["pump_grid_wh"]
        backup_wh = ledger["tank_backup_wh"] + ledger["inline_backup_wh"]
        rates = self.hourly_rates if len(met_wh) == HOURS else self.rates
        flows = np.array([met_wh, met_wh, backup_wh, backup_wh, pump_wh])
        present, present_kwh, backup, backup_kwh, pump = (flows * rates).sum(axis=1).tolist()
        heat_kwh, pump_kwh = float(met_wh.sum()) / 1000, float(pump_wh.sum()) / 1000
        return Bills(heat_kwh, present, present_kwh, backup + pump, backup_kwh, pump_kwh)


def meter_of(plant: Plant) -> Meter:
    design = plant.design
    # Only a heat pump feels the tank, through the limit that the tank puts on its thermostat.
    tank = replace(_PLAIN.tank, max_c=design.tank.max_c)
    bare = replace(
        _PLAIN, demand=design.demand, backup=design.backup, money=design.money, tank=tank
    )
    return _meter(bare, plant.weather, plant.draws)


def electricity_prices(finance: Finance) -> Floats:
    """The price of a kWh in each of the day's 24 hours. An hour in two bands takes their mean."""
    prices = np.full(48, fuel_of(finance, "electricity").price)
    if finance.tariff == "time-of-day":
        peak, off_peak = peak_and_off_peak(finance)
        prices[half_hours_within(finance.off_peak_hours)] = off_peak
        prices[half_hours_within(finance.peak_hours)] = peak
    return prices.reshape(24, 2).mean(axis=1)


def typical_loss_kwh_day(heater: str, draws: Draws) -> float:
    """A tank is chosen to suit the day's draw, and its loss follows its surface."""
    size = max(draws.litres_per_day, _SMALLEST_L_DAY) / _TYPICAL_L_DAY
    return float(PRESENT_HEATERS[heater].loss_kwh_day * size ** (2 / 3))


def present_loss_kwh_day(design: Design, draws: Draws) -> float:
    typed = design.money.present_loss_kwh_day
    return typical_loss_kwh_day(present_heater_of(design), draws) if typed is None else typed


def present_efficiency(design: Design) -> float:
    """Left out, it is the backup's if they share a fuel, so that only the sun makes the saving."""
    present, backup = PRESENT_HEATERS[present_heater_of(design)], design.backup
    if design.money.present_efficiency:
        return design.money.present_efficiency
    if not has.has_backup(design) or backup.fuel != present.fuel:
        return present.efficiency
    return backup.cop if backup.fuel == "heat-pump" else heater_of(design).efficiency


@lru_cache(maxsize=16)
def _meter(design: Design, weather: Weather, draws: Draws) -> Meter:
    finance = design.money
    by_hour = electricity_prices(finance)
    bands, band_of_hour = np.unique(by_hour, return_inverse=True)
    rows = (len(bands) * MONTH_OF_HOUR + np.tile(band_of_hour, DAYS)).astype(np.int64)
    grid = np.tile(by_hour, DAYS)
    present = fuel_of(finance, PRESENT_HEATERS[present_heater_of(design)].fuel)
    backup = fuel_of(finance, design.backup.fuel)
    present_price = _prices(present, grid)
    if can_store_off_peak(design) and finance.present_off_peak:
        present_price = np.full_like(grid, peak_and_off_peak(finance)[1])
    present_kwh = _present_kwh_per_heat(design, weather)
    backup_kwh = 1 / heat_per_energy_bought(design, heater_of(design), weather.air_c)
    lines = (
        _for_heat_met(present_price * present_kwh, design, draws, rows),
        _for_heat_met(present_kwh, design, draws, rows),
        _prices(backup, grid) * backup_kwh,
        backup_kwh,
        grid,
    )
    means = [np.bincount(rows, line) / np.bincount(rows) for line in lines]
    rates, hourly_rates = np.array(means) / 1000, np.array(lines) / 1000
    standing_cost = _standing(present_price * present_kwh, design, draws)
    banded = None if design.backup.fuel == "heat-pump" else tuple(band_of_hour.tolist())
    return Meter(present, backup, banded, rates, hourly_rates, standing_cost)


def _prices(fuel: Fuel, grid: Floats) -> Floats:
    return grid if fuel.name == "electricity" else np.full_like(grid, fuel.price / fuel.kwh_in_unit)


def _present_kwh_per_heat(design: Design, weather: Weather) -> Floats:
    efficiency = present_efficiency(design)
    if present_heater_of(design) != "heat-pump":
        return np.full_like(weather.air_c, 1 / efficiency)
    pump = replace(design, backup=Backup(fuel="heat-pump", cop=max(efficiency, 1)))
    return 1 / heat_per_energy_bought(pump, heater_of(pump), weather.air_c)


def _for_heat_met(rate: Floats, design: Design, draws: Draws, rows: NDArray[np.int64]) -> Floats:
    """An hourly rate as its mean over each row's demand, with a share of the standing loss."""
    rise_k = np.maximum(design.demand.temperature_c - draws.mains_c_by_day, 0)
    day_kwh = draws.litres_by_day * rise_k * WATER_WH_KGK / 1000
    demand_kwh = np.outer(day_kwh, draws.hourly_shares).ravel()
    # The sliver of weight gives a plain mean to a row in which nothing is drawn.
    weights = demand_kwh + 1e-15
    means = np.bincount(rows, rate * weights) / np.bincount(rows, weights)
    standing = _standing(rate, design, draws)
    return means[rows] + (standing / demand_kwh.sum() if demand_kwh.sum() > 1e-6 else 0.0)


def _standing(rate: Floats, design: Design, draws: Draws) -> float:
    return present_loss_kwh_day(design, draws) * DAYS * float(rate.mean())
