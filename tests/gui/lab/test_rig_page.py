"""The page of collector tests, worked as an engineer would."""

import threading

import numpy as np
import pandas as pd
import pytest
from PySide6.QtWidgets import QAbstractButton

from geyserdesigner.gui.lab.rig import file as rig_file
from tests import rigs

USE = "Use as the design's collector"


@pytest.fixture
def page(engineer):
    return engineer.open("Collector tests")


@pytest.fixture
def dropped(engineer, page, tmp_path):
    def drop(frame, area="2", name="rig.csv"):
        frame.to_csv(tmp_path / name, index=False)
        engineer.drop(tmp_path / name)
        if area:
            engineer.type(page.form.numbers["area_m2"], area)

    return drop


def figure(page, name):
    return float(page.answer.figures[name].figure.text())


def cells(table):
    rows, columns = range(table.rowCount()), range(table.columnCount())
    return {table.item(r, 0).text(): [table.item(r, c).text() for c in columns][1:] for r in rows}


def test_the_example_shows_both_published_lines_in_the_open_design(engineer, page):
    assert figure(page, "fr_tau_alpha") == 0.891
    years = cells(page.answer.efficiency.years)
    textured, plain = (float(years[f"{n} aluminium"][1][:-1]) for n in ("Textured", "Plain"))
    assert textured > plain > 0
    engineer.pick(page.collector, "Plain aluminium")
    engineer.click(USE)
    assert engineer.user.design.collector.fr_tau_alpha == 0.311
    assert 100 * engineer.user.result().solar_fraction == pytest.approx(plain, abs=0.05)


def test_a_log_is_plotted_at_once_and_fitted_when_its_area_is_typed(engineer, page, dropped):
    dropped(rigs.rows(), area="")
    assert "area" in page.answer.title.text()
    assert page.answer.log.chart.isVisible() and page.answer.log.chart.figure.panels
    assert not page.use_button.isEnabled()
    engineer.type(page.form.numbers["area_m2"], "2")
    engineer.type(page.form.numbers["tau_alpha"], "0.8")
    assert page.answer.efficiency.isVisible()
    assert figure(page, "fr_tau_alpha") == pytest.approx(rigs.INTERCEPT, abs=0.003)
    assert figure(page, "heat_removal_factor") == pytest.approx(0.9, abs=0.004)
    assert figure(page, "loss_coefficient_w_m2k") == pytest.approx(5.0, abs=0.05)
    assert page.form.combos["inlet_column"].currentText() == "Auto: Inlet (°C)"
    assert sum(int(count) for (count,) in cells(page.answer.log.tally).values()) == 180


def test_one_click_gives_the_year_that_was_shown_at_the_same_area(engineer, page, dropped):
    before = engineer.user.result()
    dropped(rigs.curved(range(20, 100, 10)))
    assert "ISO 9806 a₂ (W/m²K²)" in cells(page.answer.efficiency.uncertainty)
    promised = page.answer.worth.figure.text()
    engineer.click(USE)
    after = engineer.user.result()
    assert after.design.collector.a2_w_m2k2 == pytest.approx(0.015, abs=0.002)
    assert f"{after.energy_kwh['collected']:,.0f} kWh" == promised
    assert page.answer.worth.remark.text() == "Now in the design"
    assert after.plant.area_m2 == pytest.approx(before.plant.area_m2)
    assert not page.use_button.isEnabled()
    engineer.user.menu("Edit", "Undo")
    engineer.wait()
    assert engineer.user.design == before.design
    assert page.use_button.isEnabled()


def test_columns_are_mapped_without_reading_the_file_again(engineer, page, dropped, tmp_path):
    dropped(rigs.rows().drop(columns="Flow (kg/s)").rename(columns={"Air (°C)": "X7"}))
    (tmp_path / "rig.csv").unlink()
    assert "“Air”" in page.answer.remarks.text() and "--" not in page.answer.remarks.text()
    engineer.pick(page.form.combos["air_column"], "X7")
    engineer.pick(page.form.combos["flow_column"], "A constant")
    engineer.type(page.form.numbers["flow"], "144")
    engineer.pick(page.form.combos["flow_unit"], "kg/h")
    water = figure(page, "fr_tau_alpha")
    assert water == pytest.approx(rigs.INTERCEPT, abs=0.003)
    engineer.pick(page.form.combos["fluid"], "Propylene glycol")
    assert figure(page, "fr_tau_alpha") / water == pytest.approx(3710 / 4180, abs=0.015)


