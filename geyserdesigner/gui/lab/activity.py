"""Work in the background that shows its progress, and can be cancelled, once it proves slow."""

import logging
from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QTimer, Signal
from PySide6.QtWidgets import QHBoxLayout, QProgressBar, QWidget

from geyserdesigner.common.errors import InputError
from geyserdesigner.gui.forms.look import link_button, snug
from geyserdesigner.gui.style import plain_label
from geyserdesigner.gui.worker import Job, Worker

_SLOW_MS = 400


class Activity(QWidget):
    """A strip that is seen only while its job runs. A new job supersedes the last."""

    cancelled = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.worker = Worker(self)
        self._then: Callable[[Any], object] = id
        self._otherwise: Callable[[InputError], object] = id
        self._next: Callable[[], object] | None = None
        self._label = plain_label("", "caption", wrap=False)
        self._bar = QProgressBar(textVisible=False)
        self._bar.setFixedWidth(80)
        self._bar.setAccessibleName("Progress")
        self._slow = QTimer(self, singleShot=True, interval=_SLOW_MS)
        cancel = link_button("Cancel")
        row = QHBoxLayout(self)
        snug(row, 8)
        for widget in (self._label, self._bar, cancel):
            row.addWidget(widget)
        self.hide()
        cancel.clicked.connect(self._give_up)
        self._slow.timeout.connect(self.show)
        self.worker.busy_changed.connect(self._set_busy)
        self.worker.progressed.connect(self._advance)
        self.worker.done.connect(self._finish)
        self.worker.failed.connect(self._fail)

    def run(
        self,
        doing: str,
        job: Job,
        then: Callable[[Any], object],
        otherwise: Callable[[InputError], object],
    ) -> None:
        """`job` runs on another thread. `then` gets what it made, or `otherwise` its error."""
        self._then, self._otherwise, self._next = then, otherwise, None
        self._label.setText(doing)
        self._bar.setRange(0, 0)
        self.worker.submit(job)

    def afterwards(self, act: Callable[[], object]) -> None:
        """Do this when the job that is now running has been presented, unless it is superseded."""
        self._next = act

    def _finish(self, made: object) -> None:
        act, self._next = self._next, None
        self._then(made)
        if act is not None:
            act()

    def _set_busy(self, busy: bool) -> None:
        if busy:
            self._slow.start()
        else:
            self._slow.stop()
            self.hide()

    def _advance(self, share: float) -> None:
        self._bar.setRange(0, 100)
        self._bar.setValue(round(100 * share))

    def _give_up(self) -> None:
        self.worker.cancel()
        self.cancelled.emit()

    def _fail(self, error: Exception) -> None:
        if not isinstance(error, InputError):
            logging.getLogger(__name__).error("A job failed", exc_info=error)
            error = InputError(f"This is a fault in the program ({type(error).__name__}: {error}).")
        self._otherwise(error)
