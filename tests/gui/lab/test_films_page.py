import pytest
from PySide6.QtTest import QTest

from geyserdesigner.coatings.own import own_coatings
from geyserdesigner.coatings.stack import Film


def bare(engineer, user):
    page = engineer.open("Thin films")
    while page.editor.cards:
        user.click("×", page.editor.cards[0])
    engineer.wait()
    return page


def test_the_figures_follow_each_edit_and_a_wrong_one_is_named(engineer):
    page = engineer.open("Thin films")
    before, thickness = page.solar.figure.text(), page.editor.cards[0].thickness
    engineer.type(thickness, "0")
    assert float(page.solar.figure.text()) < float(before)
    engineer.type(thickness, "9000")
    assert "Film 1. Thickness" in page.remarks.text() and not page.handover.keep_button.isEnabled()
    engineer.type(thickness, "80")
    assert page.solar.figure.text() == before


def test_a_dropped_table_as_the_base_gives_fresnels_reflectance(engineer, user, tmp_path):
    page = bare(engineer, user)
    rows = "".join(f"{um},3,4\n" for um in (0.2, 1, 10, 100))
    (tmp_path / "alloy.csv").write_text(f"wavelength (um),n,k\n{rows}")
    user.will_answer("The base")
    engineer.drop(tmp_path / "alloy.csv")
    # 1 − ((n − 1)² + k²) / ((n + 1)² + k²)
    assert (page.solar.figure.text(), page.thermal.figure.text()) == ("0.375", "0.375")
    by_angle = page.charts[1].figure.panels[0].traces[0].values
    assert by_angle[[0, -1]] == pytest.approx([0.375, 0], abs=1e-6)


def test_films_are_added_searched_for_and_moved(engineer, user):
    def search(dialog):
        QTest.keyClicks(dialog.query, "Si3N4 Luke")
        dialog.accept()

    page = bare(engineer, user)
    engineer.click("Add a film on top")
    user.will_answer(search)
    engineer.pick(page.editor.cards[0].material, "Search the database…")
    engineer.click("Add a film on top")
    engineer.pick(page.editor.cards[0].filler, "Chromium")
    user.click("↓", page.editor.cards[0])
    engineer.wait()
    top, under = page.editor.stack().films
    assert (top.material.name, under) == ("Si3N4/Luke", Film("Silica", 50, "Chromium", 0.3))
    assert page.thermal.figure.text() == "Withheld"
    assert "constants of Si3N4/Luke stop at" in page.remarks.text()


def test_a_click_straight_after_an_edit_keeps_the_edited_stack(engineer, user):
    page = engineer.open("Thin films")
    page.editor.cards[0].thickness.selectAll()
    QTest.keyClicks(page.editor.cards[0].thickness, "65")
    engineer.click("Add to the library")
    (kept,) = own_coatings()
    assert "65 nm of Silica" in kept.source and kept.angle_ratios is not None
