"""Use a built program as its owner would, from outside it."""

import json
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import project

PATIENCE_S = 600
_SUN, _PANEL = 0xF2A900, 0xF4F6F8
# Only the results hold this much of the sun's amber.
_SUN_PIXELS, _PANEL_PIXELS = 1500, 20_000


def expect(holds: object, claim: str) -> None:
    if not holds:
        sys.exit(f"FAILED: {claim}")
    print(f"ok: {claim}", flush=True)


def output(*words: object, cwd: Path) -> bytes:
    ran = subprocess.run(
        [str(word) for word in words],
        cwd=cwd,
        stdin=subprocess.DEVNULL,
        capture_output=True,
        timeout=PATIENCE_S,
    )
    if ran.returncode:
        sys.exit(f"FAILED with status {ran.returncode}: {words!a}\n{ran.stderr!r}")
    return ran.stdout


def answer(geyser: Path, *words: object, cwd: Path) -> dict:
    return json.loads(output(geyser, *words, "--json", cwd=cwd))


def simulate_town(geyser: Path, cwd: Path) -> float:
    started = time.perf_counter()
    year = answer(geyser, "simulate", "--place", "Lahore", cwd=cwd)
    share, energy = year["solar_fraction"], year["energy_kwh"]
    closes = abs(energy["balance_error"]) < 0.001 * energy["demand"]
    took_s = time.perf_counter() - started
    expect(0.3 < share < 1 and closes, f"Lahore gets {share:.4f} from the sun, in {took_s:.1f} s")
    return share


def use_commands(geyser: Path, desk: Path) -> Path:
    """Run a job that needs each kind of shipped file, and return a design that was saved."""
    spectrum = desk / "серый образец.csv"
    rows = "".join(f"{nm},5\n" for nm in range(280, 2600, 20))
    spectrum.write_text(f"Wavelength (nm),Reflectance (%)\n{rows}")
    read = answer(geyser, "spectrum", spectrum, cwd=desk)
    expect(abs(read["absorptance"] - 0.95) < 1e-6, "a 5% grey spectrum absorbs 0.95")
    rough = ["fractal", "--dimension", 1.5, "--scale-um", 0.1, "--wavelength-um", 1]
    rays = answer(geyser, *rough, "--material", "copper", "--method", "rays", cwd=desk)
    expect(0.5 < rays["reflectance_te"] < 1, "rays are traced on copper's optical constants")
    design = desk / "گھر 1.geyser"
    output(geyser, "size", "--place", "Lahore", "--save", design, cwd=desk)
    for name, start in (("报告 1.pdf", b"%PDF"), ("报告 1.xlsx", b"PK")):
        output(geyser, "report", design, "-o", desk / name, cwd=desk)
        written = (desk / name).read_bytes()
        expect(
            written.startswith(start) and len(written) > 20_000,
            f"a {Path(name).suffix} report is written",
        )
    return design


@contextmanager
def window_with_results(command: str | list, cwd: Path, picture: Path) -> Iterator[None]:
    """Watch the screen until the window shows results, and close it afterwards."""
    before, started = _screen(), time.perf_counter()
    with subprocess.Popen(command, cwd=cwd) as process:
        try:
            times_s = []
            for colour, least in ((_PANEL, _PANEL_PIXELS), (_SUN, _SUN_PIXELS)):
                enough = _count(before, colour) + least
                while _count(_screen(), colour) < enough:
                    if process.poll() is not None or time.perf_counter() > started + PATIENCE_S:
                        _screen().save(str(picture))
                        expect(False, f"the window shows results (status {process.poll()})")
                    time.sleep(0.1)
                times_s.append(time.perf_counter() - started)
            time.sleep(2)
            _screen().save(str(picture))
            expect(True, "the window opens in {:.1f} s, with results in {:.1f} s".format(*times_s))
            yield
            _close(process)
        finally:
            process.kill()


def _close(process: subprocess.Popen) -> None:
    if sys.platform == "win32":
        # Without /F this asks the window to close, as its button does.
        project.run("taskkill", "/PID", process.pid, stdout=subprocess.PIPE)
        expect(process.wait(60) == 0, "the window closes cleanly")


def _screen() -> object:
    from PySide6.QtGui import QGuiApplication, QImage

    application = QGuiApplication.instance() or QGuiApplication([])
    grabbed = application.primaryScreen().grabWindow(0)
    return grabbed.toImage().convertToFormat(QImage.Format.Format_RGB32)


def _count(image: object, colour: int) -> int:
    import numpy as np

    return int(np.count_nonzero(np.frombuffer(image.constBits(), np.uint32) & 0xFFFFFF == colour))
