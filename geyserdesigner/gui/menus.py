"""The window's menus."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QSettings
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMenu

from geyserdesigner.design.examples import example_paths
from geyserdesigner.design.file import load_design
from geyserdesigner.gui.dialogs import show_about
from geyserdesigner.gui.files import Files
from geyserdesigner.gui.manual.pages import INDEX
from geyserdesigner.gui.manual.topics import place_for
from geyserdesigner.gui.manual.window import show_manual
from geyserdesigner.gui.style import PROGRAM
from geyserdesigner.gui.theme import add_theme_menu
from geyserdesigner.gui.units import add_units_menu

if TYPE_CHECKING:
    from geyserdesigner.gui.window import MainWindow


def add_menus(window: "MainWindow", settings: QSettings) -> None:
    bar = window.menuBar()
    _fill_file(bar.addMenu("&File"), window)
    _fill_edit(bar.addMenu("&Edit"), window)
    view = bar.addMenu("&View")
    add_units_menu(view, window, settings)
    add_theme_menu(view, settings)
    go = bar.addMenu("&Go")
    for number, title in enumerate(window.forms.titles):
        action = _add(go, title, partial(window.forms.open_page, number), f"Ctrl+{number + 1}")
        action.triggered.connect(window.workspaces.show_design)
    go.addSeparator()
    _add(go, "&Design workspace", window.workspaces.show_design, "Ctrl+D")
    _add(go, "&Coatings workspace", window.workspaces.show_coatings, "Ctrl+L")
    _fill_help(bar.addMenu("&Help"), window)


def _fill_help(menu: QMenu, window: "MainWindow") -> None:
    _add(menu, "&Help with this page", lambda: show_manual(window, place_for(window)), "F1")
    _add(menu, "&Manual", partial(show_manual, window, INDEX))
    menu.addSeparator()
    _add(menu, f"&About {PROGRAM}", partial(show_about, window))


def _fill_file(menu: QMenu, window: "MainWindow") -> None:
    files = window.files
    _add(menu, "&New", files.new, "Ctrl+N")
    _add(menu, "Start from t&hree questions…", window.show_guide, "Ctrl+G")
    _add(menu, "&Open…", files.open, "Ctrl+O")
    recent, examples = menu.addMenu("Open &recent"), menu.addMenu("&Examples")
    recent.aboutToShow.connect(lambda: _fill_recent(recent, files))
    examples.aboutToShow.connect(lambda: _fill_examples(examples, files))
    menu.addSeparator()
    _add(menu, "&Save", files.save, "Ctrl+S")
    _add(menu, "Save &as…", files.save_as, "Ctrl+Shift+S")
    menu.addSeparator()
    _add(menu, "&Import weather…", window.weather_import.choose, "Ctrl+I")
    _add_exports(menu, window)
    menu.addSeparator()
    _add(menu, "&Quit", window.close, "Ctrl+Q")


def _add_exports(menu: QMenu, window: "MainWindow") -> None:
    exports, export = window.exports, menu.addMenu("Expor&t")
    of_results = [
        _add(export, "Customer &proposal (PDF)…", partial(exports.save_pdf, "proposal"), "Ctrl+E"),
        _add(export, "&Engineering report (PDF)…", partial(exports.save_pdf, "engineering")),
        _add(export, "&Workbook (Excel)…", exports.save_workbook),
        _add(export, "&Hours (CSV)…", exports.save_hours),
        _add(menu, "Pre&view…", exports.preview, "Ctrl+Shift+P"),
        _add(menu, "&Print…", exports.print, "Ctrl+P"),
    ]
    _add(menu, "Installer's &details and paper…", exports.edit_details)

    def enable() -> None:
        for action in of_results:
            action.setEnabled(window.result is not None)

    window.calculation.finished.connect(enable)
    enable()


def _fill_edit(menu: QMenu, window: "MainWindow") -> None:
    document = window.document
    undo = _add(menu, "&Undo", document.undo, "Ctrl+Z")
    redo = _add(menu, "&Redo", document.redo, "Ctrl+Y", "Ctrl+Shift+Z")
    menu.addSeparator()
    _add(menu, "&Size it for me", window.size_it, "F5")

    def enable() -> None:
        undo.setEnabled(document.can_undo)
        redo.setEnabled(document.can_redo)

    document.changed.connect(enable)
    enable()


def _fill_recent(menu: QMenu, files: Files) -> None:
    menu.clear()
    for path in files.recent:
        _add(menu, _literal(f"{path.name}  ({path.parent})"), partial(files.open_path, path))
    if menu.isEmpty():
        menu.addAction("None yet").setEnabled(False)


def _fill_examples(menu: QMenu, files: Files) -> None:
    if menu.isEmpty():
        for name, path in sorted((load_design(path).name, path) for path in example_paths()):
            _add(menu, _literal(name), partial(files.open_path, path, as_copy=True))


def _literal(text: str) -> str:
    return text.replace("&", "&&").replace("\t", " ")


def _add(menu: QMenu, text: str, act: Callable[[], object], *shortcuts: str) -> QAction:
    action = menu.addAction(text)
    action.setShortcuts([QKeySequence(keys) for keys in shortcuts])
    action.triggered.connect(lambda: act())
    return action
