import numpy as np
import pytest
from PySide6.QtWidgets import QComboBox, QDialogButtonBox

from geyserdesigner.charts.figure import Style
from geyserdesigner.coatings.own import own_coatings
from geyserdesigner.gui.lab.dropping import take_dropped


def figures(page):
    return page.solar.figure.text(), page.thermal.figure.text()


def choosing(label):
    def answer(dialog):
        combo = dialog.findChild(QComboBox)
        combo.setCurrentIndex(combo.findText(label))
        dialog.findChild(QDialogButtonBox).accepted.emit()

    return answer


def test_two_files_dropped_in_turn_are_joined_and_kept(engineer, user, level_spectrum):
    engineer.drop(level_spectrum("solar.csv", 300, 2500, Blue=6))
    page = engineer.lab.pages["Spectrum"]
    assert page.isVisible() and figures(page) == ("0.940", "Withheld")
    assert (
        "the emittance needs 50%" in page.remarks.text()
        and not page.handover.keep_button.isEnabled()
    )
    user.will_answer("Join")
    engineer.drop(level_spectrum("infrared.csv", 2500, 25_000, Blue=92))
    assert figures(page) == ("0.940", "0.080")
    engineer.type(page.handover.name, "Batch 7")
    engineer.click("Add to the library")
    (kept,) = own_coatings()
    assert (kept.name, kept.emittance) == ("Batch 7", pytest.approx(0.08, abs=1e-3))
    assert kept in engineer.lab.pages["Compare"].results.compared.coatings


def test_an_extension_is_chosen_drawn_dashed_and_not_passed_on(engineer, user, level_spectrum):
    page = engineer.open("Spectrum")
    user.will_answer(level_spectrum("short.csv", 300, 9000, Grey=20))
    engineer.click("Import a spectrum…")
    assert figures(page) == ("0.800", "Withheld")
    assert all(each.style is not Style.DASHED for each in page.charts[0].figure.panels[0].traces)
    engineer.pick(page.shortfall.long.way, "Hold the last value")
    assert figures(page) == ("0.800", "0.800") and "held at its last" in page.remarks.text()
    figure = page.charts[0].figure
    added = figure.panels[0].traces[-1]
    assert added.style is Style.DASHED
    assert np.array_equal(np.isfinite(added.values), 10**figure.at > 9)
    engineer.drop(level_spectrum("other.csv", 300, 9000, Grey=30))
    assert figures(page) == ("0.700", "Withheld")


def test_a_sample_is_asked_for_changed_and_used(engineer, user, level_spectrum):
    user.will_answer(choosing("Two (%R)"))
    engineer.drop(level_spectrum("both.csv", 300, 2500, One=5, Two=10))
    page = engineer.lab.pages["Spectrum"]
    assert figures(page)[0] == "0.900"
    engineer.pick(page.cards[0].findChild(QComboBox), "One (%R)")
    engineer.type(page.shortfall.emittance, "0.1")
    assert figures(page) == ("0.950", "0.100*")
    promised = page.worth.figure.text()
    engineer.click("Use in the design")
    stored = user.design.coating.stored
    assert (stored.name, stored.assumed) == ("One", ("emittance",))
    assert promised == f"{user.result().energy_kwh['collected']:,.0f} kWh"
    assert page.worth.remark.text() == "Now in the design"


def test_transmittance_is_refused_and_nothing_is_lost(engineer, user, level_spectrum, tmp_path):
    good = level_spectrum("good.csv", 300, 25_000, Black=4)
    (tmp_path / "glass.csv").write_text(good.read_text().replace("%R", "%T"))
    engineer.drop(good)
    user.will_answer("OK")
    engineer.drop(tmp_path / "glass.csv")
    assert "transmittance" in user.told[0]
    assert figures(engineer.lab.pages["Spectrum"]) == ("0.960", "0.960")


def test_a_name_in_use_is_replaced_only_if_the_user_agrees(engineer, user, level_spectrum):
    for percent, answers, kept in ((4, [], 0.96), (8, ["Cancel"], 0.96), (8, ["Replace"], 0.92)):
        engineer.drop(level_spectrum("paint.csv", 300, 25_000, Black=percent))
        user.will_answer(*answers)
        engineer.click("Add to the library")
        assert [coating.absorptance for coating in own_coatings()] == [kept]


def drop_together(engineer, paths, *answers):
    engineer.user.will_answer(*answers)
    take_dropped(engineer.user.window, paths)
    engineer.wait()
    return engineer.lab.pages["Spectrum"], engineer.lab.pages["Compare"]


def test_two_samples_dropped_together_are_compared_with_each_other(engineer, level_spectrum):
    paths = [level_spectrum(f"{n}.csv", 300, 25_000, R=r) for n, r in (("Dark", 4), ("Pale", 30))]
    page, _ = drop_together(engineer, paths, "Cancel")
    assert own_coatings() == () and not page.parts
    page, compare = drop_together(engineer, paths, "Compare them")
    compared = [(each.name, each.absorptance) for each in compare.results.compared.coatings]
    assert compare.isVisible() and compared == [("Dark", 0.96), ("Pale", 0.7)]
    assert compare.results.verdict.text().startswith("Dark gives") and not page.turn.text()
    engineer.click("Use in the design")
    assert engineer.user.design.coating.name == "Dark"


def test_samples_without_an_emittance_wait_in_turn_for_one(engineer, user, level_spectrum):
    paths = [level_spectrum(f"{n}.csv", 300, 2500, R=r) for n, r in (("One", 4), ("Two", 8))]
    page, compare = drop_together(engineer, paths, "Compare them")
    assert page.isVisible() and page.turn.text().startswith("Sample 1 of 2")
    engineer.type(page.shortfall.emittance, "0,2")
    engineer.click("Add to the library")
    assert page.turn.text().startswith("Sample 2 of 2") and figures(page) == ("0.920", "Withheld")
    user.will_answer(level_spectrum("infrared.csv", 2500, 25_000, R=90))
    engineer.click("Join another file…")
    engineer.click("Add to the library")
    compared = [(each.name, each.emittance) for each in compare.results.compared.coatings]
    assert compared == [("One", 0.2), ("Two", pytest.approx(0.1, abs=1e-3))]


def test_another_import_gives_up_the_samples_that_wait(engineer, level_spectrum):
    paths = [level_spectrum(f"{name}.csv", 300, 2500, R=5) for name in ("One", "Two")]
    page, compare = drop_together(engineer, paths, "Compare them")
    engineer.user.will_answer(level_spectrum("Three.csv", 300, 25_000, R=5))
    engineer.click("Import…")
    assert not page.turn.isVisible()
    engineer.click("Add to the library")
    assert compare.isVisible() and [each.name for each in own_coatings()] == ["Three"]


def test_real_files_dropped_together_give_their_known_figures(engineer, user, real_data):
    names = "ecostress_black_paint.txt", "ecostress_krylon_black_tir.txt"
    take_dropped(user.window, [real_data / "spectra" / name for name in names])
    engineer.wait()
    assert figures(engineer.lab.pages["Spectrum"]) == ("0.963", "0.957")
