"""Prices in the user's currency, with placeholders for those that were left out."""

from functools import lru_cache
from typing import NamedTuple

from geyserdesigner.design.sections.money import GAS_UNITS, LPG_UNITS, Finance
from geyserdesigner.design.sections.prices import PLACEHOLDERS_USD, Prices

# Round figures from about 2025. They only bring the placeholders to the right order of size.
_ROUGH_RATES = (
    "USD 1, $ 1, US$ 1, EUR 0.9, € 0.9, GBP 0.75, £ 0.75, CHF 0.85, AUD 1.5, NZD 1.7, CAD 1.4, "
    "PKR 280, INR 85, ₹ 85, BDT 120, LKR 300, NPR 140, CNY 7, JPY 150, KRW 1400, IDR 16000, "
    "VND 26000, THB 33, PHP 57, MYR 4.3, ZAR 18, R 18, NAD 18, BWP 14, KES 130, KSH 130, "
    "TZS 2500, UGX 3600, RWF 1400, ETB 140, NGN 1500, GHS 12, MUR 45, MAD 9.5, TND 3, EGP 50, "
    "JOD 0.7, ILS 3.5, SAR 3.75, AED 3.7, TRY 40, PLN 3.8, CZK 22, SEK 10, NOK 10, DKK 6.6, "
    "BRL 5.5, R$ 5.5, MXN 19, CLP 950, COP 4000, PEN 3.6"
)
_PER_DOLLAR = {code: float(rate) for code, rate in map(str.split, _ROUGH_RATES.split(", "))}

# Gross heating values, as gas is billed. docs/money.md gives their sources.
_KWH_IN = {
    "kwh": 1.0,
    "m3": 10.65,
    "therm": 29.3071,
    "mmbtu": 293.071,
    "gj": 277.778,
    "kg": 13.8,
    "litre": 7.07,
    "gallon": 26.76,
}
_FUEL_USD_KWH = {"gas": 0.06, "lpg": 0.11}
_PEAK_RATIO, _OFF_PEAK_RATIO = 1.5, 0.6


class Fuel(NamedTuple):
    """Something that is bought. `price` is for one `unit`, which holds `kwh_in_unit`."""

    name: str
    unit: str
    kwh_in_unit: float
    price: float
    co2_kg_kwh: float


def known_rate(finance: Finance) -> float | None:
    """How much of the currency a dollar buys: as typed, or roughly, or None if it is not known."""
    return finance.per_dollar or _PER_DOLLAR.get(finance.currency.strip().upper())


def _typed_or(typed: float | None, placeholder: float) -> float:
    return placeholder if typed is None else typed


def _from_dollars(usd: float, finance: Finance) -> float:
    return usd * (known_rate(finance) or 1.0)


@lru_cache(maxsize=16)
def part_prices(prices: Prices, finance: Finance) -> dict[str, float]:
    """The price of every part, by its name in `Prices`."""
    return {
        name: _typed_or(typed, _from_dollars(PLACEHOLDERS_USD[name], finance))
        for name, typed in vars(prices).items()
        if name in PLACEHOLDERS_USD
    }


def fuel_of(finance: Finance, runs_on: str) -> Fuel:
    """What a heater buys, given one of the backup's fuels."""
    if runs_on not in _FUEL_USD_KWH:
        placeholder = _from_dollars(PLACEHOLDERS_USD["electricity_price"], finance)
        price = _typed_or(finance.electricity_price, placeholder)
        return Fuel("electricity", "kWh", 1.0, price, finance.electricity_co2_kg_kwh)
    unit, typed, co2_kg_kwh = (
        getattr(finance, f"{runs_on}_{name}") for name in ("unit", "price", "co2_kg_kwh")
    )
    placeholder = _from_dollars(_FUEL_USD_KWH[runs_on] * _KWH_IN[unit], finance)
    label = (GAS_UNITS | LPG_UNITS)[unit]
    return Fuel(runs_on, label, _KWH_IN[unit], _typed_or(typed, placeholder), co2_kg_kwh)


def peak_and_off_peak(finance: Finance) -> tuple[float, float]:
    usual = fuel_of(finance, "electricity").price
    return (
        _typed_or(finance.peak_price, _PEAK_RATIO * usual),
        _typed_or(finance.off_peak_price, _OFF_PEAK_RATIO * usual),
    )


def amount_text(amount: float, currency: str) -> str:
    """A sum of money as people write it. Small sums, such as a kWh's price, keep their decimals.

    >>> amount_text(1234.5, "PKR"), amount_text(-80, "€"), amount_text(0.0712, "USD")
    ('PKR 1,234', '−€80', 'USD 0.071')
    """
    size = abs(amount)
    decimals = 0 if size >= 20 or size == 0 else 2 if size >= 1 else 3
    sign = currency.strip()
    gap = " " if sign[-1:].isalpha() else ""
    return f"{'−' if amount < 0 else ''}{sign}{gap}{size:,.{decimals}f}"
