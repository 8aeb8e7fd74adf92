"""A seeded random user at the real window: `python -m benchmarks.soak [STEPS] [SEED]`.

It fails on any error or freeze, on a result or field that lags behind the design, on a year that
differs by one bit when the caches are emptied, and on memory, resident or in use, that still grows
in the last third of the run. The caches take about 1,500 steps to fill, so a shorter run may report
growth.
"""

import faulthandler
import gc
import hashlib
import logging
import os
import sys
import tempfile
import time
from collections import Counter
from pathlib import Path
from typing import Any

from PySide6.QtCore import QEvent, QSettings, Qt, qInstallMessageHandler
from PySide6.QtWidgets import QApplication

from benchmarks.soak_memory import reading, still_growing
from benchmarks.soak_user import RandomUser
from geyserdesigner.design.model import INPUTS, Design
from geyserdesigner.gui.app import prepare
from geyserdesigner.gui.autosave import Autosave
from geyserdesigner.gui.forms.simple import ChoiceEditor, LineEditor
from geyserdesigner.gui.results.answer import Answer
from geyserdesigner.gui.window import MainWindow
from geyserdesigner.gui.worker import Worker
from geyserdesigner.simulation.result import Result
from geyserdesigner.simulation.run import simulate
from geyserdesigner.simulation.series import SERIES

# The other steps follow at once, while the last one's year is still being worked out.
_SHARE_CHECKED = 0.3
_PATIENCE_S = 300
_READINGS = 12


class Soak(logging.Handler):
    def __init__(self, window: MainWindow, folder: Path, seed: int) -> None:
        super().__init__(logging.ERROR)
        self.window, self.user = window, RandomUser(window, folder, seed)
        self.faults: list[str] = []
        self.checks = 0
        self.refusals: Counter[str] = Counter()
        self.samples: list[tuple[Design, dict[str, object]]] = []
        self._fresh_answer = Answer()

    def run(self, steps: int) -> None:
        log, hook = logging.getLogger("geyserdesigner"), sys.excepthook
        log.addHandler(self)
        sys.excepthook = lambda *fault: log.error("Not caught", exc_info=fault)
        try:
            for _ in range(steps):
                self.user.act()
                if self.user.chance.random() < _SHARE_CHECKED:
                    self.check()
            self.check()
        finally:
            log.removeHandler(self)
            sys.excepthook = hook

    def visit_every_page(self) -> None:
        """A page is built when it is first seen, which would look like growth."""
        self.check()
        for name in self.window.results.views:
            self.window.results.open_view(name)
            self.check()
        self.window.workspaces.show_coatings()
        for title in self.window.workspaces.lab.pages:
            self.window.workspaces.lab.open_page(title)
            self.check()

    def emit(self, record: logging.LogRecord) -> None:
        self._note(self.format(record))

    def check(self) -> None:
        self._settle()
        self.checks += 1
        self._check_fields()
        window, result = self.window, self.window.result
        if waiting := window.results.waiting.text():
            self.refusals[waiting] += 1
            if not waiting.startswith("Not up to date"):
                self._note(f"Idle, but it says: {waiting}")
        elif result is None or result.design != window.document.design:
            self._note("The result is for another design")
        else:
            self._check_shown()
            if self.checks % 10 == 0:
                self.samples.append((result.design, _fingerprint(result)))

    def check_without_caches(self) -> None:
        caches = our_caches()
        for design, shown in self.samples:
            for cache in caches:
                cache.cache_clear()
            fresh = _fingerprint(simulate(design))
            if moved := [name for name in shown if fresh[name] != shown[name]]:
                self.faults.append(f"Without caches {moved} differ for {_changes(design)}")

    def _check_shown(self) -> None:
        pane, fresh = self.window.results, self._fresh_answer
        fresh.show_result(pane.result)
        if any(view.result is not self.window.result for view in pane.views.values()):
            self._note("A view holds another result")
        if fresh.backup.figure.text() != pane.answer.backup.figure.text():
            self._note("The headline is stale")

    def _check_fields(self) -> None:
        typed_in = self.window.focusWidget()
        for key, field in self.window.forms.fields.items():
            editor = field.editor
            if isinstance(editor, LineEditor) and field.isVisible() and editor.line is not typed_in:
                if editor.line.text() != editor.text():
                    self._note(f"{key} shows {editor.line.text()!r}, not {editor.text()!r}")
            elif isinstance(editor, ChoiceEditor) and editor.combo.currentData() != editor.entry:
                self._note(f"{key} shows another choice")

    def _settle(self) -> None:
        workers, until = self.window.findChildren(Worker), time.monotonic() + _PATIENCE_S
        QApplication.processEvents()
        while self.window.result is None or any(worker.busy for worker in workers):
            if time.monotonic() > until:
                raise TimeoutError(f"Still busy with {_changes(self.window.document.design)}")
            time.sleep(0.004)
            QApplication.processEvents()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)

    def _note(self, fault: str) -> None:
        design = _changes(self.window.document.design)
        self.faults.append(f"{fault}\n  after {list(self.user.latest)}\n  with {design}")


