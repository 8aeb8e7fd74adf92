"""What puts the design on record: its summary, its warnings, every input and the model's limits."""

import textwrap
from collections.abc import Iterator
from itertools import groupby

from geyserdesigner import __version__
from geyserdesigner.design.model import SECTION_TITLES
from geyserdesigner.report import figures
from geyserdesigner.report.blocks import Beside, Block, Contents, Heading, Paragraph, Row, Table
from geyserdesigner.report.context import Context
from geyserdesigner.report.inputs import GIVEN, Used, inputs_used
from geyserdesigner.report.sections import opening
from geyserdesigner.report.sections.year import quantities
from geyserdesigner.report.wording import amount, facts, one_line

# A longer value goes on in further rows, so that no row is taller than a page.
_LONGEST_ROW = 600
_LIMITS = {
    "Weather": "One year stands for all. It holds no record frost or heatwave, and a real year "
    "will have more or less sun.",
    "Hot water": "Use follows a set daily pattern. Real use varies, often by a great deal.",
    "Tank": "A stack of evenly mixed layers. A real tank's inlets may stir it more.",
    "Thermosiphon": "Its flow balances buoyancy against friction. The model is checked against "
    "theory, but not against a measured system.",
    "Collector": "One efficiency curve, from its construction or data sheet. Snow, scale and "
    "ageing are not simulated.",
    "Money": "Only as good as the prices given. Placeholders are not quotations.",
    "Safety": "Warnings and weights are prompts to check, not a structural or pressure design. "
    "Local rules and the maker's limits come first.",
}


def front_page(context: Context) -> Iterator[Block]:
    result = context.result
    yield opening.letterhead(context, "Engineering report")
    yield opening.headlines(context)
    litres = opening.daily_water(result)
    wanted = f"{litres} a day at {amount(context.design.demand.temperature_c, '°C')}"
    system = facts([("Hot water", wanted), *opening.system_facts(result)], "The system", 0.3)
    yield Beside([system], [quantities(figures.year_figures(result), "The year")], 0.55)
    yield opening.system_drawing(result, 330, 200)
    yield Heading("Contents")
    yield Contents()


def warnings(context: Context) -> Iterator[Block]:
    """An estimated climate's error is given with the climate."""
    notices = [notice for notice in context.notices if notice.code != "estimated_climate"]
    yield from (opening.caution(notice.code, notice.message) for notice in notices)
    if not notices:
        yield Paragraph("None was raised.")


def inputs(context: Context) -> Iterator[Block]:
    used = [
        one
        for one in inputs_used(context.result)
        if one.declared.section != "sizing" or context.search
    ]
    rows, currency = [], one_line(context.design.money.currency)
    priced = (SECTION_TITLES["money"], SECTION_TITLES["prices"])
    for section, members in groupby(used, lambda one: one.section):
        title = f"{section} ({currency})" if section in priced else section
        rows += [Row([title], "group"), *(row for one in members for row in _rows(one))]
    yield Table(rows, (1.9, 2.8, 0.9, 2.7), "<<<<", ("Input", "Value", "Origin", "Key in the file"))
    yield Paragraph(
        "Given values, in black, differ from the defaults. Automatic ones were left out, and "
        "worked out or chosen by the program. Those with no bearing on this design are omitted.",
        quiet=True,
    )


def _rows(used: Used) -> Iterator[Row]:
    first, *rest = textwrap.wrap(one_line(used.text), _LONGEST_ROW) or [""]
    cells = (used.declared.label, first, used.origin, used.declared.key)
    for row in (cells, *(("", more) for more in rest)):
        yield Row(row, "plain" if used.origin == GIVEN else "quiet")


def limits(context: Context) -> Iterator[Block]:
    yield Table([Row(row) for row in _LIMITS.items()], (1, 5), "<<")
    yield Paragraph(
        f"Made with Geyser Designer {__version__}. The built-in climate is derived from NASA GLDAS "
        "and MERRA-2 and from ITU-R P.1510, and its towns are from GeoNames (CC BY 4.0).",
        quiet=True,
    )
