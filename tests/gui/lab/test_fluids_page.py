import math
import warnings

import numpy as np
import pytest
from PySide6.QtCore import QMimeData, QPoint, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication
from pytest import approx

from geyserdesigner.absorbing.network import run
from geyserdesigner.absorbing.rig import RIG_INPUTS, Rig
from geyserdesigner.design.model import Design


@pytest.fixture
def page(engineer):
    return engineer.open("Fluids")


@pytest.fixture
def ink(tmp_path):
    """It takes 2 in each centimetre, at every wavelength."""
    rows = "".join(f"{nm},2.0\n" for nm in range(300, 2601, 100))
    (tmp_path / "ink &amp; co.csv").write_text(f"Wavelength (nm),Extinction (1/cm)\n{rows}")
    return tmp_path / "ink &amp; co.csv"


def fill(engineer, page, **values):
    for key, text in values.items():
        engineer.type(page.form.lines[key].control, str(text))


def figures_in(engineer, page, title):
    bar = page.answer.tabs.tabBar()
    engineer.click_at(bar, bar.tabRect(list(page.answer.views).index(title)).center())
    engineer.wait()
    return [chart.figure for chart in page.answer.views[title].charts]


def number_in(headline):
    return float(headline.figure.text().split()[0].rstrip("%").replace(",", ""))


def drop_on(engineer, page, path):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(str(path))])
    how = (Qt.DropAction.CopyAction, data, Qt.MouseButton.LeftButton, Qt.KeyboardModifier(0))
    with warnings.catch_warnings(action="ignore", category=DeprecationWarning):
        QApplication.sendEvent(page, QDragEnterEvent(QPoint(5, 5), *how))
    QApplication.sendEvent(page, QDropEvent(QPoint(5, 5), *how))
    engineer.wait()


def test_typing_gives_the_papers_absorbed_fractions_and_says_that_they_are_a_fit(engineer, page):
    for fraction, percent in ((1, 90), (0.1, 48), (0.01, 22)):
        fill(engineer, page, depth_mm=3, fraction=fraction)
        assert number_in(page.answer.absorbed) == approx(percent, abs=0.5)
    assert "not a measurement" in page.fluid_card.about.text()


def test_three_inputs_come_first_and_advanced_has_all_the_rest(engineer, page):
    def shown():
        return [key for key, line in page.form.lines.items() if line.isVisible()]

    assert shown() == ["fraction", "depth_mm", "flow_ml_s"]
    engineer.click("Advanced")
    assert set(shown()) == set(RIG_INPUTS) - {"name", "extinction"}
    fill(engineer, page, surface_absorptance=0.5, glass_transmittance=0.8)
    assert number_in(page.answer.surface) == 40
    assert page.form.advanced.text() == "Advanced (2 changed)"


@pytest.mark.parametrize("text", ["99", "deep", ""])
def test_a_wrong_value_is_marked_in_place_and_cannot_be_used(engineer, page, text):
    line, heat = page.form.lines["depth_mm"], page.answer.worth.figure.text()
    fill(engineer, page, depth_mm=text)
    assert line.control.property("wrong") and "0.5 to 50" in line.reason.text()
    assert page.answer.worth.figure.text() == "–" and not page.use_button.isEnabled()
    fill(engineer, page, depth_mm=6)
    assert not line.reason.isVisible() and not page.answer.remarks.isVisible()
    assert page.answer.worth.figure.text() == heat


def test_every_view_is_drawn_and_follows_the_inputs(engineer, page):
    for title in ("Light", "Beside a surface", "Temperatures", "Sweeps", "The year"):
        fill(engineer, page, fraction=0.5)
        before = [figure.table() for figure in figures_in(engineer, page, title)]
        fill(engineer, page, fraction=0.1)
        after = [figure.table() for figure in figures_in(engineer, page, title)]
        assert all(before) and all(after) and before != after


def test_a_dropped_spectrum_obeys_beer_and_lambert_and_can_be_removed(engineer, page, ink):
    drop_on(engineer, page, ink)
    assert number_in(page.answer.absorbed) == approx(100 * (1 - math.exp(-1.2)), abs=0.05)
    assert page.fluid_card.name.text() == "ink &amp; co"
    assert page.fluid_card.name.textFormat() == Qt.TextFormat.PlainText
    engineer.click("Remove")
    assert page.rig() == Rig()


def test_transmittance_is_asked_for_its_cell(engineer, user, page, tmp_path):
    rows = "".join(f"{nm},50\n" for nm in range(300, 2601, 100))
    (tmp_path / "tea.csv").write_text(f"Wavelength (nm),%T\n{rows}")

    def length(dialog):
        dialog.focusWidget().setText("3")
        user.click("OK", dialog)

    user.will_answer(tmp_path / "tea.csv", length, "OK")
    engineer.click("Import extinction or transmittance…")
    assert number_in(page.answer.absorbed) == 75


def test_a_file_that_cannot_be_read_loses_nothing(engineer, user, page, ink, level_spectrum):
    drop_on(engineer, page, ink)
    user.will_answer("OK")
    drop_on(engineer, page, level_spectrum("paint.csv", 300, 2500, paint=5))
    assert "holds reflectance" in user.told[0]
    assert page.fluid_card.name.text() == "ink &amp; co"


def test_weather_dropped_on_the_page_is_left_to_the_window(engineer, user, page, tmp_path):
    (tmp_path / "site.epw").write_text("LOCATION")
    user.will_answer("OK")
    drop_on(engineer, page, tmp_path / "site.epw")
    user.wait_until(lambda: bool(user.told))
    assert not page.isVisible()


def test_a_log_gives_the_optical_efficiency_that_made_it(engineer, page, tmp_path):
    dusty = Rig(glass_transmittance=0.8)
    suns = np.array([800, 900, 1000])
    outlets = [
        run(dusty.with_values({"irradiance_w_m2": int(s)}), "surface").outlet_c for s in suns
    ]
    rows = "".join(f"25,{out:.4f},25,{sun}\n" for out, sun in zip(outlets, suns, strict=True))
    (tmp_path / "test.csv").write_text(f"Inlet,Outlet,Air,Irradiance\n{rows}")
    drop_on(engineer, page, tmp_path / "test.csv")
    engineer.pick(page.tested, "Selective surface")
    (chart,) = page.answer.views["Your test"].charts
    assert chart.isVisible() and "76.0 ±" in chart.figure.title
    fill(engineer, page, flow_ml_s=2)
    assert "impossible" in page.answer.remarks.text()
    engineer.click("Remove")
    assert not chart.isVisible() and not page.answer.remarks.isVisible()


def test_the_design_gets_the_year_that_was_promised_and_undo_loses_nothing(
    engineer, user, page, ink
):
    drop_on(engineer, page, ink)
    fill(engineer, page, depth_mm=9)
    promised, rig = number_in(page.answer.worth), page.rig()
    engineer.click("Use as the design's collector")
    assert (user.design.collector.kind, user.design.fluid.depth_mm) == ("direct-absorption", 9)
    assert user.result().energy_kwh["collected"] == approx(promised, abs=0.5)
    assert page.answer.worth.remark.text() == "Now in the design"
    user.menu("Edit", "Undo")
    engineer.wait()
    assert user.design == Design() and page.rig() == rig


def test_it_starts_from_the_designs_own_fluid(engineer, user):
    user.window.document.apply({"collector.kind": "direct-absorption", "fluid.fraction": 0.2})
    assert engineer.open("Fluids").form.lines["fraction"].control.text() == "0.2"
