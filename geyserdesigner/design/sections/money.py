"""The present heater, what energy costs, and how money is counted over the years.

A price that is left out takes a placeholder, which is in US dollars and is converted by
`money.per_dollar`. Results say which placeholders they rest on.
"""

from dataclasses import dataclass, field
from typing import Any, NamedTuple, Unpack

from geyserdesigner.design.inputs import (
    Condition,
    Options,
    choice,
    declare,
    flag,
    quantity,
    whole_number,
)
from geyserdesigner.design.kinds import Periods, Text
from geyserdesigner.design.sections import conditions as has


class PresentHeater(NamedTuple):
    """`fuel` is one of the backup's. A tank loses `loss_kwh_day` where 200 L is drawn a day."""

    label: str
    fuel: str
    efficiency: float
    loss_kwh_day: float


PRESENT_HEATERS = {
    "electric-tank": PresentHeater("Electric tank", "electricity", 1.0, 1.5),
    "electric-inline": PresentHeater("Electric, in line", "electricity", 1.0, 0.0),
    "gas": PresentHeater("Gas tank", "gas", 0.8, 3.0),
    "gas-inline": PresentHeater("Gas, in line", "gas", 0.8, 0.0),
    "lpg": PresentHeater("LPG, in line", "lpg", 0.8, 0.0),
    "heat-pump": PresentHeater("Heat pump", "heat-pump", 3.0, 1.5),
}
GAS_UNITS = {"kwh": "kWh", "m3": "m³", "therm": "therm", "mmbtu": "MMBtu", "gj": "GJ"}
LPG_UNITS = {"kg": "kg", "litre": "L", "gallon": "US gallon", "kwh": "kWh"}
ANY_AMOUNT = (0, 1e12)


def present_heater_of(design: Any) -> str:
    """A key of `PRESENT_HEATERS`: the one chosen, or else the one most like the backup."""
    backup, inline = design.backup, design.backup.kind == "inline"
    if design.money.present_heater:
        return str(design.money.present_heater)
    if not has.has_backup(design):
        return "electric-tank"
    if backup.fuel == "electricity":
        return "electric-inline" if inline else "electric-tank"
    return "gas-inline" if inline and backup.fuel == "gas" else str(backup.fuel)


def _burns(fuel: str) -> Condition:
    return lambda design: (
        PRESENT_HEATERS[present_heater_of(design)].fuel == fuel
        or (has.has_backup(design) and design.backup.fuel == fuel)
    )


def _by_time(design: Any) -> bool:
    return design.money.tariff == "time-of-day"


def can_store_off_peak(design: Any) -> bool:
    return _by_time(design) and present_heater_of(design) in ("electric-tank", "heat-pump")


def price(usd: float, label: str, unit: str, help: str, **options: Unpack[Options]) -> Any:
    options["auto"] = f"a placeholder of US${usd:g}{unit}"
    declared = quantity(None, label, unit, ANY_AMOUNT, help=help, **options)
    return field(default=None, metadata={**declared.metadata, "usd": usd})


