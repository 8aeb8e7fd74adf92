import threading

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from geyserdesigner.coatings.library import Coating, coating_of, find_coating
from geyserdesigner.coatings.own import add_coating, library_path, own_coatings, remove_coating
from geyserdesigner.gui.lab.compare import page as compare_page
from geyserdesigner.gui.small_screen import SMALLEST
from geyserdesigner.simulation.run import simulate


def rows(page):
    table = page.results.table
    columns, found = range(table.columnCount()), {}
    names = [table.horizontalHeaderItem(c).text() for c in columns]
    for row in range(table.rowCount()):
        texts = [cell.text() for c in columns if (cell := table.item(row, c))]
        if texts[0] == names[0]:
            names = texts
        else:
            found.setdefault(texts[0], {}).update(zip(names, texts, strict=True))
    return found


def click_coating(engineer, page, name, on_the_box=False):
    item = page.library.item_of(find_coating(name, tuple(page.bench.coatings)))
    box = page.library.visualItemRect(item)
    across = 10 if on_the_box else 120
    engineer.click_at(page.library.viewport(), QPoint(box.left() + across, box.center().y()))
    engineer.wait()


def filling(user, name, absorptance, emittance):
    def answer(dialog):
        fields = dialog.name, dialog.absorptance, dialog.emittance
        for field, text in zip(fields, (name, absorptance, emittance), strict=True):
            field.selectAll()
            QTest.keyClicks(field, text)
        user.click("Add", dialog)

    return answer


def test_it_opens_with_coatings_ticked_and_each_row_is_that_coatings_year(engineer, user):
    assert engineer.lab is None
    table = rows(engineer.open("Compare"))
    assert set(table) == {"Black paint", "TiNOX", "Fractal CuMnO", "Black chrome"}
    alone = simulate(user.design.with_values({"coating.name": "TiNOX"}))
    assert table["TiNOX"]["Backup"] == f"{alone.energy_kwh['backup']:,.0f} kWh"
    assert table["TiNOX"]["Saving a year"] == alone.money.text(alone.money.yearly_saving)
    assert table["Black chrome"]["ε"] == "0.15*"
    assert not user.window.document.modified


def test_a_ticked_coating_is_used_in_one_step_that_undoes(engineer, user):
    page, before = engineer.open("Compare"), user.design
    click_coating(engineer, page, "Fractal CuO", on_the_box=True)
    assert "over 0.3–1.1 µm" in page.details.toPlainText()
    promised = rows(page)["Fractal CuO"]["From the sun"]
    engineer.click("Use in the design")
    assert f"{user.result().solar_fraction:.1%}" == promised
    assert "Fractal CuO" in engineer.lab.design_line.text()
    page.bench.tick_only([find_coating("Fractal CuO"), find_coating("Plain copper")])
    engineer.wait()
    assert page.results.verdict.text().startswith("The design's Fractal CuO gives")
    user.press("Ctrl+Z")
    assert user.design == before


def test_the_table_follows_the_design_and_the_share_asked_for(engineer, user):
    page = engineer.open("Compare")
    before = rows(page)["TiNOX"]["Backup"]
    user.press("Ctrl+D")
    user.window.document.apply({"tank.volume_l": 90})
    engineer.wait()
    assert rows(engineer.open("Compare"))["TiNOX"]["Backup"] != before
    engineer.type(page.results.target, "60")
    areas = {name: float(row["Area for 60%"].split()[0]) for name, row in rows(page).items()}
    assert areas["TiNOX"] < areas["Black chrome"] < areas["Black paint"]


def test_a_narrow_table_goes_on_below_with_every_figure_in_sight(engineer, user):
    page = engineer.open("Compare")
    table, wide = page.results.table, rows(page)
    user.window.resize(SMALLEST)
    engineer.wait()
    assert table.rowCount() > len(wide) and rows(page) == wide
    assert table.horizontalHeader().length() <= table.viewport().width()
    (*_, lowest) = table.findItems("TiNOX", Qt.MatchFlag.MatchExactly)
    user.window.activateWindow()
    engineer.click_at(table.viewport(), table.visualItemRect(lowest).center())
    assert page.library.chosen.name == "TiNOX"


