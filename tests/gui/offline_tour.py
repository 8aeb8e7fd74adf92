"""A tour of the whole product. tests/test_offline.py runs it with sockets forbidden."""

import shutil
import sys
from pathlib import Path

import pytest

from geyserdesigner.cli.main import COMMANDS, main
from geyserdesigner.gui.autosave import Autosave
from geyserdesigner.gui.manual import pages as manual_pages
from geyserdesigner.gui.manual.window import Manual
from geyserdesigner.gui.worker import Worker
from tests import rigs
from tests.skies import epw
from tests.surfaces import makers

# pvlib's own reader would download a file with such a name.
WEATHER = "http-chicago.epw"
RUNS = [
    f"simulate --weather {WEATHER} --hourly hours.csv",
    f"climate {WEATHER}",
    "climate --place Lahore",
    "size --set sizing.counts=1,2 --set sizing.volumes_l=200 --save best.geyser",
    "report -o report.pdf",
    "report -o year.xlsx",
    "spectrum black.csv",
    "compare --coating black.csv --coating TiNOX",
    "fit rig.csv --area-m2 2",
    "surface scan.csv",
    "fractal --dimension 1.5 --scale-um 0.5 --material copper --wavelength-um 1 --method rays",
    "colloid --fraction 0.1 --depth-mm 3",
]


@pytest.fixture(autouse=True)
def files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("GEYSER_DATA_DIR", str(tmp_path))
    shutil.copy(epw("Chicago"), WEATHER)
    rows = (f"{nm},{5 if nm < 2500 else 90}\n" for nm in range(300, 25_000, 50))
    Path("black.csv").write_text("Wavelength (nm),%R\n" + "".join(rows))
    rigs.rows().to_csv("rig.csv", index=False)
    Path("scan.csv").write_bytes(makers.dektak_csv([makers.fractal_line(1.5, 0.01, 2048)], 0.1))


def settle(user):
    user.qtbot.wait(20)
    user.wait_until(lambda: not any(each.busy for each in user.window.findChildren(Worker)))
    user.wait_until(lambda: not user.window.exports.task.busy)


def test_the_window(user, tmp_path):
    window, autosave = user.window, Autosave(user.window.document)
    user.type("climate.place", "Lahore\r")
    assert user.result().weather.name.startswith("Lahore")
    window.weather_import.start(Path(WEATHER))
    settle(user)
    assert user.result().weather.name.startswith("Chicago")
    window.document.apply({"sizing.counts": [1, 2], "sizing.volumes_l": [200]})
    user.press("F5")
    settle(user)
    assert window.results.search.current is not None
    for name in window.results.views:
        window.results.open_view(name)
        settle(user)
    for what, name in (("Customer", "a.pdf"), ("Engineering", "b.pdf"), ("Workbook", "c.xlsx")):
        user.will_answer(tmp_path / name)
        user.menu("File", "Export", what)
        settle(user)
        assert (tmp_path / name).exists()
    user.press("Ctrl+L")
    for title in window.workspaces.lab.pages:
        window.workspaces.lab.open_page(title)
        settle(user)
    for name in ("black.csv", "rig.csv", "scan.csv"):
        user.will_answer(*[lambda dialog: dialog.reject()] * 3)  # any question about the file
        assert user.drop(tmp_path / name)
        settle(user)
        user.answers.clear()
    user.press("F1")
    manual = window.findChild(Manual)
    for page in manual_pages.contents():
        manual.go(page)
        manual.grab()
    assert autosave.keep_now()
    autosave.close(wanted=True)


def test_the_commands(qapp):
    names = {command.__name__.rpartition(".")[2] for command in COMMANDS}
    assert {run.split()[0] for run in RUNS} == names
    assert [run for run in RUNS if main(run.split()) != 0] == []


def test_qts_network_library_was_never_loaded():
    assert "PySide6.QtWidgets" in sys.modules
    assert "PySide6.QtNetwork" not in sys.modules
    if (loaded := Path("/proc/self/maps")).exists():
        assert "Qt6Network" not in loaded.read_text()
