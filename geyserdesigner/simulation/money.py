"""What a design costs and saves, beside the household's present heater."""

from collections.abc import Iterator
from dataclasses import dataclass, fields
from typing import TYPE_CHECKING, Any, NamedTuple

from geyserdesigner.common.notices import Notice
from geyserdesigner.common.units_text import in_units
from geyserdesigner.design.model import INPUTS, Design
from geyserdesigner.design.sections.money import PRESENT_HEATERS, present_heater_of
from geyserdesigner.simulation import costs
from geyserdesigner.simulation import money_flow as cash
from geyserdesigner.simulation.bill_of_materials import Item, installed_cost, materials_of
from geyserdesigner.simulation.money_meter import (
    Bills,
    Meter,
    meter_of,
    present_efficiency,
    present_loss_kwh_day,
)
from geyserdesigner.simulation.plant import Plant

if TYPE_CHECKING:
    from geyserdesigner.simulation.result import Result


class FuelUse(NamedTuple):
    """A year's purchases of one fuel, in the `unit` that it is sold by."""

    name: str
    unit: str
    before: float
    after: float
    saved: float


@dataclass(frozen=True, kw_only=True)
class Money:
    """Sums are in `currency`, in today's money. Bills, savings and CO₂ are the first year's.

    `cost` is the installed price and `outlay` that less the subsidy. `yearly_saving` is
    `present_bill` less `new_bill` and `upkeep`. `cash_flow` runs from year 0, the purchase. A
    payback is None if it does not come within the lifetime. `cost_per_kwh` spreads all that the new
    system costs over the hot water that it gives, as `present_cost_per_kwh` does the present
    heater's bills; `solar_cost_per_kwh` spreads the hardware and upkeep over the heat that the sun
    saves. `placeholders` holds the key of each price that these figures use and nobody has typed.
    """

    currency: str
    present_heater: str
    cost: float
    outlay: float
    present_bill: float
    new_bill: float
    upkeep: float
    yearly_saving: float
    payback_years: float | None
    discounted_payback_years: float | None
    net_present_value: float
    cost_per_kwh: float | None
    present_cost_per_kwh: float | None
    solar_cost_per_kwh: float | None
    co2_avoided_kg: float
    cash_flow: tuple[float, ...]
    fuels: tuple[FuelUse, ...]
    materials: tuple[Item, ...]
    placeholders: tuple[str, ...]
    notices: tuple[Notice, ...]

    def text(self, amount: float | None) -> str:
        """A sum with its currency, or a dash for None."""
        return "–" if amount is None else costs.amount_text(amount, self.currency)

    def figures(self) -> list[tuple[str, str]]:
        """A label and a worded figure for each headline."""
        return [
            ("Installed price", self.text(self.cost)),
            *([("After subsidy", self.text(self.outlay))] if self.outlay < self.cost else []),
            ("Saving in the first year", self.text(self.yearly_saving)),
            ("Payback", payback_text(self.payback_years)),
            ("Net present value", self.text(self.net_present_value)),
            ("A kWh of hot water", self.text(self.cost_per_kwh)),
            ("A kWh from the present heater", self.text(self.present_cost_per_kwh)),
            ("CO₂ avoided a year", in_units(f"{self.co2_avoided_kg:,.0f} kg")),
        ]

    def as_json(self) -> dict[str, Any]:
        plain = {one.name: getattr(self, one.name) for one in fields(self) if one.name != "notices"}
        return plain | {
            "cash_flow": list(self.cash_flow),
            "fuels": [fuel._asdict() for fuel in self.fuels],
            "materials": [item._asdict() for item in self.materials],
            "placeholders": list(self.placeholders),
            "warnings": [notice.as_json() for notice in self.notices],
        }


def payback_text(years: float | None) -> str:
    return "not within its life" if years is None else f"{years:.1f} years"


