"""US units in the real window, and in what it exports."""

import io
import re
from dataclasses import replace

import openpyxl
import pdfplumber
import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QTextDocumentFragment
from PySide6.QtTest import QTest
from PySide6.QtWidgets import (
    QAbstractItemView,
    QApplication,
    QComboBox,
    QTabBar,
    QTreeWidgetItemIterator,
    QWidget,
)

import geyserdesigner as gd
from geyserdesigner.charts.conversion import converted_column
from geyserdesigner.charts.drawing.sheet import Sheet
from geyserdesigner.charts.painting.lettering import Lettering
from geyserdesigner.cli.main import main
from geyserdesigner.coatings.library import find_coating, values_for
from geyserdesigner.common import units
from geyserdesigner.common.resources import resource
from geyserdesigner.design.file import save_design
from geyserdesigner.design.model import Design
from geyserdesigner.gui.catalogue.dialog import Picker
from geyserdesigner.gui.results.canvas import ChartView
from geyserdesigner.gui.units import restore_units
from geyserdesigner.gui.worker import Worker
from geyserdesigner.report import export
from tests import rigs

STRAY = re.compile(
    r"°C|(?<![µn])m[²³]|\bmm\b|\bkg\b|\bmL\b|W/m?K|m/s|[(/](?:m|L|K)\b(?![(·])|(?<!\.)\b[Ll]itre|\bmetre|kelvin"
    r"|\d\s(?:m|km|L|K)\b(?![(·])|^(?:m|L|K)$|\bL(?:/| a day)"
)
# Fuel is in the unit that the user says it is sold by. The working's formulas are in SI.
MEANT = re.compile(r"(?i)cubic metre is taken|body at 5,800\sK|(gas|LPG) is sold by|^USD/(kg|m³)$")
DESIGNS = {
    "winnipeg-pumped": {"horizon.obstacles": [[180, 10, 6, 8]], "tank.volume_l": 100},
    "islamabad-hybrid": {"mirror.width_m": 1, "supply.water_cuts": "9-17"},
    "nairobi-tubes": {"climate.place": "La Paz", "demand.mixing_valve": False},
    "johannesburg-mantle": {"collector.kind": "direct-absorption"},
}
TEXTS = ("text", "toPlainText", "placeholderText", "toolTip", "accessibleName")


def design_of(example):
    design = gd.load_design(resource("examples", f"{example}.geyser"))
    return design.with_values({"name": "House", **DESIGNS.get(example, {})})


@pytest.fixture
def american(user):
    user.menu("View", "Units", "US")
    yield user
    user.menu("View", "Units", "Metric")
    user.window.workspaces.show_design()
    user.go_to("climate.place")


@pytest.fixture
def painted(monkeypatch):
    """Every word that a chart or a drawing paints."""
    texts, write, write_labels = [], Lettering.write, Sheet.write_labels

    def lettering(self, painter, box, text, *rest):
        texts.append(text)
        write(self, painter, box, text, *rest)

    def labels(self):
        texts.extend(label.text for label in self.labels)
        return write_labels(self)

    monkeypatch.setattr(Lettering, "write", lettering)
    monkeypatch.setattr(Sheet, "write_labels", labels)
    return texts


def texts_of(widget):
    yield from (getattr(widget, name)() for name in TEXTS if hasattr(widget, name))
    yield widget.accessibleDescription()
    if isinstance(widget, QComboBox) and not MEANT.search(widget.accessibleName()):
        yield from map(widget.itemText, range(widget.count()))
    if hasattr(widget, "topLevelItem"):
        for each in QTreeWidgetItemIterator(widget):
            yield from map(each.value().text, range(widget.columnCount()))
    elif isinstance(widget, QAbstractItemView) and hasattr(widget, "columnCount"):
        model = widget.model()
        for column in range(widget.columnCount()):
            for role in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.ToolTipRole):
                yield str(model.headerData(column, Qt.Orientation.Horizontal, role))
            yield from (str(model.index(row, column).data()) for row in range(model.rowCount()))
    if isinstance(widget, ChartView) and widget.item.frames:
        figure, frame = widget.figure, widget.item.frames[0]
        yield from (f"({converted_column(column).unit})" for column in figure.table())
        if readout := figure.readout(*frame.values(frame.box.center())):
            yield from (readout.heading, *(" ".join(one[:2]) for one in readout.readings))


def settle(user):
    for _ in range(2):
        QApplication.processEvents()
        user.wait_until(lambda: not any(one.busy for one in user.window.findChildren(Worker)))


def walk(user, root, painted, opened=()):
    """The words of everything in sight, with each tab opened in turn."""
    settle(user)
    painted.clear()
    root.grab()
    yield from painted
    for widget in root.findChildren(QWidget):
        if widget.isVisible() and "working" not in widget.accessibleName():
            yield from texts_of(widget)
    bars = [bar for bar in root.findChildren(QTabBar) if bar.isVisible() and bar not in opened]
    for bar in bars:
        for index in (*range(1, bar.count()), 0):
            bar.setCurrentIndex(index)
            yield from walk(user, root, painted, (*opened, *bars))


