"""All the forms: a tab for each page, what is wrong, and help for the field in use."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QApplication, QHBoxLayout, QTabWidget, QVBoxLayout, QWidget
from shiboken6 import isValid

from geyserdesigner.common.errors import InputError
from geyserdesigner.design.inputs import reason_of
from geyserdesigner.design.weather import Weather
from geyserdesigner.gui.document import Document
from geyserdesigner.gui.draft import Draft
from geyserdesigner.gui.forms.assumptions import assumed_by, assumed_from
from geyserdesigner.gui.forms.field import Field
from geyserdesigner.gui.forms.look import STYLE_SHEET, link_button, snug
from geyserdesigner.gui.forms.page import Page
from geyserdesigner.gui.forms.pages import page_plans
from geyserdesigner.gui.forms.weather_file import WeatherEditor
from geyserdesigner.gui.forms.wording import help_text
from geyserdesigner.gui.small_screen import is_short
from geyserdesigner.gui.style import plain_label
from geyserdesigner.gui.theme import set_style

if TYPE_CHECKING:
    from geyserdesigner.simulation.result import Result

# "250" starts as "2", which is out of range: a mark waits until the typist pauses.
_MARK_DELAY_MS = 400
_HINT = "The results follow as you type. Grey values are worked out for you; type over them."


class FormsPanel(QWidget):
    """`opened` tells that a page or a field has been asked for, and should be in sight."""

    opened = Signal()
    weather_wanted = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._shown: Draft | None = None
        self._result: Result | None = None
        self._failure: dict[str, str] = {}
        self._marked: Mapping[str, str] = {}
        self._from_weather: Mapping[str, Any] = {}
        self._from_result: Mapping[str, Any] = {}
        self._mark_timer = QTimer(self, singleShot=True, interval=_MARK_DELAY_MS)
        self._mark_timer.timeout.connect(self._mark)
        set_style(self, STYLE_SHEET)
        self.pages = [Page(plan, document) for plan in page_plans()]
        self.titles = [page.plan.title for page in self.pages]
        self.fields = {field.declared.key: field for page in self.pages for field in page.fields}
        self._lay_out()
        for field in self.fields.values():
            if isinstance(field.editor, WeatherEditor):
                field.editor.button.clicked.connect(self.weather_wanted)
        document.changed.connect(self._refresh)
        app = QApplication.instance()
        assert isinstance(app, QApplication)
        app.focusChanged.connect(self._show_help)
        self._refresh()

    def open_page(self, number: int) -> None:
        self.opened.emit()
        self.tabs.setCurrentIndex(number)

    def reveal(self, key: str) -> None:
        """Open a field's page, scroll to it and give it the keyboard."""
        field = self.fields.get(key)
        for page in self.pages:
            if field is not None and field in page.fields:
                self.open_page(self.pages.index(page))
                page.reveal(field)

    def finish_editing(self) -> None:
        for field in self.fields.values():
            field.editor.finish()

    def show_weather(self, weather: Weather) -> None:
        self._from_weather = assumed_from(weather)
        self._show_assumed()

    def show_result(self, result: "Result") -> None:
        self._result, self._from_result = result, assumed_by(result)
        self._show_assumed()
        if self._failure:
            self._failure = {}
            self._mark()

    def show_units(self) -> None:
        if self._result is not None:
            self._from_result = assumed_by(self._result)
            self._show_assumed()
        for field in self.fields.values():
            field.show_note()
        self._mark()
        self._show_help()

    def show_failure(self, error: InputError) -> None:
        """Mark the input that a valid design could still not be computed with."""
        self._failure = {error.key: reason_of(error)} if error.key in self.fields else {}
        self._mark()

    def resizeEvent(self, event: QResizeEvent) -> None:
        lines = 2 if is_short(self) else 4
        self.help.setMinimumHeight(lines * self.fontMetrics().lineSpacing() + 14)

    def _lay_out(self) -> None:
        self.tabs = QTabWidget(usesScrollButtons=False, documentMode=True)
        self.tabs.tabBar().setExpanding(True)
        self.tabs.tabBar().setDrawBase(False)
        self.tabs.tabBar().setAccessibleName("Pages of inputs")
        for page in self.pages:
            self.tabs.addTab(page, page.plan.title)
        self.problem = plain_label(role="problem")
        go = link_button("Show", "Show the wrong entry")
        go.clicked.connect(lambda: self.reveal(next(iter(self._marked))))
        row = QHBoxLayout(self.problem)
        snug(row)
        row.addStretch()
        row.addWidget(go)
        self.help = plain_label(_HINT, "help")
        self.tabs.currentChanged.connect(self._show_help)
        self.help.setAlignment(Qt.AlignmentFlag.AlignTop)
        column = QVBoxLayout(self)
        snug(column, 0)
        column.addWidget(self.tabs, 1)
        column.addWidget(self.problem)
        column.addWidget(self.help)
        self.setMinimumWidth(max(400, self.tabs.tabBar().sizeHint().width() + 4))

    def _reasons(self) -> dict[str, str]:
        return self._failure | dict(self._document.draft.reasons)

    def _refresh(self) -> None:
        before, self._shown = self._shown, self._document.draft
        sections = None if before is None else self._shown.sections_unlike(before)
        for field in self.fields.values():
            if sections is None or field.declared.section in sections:
                field.editor.refresh()
                field.show_note()
            if sections is None or "money" in sections:
                field.show_unit(self._document.design)
        typing = any(field.editor.typing for field in self.fields.values())
        if typing and self._reasons().keys() - self._marked.keys():
            self._mark_timer.start()
        else:
            self._mark()

    def _mark(self) -> None:
        self._mark_timer.stop()
        before, self._marked = self._marked, self._reasons()
        for key in {*before, *self._marked}:
            self.fields[key].show_reason(self._marked.get(key, ""))
        for page in self.pages:
            page.show_fields(also=self._marked)
        labels = [self.fields[key].declared.label for key in self._marked]
        self.problem.setText(
            f"To correct: {', '.join(labels)}.\nResults are for the last good values."
        )
        self.problem.setVisible(bool(labels))
        if self._marked != before:
            self._keep_in_sight()

    def _keep_in_sight(self) -> None:
        """The problem's strip takes its room from the page, and may cover the field in use."""
        page = self.pages[self.tabs.currentIndex()]
        if (field := self._field_in_use()) and field in page.fields:
            page.scroll_to(field)

    def _field_in_use(self) -> Field | None:
        focus = self.window().focusWidget()
        return next((f for f in self.fields.values() if focus and f.isAncestorOf(focus)), None)

    def _show_assumed(self) -> None:
        for key, field in self.fields.items():
            value = self._from_weather.get(key, self._from_result.get(key))
            if value != field.editor.assumed:
                field.editor.assume(value)
                field.show_note()

    def _show_help(self) -> None:
        focus = self.window().focusWidget()
        # The focus also moves while the window is being taken apart.
        if not (isValid(self.help) and (focus is None or isValid(focus))):
            return
        used = self._field_in_use()
        self.help.setText(f"{used.declared.label}: {help_text(used.declared)}" if used else _HINT)
