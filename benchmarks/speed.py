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
from contextlib import contextmanager
from functools import partial
from itertools import count
from pathlib import Path
from statistics import median
from typing import NamedTuple

import numpy as np

from benchmarks.energyplus import run_twin
from geyserdesigner import Design, load_design, simulate
from geyserdesigner.common.resources import resource
from geyserdesigner.studies.sizing.search import designs_to_try, size
from tests.sam import sam_model, twin
from tests.skies import epw, typical_year

CITY = "Chicago-OHare"
TOWNS = ("Lima", "Cairo", "Perth, AU", "Oslo", "Lahore", "Durban", "Quito", "Suva", "Osaka")
_ROUNDS, _EDITS, _SEARCHES = 21, 20, 5
# No value comes round twice, so that nothing is found in a cache that a user would not find.
_fresh = (step / 1000 for step in count(1))


class Row(NamedTuple):
    name: str
    seconds: float
    times_sam: float
    times_energyplus: float

    def __str__(self) -> str:
        ratios = f"{self.times_sam:.3g}× | {self.times_energyplus:,.0f}×"
        return f"| {self.name} | {1000 * self.seconds:,.2f} ms | {ratios} |"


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
        lambda: simulate(design.with_values({key: value + next(_fresh)}), weather), _EDITS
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


@contextmanager
def window_on(design: Design) -> Iterator[Callable[[dict[str, object]], float]]:
    """Gives a function that times a change of values, as far as the repainted charts."""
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

        window.document.replace(design)
        shown({})
        yield lambda values: seconds(lambda: shown(values))
        window.stop()


class Peers:
    """A shared machine's pace changes within seconds, so SAM is timed beside each of our times."""

    def __init__(self) -> None:
        self._sam = sam_model(twin(), epw(CITY))
        self.energyplus_s = run_twin(twin(), epw(CITY)).seconds

    def sam_s(self) -> float:
        return seconds(self._sam.execute)

    def row(self, name: str, timed: Callable[[], float], rounds: int = _ROUNDS) -> Row:
        """Medians over the rounds. Each has the quicker of SAM's years before and after it."""
        ours, sams = [], [self.sam_s()]
        for _ in range(rounds):
            ours.append(timed())
            sams.append(self.sam_s())
        ratios = [min(sams[at : at + 2]) / taken for at, taken in enumerate(ours)]
        return Row(name, median(ours), median(ratios), self.energyplus_s / median(ours))


def searches(peers: Peers, scale: int) -> Row:
    runs = []

    def each_design() -> float:
        runs.append(search_alone(scale))
        return runs[-1][1] / runs[-1][0]

    row = peers.row("", each_design, _SEARCHES)
    designs, _, peak_mb = max(runs, key=lambda run: run[2])
    return row._replace(name=f"Each of {designs:,} in a search ({peak_mb:.0f} MB)")


def rows() -> Iterator[Row | str]:
    peers = Peers()
    prototype = load_design(resource("examples", "islamabad-prototype.geyser"))
    sam = peers.row("SAM's year", peers.sam_s)
    yield sam._replace(times_sam=1)
    yield Row("EnergyPlus's year", peers.energyplus_s, sam.seconds / peers.energyplus_s, 1)
    for name, design, key in (
        ("The twin, after a tank edit", twin(), "tank.volume_l"),
        ("The twin, after a collector edit", twin(), "collector.fr_ul_w_m2k"),
        ("The twin, after a tilt edit", twin(), "collector.tilt_deg"),
        ("The prototype, after a tank edit", prototype, "tank.volume_l"),
    ):
        yield peers.row(name, partial(after_an_edit, design, key))
    small, large = searches(peers, 1), searches(peers, 10)
    yield from (small, large)
    growth = 10 * large.seconds / small.seconds
    yield f"| The large search over the small | {growth:.1f} times | | |"
    with window_on(twin().with_values({"climate.weather": typical_year(CITY)})) as timed:
        volumes = ({"tank.volume_l": 300 + 10 * step} for step in _fresh)
        yield peers.row("An edit to repainted charts", lambda: timed(next(volumes)))
        towns = ({"climate.place": town} for town in TOWNS)
        yield peers.row("A new town to repainted charts", lambda: timed(next(towns)), len(TOWNS))


def main() -> None:
    print(f"{platform.platform()}, {os.cpu_count()} cores, Python {platform.python_version()}\n")
    print("| Work | Time | Faster than SAM | Faster than EnergyPlus |\n|---|---|---|---|")
    for row in rows():
        print(row, flush=True)


if __name__ == "__main__":
    _search_here(int(sys.argv[1])) if sys.argv[1:] else main()
