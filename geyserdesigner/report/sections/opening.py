"""What both reports open with: whom it is for, the headline figures and the system in brief."""

from collections.abc import Iterator

from geyserdesigner.charts.drawing.system import paint_system
from geyserdesigner.charts.drawing.words import compass
from geyserdesigner.charts.notice_titles import title_of
from geyserdesigner.charts.numbers import unbroken
from geyserdesigner.common.units import Verbatim, shown_unit, shown_value
from geyserdesigner.common.units_text import in_units
from geyserdesigner.design.sections import conditions as has
from geyserdesigner.design.sections.backup import FUELS
from geyserdesigner.design.sections.collector import KINDS, MOUNTINGS
from geyserdesigner.report.blocks import Caution, Drawing, Letterhead, Tile, Tiles
from geyserdesigner.report.context import Context
from geyserdesigner.report.wording import (
    amount,
    date_text,
    one_line,
    percent,
    rounded,
    span,
)
from geyserdesigner.simulation.result import Result
from geyserdesigner.studies.sizing.outcome import array_text


def letterhead(context: Context, title: str) -> Letterhead:
    customer, weather = context.design.customer, context.result.weather
    north = f"{amount(abs(weather.latitude), '°', 2)} {'S' if weather.latitude < 0 else 'N'}"
    east = f"{amount(abs(weather.longitude), '°', 2)} {'W' if weather.longitude < 0 else 'E'}"
    facts = {
        "Prepared for": [customer.name, customer.address],
        "Site": [weather.name, f"{north}, {east}"],
        "Date": [date_text(context.date)],
    }
    filled = [(label, list(filter(None, map(one_line, lines)))) for label, lines in facts.items()]
    name = one_line(context.design.name)
    return Letterhead(context.installer, title, name, [fact for fact in filled if fact[1]])


def headlines(context: Context) -> Tiles:
    result, money, likely = context.result, context.result.money, context.uncertainty
    share, saving = "No hot water is wanted", ""
    if likely:
        share = f"Likely {span(*map(percent, likely.solar_fraction[::2]))}"
        saving = f"Likely {span(*map(_roughly, likely.yearly_saving[::2]))}"
    estimated = any(key.startswith("prices.") for key in money.placeholders)
    price = "An estimate, not a quotation" if estimated else "Parts and labour"
    if money.outlay < money.cost:
        price = f"{rounded(money, money.outlay)} after subsidy{'; an estimate' * estimated}"
    years = money.payback_years
    pays = "None" if years is None else amount(years, "years", 1)
    return Tiles(
        [
            Tile("Hot water from the sun", percent(result.solar_fraction), share),
            Tile("Saving in the first year", rounded(money, money.yearly_saving), saving),
            Tile("Installed price", rounded(money, money.cost), price),
            Tile("Payback", pays, payback_range(context)),
        ]
    )


def _roughly(sum_: float | None) -> str:
    """To three figures, and without the currency that stands above it, so that it fits one line."""
    return amount(None if sum_ is None else float(f"{sum_:.3g}"), "", 0)


def daily_water(result: Result) -> str:
    litres = shown_value(result.plant.draws.litres_per_day, "L")
    return amount(litres, Verbatim(shown_unit("L")), 0)


def payback_range(context: Context) -> str:
    likely = context.uncertainty
    soonest, _, latest = likely.payback_years if likely else (None, None, None)
    if soonest is None:
        return "Unlikely within its life"
    if latest is None:
        return f"From {amount(soonest, 'years', 1)} to never"
    return f"Likely {amount(soonest, '', 1)} to {amount(latest, 'years', 1)}"


def system_drawing(result: Result, height: float, stretch: float) -> Drawing:
    return Drawing(lambda painter, box: paint_system(painter, box, result, 1.1), height, stretch)


def caution(code: str, message: str) -> Caution:
    return Caution(title_of(code), unbroken(in_units(message)))


def system_facts(result: Result) -> Iterator[tuple[str, str]]:
    design, plant = result.design, result.plant
    collector = design.collector
    if has.has_collector(design):
        yield "Collector", f"{array_text(design)}, {amount(plant.area_m2, 'm²')}"
        if collector.kind not in has.RATED:
            yield "Kind", KINDS[collector.kind]
        flow = "Pumped" if has.pumped(design) else "Thermosiphon, with no pump"
        fluid = ", glycol" * has.has_glycol(design) + ", drains back" * has.drains_back(design)
        yield "Circulation", flow + fluid
    if has.faces_the_sun(design):
        fixed = f"Faces {compass(plant.azimuth_deg)}, tilted {amount(plant.tilt_deg, '°', 0)}"
        yield "Mounting", fixed if collector.mounting == "fixed" else MOUNTINGS[collector.mounting]
    if has.has_mirror(design):
        yield "Mirror", f"{amount(design.mirror.width_m, 'm')} wide"
    position = "lying" if plant.vessel.lying else "upright"
    yield "Tank", f"{amount(design.tank.volume_l, 'L')}, {position}"
    where = "in the tank" if design.backup.kind == "element" else "in line"
    yield "Backup", f"{FUELS[design.backup.fuel]}, {where}" if has.has_backup(design) else "None"
    if has.has_pv(design):
        battery = f", {amount(design.battery.capacity_wh, 'Wh')} battery" * has.has_battery(design)
        yield "PV panel", amount(design.pv.peak_w, "W") + battery
    if roof_kg := result.hardware.roof_kg:
        yield "On the roof", f"{amount(roof_kg, 'kg', 0)} when full"
