"""Importing a weather file: read it on a worker, and ask whatever the file leaves open."""

import logging
from pathlib import Path
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QGridLayout, QPushButton, QWidget

from geyserdesigner.common.errors import InputError
from geyserdesigner.design.kinds import quoted
from geyserdesigner.design.weather import Weather
from geyserdesigner.gui import engine
from geyserdesigner.gui.dialogs import tell
from geyserdesigner.gui.document import Document
from geyserdesigner.gui.file_dialogs import ask_which
from geyserdesigner.gui.question import ask_about_file
from geyserdesigner.gui.style import ProgressBar, plain_label
from geyserdesigner.gui.worker import Worker
from geyserdesigner.tables.questions import AmbiguousInput

_FILTER = "Weather files (*.epw *.csv *.tm2 *.tm3 *.json *.xlsx *.txt *.tsv)"


class WeatherImport(QWidget):
    """A strip with a progress bar and a Cancel button, seen only while a file is being read."""

    imported = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._path = Path()
        self._answers: dict[str, Any] = {}
        self._worker = Worker(self)
        self._label = plain_label()
        self._bar = ProgressBar("Reading the weather file", self._worker.progressed)
        cancel = QPushButton("Cancel")
        layout = QGridLayout(self)
        layout.addWidget(self._label, 0, 0, 1, 2)
        layout.addWidget(self._bar, 1, 0)
        layout.addWidget(cancel, 1, 1)
        self.hide()
        cancel.clicked.connect(self.cancel)
        document.replaced.connect(self.cancel)
        self._worker.busy_changed.connect(self.setVisible)
        self._worker.done.connect(self._take)
        self._worker.failed.connect(self._fail)

    def choose(self) -> None:
        last = self._path.parent if self._path.name else None
        if path := ask_which(self.window(), "Import weather", _FILTER, last):
            self.start(path)

    def start(self, path: Path) -> None:
        self._read(path, {})

    def cancel(self) -> None:
        self._worker.cancel()

    def _read(self, path: Path, answers: dict[str, Any]) -> None:
        self._path, self._answers = path, answers
        self._label.setText(f"Reading {quoted(path.name)}…")
        self._bar.setValue(0)
        self._worker.submit(lambda progress: engine.read_year(path, answers, progress))

    def _take(self, weather: Weather) -> None:
        self._document.apply({"climate.weather": weather})
        self.imported.emit()

    def _fail(self, error: Exception) -> None:
        if isinstance(error, AmbiguousInput):
            answer = ask_about_file(self.window(), error)
            if answer is not None:
                self._read(self._path, self._answers | {error.question.option: answer})
        elif isinstance(error, InputError):
            tell(self, f"{error}\n\nThe design's climate is unchanged.")
        else:
            logging.getLogger(__name__).error("A weather file was not read", exc_info=error)