def strays(texts):
    plain = (QTextDocumentFragment.fromHtml(t).toPlainText() if "<p>" in t else t for t in texts)
    return sorted({text for text in plain if STRAY.search(text) and not MEANT.search(text)})


def test_the_search_for_strays_finds_the_metric_window(user, painted):
    found = strays(walk(user, user.window.results, painted))
    assert {"Temperature (°C)", "Sun (W/m²)", "L/h"} < set(found)
    assert any("200 L tank" in text for text in found)


@pytest.mark.parametrize("example", DESIGNS)
def test_no_metric_unit_is_left_in_the_design_workspace(american, painted, example):
    american.window.document.replace(design_of(example))
    american.result()
    forms = [text for one in american.window.forms.findChildren(QWidget) for text in texts_of(one)]
    seen = [*forms, *walk(american, american.window.results, painted)]
    assert strays(seen) == []
    assert sum("°F" in text for text in set(seen)) > 20


def test_pages_that_were_open_follow_a_switch(user, painted):
    window = user.window
    small = {"sizing.volumes_l": [200, 300], "sizing.tilts_deg": [30], "sizing.roof_m2": 3}
    window.document.apply(small)
    user.result()
    window.size_it()
    settle(user)
    window.results.pins.add(user.design.with_values({"tank.volume_l": 150}))
    window.workspaces.show_coatings()
    assert strays(walk(user, window.workspaces.lab, painted))
    try:
        user.menu("View", "Units", "US")
        seen = list(walk(user, window.workspaces.lab, painted))
        window.workspaces.show_design()
        seen += walk(user, window.results, painted)
        for what in ("collector", "tank"):
            picker = Picker(window, user.design, what)
            for row in picker.listing.rows:
                picker.listing.setCurrentItem(row)
                seen.append(picker.about.text())
            seen += [text for one in picker.findChildren(QWidget) for text in texts_of(one)]
            picker.deleteLater()
        assert window.results.search.current is not None
        assert strays(seen) == []
    finally:
        user.menu("View", "Units", "Metric")
        window.workspaces.show_design()
        user.go_to("climate.place")


def test_users_names_are_never_converted(american, painted):
    window, names = american.window, ("Hut at 900 m", "Paint 254 mm", "Ink 508 mm")
    coating = replace(find_coating("Black chrome"), name=names[1], source="On 254 mm of steel")
    site = {"climate.site_name": names[0], "climate.latitude": 30, "climate.longitude": 70}
    window.document.apply({"name": names[0], **site, **values_for(coating)})
    american.result()
    seen = list(walk(american, window, painted, window.forms.findChildren(QTabBar)))
    window.workspaces.show_coatings()
    fluid = {"fluid.name": names[2], "fluid.extinction": [[300, 9], [2600, 1]]}
    for values in ({}, {"collector.kind": "direct-absorption", **fluid}):
        window.document.apply(values)
        american.result()
        seen += walk(american, window.workspaces.lab, painted)
    assert all(any(name in text for text in seen) for name in names)
    assert [
        text for text in seen if re.search(r"(Hut at|Paint|Ink|On) [\d,.]+ (ft|in)", text)
    ] == []


def test_a_test_log_is_fitted_in_us_units(american, painted, tmp_path):
    log = rigs.rows()
    log.to_csv(tmp_path / "rig.csv", index=False)
    american.drop(tmp_path / "rig.csv")
    american.wait_until(lambda: american.window.workspaces.lab is not None)
    page = american.window.workspaces.lab.pages["Collector tests"]
    american.wait_until(lambda: getattr(page, "file", None) is not None)
    area = page.form.numbers["area_m2"]
    QTest.keyClicks(area, "21.5278")
    seen = list(walk(american, page, painted))
    slope = float(page.answer.figures["fr_ul_w_m2k"].figure.text())
    assert slope == pytest.approx(rigs.SLOPE / 5.678263, rel=0.01)
    # The file's own headers and units are shown as they are.
    of_the_file = re.compile("|".join([*map(re.escape, log.columns), r"^(Auto: )?\S+$"]))
    assert [text for text in strays(seen) if not of_the_file.search(text)] == []
    american.menu("View", "Units", "Metric")
    assert float(area.text()) == pytest.approx(2, rel=1e-5)
    american.click("Remove", page)


def test_typed_values_are_stored_metric_and_read_back(american, settings):
    line = american.type("tank.volume_l", "50")
    american.type("demand.temperature_c", "120")
    assert american.design.tank.volume_l == pytest.approx(189.2705892)
    assert american.design.demand.temperature_c == pytest.approx(48.888889)
    american.result()
    assert "120 °F" in american.window.results.answer.short.caption.text()
    assert line.text() == "50"
    american.menu("View", "Units", "Metric")
    assert line.text() == "189.2705892"
    american.menu("View", "Units", "US")
    american.go_to("tank.volume_l")
    american.press("Up")
    assert line.text() == "51"
    with units.using("metric"):
        restore_units(settings)
        assert units.system() == "us"


