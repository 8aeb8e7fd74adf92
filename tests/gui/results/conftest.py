import pytest
from PySide6.QtCore import QEvent, QPointF, Qt
from PySide6.QtGui import QMouseEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from geyserdesigner.gui.results.pane import ResultsPane


class Reader:
    """Someone who looks through the results."""

    def __init__(self, qtbot, pane):
        self.qtbot, self.pane = qtbot, pane

    def settle(self):
        self.qtbot.waitUntil(lambda: not self.pane.busy, timeout=300_000)
        QApplication.processEvents()

    def see(self, result):
        self.pane.show_result(result)
        self.settle()

    def open(self, name):
        bar, view = self.pane.chooser.tabs, self.pane.views[name]
        self.click(bar, bar.tabRect(list(self.pane.views).index(name)).center())
        assert view.isVisible() and not view.problem.isVisible(), view.problem.text()
        return view

    def click(self, widget, point=None):
        where = widget.rect().center() if point is None else point
        QTest.mouseClick(widget, Qt.MouseButton.LeftButton, pos=where)
        self.settle()

    def type(self, entry, text):
        entry.selectAll()
        QTest.keyClicks(entry, text)
        self.settle()

    def place(self, chart, x, y):
        return chart.mapFromScene(chart.item.frames[0].point(x, y))

    def hover(self, chart, point):
        self.qtbot.wait(12)  # pyqtgraph drops moves that come faster than 100 a second.
        none, at = Qt.MouseButton.NoButton, QPointF(point)
        how = (at, chart.viewport().mapToGlobal(at), none, none, Qt.KeyboardModifier.NoModifier)
        QApplication.sendEvent(chart.viewport(), QMouseEvent(QEvent.Type.MouseMove, *how))
        QApplication.processEvents()
        return chart.item.readout


@pytest.fixture
def reader(qtbot):
    pane = ResultsPane()
    qtbot.addWidget(pane, before_close_func=ResultsPane.stop)
    pane.resize(940, 620)  # What the forms leave of 1366 × 768.
    pane.show()
    return Reader(qtbot, pane)
