"""The customer's two pages, in plain words."""

from collections.abc import Iterator

from geyserdesigner.charts import palette
from geyserdesigner.charts.figure import Axis, Figure, Panel, Style, Trace
from geyserdesigner.charts.figures.calendar import by_month
from geyserdesigner.charts.figures.cash_flow import cash_flow
from geyserdesigner.charts.figures.sources import heat_sources
from geyserdesigner.climate.normals import estimated_parts
from geyserdesigner.common.year import FULL_MONTH_NAMES, monthly_sums
from geyserdesigner.design.kinds import half_hours_within
from geyserdesigner.design.sections import conditions as has
from geyserdesigner.report.blocks import Beside, Block, Chart, Heading, NewPage, Paragraph
from geyserdesigner.report.context import Context
from geyserdesigner.report.sections import costs, opening
from geyserdesigner.report.wording import amount, facts, percent, rounded
from geyserdesigner.simulation.result import Result
from geyserdesigner.simulation.warnings.wording import counted

# Those that bear on the household's safety or comfort. The rest are the installer's to settle.
HOUSEHOLD_WARNINGS = (
    "scalding", "freezing", "weak_glycol", "boiling", "legionella", "stagnation", "unmet_demand",
    "low_level", "cistern_too_low", "heavy_shade", "unknown_currency",
)  # fmt: skip


def offer(context: Context) -> Iterator[Block]:
    result = context.result
    yield opening.letterhead(context, "Solar hot water proposal")
    yield opening.headlines(context)
    words = [Paragraph(text) for text in (_gives(result), _in_cuts(result), _saves(result)) if text]
    system = facts(opening.system_facts(result), "The system", 0.3)
    yield Beside([Heading("What it does for you"), *words], [system])
    yield opening.system_drawing(result, 380, 160)


def through_the_year(context: Context) -> Iterator[Block]:
    yield NewPage()
    yield Chart(_monthly(context.result), 235, 150)


def price(context: Context) -> Iterator[Block]:
    table = facts(costs.money_facts(context), "Price and payback", 0.5)
    yield Beside([table], [Chart(cash_flow(context.result, discounted=False), 225)])


def things_to_know(context: Context) -> Iterator[Block]:
    notices = [notice for notice in context.notices if notice.code in HOUSEHOLD_WARNINGS]
    if notices:
        yield Heading("Things to know")
        yield from (opening.caution(notice.code, notice.message) for notice in notices)


def basis(context: Context) -> Iterator[Block]:
    result, finance = context.result, context.design.money
    estimated, _ = estimated_parts(result.weather)
    climate = "an estimate of the local climate" if estimated else "the weather data for the site"
    yield Heading("How these figures were found")
    yield Paragraph(
        f"The system was simulated through every hour of a year, using {climate}. The likely "
        "ranges allow for the weather, the collector and how much hot water you use; eight in ten "
        "trial years fell within them. Sums are in today's money, over a life of "
        f"{amount(finance.lifetime_years, 'years')}. These are forecasts, not a guarantee.",
        quiet=True,
    )
    if result.money.placeholders:
        yield Paragraph(
            "Some prices are placeholders, not local or quoted ones. Ask for them to be confirmed "
            "before you rely on the price, saving or payback.",
            quiet=True,
        )


def _gives(result: Result) -> str:
    design, share = result.design, result.solar_fraction
    if share is None:
        return "This design draws no hot water, so the sun has no share to give."
    wanted = amount(design.demand.temperature_c, "°C")
    text = f"You use about {opening.daily_water(result)} of water a day at {wanted}. "
    if not has.faces_the_sun(design):
        return text + "This design takes no heat from the sun."
    months = [(one, at) for at, one in enumerate(result.monthly_solar_fraction) if one is not None]
    (least, worst), (most, best) = min(months), max(months)
    text += f"The sun does {percent(share)} of the heating over a year"
    if percent(least) != percent(most):
        text += f": {percent(most)} in {FULL_MONTH_NAMES[best]}"
        text += f" and {percent(least)} in {FULL_MONTH_NAMES[worst]}"
    if hours := result.hours_without_hot_water:
        return f"{text}. The tap falls short of {wanted} for {counted(hours, 'hour')} a year."
    return f"{text}. The backup heater does the rest." if has.has_backup(design) else f"{text}."


def _in_cuts(result: Result) -> str:
    design, supply = result.design, result.design.supply
    if result.solar_fraction is None or not (supply.power_cuts or supply.water_cuts):
        return ""
    daily = [
        f"{hours:g} hour{'s' * (hours != 1)} a day without {what}"
        for what, cuts in (("power", supply.power_cuts), ("water", supply.water_cuts))
        if (hours := sum(half_hours_within(cuts)) / 2)
    ]
    text = f"These figures allow for {' and '.join(daily)}."
    unpowered = has.has_collector(design) and not (has.pumped(design) or has.tracks(design))
    if supply.power_cuts and unpowered:
        text += " The collector needs no electricity, so it goes on heating in a power cut."
    return text


def _saves(result: Result) -> str:
    money = result.money
    if result.solar_fraction is None:
        return ""
    way = "falls" if money.new_bill <= money.present_bill else "rises"
    text = (
        f"Your bill for hot water {way} from {rounded(money, money.present_bill)} to "
        f"{rounded(money, money.new_bill)} a year."
    )
    if money.upkeep:
        text += f" Upkeep costs about {rounded(money, money.upkeep)} a year."
    if money.co2_avoided_kg >= 1:
        text += f" Each year it avoids {amount(money.co2_avoided_kg, 'kg', 0)} of CO₂."
    return text


def _monthly(result: Result) -> Figure:
    traces = [
        *heat_sources(result, lambda hourly_w: monthly_sums(hourly_w) / 1000),
        Trace("Hot water used", result.monthly_kwh("demand_w"), palette.INK, Style.DASHED),
    ]
    note = (
        "Heat above the dashed line is lost from the tank, or makes the water hotter than needed."
    )
    return by_month("Sun and backup, month by month", note, [Panel(Axis("Heat", "kWh"), traces)])