def test_all_ticks_are_cleared_at_once(engineer):
    page = engineer.open("Compare")
    engineer.click("Untick all")
    assert page.invitation.isVisible() and not page.untick_button.isEnabled()
    click_coating(engineer, page, "TiNOX", on_the_box=True)
    assert list(rows(page)) == ["TiNOX"]


def test_a_typed_coating_is_added_compared_copied_as_text_and_removed(engineer, user):
    page, name = engineer.open("Compare"), "=<b>Blue</b>"
    user.will_answer(filling(user, name, "95", "0.05"), filling(user, name, "0,95", "0.05"))
    engineer.click("Add…")
    assert [(c.name, c.absorptance) for c in own_coatings()] == [(name, 0.95)]
    assert rows(page)[name]["ε"] == "0.05"
    QTest.keyClick(page.results.table, Qt.Key.Key_C, Qt.KeyboardModifier.ControlModifier)
    assert f"\n'{name}\t0.95\t0.05\t" in QApplication.clipboard().text()
    user.will_answer("Remove")
    engineer.click("Remove")
    assert own_coatings() == () and name not in rows(page)


def test_the_map_labels_every_coating_and_ageing_follows_the_rates(engineer):
    results = engineer.open("Compare").results
    (panel,) = results.views["Map of yearly heat"].charts[0].figure.panels
    assert {tag.text for tag in panel.tags if not tag.minor} == {
        coating.name for coating in results.compared.coatings
    }
    ageing = results.views["Ageing"]
    results.tabs.setCurrentWidget(ageing)
    engineer.type(ageing.years, "2")
    for trace in ageing.charts[0].figure.panels[0].traces:
        assert trace.values[0] > trace.values[1] > trace.values[2]
    engineer.type(ageing.absorptance, "0")
    engineer.type(ageing.emittance, "0")
    assert len(set(ageing.charts[0].figure.panels[0].traces[0].values)) == 1
    engineer.type(ageing.emittance, "5")
    assert "out of range" in ageing.charts[0].figure.note


def test_a_data_sheet_collector_is_explained_with_a_way_forward(engineer, user):
    user.window.document.apply({"collector.kind": "keymark"})
    page = engineer.open("Compare")
    assert "data sheet" in page.invitation.message.text() and not page.results.isVisible()
    engineer.click("Use a built-up flat plate")
    assert user.design.collector.kind == "flat-plate" and page.results.isVisible()


def test_a_slow_comparison_can_be_cancelled_and_started_again(engineer, user, monkeypatch):
    page, go, real = engineer.open("Compare"), threading.Event(), compare_page.tabled
    monkeypatch.setattr(compare_page, "tabled", lambda *given: go.wait() and real(*given))
    page.bench.tick(find_coating("Plain copper"))
    user.wait_until(page.work.isVisible)
    user.click("Cancel", page.work)
    go.set()
    assert "cancelled" in page.invitation.message.text() and not page.results.isVisible()
    engineer.click("Start again")
    assert "Plain copper" in rows(page)


def test_a_broken_library_is_reported_and_the_rest_works(engineer):
    library_path().write_text("[[coating")
    page = engineer.open("Compare")
    assert "cannot be read" in page.fault.text() and "TiNOX" in rows(page)


def test_the_form_offers_own_coatings_and_keeps_a_carried_one(engineer, user):
    add_coating(Coating("Batch 7", 0.91, 0.07, "Ours."))
    user.pick("coating.name", "Batch 7")
    assert coating_of(user.design.coating).absorptance == pytest.approx(0.91)
    remove_coating("Batch 7")
    user.pick("coating.name", "Batch 7")
    assert coating_of(user.result().design.coating).source == "Ours."
    assert "Batch 7" in rows(engineer.open("Compare"))


def test_a_spectrum_can_be_imported_from_the_library(engineer, user, level_spectrum):
    engineer.open("Compare")
    user.will_answer(level_spectrum("grey.csv", 300, 25000, Grey=20))
    engineer.click("Import a spectrum…")
    page = engineer.lab.pages["Spectrum"]
    assert page.isVisible() and page.solar.figure.text() == "0.800"
