"""A user who works the window's own controls at random, rightly and wrongly."""

import random
from collections import Counter, deque
from pathlib import Path

from PySide6.QtCore import QEvent, Qt, QTimer
from PySide6.QtGui import QAction, QKeyEvent, QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QCheckBox, QFileDialog, QMessageBox, QWidget

from geyserdesigner.design.examples import example_paths
from geyserdesigner.design.file import load_design
from geyserdesigner.design.kinds import Number, Periods, Several
from geyserdesigner.gui.forms.editor import Editor
from geyserdesigner.gui.forms.rows import RowsEditor
from geyserdesigner.gui.forms.series import SeriesEditor
from geyserdesigner.gui.forms.simple import ChoiceEditor, LineEditor
from geyserdesigner.gui.window import MainWindow

_WEIGHTS = {
    "edit": 60, "undo": 9, "redo": 5, "view": 9, "save": 4, "reopen": 3, "example": 2,
    "weather": 1, "lab": 1, "setting": 1,
}  # fmt: skip
_WRONG = ["", "-", "abc", "-1", "1e9", "1,500", "nan", "1..2", "<b>5", "٣", "0", "5 kg"]
_TEXTS = ["Flat 4", "خان", 'a "b" \\ c', "<i>x</i> & [*]", "=1+1", "PKR", ""]
_TOWNS = ["Lahore", "Tromso", "Quito", "Sydney", "Yakutsk", "Riyadh", "Lima", "Qqqzz"]
_PERIODS = ["6-8", "22:30-1, 12-14", "0-24", "18-21", "", "25-3"]
_MONTHS = "Latitude,-1.3\nLongitude,36.8\nMonth,GHI (kWh/m2/day),Air temperature (C)\n"
_KEY = Qt.Key


