"""A quotation in rupees, for a house with power cuts."""

import pytest

from geyserdesigner.charts.numbers import unbroken
from geyserdesigner.common.units import using
from geyserdesigner.report import documents
from geyserdesigner.report.blocks import Beside, Paragraph, Row, Table
from geyserdesigner.report.inputs import inputs_used
from geyserdesigner.report.pages.tables import table_pieces

LAHORE = {
    "climate.place": "Lahore",
    "demand.people": 5,
    "money.currency": "PKR",
    "money.electricity_price": 55,
    "supply.power_cuts": "6-8, 7-8:30, 23-1",
}


def opening_words(context):
    blocks = documents.report_of(context, "proposal").blocks
    beside = next(block for block in blocks if isinstance(block, Beside))
    return " ".join(" ".join(b.text.split()) for b in beside.left if isinstance(b, Paragraph))


@pytest.mark.parametrize("circulation", ["thermosiphon", "pumped"])
def test_the_proposal_says_what_cuts_it_allows_for(context_of, circulation):
    values = {"system.circulation": circulation, "supply.water_cuts": "12-13"}
    words = opening_words(context_of("family-islamabad", **LAHORE, **values))
    assert "4.5 hours a day without power and 1 hour a day without water." in words
    assert ("needs no electricity" in words) == (circulation == "thermosiphon")


def test_the_days_water_is_in_whole_gallons(context_of):
    with using("us"):
        assert "about 66 gal of" in opening_words(context_of("family-islamabad", **LAHORE))


def test_large_sums_keep_to_one_line_and_have_no_hundredths(context_of, pdf_of):
    context = context_of("family-islamabad", **LAHORE)
    money, report = context.result.money, pdf_of(context)
    (coating,) = (line for line in report.lines if line.startswith("Black chrome 0.95"))
    assert f"PKR {money.yearly_saving:,.0f}" in coating
    assert f"Total {money.cost:,.0f}" in report.lines
    assert "Prices of parts (PKR)" in report.lines


def test_each_cell_of_a_table_of_inputs_has_its_unit(context_of):
    result = context_of("family-islamabad", **{"horizon.obstacles": "150 3.048 6.096 2"}).result
    (walls,) = (one for one in inputs_used(result) if one.declared.key == "horizon.obstacles")
    assert " ".join(walls.text.split()) == "150°, 3.048 m, 6.096 m, 2 m"
    with using("us"):
        assert " ".join(walls.text.split()) == "150°, 10 ft, 20 ft, 6.562 ft"


def test_a_number_keeps_its_unit_or_month_on_its_line():
    words = unbroken("It is −2 °C on 7 Jan, for 3 mornings.").split(" ")
    assert words == ["It", "is", "−2\xa0°C", "on", "7\xa0Jan,", "for", "3", "mornings."]


def test_a_page_does_not_end_one_row_from_either_end_of_a_group(qapp):
    rows = [Row(["Group"], "group"), *[Row(["Row"])] * 5] * 4
    pieces = list(table_pieces(Table(rows, (1,), "<"), 500))
    assert [piece.clings for piece in pieces[6:12]] == [True, True, False, False, True, False]
