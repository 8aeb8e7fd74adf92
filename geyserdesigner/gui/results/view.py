"""What every tab does: follow the latest result, off the window's thread, only while in sight."""

from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QToolButton, QVBoxLayout, QWidget

from geyserdesigner.charts.figure import Figure
from geyserdesigner.common.units_text import in_units
from geyserdesigner.gui.faults import reason_for
from geyserdesigner.gui.forms.look import link_button
from geyserdesigner.gui.results.canvas import ChartView
from geyserdesigner.gui.results.look import MARGIN, NARROW_MARGIN
from geyserdesigner.gui.results.parts import Parts, UnsquashedChart
from geyserdesigner.gui.sizing.pins import Pins
from geyserdesigner.gui.sizing.search import Search
from geyserdesigner.gui.style import plain_label
from geyserdesigner.gui.worker import Job, Worker
from geyserdesigner.simulation.result import Result


class View(QWidget):
    """A view fills `controls` and `parts` in `build`, and says in `job` how to make figures."""

    input_requested = Signal(str)
    values_chosen = Signal(dict)

    def __init__(self, search: Search, pins: Pins) -> None:
        super().__init__()
        self.search, self.pins = search, pins
        self.result: Result | None = None
        self.charts: list[ChartView] = []
        self.worker = Worker(self)
        self.workers = [self.worker]
        self.worker.done.connect(self._take)
        self.worker.failed.connect(self._fail)
        self.problem = plain_label("", "reason")
        self.controls, self.parts = QHBoxLayout(), Parts()
        self.narrow = self._built = self._current = False
        self.controls.setSpacing(6)
        self.column = column = QVBoxLayout(self)
        column.addLayout(self.controls)
        column.addWidget(self.problem)
        column.addWidget(self.parts, 1)
        self.problem.hide()
        self.set_narrow(False)

    @property
    def busy(self) -> bool:
        return any(worker.busy for worker in self.workers)

    def build(self) -> None:
        """Called once, when the view is first seen."""
        raise NotImplementedError

    def job(self, result: Result) -> Job:
        """Read the controls here. The job that is returned runs on another thread."""
        raise NotImplementedError

    def present(self, made: Any) -> None:
        """Show what the job made: by default, figures in order. Spare charts are hidden."""
        for index, chart in enumerate(self.charts):
            self.parts.offer(chart, index < len(made))
            chart.show_figure(made[index] if index < len(made) else Figure(""))

    def fit(self) -> None:
        """Suit the controls to `narrow`, if they need it."""

    def stack_controls(self) -> None:
        """For `fit`, where the controls are groups that are too wide for one narrow row."""
        way = QHBoxLayout.Direction
        self.controls.setDirection(way.TopToBottom if self.narrow else way.LeftToRight)

    def add_chart(self, name: str, column: int, stretch: int = 1) -> ChartView:
        self.charts.append(UnsquashedChart())
        self.parts.add(name, self.charts[-1], column, stretch)
        return self.charts[-1]

    def add_link(self, text: str, key: str) -> QToolButton:
        """Under the first chart, a way to an input."""
        link = link_button(text)
        link.clicked.connect(lambda: self.input_requested.emit(key))
        self.parts.add_under(0, link)
        return link

    def set_narrow(self, narrow: bool) -> None:
        self.narrow = narrow
        side, gap = (NARROW_MARGIN, 5) if narrow else (MARGIN, 8)
        self.column.setContentsMargins(side, gap, side, 4)
        self.column.setSpacing(gap)
        self.parts.show_one_at_a_time(narrow)
        if self._built:
            self.fit()

    def show_result(self, result: Result) -> None:
        self.result = result
        self.refresh()

    def show_units(self) -> None:
        self.refresh()

    def refresh(self) -> None:
        self._current = False
        if self.result is None or not self.isVisible():
            return
        if not self._built:
            self._built = True
            self.build()
            self.fit()
        self.worker.submit(self.job(self.result))

    def showEvent(self, event: QShowEvent) -> None:
        if not self._current:
            self.refresh()

    def hideEvent(self, event: QHideEvent) -> None:
        for worker in self.workers:
            worker.cancel()

    def _take(self, made: object) -> None:
        self._current = True
        self.problem.hide()
        self.present(made)

    def _fail(self, error: Exception) -> None:
        """An earlier design's charts must not pass for this one's."""
        reason = reason_for(error, "A view failed")
        self.problem.setText(f"This view could not be made. {in_units(reason)}")
        self.problem.show()
        for chart in self.charts:
            chart.show_figure(Figure(""))
