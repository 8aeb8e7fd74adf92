"""A view's charts and tables: in columns or, where the window is narrow, one at a time."""

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QHBoxLayout, QTabBar, QVBoxLayout, QWidget

from geyserdesigner.charts.figure import Figure
from geyserdesigner.gui.forms.look import snug
from geyserdesigner.gui.results.canvas import ChartView
from geyserdesigner.gui.small_screen import Scroller


def chart_switch(name: str) -> QTabBar:
    switch = QTabBar(drawBase=False, expanding=False)
    switch.setObjectName("charts")
    switch.setAccessibleName(name)
    return switch


class UnsquashedChart(ChartView):
    """It asks for the height in which its plots can be read, so that the view scrolls instead."""

    def show_figure(self, figure: Figure) -> None:
        super().show_figure(figure)
        self.setMinimumHeight(self.item.least_height)

    def resizeEvent(self, event: QResizeEvent | None) -> None:
        super().resizeEvent(event)
        if event is not None:  # pyqtgraph also calls this itself, before there is an item.
            self.setMinimumHeight(self.item.least_height)


class Parts(Scroller):
    """`switch` names the parts, and is for the owner to place."""

    def __init__(self) -> None:
        body = QWidget()
        body.setObjectName("paper")
        super().__init__(body)
        self.switch = chart_switch("Part of the view to show")
        self._names: dict[QWidget, str] = {}
        self._withheld: set[QWidget] = set()
        self._columns: list[QWidget] = []
        self._one_at_a_time = False
        self._rows, self._row = QVBoxLayout(body), QHBoxLayout()
        snug(self._rows, 10)
        snug(self._row, 22)
        self._rows.addLayout(self._row, 1)
        self.switch.currentChanged.connect(self._arrange)

    def add(self, name: str, part: QWidget, column: int, stretch: int = 1) -> None:
        self._column(column).addWidget(part, stretch)
        self._names[part] = name
        self._name_them()

    def add_above(self, name: str, part: QWidget) -> None:
        """Across all the columns."""
        self._rows.insertWidget(0, part, 0, Qt.AlignmentFlag.AlignTop)
        self._names[part] = name
        self._name_them()

    def add_under(self, column: int, link: QWidget) -> None:
        self._column(column).addWidget(link, 0, Qt.AlignmentFlag.AlignLeft)

    def share_width(self, *shares: int) -> None:
        for column, share in enumerate(shares):
            self._row.setStretch(column, share)

    def offer(self, part: QWidget, offered: bool) -> None:
        """A part that has nothing to show is not offered."""
        if offered == (part in self._withheld):
            self._withheld ^= {part}
            self._name_them()

    def show_one_at_a_time(self, one: bool) -> None:
        self._one_at_a_time = one
        self._arrange()

    @property
    def _offered(self) -> list[QWidget]:
        return [part for part in self._names if part not in self._withheld]

    def _column(self, number: int) -> QVBoxLayout:
        while len(self._columns) <= number:
            self._columns.append(column := QWidget())
            snug(QVBoxLayout(column), 10)
            self._row.addWidget(column, 1)
        layout = self._columns[number].layout()
        assert isinstance(layout, QVBoxLayout)
        return layout

    def _name_them(self) -> None:
        offered = self._offered
        with QSignalBlocker(self.switch):
            while self.switch.count():
                self.switch.removeTab(0)
            for part in offered if len(offered) > 1 else ():
                self.switch.addTab(self._names[part])
        self.switch.setEnabled(len(offered) > 1)
        self._arrange()

    def _arrange(self) -> None:
        shown = self._offered
        if self._one_at_a_time:
            shown = shown[max(self.switch.currentIndex(), 0) :][:1]
        for part in self._names:
            part.setVisible(part in shown)
        for column in self._columns:
            column.setVisible(any(part.parentWidget() is column for part in shown))
