"""The guide: three questions in place of the forms, which end in a recommended system."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QSettings
from PySide6.QtWidgets import QFrame, QHBoxLayout, QPushButton, QVBoxLayout

from geyserdesigner.charts import palette
from geyserdesigner.design.model import Design
from geyserdesigner.gui.forms import look as forms_look
from geyserdesigner.gui.guide.questions import Questions
from geyserdesigner.gui.results.look import BUTTONS
from geyserdesigner.gui.sizing.search import failure_of
from geyserdesigner.gui.style import ProgressBar, plain_label
from geyserdesigner.gui.theme import set_style
from geyserdesigner.gui.worker import Worker

if TYPE_CHECKING:
    from geyserdesigner.gui.window import MainWindow
    from geyserdesigner.studies.sizing.outcome import Outcome

_SEEN = "guide/seen"
_MEANWHILE = "Until then, the results are for the design that is open."
_STYLE_SHEET = f"""{forms_look.STYLE_SHEET}{BUTTONS}
Guide {{ background: {palette.ACCENT_TINT}; }}
#title {{ font-size: 15px; font-weight: 600; }}
"""


def first_start(settings: QSettings) -> bool:
    """True once only."""
    seen = settings.contains(_SEEN)
    settings.setValue(_SEEN, True)
    return not seen


class Guide(QFrame):
    """It gives way to the forms as soon as anything asks for them."""

    def __init__(self, window: "MainWindow") -> None:
        super().__init__()
        self._window = window
        self._waiting = False
        self.questions = Questions()
        self.go, self.skip = QPushButton("Recommend a system"), forms_look.link_button("Skip")
        self.worker, self.problem = Worker(self), plain_label("", "reason")
        self.progress = ProgressBar("Trying every system", self.worker.progressed)
        self.cancel = forms_look.link_button("Cancel")
        self._lay_out()
        self.go.clicked.connect(self._start)
        self.questions.entered.connect(self.go.click)
        self.skip.clicked.connect(self.put_away)
        self.cancel.clicked.connect(self._give_up)
        self.worker.busy_changed.connect(self._show_busy)
        self.worker.done.connect(self._finish)
        self.worker.failed.connect(self._fail)
        window.calculation.finished.connect(self._start_if_waiting)
        window.document.replaced.connect(self.put_away)
        window.forms.opened.connect(self.put_away)
        self._show_busy()

    def open(self) -> None:
        self.setMinimumWidth(self._window.forms.minimumWidth())
        self._window.forms.hide()
        self.show()
        self.questions.fields["climate.place"].editor.setFocus()

    def put_away(self) -> None:
        self._give_up()
        self.hide()
        self._window.forms.show()

    def _lay_out(self) -> None:
        set_style(self, _STYLE_SHEET)
        self.go.setObjectName("primary")
        self.go.setAutoDefault(True)
        self.problem.hide()
        top, foot = QHBoxLayout(), QHBoxLayout()
        top.addWidget(plain_label("Three questions to a system", "title", wrap=False), 1)
        top.addWidget(self.skip)
        foot.addWidget(self.go)
        foot.addWidget(self.progress, 1)
        foot.addWidget(self.cancel)
        foot.addStretch()
        column = QVBoxLayout(self)
        column.setContentsMargins(12, 8, 12, 10)
        column.setSpacing(5)
        column.addLayout(top)
        column.addWidget(self.questions)
        column.addWidget(self.problem)
        column.addLayout(foot)
        column.addWidget(plain_label(_MEANWHILE, "note"))
        column.addStretch()

    def _start(self) -> None:
        self.problem.hide()
        self._waiting = self.questions.answers() is not None
        self._show_busy()
        self._start_if_waiting()

    def _start_if_waiting(self) -> None:
        """Not before the first year is done: its worker is still importing the same libraries."""
        if not self._waiting or self._window.result is None:
            return
        from geyserdesigner.gui.guide.search import search_for

        answers, fuel = self.questions.document.design, self.questions.fuel
        self._waiting = False
        self.worker.submit(partial(search_for, answers, fuel))

    def _give_up(self) -> None:
        self._waiting = False
        self.worker.cancel()
        self._show_busy()

    def _show_busy(self) -> None:
        busy = self._waiting or self.worker.busy
        self.go.setEnabled(not busy)
        self.questions.setEnabled(not busy)
        self.progress.setValue(0)
        self.progress.setVisible(busy)
        self.cancel.setVisible(busy)

    def _fail(self, error: Exception) -> None:
        self.problem.setText(failure_of(error).message)
        self.problem.show()

    def _finish(self, outcome: "Outcome") -> None:
        from geyserdesigner.studies.sizing.first import recommended

        window, design = self._window, recommended(outcome)
        if not window.files.may_discard():
            return
        # As an edit to a new design, so that closing it asks whether to save.
        window.document.replace(Design())
        window.document.change_to(design)
        window.results.search.take(outcome, design.sizing)
        window.results.open_view("Sizing")
        window.results.size_button.setFocus()