def test_a_wrong_entry_is_explained_in_us_units_and_survives_a_switch(american):
    line = american.type("tank.volume_l", "4")
    assert american.reason("tank.volume_l") == "4 is out of range. Use 5.283 to 5283 gal."
    american.menu("View", "Units", "Metric")
    assert line.text() == "4 gal"
    american.menu("View", "Units", "US")
    american.type("tank.volume_l", "5.283")
    assert american.design.tank.volume_l == 20


def test_editing_one_cell_leaves_the_others_exactly_as_they_were(american):
    air_c = [10.123 + month for month in range(12)]
    american.window.document.apply(
        {
            "climate.monthly_air_c": air_c,
            "horizon.obstacles": [[90, 10, 5, 8]],
            "sizing.volumes_l": [200, 300],
        }
    )
    american.type("climate.monthly_air_c", "41")
    assert american.design.climate.monthly_air_c == (5, *air_c[1:])
    american.editor("horizon.obstacles").table.item(0, 2).setText("20")
    assert american.design.horizon.obstacles == ((90, 10, 6.096, 8),)
    american.go_to("sizing.volumes_l")
    american.press("End")
    american.keys(", 100")
    assert american.design.sizing.volumes_l == (200, 300, 378.5411784)
    american.paste("climate.monthly_air_c", "\t".join(["50"] * 12))
    assert american.design.climate.monthly_air_c == (10,) * 12


def test_a_design_that_is_only_looked_at_is_saved_unchanged(american, tmp_path):
    before, after, window = tmp_path / "before.geyser", tmp_path / "after.geyser", american.window
    with units.using("metric"):
        save_design(design_of("winnipeg-pumped"), before)
    window.files.open_path(before)
    for key, field in window.forms.fields.items():
        if field.declared.unit and field.declared.applies(american.design):
            american.go_to(key)
    window.forms.finish_editing()
    assert not window.document.can_undo
    window.document.save(after)
    assert after.read_bytes() == before.read_bytes()


def test_a_click_on_a_chart_adopts_a_round_number_of_gallons(american):
    view = american.window.results.views["What if"]
    american.window.results.open_view("What if")
    settle(american)
    view.inputs.setCurrentIndex(view.inputs.findData("tank.volume_l"))
    settle(american)
    chart = view.charts[0]
    frame = chart.item.frames[0]
    at = next(at for at, text in frame.x.ticks if text == "80")
    point = chart.mapFromScene(frame.point(at, frame.y.value(0.5)))
    QTest.mouseMove(chart.viewport(), point)
    QTest.mouseClick(chart.viewport(), Qt.MouseButton.LeftButton, pos=point)
    assert american.design.tank.volume_l == pytest.approx(80 * 3.785411784)


def lines_of(pdf):
    with pdfplumber.open(io.BytesIO(pdf)) as file:
        return "\n".join(page.extract_text(x_tolerance=1) for page in file.pages)


@pytest.mark.parametrize("example", DESIGNS)
def test_no_metric_unit_is_left_in_the_reports(qapp, example):
    context = export.Context(gd.simulate(design_of(example)))
    with units.using("us"):
        proposal, report = (
            lines_of(export.pdf_bytes(context, kind)) for kind in ("proposal", "engineering")
        )
    opening, rest = report.split("The formulas are worked in SI units.")
    working, closing = rest.split("This is one steady moment")
    assert "Btu/h" in working
    lines = "\n".join((proposal, opening, closing)).splitlines()
    assert strays(line for line in lines if not line.startswith(("Gas ", "LPG "))) == []
    assert " gal" in proposal


def test_the_commands_keep_names_currencies_and_json(qapp, tmp_path, capsys):
    flags = ["--set", "name=200 L at 60 °C", "--set", "money.currency=K", "--units", "us"]
    assert main(["report", *flags, "-o", str(tmp_path / "us.xlsx")]) == 0
    book = openpyxl.load_workbook(tmp_path / "us.xlsx", read_only=True)
    summary = {name: tuple(rest) for name, *rest in book["Summary"].values}
    result = gd.simulate(Design().with_values({"money.currency": "K"}))
    assert summary["Design"][0] == "200 L at 60 °C"
    assert summary["Installed price"] == (pytest.approx(result.money.cost), "K")
    assert summary["Hottest at the tap"] == (pytest.approx(1.8 * result.max_delivery_c + 32), "°F")
    assert strays(next(book["Hours"].values)) == []
    for _, quantity, _, each, cost, *_ in list(book["Materials"].values)[1:-1]:
        assert quantity * each == pytest.approx(cost)
    book.close()
    printed = []
    for words in (flags, [*flags, "--json"], [*flags[:-2], "--json"]):
        assert main(["simulate", *words]) == 0
        printed.append(capsys.readouterr().out)
    assert [line[:14] for line in strays(printed[0].splitlines())] == ["200 L at 60 °C"]
    assert printed[1] == printed[2]
    assert units.system() == "metric"


@pytest.mark.parametrize(
    "command",
    ["climate --place Quito", "compare --coating TiNOX", "colloid", "fit --example"],
)
def test_summaries_follow_the_flag(command, capsys):
    assert main([*command.split(), "--units", "US"]) == 0
    assert strays(capsys.readouterr().out.splitlines()) == []
