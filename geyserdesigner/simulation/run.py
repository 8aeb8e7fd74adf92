"""Simulate a design for a year."""

from geyserdesigner.design.model import Design
from geyserdesigner.design.weather import Weather
from geyserdesigner.simulation.accounts import energy_kwh
from geyserdesigner.simulation.machine import year_by_hour
from geyserdesigner.simulation.plant import plant_of
from geyserdesigner.simulation.result import Result
from geyserdesigner.simulation.sunless import solar_fraction, sunless_year
from geyserdesigner.simulation.sunlight import sunlight_for


def simulate(design: Design, weather: Weather | None = None) -> Result:
    """A year of the design in its own climate or, if it is given, in `weather`."""
    plant = plant_of(design, weather)
    sunlight = sunlight_for(design, plant.weather, plant.curve)
    ledger = year_by_hour(plant, sunlight)
    sunless = sunless_year(plant)
    energy = energy_kwh(ledger)
    needed_wh = 1000 * (energy["backup"] + energy["unmet"])
    fraction = solar_fraction(needed_wh, float(sunless.needed_wh.sum()), energy["demand"])
    return Result(plant, sunlight, ledger, sunless, fraction, energy)