def test_two_collectors_stand_side_by_side(engineer, page, dropped):
    frame = rigs.rows().rename(columns={"Outlet (°C)": "Outlet A (°C)"})
    frame["Outlet B (°C)"] = (frame["Outlet A (°C)"] + frame["Inlet (°C)"]) / 2
    dropped(frame)
    assert len(cells(page.answer.efficiency.years)) == 3
    engineer.pick(page.collector, "Outlet B")
    assert figure(page, "fr_tau_alpha") == pytest.approx(rigs.INTERCEPT / 2, abs=0.003)


def test_doubtful_fits_are_flagged_and_wrong_inputs_withhold_the_figures(engineer, page, dropped):
    dropped(rigs.rows((30, 35, 40)))
    assert "only ever 10 to 20 K" in page.answer.remarks.text()
    engineer.type(page.form.numbers["area_m2"], "1")
    assert page.answer.title.text() == "This fit is impossible"
    assert not page.use_button.isEnabled()
    engineer.type(page.form.numbers["area_m2"], "200")
    assert "F_Rτα would be 0.007" in page.answer.remarks.text()
    assert not page.use_button.isEnabled()
    engineer.type(page.form.numbers["area_m2"], "two")
    assert page.answer.remarks.text().startswith("Area: ")
    assert page.answer.figures["fr_tau_alpha"].figure.text() == "–"


def test_us_units_change_what_is_typed_and_shown_but_not_the_fit(engineer, page, dropped):
    dropped(rigs.rows())
    try:
        engineer.user.menu("View", "Units", "US")
        engineer.wait()
        assert float(page.form.numbers["area_m2"].text()) == pytest.approx(21.53, abs=0.05)
        engineer.type(page.form.numbers["area_m2"], "43.06")
        assert figure(page, "fr_tau_alpha") == pytest.approx(rigs.INTERCEPT / 2, abs=0.002)
        assert figure(page, "fr_ul_w_m2k") == pytest.approx(rigs.SLOPE / 2 / 5.678, abs=0.005)
        assert "Btu" in page.answer.figures["fr_ul_w_m2k"].remark.text()
    finally:
        engineer.user.menu("View", "Units", "Metric")
        engineer.wait()


def test_a_workbook_offers_its_other_sheets(engineer, page, tmp_path):
    with pd.ExcelWriter(tmp_path / "rig.xlsx") as book:
        rigs.rows().to_excel(book, sheet_name="Long", index=False)
        rigs.rows(minutes=1).iloc[:, 1:].to_excel(book, sheet_name="Points", index=False)
    engineer.user.will_answer(tmp_path / "rig.xlsx")
    engineer.click("Import a log…")
    engineer.type(page.form.numbers["area_m2"], "2")
    engineer.pick(page.form.combos["sheet"], "Points")
    assert page.answer.efficiency.about.text().startswith("4 points")


def test_a_click_on_the_log_shows_that_day(engineer, page, dropped):
    frame = rigs.rows(minutes=600)
    dropped(frame)
    view = page.answer.log
    page.answer.tabs.setCurrentWidget(view)
    engineer.wait()
    engineer.click_at(view.chart.viewport(), view.chart.item.frames[0].box.center().toPoint())
    assert view.day.currentText() == "22 Jun 2024"
    assert np.ptp(view.chart.figure.at) == pytest.approx(24, abs=0.1)


def test_a_bad_or_cancelled_import_keeps_the_log(engineer, page, dropped, tmp_path, monkeypatch):
    dropped(rigs.rows())
    (tmp_path / "empty.log").write_text("")
    engineer.user.will_answer("OK")
    engineer.drop(tmp_path / "empty.log")
    assert "empty" in engineer.user.told[-1]
    go, read = threading.Event(), rig_file.read_log_table
    monkeypatch.setattr(rig_file, "read_log_table", lambda *how: go.wait() and read(*how))
    rigs.rows(minutes=1).to_csv(tmp_path / "other.csv", index=False)
    engineer.user.drop(tmp_path / "other.csv")
    engineer.user.wait_until(page.reading.findChild(QAbstractButton).isVisible)
    engineer.user.click("Cancel", page.reading)
    go.set()
    engineer.wait()
    assert page.file.path.name == "rig.csv" and page.use_button.isEnabled()
    engineer.click("Remove")
    assert page.answer.title.text().startswith("Example")


def test_a_household_controller_is_plotted_with_the_reason(engineer, page, real_data):
    engineer.drop(real_data / "logs" / "home-controller_20170819.csv")
    assert "no column named as irradiance" in page.answer.remarks.text()
    temperatures = page.answer.log.chart.figure.panels[0].traces
    assert [trace.values[0] for trace in temperatures] == [15.3, 51.1, 70.1, 25.5]
