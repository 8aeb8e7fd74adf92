"""The bill of materials: what must be bought for a plant, and what it costs."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from geyserdesigner.coatings.library import coating_of
from geyserdesigner.collectors.curve import CollectorCurve
from geyserdesigner.common.units import shown_unit, shown_value
from geyserdesigner.common.units_text import in_units
from geyserdesigner.design.model import Design
from geyserdesigner.design.sections import conditions as has
from geyserdesigner.design.sections.money import PRESENT_HEATERS, present_heater_of
from geyserdesigner.simulation.circuit import Circuit
from geyserdesigner.simulation.costs import part_prices
from geyserdesigner.simulation.hardware import PV_W_M2, insulation_m3, loop_figures, mirror_area_m2
from geyserdesigner.simulation.plant import Plant

_PRICED_BORE_MM = 20.0
_coating_of = lru_cache(maxsize=64)(coating_of)


class Item(NamedTuple):
    """One line of the bill. `key` is its price's input; `placeholder`, that none was typed."""

    name: str
    quantity: float
    unit: str
    unit_price: float
    cost: float
    key: str
    placeholder: bool

    def shown(self) -> "Item":
        """In the chosen units. A name's part after a colon is the user's own."""
        ours, colon, theirs = self.name.partition(":")
        return self._replace(
            name=in_units(ours) + colon + theirs,
            quantity=shown_value(self.quantity, self.unit),
            unit=shown_unit(self.unit),
            unit_price=shown_value(self.unit_price, f"/{self.unit}"),
        )


# What it is, how much, in what unit, its name in `Prices`, and what that price is multiplied by.
_Part = tuple[str, float, str, str, float]


def materials_of(plant: Plant) -> tuple[Item, ...]:
    """Every part and the labour, priced one by one whether or not an all-in price is typed."""
    prices = plant.design.prices
    price_of = part_prices(prices, plant.design.money)
    return tuple(
        Item(
            name, quantity, unit, each, quantity * each, f"prices.{key}", vars(prices)[key] is None
        )
        for name, quantity, unit, key, times in _parts(plant)
        for each in [times * price_of[key]]
        if quantity > 0
    )


def installed_cost(plant: Plant) -> float:
    """The typed all-in price, or else the sum of the bill. It is before any subsidy."""
    design = plant.design
    if design.prices.all_in is not None:
        return design.prices.all_in
    price_of = part_prices(design.prices, design.money)
    return sum([quantity * times * price_of[key] for _, quantity, _, key, times in _parts(plant)])


def battery_cost(design: Design) -> float:
    return design.battery.capacity_wh * part_prices(design.prices, design.money)["battery_wh"]


def roof_area_m2(plant: Plant) -> float:
    """The face of the collectors, the mirror and the PV panel together."""
    return plant.gross_area_m2 + mirror_area_m2(plant) + plant.design.pv.peak_w / PV_W_M2


def _parts(plant: Plant) -> Iterator[_Part]:
    design, area_m2 = plant.design, roof_area_m2(plant)
    if plant.curve and plant.circuit:
        yield from _collectors(plant)
        yield "Stands", design.collector.count, "", "stand", 1
        yield "Mirror", mirror_area_m2(plant), "m²", "mirror_m2", 1
        yield from _circuit(plant, plant.curve, plant.circuit)
    if has.tracks(design):
        yield "Tracker", area_m2, "m²", "tracker_m2", 1 + (design.collector.mounting == "two-axis")
    yield from _tank(plant)
    yield from _heaters(design)
    yield "Controller", int(has.pumped(design) or has.has_pv(design)), "", "controller", 1
    yield "PV panel and inverter", design.pv.peak_w, "W", "pv_w", 1
    yield "Battery", design.battery.capacity_wh, "Wh", "battery_wh", 1
    yield "Labour, fixed part", 1, "", "labour", 1
    yield "Labour, by area", area_m2, "m²", "labour_m2", 1


