"""Simulate a design for a year."""

from geyserdesigner.common.cores import meanwhile
from geyserdesigner.design.model import Design
from geyserdesigner.design.weather import Weather
from geyserdesigner.simulation.accounts import energy_kwh
from geyserdesigner.simulation.machine import for_a_year, outdoors_of
from geyserdesigner.simulation.plant import plant_of
from geyserdesigner.simulation.result import Result
from geyserdesigner.simulation.sunless import solar_fraction, sunless_year
from geyserdesigner.simulation.sunlight import sunlight_for


def simulate(design: Design, weather: Weather | None = None) -> Result:
    """A year of the design in its own climate or, if it is given, in `weather`."""
    plant = plant_of(design, weather)
    sunlight = sunlight_for(design, plant.weather, plant.curve)
    machine = for_a_year(plant, outdoors_of(plant, sunlight))
    # Begun last, since it can get on only while this thread is in the compiled loop.
    without_sun = meanwhile(lambda: sunless_year(plant))
    ledger = machine.year_by_hour()
    sunless = without_sun()
    energy = energy_kwh(ledger)
    needed_wh = 1000 * (energy["backup"] + energy["unmet"])
    fraction = solar_fraction(needed_wh, float(sunless.needed_wh.sum()), energy["demand"])
    return Result(plant, sunlight, ledger, sunless, fraction, energy)
