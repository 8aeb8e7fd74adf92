"""`geyser-designer [DESIGN]`: open the window."""

import argparse
import os
import sys
import threading
from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QSettings, QTimer
from PySide6.QtWidgets import QApplication

from geyserdesigner import __version__
from geyserdesigner.gui.autosave import Autosave
from geyserdesigner.gui.faults import Faults, tell_of_failed_start
from geyserdesigner.gui.garbage import collect_here
from geyserdesigner.gui.guide.panel import first_start
from geyserdesigner.gui.heap import share_one_heap
from geyserdesigner.gui.style import apply_style
from geyserdesigner.gui.window import MainWindow

# Each call into Qt gives up Python's lock. At the usual 5 ms, winning it back from a busy worker
# hundreds of times makes one repaint last seconds.
_SWITCH_INTERVAL_S = 0.0002


def main(arguments: Sequence[str] | None = None) -> int:
    design = _parser().parse_args(arguments).design
    app = QApplication(sys.argv[:1])
    faults = Faults()
    faults.install()
    settings = QSettings("geyserdesigner", "geyser-designer")
    try:
        prepare(app)
        window = MainWindow(settings)
    except Exception as error:
        tell_of_failed_start(error)
        return 1
    autosave = Autosave(window.document)
    faults.window, faults.keep = window, autosave.keep_now
    window.show()
    QTimer.singleShot(0, lambda: begin(window, autosave, settings, design))
    status = app.exec()
    autosave.close(wanted=not window.isVisible())
    settings.sync()
    if threading.active_count() > 1:
        # A compile cannot be interrupted, and would crash if its libraries were unloaded under it.
        os._exit(status)
    return status


def begin(window: MainWindow, autosave: Autosave, settings: QSettings, design: Path | None) -> None:
    """What comes first: work to restore, the design that was asked for, or else the guide."""
    answer = autosave.offer(window)
    if design is not None:
        if design.absolute() != window.document.path:
            window.files.open_path(design)
    elif not answer and first_start(settings):
        window.show_guide()


def prepare(app: QApplication) -> None:
    share_one_heap()
    apply_style(app)
    sys.setswitchinterval(_SWITCH_INTERVAL_S)
    collect_here(app)


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="geyser-designer", description="Size a solar water heater, in a window."
    )
    parser.add_argument("design", nargs="?", type=Path, metavar="DESIGN", help="a .geyser file")
    parser.add_argument("--version", action="version", version=__version__)
    return parser
