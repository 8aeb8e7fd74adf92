"""What must hold on all the pages, with files loaded."""

import numpy as np
import pytest
from PySide6.QtCore import QPoint, QRect
from PySide6.QtTest import QTest
from PySide6.QtWidgets import (
    QAbstractButton,
    QApplication,
    QComboBox,
    QLabel,
    QLineEdit,
    QScrollArea,
    QSlider,
    QTabBar,
    QWidget,
)

from geyserdesigner.common.units import us_unit
from geyserdesigner.gui.lab.fields import NumberField
from geyserdesigner.gui.results.canvas import ChartView
from tests import rigs

SMALL = (890, 400)


@pytest.fixture
def loaded(engineer, level_spectrum, tmp_path):
    engineer.drop(level_spectrum(f"{'a_long_name_' * 6}.csv", 300, 1100, Grey=20))
    heights = np.random.default_rng(0).normal(size=(32, 64)).cumsum(axis=1)
    header = "Channel: Height\nWidth: 64 um\nHeight: 32 um\nValue units: nm"
    np.savetxt(tmp_path / "scan.txt", heights, header=header)
    engineer.drop(tmp_path / "scan.txt")
    rigs.rows().to_csv(tmp_path / "rig.csv", index=False)
    engineer.drop(tmp_path / "rig.csv")
    engineer.type(engineer.lab.pages["Collector tests"].form.numbers["area_m2"], "2")
    for coating in engineer.workspaces.bench.library[:8]:
        engineer.workspaces.bench.tick(coating)
    engineer.open("Fluids").form.advanced.click()
    return engineer


def in_sight(page, kind):
    return [each for each in page.findChildren(kind) if each.isVisible()]


def views(engineer, page, known=()):
    """Opens every tab, and every tab within it."""
    engineer.wait()
    bars = [bar for bar in in_sight(page, QTabBar) if bar not in known and bar.count()]
    if not bars:
        QApplication.processEvents()
        yield
    for bar in bars[:1]:
        for index in filter(bar.isTabVisible, range(bar.count())):
            bar.setCurrentIndex(index)
            yield from views(engineer, page, (*known, bar))


def clipped(widget):
    parent = widget.parentWidget()
    if not isinstance(parent.parentWidget(), QScrollArea):
        if not (widget.size().isEmpty() or parent.rect().contains(widget.geometry())):
            return True
    elif widget.width() > parent.width():
        return True
    if isinstance(widget, QLabel) and widget.wordWrap():
        return widget.heightForWidth(widget.width()) > widget.height()
    if isinstance(widget, QLabel):
        return widget.fontMetrics().horizontalAdvance(widget.text()) > widget.width()
    if isinstance(widget, QAbstractButton | QTabBar):
        return widget.sizeHint().width() > widget.width()
    return False


def test_every_view_fits_a_small_screen(loaded):
    lab = loaded.lab
    assert lab.minimumSizeHint().width() <= SMALL[0] and lab.minimumSizeHint().height() <= SMALL[1]
    lab.setFixedSize(*SMALL)
    faults, charts = set(), set()
    for title, page in lab.pages.items():
        lab.open_page(title)
        for _ in views(loaded, page):
            for each in filter(clipped, in_sight(page, QWidget)):
                faults.add((title, type(each).__name__, getattr(each, "text", each.width)()))
            for chart in in_sight(page, ChartView):
                charts.add(chart)
                seen = chart.viewport().visibleRegion().boundingRect()
                # The log's four plots are left to scroll.
                whole = (
                    seen == QRect(QPoint(), chart.viewport().size()) or len(chart.figure.panels) > 2
                )
                assert whole and seen.width() > 480, (title, chart.figure.title, seen)
    assert not faults
    assert len(charts) > 25


def test_every_field_takes_a_decimal_comma_and_us_units(loaded, user):
    fields = [each for each in loaded.lab.findChildren(NumberField) if not each.kind.whole]
    user.menu("View", "Units", "US")
    try:
        for field in fields:
            field.blockSignals(True)
            kind = field.kind
            wanted, other = kind.low + 0.37 * (kind.high - kind.low), us_unit(kind.unit)
            field.selectAll()
            QTest.keyClicks(field, f"{other.of(wanted) if other else wanted:.6f}".replace(".", ","))
            assert field.value() == pytest.approx(wanted, rel=1e-5), field.accessibleName()
    finally:
        user.menu("View", "Units", "Metric")
    assert sum(bool(us_unit(field.kind.unit)) for field in fields) > 20


def test_the_wheel_changes_nothing_that_it_passes_over(loaded, user):
    window, turned = user.window, 0
    for title, page in loaded.lab.pages.items():
        loaded.open(title)
        for kind, read in ((QComboBox, "currentIndex"), (QSlider, "value"), (QLineEdit, "text")):
            for control in in_sight(page, kind):
                before = getattr(control, read)()
                for turn in (120, -120):
                    place = control.mapTo(window, control.rect().center())
                    QTest.wheelEvent(window.windowHandle(), place.toPointF(), QPoint(0, turn))
                    assert getattr(control, read)() == before, control.accessibleName()
                turned += 1
    assert turned > 40
