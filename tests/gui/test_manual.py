import tomllib
from pathlib import Path

import pytest
from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QDesktopServices, QImage, QTextDocument
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QTextBrowser, QWidget

from geyserdesigner.common import resources
from geyserdesigner.gui.forms.pages import page_plans
from geyserdesigner.gui.lab.pages import PAGES
from geyserdesigner.gui.manual import pages, topics
from geyserdesigner.gui.manual.window import Manual, show_manual
from geyserdesigner.gui.results.tabs import TABS

ROOT = Path(__file__).parents[2]
DOCS = sorted(f"docs/{path.name}" for path in (ROOT / "docs").glob("*.md"))


def exists(place):
    page, _, anchor = place.partition("#")
    if not anchor or not (ROOT / page).is_file():
        return (ROOT / page).exists()
    sections = pages.sections_in((ROOT / page).read_text(encoding="utf-8"), page)
    return place in [section.place for section in sections]


@pytest.fixture
def manual(qtbot):
    qtbot.addWidget(owner := QWidget())
    manual = show_manual(owner, pages.INDEX)
    manual.resize(1120, 700)
    yield manual
    manual.close()


def top_line(manual):
    corner = manual.text.viewport().rect().topLeft()
    corner.setY(20)
    return manual.text.cursorForPosition(corner).block().text()


@pytest.mark.parametrize("page", ["README.md", *DOCS])
def test_every_link_leads_somewhere(page):
    links = pages.links_in((ROOT / page).read_text(encoding="utf-8"))
    inside = [link for link in links if not pages.is_outside(link)]
    assert [link for link in inside if not exists(pages.resolved(link, page))] == []


def test_every_tab_has_a_topic_that_exists():
    assert set(topics.FORMS) == {plan.title for plan in page_plans()}
    assert (set(topics.VIEWS), set(topics.LAB)) == (set(TABS), set(PAGES))
    every = [*topics.FORMS.values(), *topics.VIEWS.values(), *topics.LAB.values(), topics.GUIDE]
    assert [topic for topic in every if not exists(f"docs/{topic}")] == []


def test_f1_opens_the_page_for_what_is_in_use(user):
    def helped():
        user.press("F1")
        manual = user.window.findChild(Manual)
        assert manual.isVisible()
        manual.close()
        return manual.place

    user.go_to("money.currency")
    assert helped() == "docs/money.md"
    user.window.results.open_view("Warm-up")
    user.window.results.chooser.tabs.setFocus()
    assert helped() == "docs/results.md#warm-up"
    user.window.results.open_view("Overview")
    user.press("Ctrl+L")
    user.window.workspaces.lab.open_page("Thin films")
    assert helped() == "docs/coatings.md#thin-films"
    user.press("Ctrl+D")


def test_a_link_leads_to_its_heading_and_back_to_the_same_spot(manual):
    manual.go("docs/getting-started.md")
    manual.text.verticalScrollBar().setValue(150)
    manual.text.anchorClicked.emit(QUrl("sizing.md#limits"))
    assert top_line(manual) == "Limits"
    QTest.mouseClick(manual.back, Qt.MouseButton.LeftButton)
    assert manual.text.page == "docs/getting-started.md"
    assert manual.text.verticalScrollBar().value() == 150


def test_a_search_leads_to_the_words(manual):
    QTest.keyClicks(manual.query, "LEGIONELLA hours\r")
    assert manual.text.page == "docs/warnings.md"
    assert "legionella" in [mark.cursor.selectedText() for mark in manual.text.extraSelections()]
    QTest.keyClicks(manual.query, "qqq\r")
    assert "No section" in manual.note.text()
    manual.query.clear()
    assert manual.listing.topLevelItemCount() == len(DOCS)


def test_every_page_fits_the_width_with_its_pictures_and_headings(manual, qapp):
    assert sorted(pages.contents()) == DOCS
    for page, sections in pages.contents().items():
        manual.go(page)
        manual.text.document().documentLayout().documentSize()
        qapp.processEvents()
        assert manual.text.horizontalScrollBar().maximum() == 0, page
        assert [f"{page}#{each}" for each in manual.text._headings] == [s.place for s in sections]
        assert not any(picture.isNull() for _, picture in manual.text._pictures), page


@pytest.mark.parametrize("link", ["https://example.invalid/a.pdf", "mailto:a@example.invalid"])
def test_an_outside_address_is_shown_and_not_opened(manual, monkeypatch, link):
    monkeypatch.setattr(QDesktopServices, "openUrl", lambda url: pytest.fail("it was opened"))
    manual.text.anchorClicked.emit(QUrl(link))
    assert link in manual.note.text()
    assert manual.place == pages.INDEX


def test_no_picture_is_loaded_from_outside_the_manual(manual, tmp_path):
    QImage(9, 9, QImage.Format.Format_RGB32).save(str(tmp_path / "a.png"))
    url = QUrl.fromLocalFile(tmp_path / "a.png")
    manual.text.show_page(f"![a]({url.toString()})", pages.INDEX)
    shown = manual.text.document().resource(QTextDocument.ResourceType.ImageResource, url)
    assert shown.width() == 1
    assert pages.file_of("docs/../pyproject.toml") is None


def test_the_manual_is_found_where_the_wheel_puts_it(tmp_path, monkeypatch):
    build = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["tool"]["hatch"]["build"]
    (folder := tmp_path / build["targets"]["wheel"]["force-include"]["docs"]).mkdir(parents=True)
    (folder / "README.md").write_text("# Installed")
    monkeypatch.setattr(resources, "_PACKAGE", tmp_path / "geyserdesigner")
    assert pages.text_of(pages.INDEX) == "# Installed"


def test_about_credits_the_font_and_the_optical_constants(user):
    texts = []
    user.will_answer(
        lambda box: (texts.append(box.findChild(QTextBrowser).toPlainText()), box.close())
    )
    user.menu("Help", "About")
    assert all(name in texts[0] for name in ("Noto", "Open Font License", "refractiveindex.info"))
