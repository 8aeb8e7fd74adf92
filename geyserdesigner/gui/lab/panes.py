"""Charts and tables under a row of controls. A narrow page shows them one at a time."""

from PySide6.QtWidgets import QVBoxLayout, QWidget

from geyserdesigner.charts.chart import Chart
from geyserdesigner.gui.lab.widgets import row
from geyserdesigner.gui.results.canvas import ChartView
from geyserdesigner.gui.results.parts import Parts, UnsquashedChart


class Panes(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.parts = Parts()
        self.parts.switch.setUsesScrollButtons(False)
        self._controls = row(self.parts.switch)
        self._controls.setSpacing(12)
        self._column = QVBoxLayout(self)
        self._column.addLayout(self._controls)
        self._column.addWidget(self.parts, 1)
        self.set_narrow(False)

    def add_chart(
        self, name: str, column: int, stretch: int = 1, chart: Chart | None = None
    ) -> ChartView:
        view = UnsquashedChart(chart)
        self.parts.add(name, view, column, stretch)
        return view

    def add_controls(self, *controls: QWidget | str | None) -> None:
        """The last takes any spare width."""
        line = row(*controls)
        line.setStretch(line.count() - 1, 1)
        self._controls.addLayout(line, 1)

    def set_narrow(self, narrow: bool) -> None:
        self.parts.show_one_at_a_time(narrow)
        self.parts.switch.setVisible(narrow)
        self._column.setContentsMargins(0, 4 if narrow else 8, 0, 0)
        self._column.setSpacing(4 if narrow else 6)
