"""What an export is doing, or has done, at the foot of the window."""

from pathlib import Path

from PySide6.QtCore import QTimer, QUrl
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import (
    QHBoxLayout,
    QPushButton,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

from geyserdesigner.gui.export.task import Task
from geyserdesigner.gui.style import ProgressBar, plain_label

_LINGER_MS = 20_000


class ExportStrip(QWidget):
    def __init__(self, task: Task) -> None:
        super().__init__()
        self._path = Path()
        self.label = plain_label(wrap=False)
        self.label.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self._bar = ProgressBar("Progress of the export", task.progressed)
        self._cancel, self._open = QPushButton("Cancel"), QPushButton("Open")
        self._linger = QTimer(self, singleShot=True, interval=_LINGER_MS)
        row = QHBoxLayout(self)
        row.setContentsMargins(12, 3, 12, 3)
        row.addWidget(self.label, 3)
        row.addWidget(self._bar, 1)
        row.addWidget(self._cancel)
        row.addWidget(self._open)
        self.hide()
        self._cancel.clicked.connect(task.cancel)
        self._open.clicked.connect(self._open_file)
        self._linger.timeout.connect(self.hide)
        task.busy_changed.connect(self._show_busy)

    def under(self, widget: QWidget) -> QWidget:
        both = QWidget()
        column = QVBoxLayout(both)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(widget, 1)
        column.addWidget(self)
        return both

    def say_saved(self, path: Path, note: str = "") -> None:
        self._path = path
        self.label.setText(f"Saved {path.name}. {note}" if note else f"Saved {path.name}")
        self._show_busy(False)
        self.show()
        self._linger.start()

    def _show_busy(self, busy: bool) -> None:
        self._linger.stop()
        self._bar.setValue(0)
        self._bar.setVisible(busy)
        self._cancel.setVisible(busy)
        self._open.setVisible(not busy)
        self.setVisible(busy)

    def _open_file(self) -> None:
        QDesktopServices.openUrl(QUrl.fromLocalFile(self._path.absolute()))
        self.hide()