def our_caches() -> list[Any]:
    """Not the unbounded ones, which hold tables and compiled code."""
    every = (each for each in gc.get_objects() if type(each).__name__ == "_lru_cache_wrapper")
    ours = (each for each in every if each.__module__.startswith("geyserdesigner"))
    return [each for each in ours if each.cache_info().maxsize is not None]


def _fingerprint(result: Result) -> dict[str, object]:
    """Every total, and a digest of every hour, which would take too much room to keep."""
    hours = {name: hashlib.sha256(result.series(name).tobytes()).digest() for name in SERIES}
    return {"solar_fraction": result.solar_fraction} | result.energy_kwh | hours


def _changes(design: Design) -> dict[str, object]:
    return {key: design.value(key) for key in INPUTS if design.value(key) != INPUTS[key].default}


def _print_from_qt(_kind: object, _place: object, message: str) -> None:
    if not message.startswith("This plugin does not support"):  # at each dialog, off screen
        print(message, file=sys.stderr)


def main(steps: int = 3000, seed: int = 1) -> int:
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    qInstallMessageHandler(_print_from_qt)
    QApplication.setAttribute(Qt.ApplicationAttribute.AA_DontUseNativeDialogs)
    prepare(app := QApplication([]))
    with tempfile.TemporaryDirectory() as folder:
        os.environ["GEYSER_DATA_DIR"] = folder
        window = MainWindow(QSettings(f"{folder}/settings.ini", QSettings.Format.IniFormat))
        window.show()
        autosave, soak, readings = Autosave(window.document), Soak(window, Path(folder), seed), []
        soak.visit_every_page()
        for part in range(1, _READINGS + 1):
            known = len(soak.faults)
            # A window that is frozen inside Qt never comes back to be checked.
            faulthandler.dump_traceback_later(_PATIENCE_S + steps // _READINGS, exit=True)
            soak.run(steps // _READINGS)
            faulthandler.cancel_dump_traceback_later()
            readings.append(reading())
            cached = sum(cache.cache_info().currsize for cache in our_caches())
            figures = ", ".join(f"{value} {name}" for name, value in readings[-1].items())
            line = f"{part * (steps // _READINGS):6} steps: {figures}, {cached} cached"
            print(*soak.faults[known:], line, sep="\n", flush=True)
        known = len(soak.faults)
        soak.check_without_caches()
        autosave.close(wanted=True)
        window.stop()
        app.quit()
    soak.faults += [f"Still growing: {name}" for name in still_growing(readings)]
    print(*soak.faults[known:], dict(soak.user.done), sep="\n")
    print(f"{len(soak.user.edited)} of {len(window.forms.fields)} inputs edited.")
    print(f"{soak.checks} checks, {len(soak.samples)} of them repeated without caches.")
    print("Designs refused with a reason:", *soak.refusals.most_common(), sep="\n  ")
    print(f"{len(soak.faults)} faults, in {time.process_time():.0f} s of processor time.")
    return 1 if soak.faults else 0


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
