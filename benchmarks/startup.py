"""How long the window takes to appear, and to show results, on a first start and on later ones.

    python benchmarks/startup.py [--starts 5]

Each start is a new process, timed from before Python begins until the first paint of the window and
the first paint after the results have arrived. Fails if the median later start misses its aim.
"""

import argparse
import os
import statistics
import subprocess
import sys
import tempfile
import time

AIMS_S = {"window": 2.0, "results": 4.0}


def open_window(folder):
    """The real program, which prints the time of each paint that is waited for, and then ends."""
    from PySide6.QtCore import QSettings, QTimer

    from geyserdesigner.gui import app

    seen = set()

    def note(moment):
        print(time.time(), flush=True)
        if moment == "results":
            os._exit(0)

    class TimedWindow(app.MainWindow):
        def paintEvent(self, event):
            moment = "window" if self.result is None else "results"
            if moment not in seen:
                seen.add(moment)
                QTimer.singleShot(0, lambda: note(moment))  # once its children are painted too

        def show(self):
            self.calculation.finished.connect(lambda _: self.update())
            super().show()

    app.MainWindow = TimedWindow
    app.QSettings = lambda *_: QSettings(f"{folder}/settings.ini", QSettings.Format.IniFormat)
    app.main([])


def one_start(folder):
    environment = os.environ | {"NUMBA_CACHE_DIR": folder, "GEYSER_DATA_DIR": folder}
    environment.pop("PYTHONDONTWRITEBYTECODE", None)  # an installed copy has its bytecode
    if sys.platform == "linux" and not {"DISPLAY", "WAYLAND_DISPLAY"} & set(environment):
        environment["QT_QPA_PLATFORM"] = "offscreen"
    started = time.time()
    command = [sys.executable, __file__, "--child", folder]
    printed = subprocess.check_output(command, env=environment, timeout=600)
    times_s = [float(word) - started for word in printed.split()]
    return dict(zip(AIMS_S, times_s, strict=True))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--starts", type=int, default=5, help="how many later starts to time")
    parser.add_argument("--child", help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    if arguments.child:
        return open_window(arguments.child)
    with tempfile.TemporaryDirectory() as folder:
        first, *later = (one_start(folder) for _ in range(1 + arguments.starts))
    missed = False
    for moment, aim_s in AIMS_S.items():
        times_s = [start[moment] for start in later]
        median_s = statistics.median(times_s)
        missed |= median_s > aim_s
        print(
            f"{moment:8} first start {first[moment]:5.1f} s; later {median_s:.2f} s "
            f"({min(times_s):.2f} to {max(times_s):.2f}); aim {aim_s:.0f} s"
        )
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