@dataclass(frozen=True)
class Finance:
    currency: str = declare(
        "USD", "Currency", Text(12), basic=True, displaces=("per_dollar",),
        help="Its code or sign, such as PKR or €. Every price that you type is in it.",
    )
    per_dollar: float | None = quantity(
        None, "To the US dollar", "", (0.001, 1e7), auto="a rough rate for well-known currencies",
        help="How much of your currency a dollar buys. It converts the placeholders only.",
    )
    present_heater: str | None = choice(
        None, "Present heater", {key: one.label for key, one in PRESENT_HEATERS.items()},
        basic=True, auto="the same kind as the backup",
        displaces=("present_efficiency", "present_loss_kwh_day"),
        help="What heats the water today. Savings are measured against it.",
    )
    present_efficiency: float | None = quantity(
        None, "Present efficiency", "", (0.2, 7),
        auto="the backup's on the same fuel; else 1, 0.8 for a burner, 3 for a heat pump",
        help="The present heater's heat for each unit bought. For a heat pump, its rated COP.",
    )
    present_loss_kwh_day: float | None = quantity(
        None, "Present standing loss", "kWh a day", (0, 1000),
        auto="typical of its kind and size",
        help="Heat that the present heater's tank loses. A heater in line has none.",
    )
    electricity_price: float | None = price(
        0.15, "Electricity", "/kWh", "What one more unit costs, with taxes.", basic=True
    )
    tariff: str = choice(
        "flat", "Tariff", {"flat": "Flat", "time-of-day": "By time of day"}, basic=True,
        help="By time of day, hours that are neither peak nor off-peak keep the price above.",
    )
    peak_hours: tuple[str, ...] = declare(
        ("18:00-22:00",), "Peak hours", Periods(), basic=True, when=_by_time,
        help="The same on every day. Where they overlap the off-peak hours, they count as peak.",
    )
    peak_price: float | None = quantity(
        None, "Peak price", "/kWh", ANY_AMOUNT, basic=True, when=_by_time,
        auto="a placeholder of 1.5 times the usual price", help="Electricity in the peak hours.",
    )
    off_peak_hours: tuple[str, ...] = declare(
        ("23:00-06:00",), "Off-peak hours", Periods(), basic=True, when=_by_time,
        help="The same on every day.",
    )
    off_peak_price: float | None = quantity(
        None, "Off-peak price", "/kWh", ANY_AMOUNT, basic=True, when=_by_time,
        auto="a placeholder of 0.6 times the usual price", help="Electricity in off-peak hours.",
    )
    present_off_peak: bool = flag(
        False, "It runs off-peak only", when=can_store_off_peak,
        help="The present heater is on a timer. If not, it heats as the water is drawn.",
    )
    gas_price: float | None = quantity(
        None, "Gas", "", ANY_AMOUNT, basic=True, when=_burns("gas"),
        auto="a placeholder of US$0.06/kWh", help="For one of the unit below, with taxes.",
    )
    gas_unit: str = choice(
        "kwh", "Gas is sold by the", GAS_UNITS, basic=True, when=_burns("gas"),
        help="As on the bill. A cubic metre is taken to hold 10.65 kWh.",
    )
    lpg_price: float | None = quantity(
        None, "LPG", "", ANY_AMOUNT, basic=True, when=_burns("lpg"),
        auto="a placeholder of US$0.11/kWh", help="For one of the unit below, with taxes.",
    )
    lpg_unit: str = choice(
        "kg", "LPG is sold by the", LPG_UNITS, basic=True, when=_burns("lpg"),
        help="Divide a cylinder's price by its contents. A kilogram is taken to hold 13.8 kWh.",
    )
    subsidy: float = quantity(
        0, "Subsidy", "", ANY_AMOUNT, basic=True, help="A sum that is paid back on installation."
    )
    subsidy_share: float = quantity(
        0, "Subsidy, as a share", "", (0, 1), help="Of the installed price, on top of the sum."
    )
    lifetime_years: int = whole_number(20, "Lifetime", (1, 50), help="Years that the system lasts.")
    battery_years: int = whole_number(
        8, "Battery's life", (1, 50), when=has.has_battery, help="Years until it is bought again."
    )
    upkeep: float = quantity(
        0.01, "Yearly upkeep", "", (0, 0.2), help="As a share of the installed price."
    )
    escalation: float = quantity(
        0.02, "Energy prices rise by", "", (-0.2, 0.5),
        help="Each year, above general inflation. 0.02 is 2%.",
    )
    discount_rate: float = quantity(
        0.05, "Discount rate", "", (-0.1, 0.5),
        help="What the money could earn each year elsewhere, above inflation. 0.05 is 5%.",
    )
    electricity_co2_kg_kwh: float = quantity(
        0.436, "CO₂ of electricity", "kg/kWh", (0, 2),
        help="The default is the world's mean in 2022. Grids range from near 0 to about 1 kg/kWh.",
    )
    gas_co2_kg_kwh: float = quantity(
        0.181, "CO₂ of gas", "kg/kWh", (0, 2), when=_burns("gas"), help="From burning it."
    )
    lpg_co2_kg_kwh: float = quantity(
        0.218, "CO₂ of LPG", "kg/kWh", (0, 2), when=_burns("lpg"), help="From burning it."
    )
