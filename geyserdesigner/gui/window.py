"""The main window: forms on the left, results on the right."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QByteArray, QSettings, QSize, Qt, QTimer
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QShowEvent
from PySide6.QtWidgets import QMainWindow, QSplitter, QVBoxLayout, QWidget

from geyserdesigner.common.errors import InputError
from geyserdesigner.design.inputs import reason_of
from geyserdesigner.gui.calculation import Calculation
from geyserdesigner.gui.document import Document
from geyserdesigner.gui.export.actions import Exports
from geyserdesigner.gui.files import Files
from geyserdesigner.gui.forms.panel import FormsPanel
from geyserdesigner.gui.guide.panel import Guide
from geyserdesigner.gui.keyboard import move_focus, ring_the_focus
from geyserdesigner.gui.lab.dropping import dropped_files, take_dropped
from geyserdesigner.gui.lab.switch import Workspaces
from geyserdesigner.gui.menus import add_menus
from geyserdesigner.gui.place import remember_place, restore_place
from geyserdesigner.gui.results.pane import ResultsPane
from geyserdesigner.gui.small_screen import scrolling
from geyserdesigner.gui.style import PROGRAM
from geyserdesigner.gui.theme import restore_theme
from geyserdesigner.gui.units import restore_units
from geyserdesigner.gui.weather_import import WeatherImport
from geyserdesigner.gui.wheel import guard_wheel

if TYPE_CHECKING:
    from geyserdesigner.simulation.result import Result

_PREPARING = "Preparing… The first start takes longest. You can fill in the forms meanwhile."
_SLOW_MS = 500
_FIRST_SIZE, _LEAST_SIZE = QSize(1400, 860), QSize(640, 400)


class MainWindow(QMainWindow):
    def __init__(self, settings: QSettings) -> None:
        super().__init__()
        self._settings = settings
        restore_units(settings)
        restore_theme(settings)
        ring_the_focus()
        self.result: Result | None = None
        self.document = Document(self)
        self.calculation = Calculation(self.document, self)
        self.forms = FormsPanel(self.document)
        self.results = ResultsPane(self.document)
        self.guide: Guide | None = None
        self.files = Files(self.document, self.forms, settings)
        self.weather_import = WeatherImport(self.document)
        self.exports = Exports(self, settings)
        self._slow = QTimer(self, singleShot=True, interval=_SLOW_MS)
        self._lay_out()
        self._connect()
        add_menus(self, settings)
        self.setAcceptDrops(True)
        self.setMinimumSize(_LEAST_SIZE)
        self._show_title()
        self.forms.fields["climate.place"].editor.setFocus()
        restore_place(self, settings)
        self._say_busy()
        # Once the window is up, so that the heavy imports do not hold back its first paint.
        QTimer.singleShot(50, self, self.calculation.start)

    def _lay_out(self) -> None:
        left = QWidget()
        self._left = column = QVBoxLayout(left)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(self.forms, 1)
        column.addWidget(self.weather_import)
        self._splitter = QSplitter(childrenCollapsible=False, handleWidth=1)
        self._splitter.addWidget(left)
        self._splitter.addWidget(self.results)
        self._splitter.setStretchFactor(1, 1)
        self._splitter.setSizes([1, 10_000])
        self.workspaces = Workspaces(self._splitter, self.forms, self.document, self.calculation)
        self.setCentralWidget(self.exports.strip.under(scrolling(self.workspaces)))
        self.menuBar().setNativeMenuBar(False)
        self.menuBar().setCornerWidget(self.workspaces.switch)
        if not self.restoreGeometry(self._stored("geometry")):
            self.resize(self.screen().availableSize().boundedTo(_FIRST_SIZE))
            if self.size() != _FIRST_SIZE:
                self.setWindowState(Qt.WindowState.WindowMaximized)
        self._splitter.restoreState(self._stored("splitter"))

    def _connect(self) -> None:
        self.document.changed.connect(self._show_title)
        self.document.design_changed.connect(self._slow.start)
        self._slow.timeout.connect(self._say_busy)
        self.calculation.climate_known.connect(self.forms.show_weather)
        self.calculation.finished.connect(self._show_result)
        self.calculation.failed.connect(self._show_failure)
        self.forms.weather_wanted.connect(self.weather_import.choose)
        self.weather_import.imported.connect(self.workspaces.show_design)
        self.weather_import.imported.connect(lambda: self.forms.reveal("climate.weather"))
        self.results.input_requested.connect(self.forms.reveal)
        self.results.values_chosen.connect(self.document.apply)
        self.results.search.changed.connect(self._tell_exports)
        self.results.pins.changed.connect(self._tell_exports)

    def _tell_exports(self) -> None:
        self.exports.search = self.results.search.current
        self.exports.pinned = self.results.pins.results

    def show_guide(self) -> None:
        if self.guide is None:
            self.guide = Guide(self)
            self._left.insertWidget(0, self.guide, 1)
        self.workspaces.show_design()
        self.guide.open()

    def size_it(self) -> None:
        self.forms.finish_editing()
        self.workspaces.show_design()
        self.results.size_it()

    def _stored(self, name: str) -> QByteArray:
        value = self._settings.value(name)
        return value if isinstance(value, QByteArray) else QByteArray()

    def _show_title(self) -> None:
        path = self.document.path
        name = path.name if path else self.document.design.name or "Untitled"
        # Qt reads a doubled "[*]" as those characters, and a single one as the modified mark.
        self.setWindowTitle(f"{name.replace('[*]', '[*][*]')}[*] – {PROGRAM}")
        self.setWindowModified(self.document.modified)

    def _say_busy(self) -> None:
        self.results.set_waiting(_PREPARING if self.result is None else "Calculating…")

    def _show_result(self, result: "Result") -> None:
        self._slow.stop()
        self.result = result
        self.forms.show_result(result)
        self.results.set_waiting(None)
        self.results.show_result(result)

    def _show_failure(self, error: InputError) -> None:
        self._slow.stop()
        self.forms.show_failure(error)
        self.results.set_waiting(f"Not up to date. {reason_of(error)}")

    def showEvent(self, event: QShowEvent) -> None:
        guard_wheel(self.windowHandle())

    def focusNextPrevChild(self, forwards: bool) -> bool:
        return move_focus(self, forwards=forwards) or super().focusNextPrevChild(forwards)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if dropped_files(event.mimeData()):
            event.setDropAction(Qt.DropAction.CopyAction)
            event.accept()

    def dropEvent(self, event: QDropEvent) -> None:
        if paths := dropped_files(event.mimeData()):
            event.setDropAction(Qt.DropAction.CopyAction)
            event.accept()
            # A dialog opened during the drop would hang the program that the file came from.
            QTimer.singleShot(0, self, lambda: take_dropped(self, paths))

    def closeEvent(self, event: QCloseEvent) -> None:
        pins = self.results.pins
        if not (pins.may_discard(self, self.document.design) and self.files.may_discard()):
            event.ignore()
            return
        self._settings.setValue("geometry", self.saveGeometry())
        self._settings.setValue("splitter", self._splitter.saveState())
        remember_place(self, self._settings)
        self.stop()

    def stop(self) -> None:
        """Give up all work in the background."""
        self._slow.stop()
        self.calculation.stop()
        self.weather_import.cancel()
        self.results.stop()
        if self.guide is not None:
            self.guide.worker.stop()
        self.exports.stop()
        self.workspaces.stop()
