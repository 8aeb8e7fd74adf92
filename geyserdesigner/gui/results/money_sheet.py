"""The Money tab's tables, in the HTML that Qt's documents read. All words are escaped."""

from collections.abc import Iterator
from html import escape

from geyserdesigner.charts import palette
from geyserdesigner.charts.numbers import with_unit
from geyserdesigner.charts.sheets import ONE_LINE, QUIET, table_of
from geyserdesigner.simulation.bill_of_materials import Item
from geyserdesigner.simulation.result import Result
from geyserdesigner.studies.uncertainty import Range, Uncertainty

_RULED = f"border-top: 1px solid {palette.GRID}; padding: 1px 0;"
_STRONG = "font-weight: 600;"


def bill_sheet(result: Result) -> str:
    money = result.money
    rows = [
        _row(
            item.name,
            with_unit(item.quantity, item.unit),
            "* " * item.placeholder + money.text(item.cost),
        )
        for item in map(Item.shown, money.materials)
    ]
    totals = [("Sum of the parts", sum(item.cost for item in money.materials))]
    if result.design.prices.all_in is not None:
        totals.append(("Your quotation, used in its place", money.cost))
    if money.outlay < money.cost:
        totals.append(("After subsidy", money.outlay))
    rows += [_row(name, "", money.text(amount), style=_STRONG) for name, amount in totals]
    guessed = any(item.placeholder for item in money.materials)
    return _table("Bill of materials", "* placeholder" if guessed else "", rows)


def likely_sheet(result: Result, likely: Uncertainty | str) -> str:
    """A text stands in for figures that are not there, and the table keeps its height."""
    cells = [likely, "", "", ""] if isinstance(likely, str) else _likely_cells(result, likely)
    labels = (
        "From the sun",
        "Saving in the first year",
        "Payback",
        "The sun's share depends most on",
    )
    rows = [
        f'<tr><td style="{_RULED}{QUIET}">{label}</td>'
        f'<td colspan="2" align="right" style="{_RULED}">{escape(cell)}</td></tr>'
        for label, cell in zip(labels, cells, strict=True)
    ]
    return _table("Likely range", "8 chances in 10", rows)


def _likely_cells(result: Result, likely: Uncertainty) -> Iterator[str]:
    text, share, saving = result.money.text, likely.solar_fraction, likely.yearly_saving
    yield f"{share.low:z.0%} to {share.high:z.0%}"
    yield f"{text(saving.low)} to {text(saving.high)}"
    yield _payback(likely.payback_years)
    yield likely.influences[0].label


def _payback(years: Range) -> str:
    if years.low is None:
        return "not within its life"
    if years.high is None:
        return f"{years.low:.1f} years to never"
    return f"{years.low:.1f} to {years.high:.1f} years"


def _row(name: str, quantity: str, amount: str, style: str = "") -> str:
    return (
        f'<tr><td style="{_RULED}{style}">{escape(name)}</td>'
        f'<td align="right" style="{_RULED}{QUIET}">{escape(quantity)}</td>'
        f'<td align="right" style="{_RULED}{style}{ONE_LINE}">{escape(amount)}</td></tr>'
    )


def _table(title: str, aside: str, rows: list[str]) -> str:
    head = (
        f'<tr><td style="font-size: 13px; {_STRONG} padding-bottom: 5px;">{title}</td>'
        f'<td colspan="2" align="right" style="{QUIET} font-size: 11px;">{aside}</td></tr>'
    )
    return table_of(head + "".join(rows))