class RandomUser:
    def __init__(self, window: MainWindow, folder: Path, seed: int) -> None:
        self.window, self.folder, self.chance = window, folder, random.Random(seed)
        self.done: Counter[str] = Counter()
        self.edited: Counter[str] = Counter()
        self.latest: deque[str] = deque(maxlen=5)
        self._file = folder / "design 0.geyser"
        self._settings = [a for a in window.menuBar().findChildren(QAction) if a.isCheckable()]
        self._ticked = [item for item in self._settings if item.isChecked()]
        self._watch = QTimer(interval=5)
        self._watch.timeout.connect(self._answer)

    def act(self) -> None:
        (what,) = self.chance.choices(list(_WEIGHTS), list(_WEIGHTS.values()))
        if self.window.results.waiting.text().startswith("Not") and self.chance.random() < 0.3:
            what = "example"  # A design that cannot be computed tries little.
        self.done[what] += 1
        self.latest.append(what)
        self._watch.start()
        self.window.activateWindow()
        QApplication.processEvents()
        getattr(self, f"_{what}")()
        QApplication.processEvents()
        self._watch.stop()

    def reset_settings(self) -> None:
        for item in self._ticked:
            if not item.isChecked():
                item.trigger()

    def _edit(self) -> None:
        """Inputs that have had few turns come first, and choices, which bring others into play."""
        fields, design = self.window.forms.fields, self.window.document.design
        keys = [key for key, field in fields.items() if field.declared.applies(design)]
        weights = [
            1 / (1 + self.edited[key]) ** 2 + 0.2 * isinstance(fields[key].editor, ChoiceEditor)
            for key in keys
        ]
        (key,) = self.chance.choices(keys, weights)
        self.latest[-1] = key
        self.window.workspaces.show_design()
        self.window.forms.reveal(key)
        if fields[key].isVisible() and self._work(fields[key].editor):
            self.edited[key] += 1

    def _work(self, editor: Editor) -> bool:
        chance, kind = self.chance, editor.declared.kind
        if isinstance(editor, LineEditor):
            self._type(editor.line, self._text_for(editor))
        elif isinstance(editor, ChoiceEditor):
            editor.combo.showPopup()
            view = editor.combo.view()
            view.setCurrentIndex(view.model().index(chance.randrange(editor.combo.count()), 0))
            QTest.keyClick(view, _KEY.Key_Return)
        elif isinstance(editor, SeriesEditor):
            cell = chance.choice(editor.cells)
            self._type(cell, self._number(kind.each, cell.text() or cell.placeholderText()))
        elif isinstance(editor, RowsEditor):
            self._work_rows(editor)
        elif boxes := editor.findChildren(QCheckBox):
            QTest.keyClick(chance.choice(boxes), _KEY.Key_Space)
        else:
            return False
        return True

    def _work_rows(self, editor: RowsEditor) -> None:
        table, kinds = editor.table, list(editor.declared.kind.columns.values())
        if not table.rowCount() or self.chance.random() < 0.4:
            self.chance.choice(editor.buttons[:2]).click()
            return
        column = self.chance.randrange(len(kinds))
        table.setFocus()
        table.setCurrentCell(self.chance.randrange(table.rowCount()), column)
        self._type(QApplication.focusWidget() or table, self._number(kinds[column], ""))

    def _text_for(self, editor: LineEditor) -> str:
        kind = editor.declared.kind
        if isinstance(kind, Number):
            return self._number(kind, editor.line.text())
        if isinstance(kind, Several) and isinstance(kind.each, Number):
            return " ".join(self._number(kind.each, "") for _ in range(2))
        others = _PERIODS if isinstance(kind, Periods) else _TEXTS
        return self.chance.choice(_TOWNS if editor.declared.key == "climate.place" else others)

    def _number(self, kind: Number, now: str) -> str:
        chance, kind, luck = self.chance, kind.shown, self.chance.random()
        if luck < 0.15:
            return chance.choice(_WRONG)
        if luck < 0.3:
            return kind.show(chance.choice([kind.low, kind.high]))
        value = kind.low + (kind.high - kind.low) * chance.random() ** 2
        if luck < 0.7 and now.replace(".", "", 1).isdecimal() and float(now):
            value = float(now) * chance.uniform(0.6, 1.5)
        return str(round(value)) if kind.whole else f"{value:.3g}".replace(".", chance.choice(".,"))

    def _type(self, control: QWidget, text: str) -> None:
        self.latest[-1] += f"={text}"
        control.setFocus()
        QTest.keySequence(control, QKeySequence("Ctrl+A"))
        if not text:
            QTest.keyClick(control, _KEY.Key_Delete)
        for letter in text:  # QTest can type ASCII only.
            press = QKeyEvent(QEvent.Type.KeyPress, 0, Qt.KeyboardModifier.NoModifier, letter)
            QApplication.sendEvent(control, press)
        endings = [_KEY.Key_Return, _KEY.Key_Tab, _KEY.Key_Escape, _KEY.Key_Up, _KEY.Key_Shift]
        QTest.keyClick(control, self.chance.choice(endings))

    def _press(self, keys: str) -> None:
        QTest.keySequence(QApplication.focusWidget() or self.window, QKeySequence(keys))

    def _undo(self) -> None:
        for _ in range(self.chance.choice([1, 1, 4])):
            self._press("Ctrl+Z")

    def _redo(self) -> None:
        self._press("Ctrl+Y")

    def _view(self) -> None:
        self._press("Ctrl+D")
        self.latest[-1] = self.chance.choice(list(self.window.results.views))
        self.window.results.open_view(self.latest[-1])

    def _lab(self) -> None:
        self._press("Ctrl+L")
        if (lab := self.window.workspaces.lab) is not None:
            self.latest[-1] = self.chance.choice(list(lab.pages))
            lab.open_page(self.latest[-1])

    def _setting(self) -> None:
        """Such as the units."""
        self.chance.choice(self._settings).trigger()

    def _save(self) -> None:
        self._file = self.folder / f"design {self.chance.randrange(6)}.geyser"
        self._press("Ctrl+Shift+S")
        document = self.window.document
        if document.path is not None and not document.unsaved:
            assert load_design(document.path) == document.design, "The file is not the design"

    def _reopen(self) -> None:
        if saved := sorted(self.folder.glob("design *.geyser")):
            self._file = self.chance.choice(saved)
            self._press("Ctrl+O")

    def _example(self) -> None:
        self.window.files.open_path(self.chance.choice(sorted(example_paths())), as_copy=True)

    def _weather(self) -> None:
        rows = (f"{month},{self.chance.uniform(4, 6):.1f},19\n" for month in range(1, 13))
        (path := self.folder / "months.csv").write_text(_MONTHS + "".join(rows))
        self.window.weather_import.start(path)

    def _answer(self) -> None:
        dialog = QApplication.activeModalWidget()
        if isinstance(dialog, QFileDialog):
            dialog.setOption(QFileDialog.Option.DontConfirmOverwrite)
            dialog.focusWidget().setText(str(self._file))
            dialog.accept()
        elif isinstance(dialog, QMessageBox):
            self.chance.choice(sorted(dialog.buttons(), key=lambda each: each.text())).click()
        elif dialog is not None:
            dialog.close()
