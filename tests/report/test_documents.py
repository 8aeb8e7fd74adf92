import re
import unicodedata
from dataclasses import replace

import pytest

import geyserdesigner as gd
from geyserdesigner.common.resources import resource
from geyserdesigner.design.model import INPUTS
from geyserdesigner.report import documents, export
from geyserdesigner.report.blocks import Heading, Paragraph, Table
from geyserdesigner.report.installer import Installer
from geyserdesigner.report.logo import read_logo
from geyserdesigner.report.pages.book import finished, set_book
from geyserdesigner.report.pages.piece import height_of
from geyserdesigner.studies.sizing.outcome import share_text
from geyserdesigner.studies.sizing.search import size

MARKUP = "=1+1 <b>Müller & Søn</b> F_R"
URDU = "ٹیکسلا میں ہے"


@pytest.fixture(scope="module")
def context(context_of):
    return context_of("islamabad-hybrid", name=MARKUP, **{"customer.name": URDU})


@pytest.fixture(scope="module")
def engineering(context, pdf_of):
    return pdf_of(context)


@pytest.fixture(scope="module")
def proposal(context, pdf_of):
    return pdf_of(context, "proposal", "letter")


def test_the_proposal_gives_the_engines_figures(context, proposal):
    result, money = context.result, context.result.money
    soonest, _, latest = context.uncertainty.payback_years
    assert len(proposal.pages) == 2
    assert f"{result.solar_fraction:.0%} USD {money.yearly_saving:.0f} USD" in proposal.texts[0]
    assert f"Installed price USD {money.cost:,.0f}" in proposal.texts[1]
    assert f"Payback {money.payback_years:.1f} years" in proposal.texts[1]
    assert f"Likely {soonest:.1f} to {latest:.1f} years" in proposal.texts[0]
    assert "Water freezes" in proposal.texts[1]
    assert "9 March 2026" in proposal.texts[0]


def test_the_months_and_hours_are_the_engines(context, engineering):
    result = context.result
    _, july = engineering.numbers_after("Jul ")
    series = ("sun_w_m2", "demand_w", "collected_w", "pv_heat_w", "backup_w", "tank_loss_w")
    assert july[:6] == pytest.approx([result.monthly_kwh(name)[6] for name in series], abs=0.5)
    (morning,) = engineering.numbers_after("09:00 ")
    assert morning == pytest.approx(result.backup_w_by_month_hour[:, 9], abs=0.5)
    assert list(engineering.numbers_after("Total ")) == [[round(result.money.cost, 2)]]


def test_the_drawings_and_working_give_the_design_points_sizes(context, engineering):
    point = context.result.summary()["design_point"]
    assert f"Ø {2000 * point['tank_inner_radius_m']:.0f} mm inside" in engineering.text
    assert f"F = {point['fin_efficiency']:.4f}" in engineering.text
    assert "Pitch 125 mm" in engineering.text  # Eight risers in a metre.


def test_every_input_that_applies_is_listed_with_its_origin(context, engineering):
    applying = {key for key, declared in INPUTS.items() if declared.applies(context.design)}
    missing = applying - set(engineering.text.split())
    assert {key.partition(".")[0] for key in missing} == {"sizing"}
    assert "Volume 160 L given tank.volume_l" in engineering.lines
    assert "Temperature limit 95 °C default tank.max_c" in engineering.lines
    assert "Position Lying automatic tank.orientation" in engineering.lines


def test_every_warning_and_the_version_are_given(context, engineering):
    flowing = " ".join(engineering.text.split())
    assert {"freezing", "estimated_climate"} <= {notice.code for notice in context.notices}
    for notice in context.notices:
        assert " ".join(notice.message.split()) in flowing
    assert f"Geyser Designer {gd.__version__}" in flowing


def test_pages_are_numbered_and_the_contents_lead_to_them(engineering):
    count = len(engineering.pages)
    for number, text in enumerate(engineering.texts, start=1):
        assert text.endswith(f"Page {number} of {count}")
    for title in ("Energy", "Design calculation", "Limits of the model"):
        section, page = re.search(rf"(\d+) {title} (\d+)", engineering.text).groups()
        assert f"{section} {title}" in engineering.texts[int(page) - 1].splitlines()