def _collectors(plant: Plant) -> Iterator[_Part]:
    collector, area_m2 = plant.design.collector, plant.gross_area_m2
    if collector.kind in has.RATED:
        yield "Collectors", area_m2, "m²", "collector_m2", 1
        return
    if collector.kind == has.DIRECT:
        yield "Channel for the fluid", area_m2, "m²", "channel_m2", 1
        yield "Casing", area_m2, "m²", "casing_m2", 1
        yield "Glass", collector.covers * area_m2, "m²", "glass_m2", 1
        return
    if collector.kind in has.TUBES:
        pipes = collector.count * collector.tubes
        # A tube is coated all the way round, but priced by the strip of sun that it takes.
        area_m2 = pipes * collector.tube_length_m * collector.tube_absorber_mm / 1000
        yield "Evacuated tubes", pipes, "", "tube", 1
    else:
        pipes = collector.count * collector.risers
        yield "Absorber sheet and risers", area_m2, "m²", "absorber_m2", 1
    if collector.kind in has.GLAZED_PLATES:
        yield "Casing", area_m2, "m²", "casing_m2", 1
        yield "Glass", collector.covers * area_m2, "m²", "glass_m2", 1
    if collector.kind in has.HEAT_PIPES:
        yield "Heat pipes", pipes, "", "heat_pipe", 1
    coating = _coating_of(plant.design.coating)
    name = coating.name
    if plant.design.coating.wholly_typed:
        name = f"α {coating.absorptance:g}, ε {coating.emittance:g}"
    yield f"Coating: {name}", area_m2, "m²", _coating_grade(coating.emittance), 1


def _coating_grade(emittance: float) -> str:
    if emittance > 0.5:
        return "paint_m2"
    return "selective_m2" if emittance > 0.1 else "highly_selective_m2"


def _circuit(plant: Plant, curve: CollectorCurve, circuit: Circuit) -> Iterator[_Part]:
    design, bore_mm = plant.design, circuit.pipe_inner_mm
    wider = max(bore_mm / _PRICED_BORE_MM, 1)
    yield f"Insulated pipe, {bore_mm:g} mm bore", circuit.pipe_length_m, "m", "pipe_m", wider
    exchanges = has.has_mantle(design) or has.absorbs_directly(design) or circuit.effectiveness < 1
    if exchanges:
        yield "Heat exchanger, by tank volume", design.tank.volume_l, "L", "exchanger_l", 1
    if has.has_glycol(design):
        fluid_l = loop_figures(plant, curve, circuit)["loop_fluid_l"]
        yield "Glycol", design.system.glycol_fraction * fluid_l, "L", "glycol_l", 1
    if has.absorbs_directly(design):
        fluid, fluid_l = design.fluid, loop_figures(plant, curve, circuit)["loop_fluid_l"]
        yield "Absorbing fluid, undiluted", fluid.fraction * fluid_l, "L", "absorbing_fluid_l", 1
        yield "Glycol", (fluid.glycol_fraction or 0) * fluid_l, "L", "glycol_l", 1
    if has.drains_back(design):
        yield "Drain-back vessel", 1, "", "vessel", 1
    elif exchanges or has.has_glycol(design):
        yield "Expansion vessel", 1, "", "vessel", 1
    yield "Pump", int(has.pumped(design)), "", "pump", 1


def _tank(plant: Plant) -> Iterator[_Part]:
    vessel = plant.vessel
    yield "Tank, fixed part", 1, "", "tank", 1
    yield "Tank, by volume", vessel.tank.volume_l, "L", "tank_l", 1
    yield "Tank insulation", insulation_m3(vessel), "m³", "insulation_m3", 1
    yield "Valves", 1, "set", "valves", 1
    yield "Mixing valve", int(plant.design.demand.mixing_valve), "", "mixing_valve", 1


def _heaters(design: Design) -> Iterator[_Part]:
    backup = design.backup
    is_element = backup.kind == "element" and backup.fuel == "electricity"
    heats_tank = has.has_pv(design) or (backup.kind == "inline" and backup.hot_cycle)
    yield "Element and thermostat", int(is_element or heats_tank), "", "element", 1
    if is_element or not has.has_backup(design):
        return
    present = PRESENT_HEATERS[present_heater_of(design)]
    if backup.fuel == "heat-pump":
        yield "Heat pump", 1, "", "heat_pump", 1
    elif backup.kind == "element":
        yield "Burner", 1, "", "heater", 1
    elif present.fuel != backup.fuel or present.loss_kwh_day > 0:
        yield "In-line heater", 1, "", "heater", 1
