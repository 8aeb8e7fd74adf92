"""The results side of the window."""

from importlib import import_module
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QPushButton, QStackedWidget, QVBoxLayout, QWidget

from geyserdesigner.common.units_text import in_units
from geyserdesigner.gui.document import Document
from geyserdesigner.gui.forms.look import snug
from geyserdesigner.gui.results.answer import Answer
from geyserdesigner.gui.results.chooser import Chooser
from geyserdesigner.gui.results.look import MARGIN, NARROW_MARGIN, STYLE_SHEET
from geyserdesigner.gui.results.warnings import WarningStrip
from geyserdesigner.gui.sizing.pins import Pins
from geyserdesigner.gui.sizing.search import Search
from geyserdesigner.gui.small_screen import is_short
from geyserdesigner.gui.style import plain_label
from geyserdesigner.gui.theme import set_style

if TYPE_CHECKING:
    from geyserdesigner.gui.results.view import View
    from geyserdesigner.simulation.result import Result

# In ems, so that they follow the size of the font but a wide face gets no more of a small screen.
_LEAST_WIDTH, _LEAST_FOR_COLUMNS = 40, 68
_LEAST_HEIGHT_LINES = 21


class ResultsPane(QWidget):
    """It loads its views, and with them the engine, only when it is first given a result."""

    input_requested = Signal(str)
    values_chosen = Signal(dict)

    def __init__(self, document: Document | None = None) -> None:
        super().__init__()
        self.search, self.pins = Search(document or Document(self), self), Pins(self)
        self.result: Result | None = None
        self.views: dict[str, View] = {}
        self.first_view = ""
        self.answer = Answer()
        self.warnings = WarningStrip()
        self.warnings.input_requested.connect(self.input_requested)
        self.waiting = plain_label("", "waiting")
        self.waiting.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.size_button = QPushButton("Size it for me")
        self.size_button.clicked.connect(self.size_it)
        self.chooser = Chooser(self.size_button)
        self.pins.changed.connect(self._count_pins)
        self._seen = False
        self._room: tuple[bool, bool] | None = None
        self._body = QStackedWidget()
        self._lay_out()

    @property
    def busy(self) -> bool:
        searching = self.search.worker.busy or self.pins.worker.busy
        return searching or any(view.busy for view in self.views.values())

    @property
    def view_name(self) -> str:
        """Of the open view. There is none before the first result."""
        return list(self.views)[self.chooser.tabs.currentIndex()] if self.views else ""

    def open_view(self, name: str) -> None:
        self.chooser.tabs.setCurrentIndex(list(self.views).index(name))

    def size_it(self) -> None:
        if self.result is not None:
            self.open_view("Sizing")
            self.search.start()

    def show_result(self, result: "Result") -> None:
        if self.result is None:
            self._add_views()
        self.result = result
        self.answer.show_result(result)
        self.warnings.show_notices(result.notices)
        for view in self.views.values():
            view.show_result(result)

    def show_units(self) -> None:
        if self.result is not None:
            self.answer.show_result(self.result)

    def set_waiting(self, text: str | None) -> None:
        """Say why the results are missing or out of date. None says that they are current."""
        self.waiting.setText(in_units(text or ""))
        self.answer.set_current(not text)
        self.warnings.set_waiting(text)

    def stop(self) -> None:
        """Give up all work in the background."""
        of_views = (worker for view in self.views.values() for worker in view.workers)
        for worker in (self.search.worker, self.pins.worker, *of_views):
            worker.stop()

    def paintEvent(self, event: QPaintEvent) -> None:
        # pyqtgraph loads once the window is seen, and before anyone can have begun to type.
        if not self._seen:
            self._seen = True
            QTimer.singleShot(0, self, lambda: import_module("pyqtgraph"))

    def resizeEvent(self, event: QResizeEvent) -> None:
        if self._measure() != self._room:
            self._fit()

    def _measure(self) -> tuple[bool, bool]:
        """Whether it is narrow, and whether it is short."""
        full_width = max(self._ems(_LEAST_FOR_COLUMNS), self.chooser.full_width)
        return self.width() < full_width, is_short(self)

    def _ems(self, count: int) -> int:
        return count * self.fontInfo().pixelSize()

    def _lay_out(self) -> None:
        self.setAttribute(Qt.WidgetAttribute.WA_StyledBackground)
        set_style(self, STYLE_SHEET)
        self.warnings.hide()
        self.chooser.hide()
        self.size_button.setObjectName("primary")
        self.size_button.setToolTip("Try every size that can be bought, and recommend one (F5)")
        self._body.addWidget(self.waiting)
        self._top = QVBoxLayout()
        self._top.addWidget(self.answer)
        self._top.addWidget(self.warnings)
        column = QVBoxLayout(self)
        snug(column, 0)
        column.addLayout(self._top)
        column.addWidget(self.chooser)
        column.addWidget(self._body, 1)
        # Not what its contents ask for: they ask for less once it has been made smaller.
        least_height = _LEAST_HEIGHT_LINES * self.fontMetrics().lineSpacing()
        self.setMinimumSize(self._ems(_LEAST_WIDTH), least_height)

    def _fit(self) -> None:
        self._room = narrow, short = self._measure()
        side = NARROW_MARGIN if narrow else MARGIN
        self._top.setContentsMargins(side, 5 if short else 12, side, 2)
        self._top.setSpacing(4 if short else 10)
        self.answer.fit(narrow=narrow, short=short)
        self.warnings.fit(narrow=narrow, short=short)
        self.chooser.fit(narrow=narrow)
        for view in self.views.values():
            view.set_narrow(narrow)

    def _count_pins(self) -> None:
        count, tab = len(self.pins.all), list(self.views).index("Compare")
        self.chooser.rename(tab, f"Compare ({count})" if count else "Compare")

    def _add_views(self) -> None:
        from geyserdesigner.gui.results.tabs import TABS

        for name, make in TABS.items():
            view = self.views[name] = make(self.search, self.pins)
            view.input_requested.connect(self.input_requested)
            view.values_chosen.connect(self.values_chosen)
            self._body.addWidget(view)
            self.chooser.add(name, view.parts.switch)
        self._fit()
        if self.first_view in self.views:
            self.open_view(self.first_view)
        self.chooser.tabs.currentChanged.connect(self._show_view)
        self._show_view()
        self.chooser.show()
        self.warnings.show()

    def _show_view(self) -> None:
        self._body.setCurrentWidget(self.views[self.view_name])