def money_of(result: "Result") -> Money:
    plant, design, finance = result.plant, result.design, result.design.money
    meter, materials, cost = meter_of(plant), materials_of(plant), installed_cost(plant)
    bills, years = meter.bills(result.ledger), cash.years_of(finance)
    flow = cash.cash_flow(design, cost, bills.present_cost - bills.new_cost)
    owning = -cash.present_value(finance, cash.cash_flow(design, cost, 0))
    bill_years = cash.present_value(finance, years.energy_price)
    solar_kwh = float(result.sunless.needed_wh.sum() - result.ledger.needed_wh.sum()) / 1000

    def levelled(present_value: float, yearly_kwh: float) -> float | None:
        lifetime_kwh = yearly_kwh * cash.present_value(finance, years.running)
        return present_value / lifetime_kwh if yearly_kwh > 1e-3 else None

    bought = _bought(design, meter, bills)
    placeholders = _placeholders(design, materials, [fuel.name for fuel in bought])
    return Money(
        currency=finance.currency,
        present_heater=PRESENT_HEATERS[present_heater_of(design)].label,
        cost=cost,
        outlay=cash.outlay(finance, cost),
        present_bill=bills.present_cost,
        new_bill=bills.new_cost,
        upkeep=finance.upkeep * cost,
        yearly_saving=bills.present_cost - bills.new_cost - finance.upkeep * cost,
        payback_years=cash.payback_years(flow),
        discounted_payback_years=cash.payback_years(flow * years.discount),
        net_present_value=cash.present_value(finance, flow),
        cost_per_kwh=levelled(owning + bills.new_cost * bill_years, bills.heat_kwh),
        present_cost_per_kwh=levelled(bills.present_cost * bill_years, bills.heat_kwh),
        solar_cost_per_kwh=levelled(owning, solar_kwh),
        co2_avoided_kg=sum(f.co2_kg_kwh * (old - new) for f, (old, new) in bought.items()),
        cash_flow=tuple(flow.tolist()),
        fuels=tuple(
            FuelUse(
                fuel.name, fuel.unit, *(kwh / fuel.kwh_in_unit for kwh in (old, new, old - new))
            )
            for fuel, (old, new) in bought.items()
        ),
        materials=materials,
        placeholders=placeholders,
        notices=tuple(_notices(design, placeholders)),
    )


def money_values_used(plant: Plant) -> dict[str, Any]:
    """What each optional input of money came to, by dotted key."""
    design, finance = plant.design, plant.design.money
    parts = costs.part_prices(design.prices, finance)
    peak, off_peak = costs.peak_and_off_peak(finance)
    fuels = [costs.fuel_of(finance, name) for name in ("electricity", "gas", "lpg")]
    return {
        **{f"prices.{name}": price for name, price in parts.items()},
        **{f"money.{fuel.name}_price": fuel.price for fuel in fuels},
        "prices.all_in": installed_cost(plant),
        "money.per_dollar": costs.known_rate(finance) or 1.0,
        "money.peak_price": peak,
        "money.off_peak_price": off_peak,
        "money.present_heater": present_heater_of(design),
        "money.present_efficiency": present_efficiency(design),
        "money.present_loss_kwh_day": present_loss_kwh_day(design, plant.draws),
    }


def _bought(design: Design, meter: Meter, bills: Bills) -> dict[costs.Fuel, list[float]]:
    """The kWh of each fuel that is bought, before and after."""
    bought = {meter.present: [bills.present_kwh, 0.0]}
    grid = costs.fuel_of(design.money, "electricity")
    for fuel, kwh in ((meter.backup, bills.backup_kwh), (grid, bills.pump_kwh)):
        if kwh > 0:
            bought.setdefault(fuel, [0.0, 0.0])[1] += kwh
    return bought


def _placeholders(design: Design, materials: tuple[Item, ...], fuels: list[str]) -> tuple[str, ...]:
    keys = [f"money.{name}_price" for name in fuels]
    if "electricity" in fuels and design.money.tariff == "time-of-day":
        bands = [band for band in ("peak", "off_peak") if design.value(f"money.{band}_hours")]
        keys += [f"money.{band}_price" for band in bands]
    quoted = design.prices.all_in is not None
    # A quotation does not cover the next battery.
    keys += [item.key for item in materials if not quoted or item.key == "prices.battery_wh"]
    return tuple(key for key in keys if design.value(key) is None)


def _notices(design: Design, placeholders: tuple[str, ...]) -> Iterator[Notice]:
    if not placeholders:
        return
    if costs.known_rate(design.money) is None:
        yield Notice(
            "unknown_currency",
            f'No rate is known for "{design.money.currency}", so the placeholder prices are still '
            "in US dollars and the sums may be far out. Give its rate to the dollar.",
            "money.per_dollar",
        )
    energy = [INPUTS[key].label for key in placeholders if key.startswith("money.")]
    names = [name if name.isupper() else name.lower().removesuffix(" price") for name in energy]
    parts = len(placeholders) - len(energy)
    if parts:
        names.append(f"{parts} of the parts")
    listed = " and ".join(filter(None, [", ".join(names[:-1]), names[-1]]))
    yield Notice(
        "placeholder_prices",
        f"The prices for {listed} are placeholders. Type your own before you rely on a cost, "
        "saving or payback.",
        placeholders[0],
    )
