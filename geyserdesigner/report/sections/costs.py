"""Price, payback and the bill of materials."""

from collections.abc import Iterator

from geyserdesigner.charts.figures.cash_flow import cash_flow
from geyserdesigner.common.units import Verbatim
from geyserdesigner.report.blocks import Beside, Block, Chart, Paragraph, Row, Table
from geyserdesigner.report.context import Context
from geyserdesigner.report.sections.opening import payback_range
from geyserdesigner.report.wording import amount, facts, one_line, percent, rounded
from geyserdesigner.simulation.bill_of_materials import Item
from geyserdesigner.simulation.money import payback_text

# In a bill this large, hundredths are only clutter.
_LARGE_SUM = 50_000


def money_facts(context: Context) -> Iterator[tuple[str, str]]:
    money, life = context.result.money, context.design.money.lifetime_years
    yield "Installed price", rounded(money, money.cost)
    if money.outlay < money.cost:
        yield "After subsidy", rounded(money, money.outlay)
    yield "Compared with", money.present_heater
    yield "Present yearly bill", rounded(money, money.present_bill)
    yield "New yearly bill", rounded(money, money.new_bill)
    yield "Yearly upkeep", rounded(money, money.upkeep)
    yield "Saving in the first year", rounded(money, money.yearly_saving)
    yield "Payback", payback_text(money.payback_years).capitalize()
    yield "Range of payback", payback_range(context)
    yield f"Net gain in {amount(life, 'years')}", rounded(money, sum(money.cash_flow))


def materials(context: Context) -> Iterator[Block]:
    money = context.result.money
    total = sum(item.cost for item in money.materials)
    decimals = 2 if total < _LARGE_SUM else 0
    rows = [
        Row(
            (
                item.name,
                amount(item.quantity, item.unit),
                amount(item.unit_price, "", 2 if item.unit_price < 100 else decimals),
                amount(item.cost, "", decimals),
                "placeholder" if item.placeholder else "given",
            )
        )
        for item in map(Item.shown, money.materials)
    ]
    rows.append(Row(("Total", "", "", amount(total, "", decimals)), "strong"))
    currency = one_line(money.currency)
    header = ("Item", "Quantity", f"Unit price ({currency})", f"Cost ({currency})", "Price")
    yield Table(rows, (3, 1.1, 1.3, 1.3, 1.1), "<>>>>", header, whole=True)
    if context.design.prices.all_in is not None:
        yield Paragraph(
            f"The all-in price of {rounded(money, money.cost)} is used in place of this sum."
        )


def economics(context: Context) -> Iterator[Block]:
    money = context.result.money
    rows = [
        *money_facts(context),
        ("Discounted payback", payback_text(money.discounted_payback_years).capitalize()),
        ("Net present value", rounded(money, money.net_present_value)),
        ("A kWh of hot water", money.text(money.cost_per_kwh)),
        ("The same at present", money.text(money.present_cost_per_kwh)),
        ("CO₂ avoided a year", amount(money.co2_avoided_kg, "kg", 0)),
    ]
    yield Beside([facts(rows, share=0.5)], [Chart(cash_flow(context.result), 280)])
    fuels = [
        Row((name, *(amount(one, sold_by) for one in (fuel.before, fuel.after, fuel.saved))))
        for fuel in money.fuels
        for sold_by in [Verbatim(fuel.unit)]
        for name in ["LPG" if fuel.name == "lpg" else fuel.name.capitalize()]
    ]
    yield Table(fuels, (2, 1, 1, 1), "<>>>", ("Bought in a year", "At present", "After", "Saved"))
    if likely := context.uncertainty:
        doubts = [
            Row(
                (
                    one.label.capitalize(),
                    *map(percent, one.solar_fraction),
                    *(rounded(money, each) for each in one.yearly_saving),
                )
            )
            for one in likely.influences
        ]
        header = ("Doubt", "Sun's share\nif low", "if high", "Saving\nif low", "if high")
        yield Table(doubts, (2.4, 1.1, 0.7, 1.2, 1.2), "<>>>>", header, "How sure the figures are")
        yield Paragraph(
            "Each row moves one doubt to its 10th and its 90th percentile. The likely ranges are "
            "the same percentiles of simulated years in which all four vary together.",
            quiet=True,
        )
