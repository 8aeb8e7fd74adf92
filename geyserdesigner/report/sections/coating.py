"""The absorber's coating: where its figures come from, and what others would give in its place."""

from collections.abc import Iterator

from geyserdesigner.charts.figures import coating_comparison, coating_spectra
from geyserdesigner.charts.figures.coating_words import figure_text, label_of, provenance
from geyserdesigner.coatings.library import Coating, coating_of, find_coating
from geyserdesigner.common.errors import InputError
from geyserdesigner.common.units_text import in_units
from geyserdesigner.design.coating import FIGURES
from geyserdesigner.report.blocks import Block, Chart, Paragraph, Row, Table, Tile, Tiles
from geyserdesigner.report.context import Context
from geyserdesigner.report.wording import one_line
from geyserdesigner.studies.coatings import Comparison, compare, require_coating

# The cheapest coating and one of the best, for when the user has chosen none to compare.
_YARDSTICKS = ("Black paint", "TiNOX")
_WIDTHS = (1.95, 0.75, 0.75, 1.25, 1.25, 1.25, 0.85, 1.7, 1.15, 1.1)


def coating(context: Context) -> Iterator[Block]:
    try:
        require_coating(context.design)
    except InputError:
        return
    used = coating_of(context.design.coating)
    yield from _described(used)
    coatings = list(dict.fromkeys([used, *(context.coatings or map(find_coating, _YARDSTICKS))]))
    comparison = compare(context.result, coatings, context.progress)
    yield _table(comparison)
    notes = [each.message for each in comparison.notices if each not in context.notices]
    notes = [in_units(note, [each.name for each in coatings]) for note in notes]
    prices = "The installed price is the same for every coating. A figure marked * is assumed."
    yield Paragraph(one_line(" ".join([prices, *notes])), quiet=True)
    yield Chart(coating_comparison.efficiencies(comparison))
    if any(each.spectrum is not None for each in coatings):
        yield Chart(coating_spectra.spectra(coatings), 280)


def _described(used: Coating) -> Iterator[Block]:
    yield Paragraph(one_line(f"{used.name}. Source: {used.source}"))
    yield Tiles(
        [
            Tile(name.capitalize(), figure_text(used, name), provenance(used, name))
            for name in FIGURES
        ]
    )


def _table(comparison: Comparison) -> Table:
    rows = [
        Row(
            [one_line(label_of(outcome.coating)), *coating_comparison.row_of(outcome)[1:]],
            "plain" if number else "strong",
        )
        for number, outcome in enumerate(comparison.outcomes)
    ]
    header = list(coating_comparison.headings(comparison))
    return Table(rows, _WIDTHS, "<" + ">" * 9, header, "This design with other coatings")
