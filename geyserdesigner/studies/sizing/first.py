"""From three questions to a recommended system."""

from collections.abc import Sequence

from geyserdesigner.climate.source import weather_for
from geyserdesigner.common.progress import Progress, unwatched
from geyserdesigner.design.model import Design
from geyserdesigner.design.sections.money import PRESENT_HEATERS, present_heater_of
from geyserdesigner.simulation.costs import fuel_of
from geyserdesigner.studies.sizing.outcome import Outcome
from geyserdesigner.studies.sizing.search import size

# Under so many kWh/m² of sun a year, aim for this share: more would be bought with summer waste.
_AIMS = ((1200, 0.5), (1500, 0.6), (float("inf"), 0.7))
_USUAL_INSULATION_MM = 50
# More than this, and the year warns that the tank vents.
_OVERHEATED_H = 50


def first_search(
    place: str,
    people: int,
    present_heater: str,
    price: float | None = None,
    currency: str = "USD",
    *,
    unit: str | None = None,
    power_cuts: Sequence[str] = (),
    progress: Progress = unwatched,
) -> Outcome:
    """A search over every kind of system, for a household of which little is known.

    `present_heater` is a key of `PRESENT_HEATERS`, and the backup keeps its fuel. `price` is for a
    kWh of electricity or gas, or a kilogram of LPG, unless `unit` is another key of `GAS_UNITS` or
    `LPG_UNITS`. A bad answer raises `InputError` with the key of its input.
    """
    answers = {"climate.place": place, "demand.people": people, "money.currency": currency}
    design = Design().with_values(answers | {"money.present_heater": present_heater})
    present = PRESENT_HEATERS[present_heater_of(design)]
    fuel, sun_kwh_m2 = fuel_of(design.money, present.fuel), weather_for(design.climate).ghi_kwh_m2
    burns = fuel.name != "electricity"
    # In line, an electric heater would give cold water through every cut.
    inline = burns or not (present.loss_kwh_day or power_cuts)
    values = {
        "name": f"Home in {place.split(',')[0].strip()}",
        "backup.fuel": present.fuel,
        "backup.kind": "inline" if inline else "element",
        # With no heater of its own, the tank would stay lukewarm all winter.
        "backup.hot_cycle": inline,
        f"money.{fuel.name}_price": price,
        "supply.power_cuts": tuple(power_cuts),
        "sizing.kinds": "all",
        "sizing.overheated_h": _OVERHEATED_H,
        "sizing.insulations_mm": _USUAL_INSULATION_MM,
        "sizing.solar_fraction": next(share for under, share in _AIMS if sun_kwh_m2 < under),
    }
    if unit and burns:
        values[f"money.{fuel.name}_unit"] = unit
    return size(design.with_values(values), progress=progress)


def recommended(outcome: Outcome) -> Design:
    """The cheapest design that meets the aim or, if none does, the best value.

    Its lists are cleared, so that a later search refines this kind of system.
    """
    value = [choice.number for choice in outcome.choices if choice.role == "best_value"]
    number = outcome.best if outcome.aim_met or not value else value[0]
    cleared = {"sizing.kinds": None, "sizing.insulations_mm": None}
    return outcome.field.design_of(number).with_values(cleared)
