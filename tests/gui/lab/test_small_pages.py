"""All the pages, with files loaded, on a 1366 × 768 laptop at 150%."""

from PySide6.QtCore import QPoint, QRect
from PySide6.QtWidgets import QApplication, QTabBar

from geyserdesigner.gui.lab.table import FigureTable
from geyserdesigner.gui.results.canvas import ChartView
from geyserdesigner.gui.small_screen import SMALLEST
from tests.gui.inspecting import clipped, keyboard_faults, unnamed
from tests.gui.test_small_screen import spare_windows  # noqa: F401 (in each of its typefaces)
from tests.gui.walking import describe, in_sight


def views(engineer, page, known=()):
    """Opens every tab, and every tab within it."""
    engineer.wait()
    bars = [bar for bar in in_sight(page, QTabBar) if bar not in known and bar.count()]
    bars.sort(key=lambda bar: bar.mapTo(page, QPoint()).y())
    if not bars:
        for _ in range(5):  # A change of size goes up one layout at each turn.
            QApplication.processEvents()
        yield
    for bar in bars[:1]:
        for index in filter(bar.isTabVisible, range(bar.count())):
            bar.setCurrentIndex(index)
            yield from views(engineer, page, (*known, bar))


def is_whole(chart):
    """The log's four plots are left to scroll."""
    seen = chart.viewport().visibleRegion().boundingRect()
    whole = seen == QRect(QPoint(), chart.viewport().size()) or len(chart.figure.panels) > 2
    return whole and seen.width() > 480


def faults_in(page, looked_at):
    for each in clipped(page.window()):
        if "a_long_name" not in each.toolTip():  # A file's name may be cut short.
            yield each, "is clipped"
    yield from ((each, "is squeezed") for each in in_sight(page, ChartView) if not is_whole(each))
    for table in in_sight(page, FigureTable):
        if table.horizontalHeader().length() > table.viewport().width():
            yield table, "has columns out of sight"
    yield from ((each, "has no name") for each in unnamed(page))
    yield from keyboard_faults(page, looked_at)


def test_every_view_fits_with_nothing_clipped_and_all_in_reach(loaded, user):
    window, faults, charts, looked_at = user.window, set(), set(), set()
    window.resize(SMALLEST)
    for title, page in loaded.lab.pages.items():
        loaded.lab.open_page(title)
        for _ in views(loaded, page):
            user.qtbot.waitUntil(lambda: window.activateWindow() or window.isActiveWindow())
            assert (
                window.workspaces.size() == window.workspaces.parentWidget().parentWidget().size()
            )
            charts.update(in_sight(page, ChartView))
            faults |= {
                f"{describe(title, one)} {is_so}" for one, is_so in faults_in(page, looked_at)
            }
    assert not faults, "\n".join(sorted(faults))
    assert len(charts) > 25
