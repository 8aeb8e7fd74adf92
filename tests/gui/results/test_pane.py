import subprocess
import sys

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from geyserdesigner.common.notices import Notice
from geyserdesigner.gui.results.warnings import WarningStrip
from tests.charts.varied import SYSTEMS, year_of, year_with


def said(headline):
    return headline.figure.text(), headline.caption.text()


def test_the_pane_opens_without_the_engine():
    script = (
        "import sys; from PySide6.QtWidgets import QApplication; app = QApplication([]);"
        "from geyserdesigner.gui.results.pane import ResultsPane; pane = ResultsPane();"
        "pane.set_waiting('Soon'); pane.show(); app.processEvents(); app.processEvents();"
        "print({'numba', 'pandas', 'pvlib', 'scipy'} & set(sys.modules))"
    )
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True)
    assert run.stdout.strip() == "set()"


def test_the_answer_is_the_engines(reader):
    result = year_with({"backup.fuel": "gas", "backup.efficiency": 0.8})
    reader.see(result)
    answer, heat_kwh = reader.pane.answer, result.energy_kwh["backup"]
    assert answer.sun.figure.text() == f"{result.solar_fraction:.0%}"
    assert said(answer.backup) == (
        f"{heat_kwh:,.0f} kWh",
        f"a year, from {heat_kwh / 0.8:,.0f} kWh of gas",
    )
    assert "estimate" in answer.site.text()
    reader.see(year_of("polar, no backup"))
    assert answer.backup.figure.text() == "none"
    assert answer.short.figure.text() == f"{reader.pane.result.hours_without_hot_water:,}"


def test_with_no_demand_the_share_does_not_apply(reader):
    reader.see(year_of("no demand"))
    assert reader.pane.answer.sun.figure.text() == "not applicable"


def test_nothing_moves_as_results_and_warnings_change(reader):
    places = set()
    for name in SYSTEMS:
        for waiting in (None, "Not up to date. " + "A long reason. " * 40):
            reader.see(year_of(name))
            reader.pane.set_waiting(waiting)
            reader.settle()
            pane = reader.pane
            corner = pane.chooser.pos()
            places.add((corner.y(), pane.answer.short.x(), pane.width(), pane.height()))
    assert len(places) == 1
    assert places.pop()[2:] == (940, 620)


def test_a_warning_leads_to_its_field_and_stays_chosen(reader, qtbot):
    reader.see(year_of("home"))
    strip = reader.pane.warnings
    frost = Notice("freezing", "It freezes.", "system.fluid")
    scald = Notice("scalding", "<b>Hot</b> & more", "demand.mixing_valve")
    strip.show_notices([Notice("estimated_climate", "Roughly."), frost, scald])
    assert (strip.count.text(), strip.message.toPlainText()) == ("2 warnings", "It freezes.")
    assert strip.names.tabText(0) == "Frost"
    reader.click(strip.names, strip.names.tabRect(1).center())
    strip.show_notices([Notice("boiling", "It boils."), frost, scald])
    assert strip.message.toPlainText() == scald.message
    with qtbot.waitSignal(reader.pane.input_requested) as asked:
        reader.click(strip.link)
    assert asked.args == ["demand.mixing_valve"]
    strip.show_notices([])
    assert strip.count.text() == "No warnings" and not strip.link.isVisible()


def test_stale_results_stay_but_are_marked(reader):
    pane = reader.pane
    pane.set_waiting("Preparing…")
    assert pane.waiting.isVisible() and pane.waiting.textFormat() == Qt.TextFormat.PlainText
    pane.set_waiting(None)
    reader.see(year_of("home"))
    pane.set_waiting("Not up to date.")
    assert pane.warnings.message.toPlainText() == "Not up to date."
    assert pane.chooser.isVisible() and not pane.answer.sun.figure.isEnabled()
    pane.set_waiting(None)
    assert pane.warnings.message.toPlainText() == pane.warnings.chosen.message
    assert pane.answer.sun.figure.isEnabled()


@pytest.mark.parametrize("name", SYSTEMS)
def test_every_chart_reads_out_or_says_why_it_is_empty(reader, name):
    reader.see(year_of(name))
    for title in reader.pane.views:
        charts = [chart for chart in reader.open(title).charts if chart.isVisible()]
        assert charts or title == "Compare"
        for chart in charts:
            assert chart.figure.title
            assert chart.item.frames or chart.figure.note
            for frame in chart.item.frames:
                assert chart.item.rect().contains(frame.box) and frame.box.height() >= 8
                assert reader.hover(chart, frame.box.center().toPoint()).readings
    assert reader.pane.size().toTuple() == (940, 620)


def test_at_no_width_does_a_warning_scroll_sideways(qtbot):
    """That bar would bring the other, and the two would come and go for ever."""
    strip = WarningStrip()
    qtbot.addWidget(strip)
    strip.show_notices(year_of("home").notices)
    strip.show()
    for width in range(700, 1000):
        strip.resize(width, strip.height())
        QApplication.sendPostedEvents()
        assert not strip.message.horizontalScrollBar().isVisible(), width