def test_it_is_vectors_and_our_embedded_font_within_the_margins(engineering):
    letters = [letter for page in engineering.pages for letter in page.chars]
    assert all("GeyserSans" in letter["fontname"] for letter in letters)
    assert engineering.data.count(b"/FontFile2") == 2
    assert not {"\t", "\xa0"} & {letter["text"] for letter in letters}
    assert not any(page.images for page in engineering.pages)
    assert all(letter["x0"] > 40 and letter["x1"] < 555 for letter in letters)
    assert len(engineering.data) < 2_000_000


def test_the_paper_is_a4_or_letter(engineering, proposal):
    assert engineering.pages[0].bbox[2:] == pytest.approx((595, 842), abs=1)
    assert proposal.pages[0].bbox[2:] == pytest.approx((612, 792), abs=1)


def test_names_appear_as_typed_and_urdu_is_joined_from_the_right(proposal):
    assert MARKUP in proposal.lines
    letters = [one for one in proposal.pages[0].chars if "ARABIC" in unicodedata.name(one["text"])]
    from_the_right = "".join(one["text"] for one in sorted(letters, key=lambda one: -one["x0"]))
    assert unicodedata.normalize("NFKC", from_the_right) == URDU.replace(" ", "")
    assert unicodedata.name(from_the_right[0]) == "ARABIC LETTER TTEH INITIAL FORM"


def test_the_longest_names_are_whole_and_the_proposal_keeps_to_two_pages(context_of, pdf_of):
    values = {"name": "Ж" * 500, "customer.name": "Щ" * 500, "customer.address": "Ю\n" * 250}
    logo = read_logo(resource("icons", "geyser-designer.svg"))
    context = context_of("islamabad-hybrid", **values)
    pdf = pdf_of(replace(context, installer=Installer("Я" * 500, "Э\n" * 250, logo)), "proposal")
    assert len(pdf.pages) == 2
    assert [pdf.texts[0].count(letter) for letter in "ЩЮЯЭ"] == [500, 250, 500, 250]
    assert pdf.texts[0].count("Ж") >= 500
    assert len(pdf.pages[0].images) == 1


@pytest.mark.parametrize(
    "values",
    [
        {"system.circulation": "none", "backup.kind": "none", "demand.litres_per_day": 0},
        {"system.circulation": "none", "pv.peak_w": 900, "money.subsidy_share": 1},
        {"collector.kind": "heat-pipe-tubes", "collector.tubes": 1, "backup.kind": "none"},
        {"collector.kind": "unglazed", "collector.risers": 1, "collector.back_insulation_mm": 0},
        {"horizon.points": tuple((at / 2, 10 + at % 7) for at in range(720)), "tank.length_m": 12},
    ],
    ids=["nothing", "free PV", "one tube", "bare plate", "long skyline"],
)
def test_odd_designs_are_painted_and_nothing_outgrows_a_page(context_of, qapp, values):
    context = context_of("family-islamabad", **values)
    for kind in ("engineering", "proposal"):
        book = finished(set_book(documents.report_of(context, kind), "letter"))
        assert all(height_of(page) <= book.body.height() for page in book.pages)
        assert finished(export.pdf_steps(book)).startswith(b"%PDF")
    assert len(book.pages) == 2


def test_a_search_and_pinned_designs_are_added_only_if_given(context_of, engineering):
    context, other = context_of("nairobi-tubes"), context_of("winnipeg-pumped").result
    search = size(
        context.design.with_values({"sizing.volumes_l": [150, 200], "sizing.tilts_deg": [20]})
    )
    blocks = documents.report_of(
        replace(context, search=search, pinned=[other]), "engineering"
    ).blocks
    rows = [row for block in blocks if isinstance(block, Table) for row in block.rows]
    described = search.field.describe(search.best).split()
    (best, *_) = (row for row in rows if described in map(str.split, row.cells))
    assert best.kind == "strong"
    assert best.cells[2] == share_text(search.field.trials.solar_fraction[search.best])
    shares = [f"{one.solar_fraction:.0%}" for one in (context.result, other)]
    assert ["Hot water from the sun", *shares] in [list(row.cells) for row in rows]
    assert "Sizing search" not in engineering.text
    assert "Pinned" not in engineering.text


def test_a_section_is_added_with_one_line(context, monkeypatch):
    extra = documents.Section("Coatings", lambda context: [Paragraph(context.design.coating.name)])
    monkeypatch.setattr(documents, "ENGINEERING", [extra, *documents.ENGINEERING])
    blocks = documents.report_of(context, "engineering").blocks
    assert blocks[:2] == [Heading("Coatings", 1), Paragraph(context.design.coating.name)]
