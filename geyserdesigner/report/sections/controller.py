"""The rules by which this design is run, and what they came to in the year."""

from collections.abc import Iterator

from geyserdesigner.charts.figures.calendar import clear_day
from geyserdesigner.charts.figures.day import power_on, water_on
from geyserdesigner.design.sections import conditions as has
from geyserdesigner.report import figures
from geyserdesigner.report.blocks import Beside, Block, Chart, Row, Table
from geyserdesigner.report.context import Context
from geyserdesigner.report.sections.year import quantities
from geyserdesigner.report.wording import amount, facts, percent
from geyserdesigner.simulation.plant import Plant
from geyserdesigner.simulation.series import CONTROLLER_STATES

Rules = Iterator[tuple[str, str]]


def controller(context: Context) -> Iterator[Block]:
    result = context.result
    rules = [*_loop(result.plant), *_heating(result.plant), *_supply(result.plant)]
    yield Table([Row(rule) for rule in rules], (1, 4.5), "<<")
    states = result.series("controller")
    hours = [(name, int((states == state).sum())) for state, name in CONTROLLER_STATES.items()]
    spent = [(name, amount(count, "h")) for name, count in hours if count]
    electricity = quantities(figures.electricity_figures(result), "Electricity in a year")
    yield Beside([facts(spent, "Hours in each state")], [electricity])
    day = clear_day(result.weather)
    water, power = (Chart(figure(result, day), 400, 300) for figure in (water_on, power_on))
    yield Beside([water], [power])


def _loop(plant: Plant) -> Rules:
    design = plant.design
    system, limit = design.system, amount(design.tank.max_c, "°C")
    if has.pumped(design):
        on, off = amount(system.switch_on_k, "K"), amount(system.switch_off_k, "K")
        yield "Pump", f"Starts when the collector is {on} above the tank, and stops at {off}."
        yield "Tank's limit", f"At {limit} the pump stops."
    elif has.has_collector(design):
        yield "Collector loop", "Runs by itself whenever the collector is warm enough."
        yield "Tank's limit", f"At {limit} the relief valve or vent dumps the excess heat."


def _heating(plant: Plant) -> Rules:
    design, heater = plant.design, plant.heater
    if has.has_element(design):
        setting, band = amount(heater.setpoint_c, "°C"), amount(design.backup.deadband_k, "K")
        power = amount(heater.tank_w, "W")
        yield "Thermostat", f"The {power} heater stops at {setting}, and restarts {band} lower."
    if design.backup.kind == "inline":
        wanted = amount(design.demand.temperature_c, "°C")
        yield "In-line heater", f"Tops up the water that is drawn to {wanted}."
    if has.has_pv(design):
        order = ["PV", *["the battery"] * has.has_battery(design)]
        order += ["the backup"] * has.has_backup(design)
        limit = amount(heater.pv_setpoint_c, "°C")
        spare = " Spare PV charges the battery." * has.has_battery(design)
        yield "Sources", f"{', then '.join(order)}. PV heats up to {limit}.{spare}"
    if not has.has_backup(design):
        yield "Backup", "There is none."
    elif design.backup.timer:
        yield "Timer", f"The backup may run only at {', '.join(design.backup.timer)}."
    if has.has_hot_cycle(design):
        yield (
            "Hot cycle",
            "Heats the whole tank against legionella in any week that the sun has not.",
        )


def _supply(plant: Plant) -> Rules:
    demand, supply = plant.design.demand, plant.design.supply
    if supply.power_cuts:
        yield "Power cuts", f"The grid is off at {', '.join(supply.power_cuts)}."
    if supply.water_cuts:
        cuts, low = ", ".join(supply.water_cuts), percent(supply.low_level)
        yield "Water cuts", f"The supply is off at {cuts}. Under {low} full, all heating stops."
    mixed = f"A mixing valve holds it to {amount(demand.temperature_c, '°C')}."
    yield "Tap", mixed if demand.mixing_valve else "With no mixing valve, it is as hot as the tank."
