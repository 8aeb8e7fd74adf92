"""The price of each part. As in `money.py`, one that is left out takes a placeholder."""

from dataclasses import dataclass, fields

from geyserdesigner.design.inputs import quantity
from geyserdesigner.design.sections import conditions as has
from geyserdesigner.design.sections.money import ANY_AMOUNT, Finance, price

_plate = has.collector_is(*has.PLATES)
_glazed = has.collector_is(*has.GLAZED_PLATES, has.DIRECT)
_built = has.collector_is(*has.PLATES, *has.TUBES)


@dataclass(frozen=True)
class Prices:
    all_in: float | None = quantity(
        None, "Installed price", "", ANY_AMOUNT, basic=True, auto="the sum of the parts",
        help="Your quotation for this design, before subsidy. It replaces the prices below.",
    )
    absorber_m2: float | None = price(
        45, "Absorber", "/m²", "Uncoated sheet with its risers and headers.", when=_plate
    )
    channel_m2: float | None = price(
        70, "Fluid's channel", "/m²", "Its floor, wetted glass, seals and headers.",
        when=has.absorbs_directly,
    )
    absorbing_fluid_l: float | None = price(
        2, "Absorbing fluid", "/L", "Before dilution.", when=has.absorbs_directly
    )
    casing_m2: float | None = price(40, "Casing", "/m²", "Box and insulation.", when=_glazed)
    glass_m2: float | None = price(20, "Glass", "/m²", "For each cover.", when=_glazed)
    collector_m2: float | None = price(
        140, "Collector", "/m²", "Bought whole, by its gross area.",
        when=has.collector_is(*has.RATED),
    )
    tube: float | None = price(
        9, "Evacuated tube", " each", "Uncoated, with its share of the manifold.",
        when=has.collector_is(*has.TUBES),
    )
    heat_pipe: float | None = price(
        9, "Heat pipe", " each", "With its fin and socket.", when=has.collector_is(*has.HEAT_PIPES)
    )
    paint_m2: float | None = price(
        4, "Paint", "/m²", "Any coating with an emittance over 0.5.", when=_built
    )
    selective_m2: float | None = price(
        18, "Selective coating", "/m²", "Emittance over 0.1 and up to 0.5.", when=_built
    )
    highly_selective_m2: float | None = price(
        30, "Highly selective coating", "/m²", "Emittance up to 0.1.", when=_built
    )
    stand: float | None = price(
        50, "Stand", " each", "Frame and fixings for one panel or rack.", when=has.has_collector
    )
    tracker_m2: float | None = price(
        100, "Tracker", "/m²", "For each axis, by the area that it carries.", when=has.tracks
    )
    mirror_m2: float | None = price(40, "Mirror", "/m²", "With its hinge.", when=has.has_mirror)
    tank: float | None = price(120, "Tank, fixed part", " each", "Whatever its size.")
    tank_l: float | None = price(1.4, "Tank, by volume", "/L", "Without its insulation.")
    insulation_m3: float | None = price(400, "Tank insulation", "/m³", "With its jacket.")
    exchanger_l: float | None = price(
        0.5, "Exchanger", "/L", "A coil or mantle, by the tank's volume.", when=has.has_pipes
    )
    pipe_m: float | None = price(
        10, "Pipe", "/m", "Insulated. A bore over 20 mm costs more in proportion.",
        when=has.has_pipes,
    )
    glycol_l: float | None = price(6, "Glycol", "/L", "Before dilution.", when=has.undrinkable)
    vessel: float | None = price(
        50, "Loop's vessel", " each", "For expansion or drain-back.", when=has.has_pipes
    )
    valves: float | None = price(50, "Valves", " a set", "Relief, stop and drain valves.")
    mixing_valve: float | None = price(
        40, "Mixing valve", " each", "Thermostatic.", when=lambda design: design.demand.mixing_valve
    )
    pump: float | None = price(140, "Pump", " each", "With its station.", when=has.pumped)
    controller: float | None = price(
        80, "Controller", " each", "With its sensors.",
        when=lambda design: has.pumped(design) or has.has_pv(design),
    )
    element: float | None = price(
        30, "Element", " each", "With its thermostat.",
        when=lambda design: has.has_element(design) or has.has_hot_cycle(design),
    )
    heater: float | None = price(
        200, "Burner or in-line heater", " each",
        "Not counted if the present heater is in line and stays as the backup.",
        when=has.has_backup,
    )
    heat_pump: float | None = price(
        900, "Heat pump", " each", "Without a tank.",
        when=lambda design: has.has_backup(design) and design.backup.fuel == "heat-pump",
    )
    pv_w: float | None = price(0.6, "PV", "/W", "Panel, rails and inverter.", when=has.has_pv)
    battery_wh: float | None = price(
        0.25, "Battery", "/Wh", "By its full capacity.", when=has.has_battery
    )
    labour: float | None = price(200, "Labour, fixed part", " a job", "Whatever the size.")
    labour_m2: float | None = price(20, "Labour, by area", "/m²", "Of collector, mirror and PV.")


PLACEHOLDERS_USD = {
    entry.name: entry.metadata["usd"]
    for entry in (*fields(Finance), *fields(Prices))
    if "usd" in entry.metadata
}
