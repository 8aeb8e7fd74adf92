"""What the forms say about inputs and about the weather."""

from typing import Any

from geyserdesigner.charts.numbers import unbroken
from geyserdesigner.common.units import shown_unit
from geyserdesigner.common.units_text import in_units
from geyserdesigner.design.inputs import Input
from geyserdesigner.design.kinds import Number, Periods, Series
from geyserdesigner.design.model import Design
from geyserdesigner.design.sections.money import ANY_AMOUNT, GAS_UNITS, LPG_UNITS
from geyserdesigner.design.weather import Weather


def help_text(declared: Input) -> str:
    """What an input is, its range, and what leaving it out does."""
    kind, sentences = declared.kind, [in_units(declared.help)]
    if isinstance(kind, Number):
        sentences.append(f"From {kind.shown.range}.")
    elif isinstance(kind, Series):
        sentences.append(f"Each from {kind.each.shown.range}. Ctrl+V pastes a row or column.")
    elif isinstance(kind, Periods):
        sentences.append(f"Give {kind.range}.")
    if declared.auto:
        sentences.append(f"If left out: {in_units(declared.auto)}.")
    return " ".join(sentences)


def unit_text(declared: Input, design: Design) -> str:
    """A sum of money is in the design's currency, and a fuel's price is for its chosen unit.

    >>> from geyserdesigner.design.model import INPUTS
    >>> [unit_text(INPUTS[key], Design()) for key in ("money.lpg_price", "prices.pump")]
    ['USD/kg', 'USD each']
    """
    kind, money, unit = declared.kind, design.money, shown_unit(declared.unit)
    is_sum = isinstance(kind, Number) and (kind.low, kind.high) == ANY_AMOUNT
    if declared.key.endswith("_years"):
        return "years"
    if not is_sum and declared.key != "money.per_dollar":
        return unit.strip()
    sold_by = {
        "money.gas_price": f"/{GAS_UNITS[money.gas_unit]}",
        "money.lpg_price": f"/{LPG_UNITS[money.lpg_unit]}",
    }
    return f"{money.currency.strip()}{sold_by.get(declared.key, unit)}".strip()


def brief(value: Any) -> str:
    """An assumed value, to as many digits as are worth reading.

    >>> brief(33.7215), brief(0.019234), brief(12000.4), brief("outdoors")
    ('33.7', '0.0192', '12000', 'outdoors')
    """
    if isinstance(value, tuple):
        return ", ".join(map(brief, value))
    if not isinstance(value, float):
        return str(value)
    return f"{value:.0f}" if abs(value) >= 100 else f"{value:.3g}"


def weather_note(weather: Weather) -> str:
    """Where a year of weather comes from, its totals, and how far to trust it."""
    summary = (
        f"{weather.name}. {weather.source}: {weather.ghi_kwh_m2:,.0f} kWh/m² of sun a year, "
        f"mean air {weather.air_c.mean():.1f} °C."
    )
    note = "\n".join([summary, *(notice.message for notice in weather.notices)])
    return unbroken(in_units(note, (weather.name, weather.source)))
