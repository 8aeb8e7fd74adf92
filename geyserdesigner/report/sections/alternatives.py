"""Other designs: what a sizing search found, and those pinned beside this one."""

from collections.abc import Iterator
from itertools import groupby

from geyserdesigner.charts.figures.sizing_cost import cost_chart
from geyserdesigner.charts.numbers import unbroken
from geyserdesigner.common.units_text import in_units
from geyserdesigner.report.blocks import Block, Chart, Paragraph, Row, Table
from geyserdesigner.report.context import Context
from geyserdesigner.report.wording import amount, one_line
from geyserdesigner.simulation.costs import amount_text
from geyserdesigner.studies.sizing.compare import compare_designs
from geyserdesigner.studies.sizing.outcome import share_text

_BESIDE_THIS = 3
_LONGEST_CELL = 500
_IN_BOLD = "The recommended one is in bold."


def sizing(context: Context) -> Iterator[Block]:
    if (search := context.search) is None:
        return
    field = search.field
    tried, allowed = amount(len(field)), amount(int(field.allowed.sum()))
    summary = f"{tried} designs were tried, {allowed} of them within limits."
    verdict = in_units(search.verdict, [search.design.coating.name])
    yield Paragraph(f"{summary} {_IN_BOLD if search.aim_met else verdict}")
    choices = [(choice.title, choice.number, choice.why) for choice in search.choices]
    if all(choice.number != search.best for choice in search.choices):
        choices.insert(0, ("Recommended" if search.aim_met else "Nearest", search.best, ""))
    rows = [
        Row(
            (
                title,
                unbroken(field.describe(number)),
                share_text(field.trials.solar_fraction[number]),
                amount_text(field.trials.cost[number], field.design.money.currency),
            ),
            "strong" if number == search.best else "plain",
            why,
        )
        for title, number, why in choices
    ]
    yield Table(rows, (1.2, 4, 1, 1.2), "<<>>", ("Choice", "Design", "From the sun", "Price"))
    if len(field.front()) > 1:
        yield Chart(cost_chart(search), 250)


def pinned(context: Context) -> Iterator[Block]:
    for start in range(0, len(context.pinned), _BESIDE_THIS):
        others = context.pinned[start : start + _BESIDE_THIS]
        rows = []
        for group, members in groupby(
            compare_designs([context.result, *others]), lambda r: r.group
        ):
            rows.append(Row([group], "group"))
            rows += [Row([row.label, *map(_brief, row.cells)]) for row in members]
        header = ("", "This design", *(f"Pinned {start + n + 1}" for n in range(len(others))))
        columns = len(others) + 1
        yield Table(rows, (1.4, *[1] * columns), "<" + ">" * columns, header, whole=True)


def _brief(text: str) -> str:
    """A skyline of hundreds of points would make a row taller than a page."""
    return one_line(text if len(text) <= _LONGEST_CELL else f"{text[:_LONGEST_CELL]}…")
