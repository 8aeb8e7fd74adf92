"""Our times as ratios to SAM's and EnergyPlus's year, in one run.

python -m benchmarks.speed
"""

import os
import platform
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from itertools import count
from pathlib import Path
from statistics import median

import numpy as np

from benchmarks.energyplus import run_twin
from geyserdesigner import Design, load_design, simulate
from geyserdesigner.common.resources import resource
from geyserdesigner.studies.sizing.search import designs_to_try, size
from tests.sam import sam_model, twin
from tests.skies import epw, typical_year

CITY = "Chicago-OHare"
TOWNS = ("Lima", "Cairo", "Perth, AU", "Oslo", "Lahore", "Durban", "Quito", "Suva", "Osaka")
_REPEATS = 200
# No value comes round twice, so that nothing is found in a cache that a user would not find.
_fresh = (step / 1000 for step in count(1))


def seconds(work: Callable[[], object], repeats: int = 1) -> float:
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return median(times)


def after_an_edit(design: Design, key: str) -> float:
    """The edit itself, the year, its sunless twin and the totals."""
    weather, value = typical_year(CITY), design.value(key)
    return seconds(
        lambda: simulate(design.with_values({key: value + next(_fresh)}), weather), _REPEATS
    )


def searched(scale: int) -> Design:
    """The twin with 2,000 or 20,000 designs to try, which span the same sizes."""
    tilts, volumes = (10, 10) if scale == 1 else (50, 20)
    return twin().with_values(
        {
            "sizing.counts": [1, 2, 3, 4, 5],
            "sizing.volumes_l": np.linspace(150, 600, volumes).round().tolist(),
            "sizing.insulations_mm": [30, 50, 75, 100],
            "sizing.tilts_deg": np.linspace(10, 64, tilts).tolist(),
            "tank.u_value_w_m2k": None,
        }
    )


def search_alone(scale: int) -> tuple[int, float, float]:
    """The designs, seconds and peak megabytes of a search in a process of its own."""
    command = [sys.executable, "-m", "benchmarks.speed", str(scale)]
    designs, taken, peak = subprocess.run(command, capture_output=True, check=True).stdout.split()
    return int(designs), float(taken), float(peak)


def _search_here(scale: int) -> None:
    design, weather = searched(scale), typical_year(CITY)
    simulate(design, weather)
    taken = seconds(lambda: size(design, weather))
    status = Path("/proc/self/status")
    lines = status.read_text().splitlines() if status.exists() else []
    peak_kb = next((line.split()[1] for line in lines if line.startswith("VmHWM")), "nan")
    print(designs_to_try(design, weather), taken, float(peak_kb) / 1024)


def in_the_window() -> tuple[float, float]:
    """From a typed tank volume, and from a chosen town, to the repainted charts."""
    from PySide6.QtCore import QEventLoop, QSettings
    from PySide6.QtWidgets import QApplication

    from geyserdesigner.gui.app import prepare
    from geyserdesigner.gui.window import MainWindow

    app = QApplication([])
    prepare(app)
    with tempfile.TemporaryDirectory() as folder:
        window = MainWindow(QSettings(f"{folder}/settings.ini", QSettings.Format.IniFormat))
        window.resize(1366, 768)
        window.show()

        def shown(values: dict[str, object]) -> None:
            window.document.apply(values)
            while window.calculation.busy or window.results.busy or window.result is None:
                app.processEvents(QEventLoop.ProcessEventsFlag.WaitForMoreEvents)
            assert window.result.design == window.document.design
            for _ in range(2):  # the charts ask for a repaint, and are then given it
                app.processEvents()

        window.document.replace(twin())
        shown({"climate.weather": typical_year(CITY)})
        edit = seconds(lambda: shown({"tank.volume_l": 300 + 100 * next(_fresh)}), 40)
        window.document.replace(Design())
        towns = iter(TOWNS)
        town = seconds(lambda: shown({"climate.place": next(towns)}), len(TOWNS))
        window.stop()
    return edit, town


def rows() -> Iterator[tuple[str, str, str, str]]:
    sam = sam_model(twin(), epw(CITY))
    sam_s = seconds(sam.execute, 21)
    energyplus_s = run_twin(twin(), epw(CITY)).seconds
    prototype = load_design(resource("examples", "islamabad-prototype.geyser"))

    def beside(work: str, taken: float) -> tuple[str, str, str, str]:
        ratios = (f"{sam_s / taken:.3g}×", f"{energyplus_s / taken:,.0f}×")
        return work, f"{1000 * taken:,.2f} ms", *ratios

    yield beside("SAM's year", sam_s)
    yield beside("EnergyPlus's year", energyplus_s)
    yield beside("The twin, after a tank edit", after_an_edit(twin(), "tank.volume_l"))
    yield beside("The twin, after a collector edit", after_an_edit(twin(), "collector.fr_ul_w_m2k"))
    yield beside("The twin, after a tilt edit", after_an_edit(twin(), "collector.tilt_deg"))
    yield beside("The prototype, after a tank edit", after_an_edit(prototype, "tank.volume_l"))
    small, large = search_alone(1), search_alone(10)
    for designs, taken, peak_mb in (small, large):
        yield beside(f"Each of {designs:,} in a search ({peak_mb:.0f} MB)", taken / designs)
    yield "The large search over the small", f"{large[1] / small[1]:.1f} times", "", ""
    edit, town = in_the_window()
    yield beside("An edit to repainted charts", edit)
    yield beside("A new town to repainted charts", town)


def main() -> None:
    print(f"{platform.platform()}, {os.cpu_count()} cores, Python {platform.python_version()}\n")
    print("| Work | Time | Faster than SAM | Faster than EnergyPlus |\n|---|---|---|---|")
    for row in rows():
        print(f"| {' | '.join(row)} |", flush=True)


if __name__ == "__main__":
    _search_here(int(sys.argv[1])) if sys.argv[1:] else main()
