"""A user of the Coatings workspace, and spectra whose figures are known."""

import time

import numpy as np
import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from geyserdesigner.gui.lab.workspace import Workspace
from geyserdesigner.studies import coatings_map
from tests import rigs


class Engineer:
    def __init__(self, user):
        self.user, self.workspaces = user, user.window.workspaces

    @property
    def lab(self):
        return self.workspaces.lab

    def open(self, title):
        self.user.click("Coatings", self.workspaces.switch)
        tabs = self.lab.tabs
        self.click_at(tabs, tabs.tabRect(list(self.lab.pages).index(title)).center())
        self.wait()
        return self.lab.pages[title]

    def click_at(self, widget, point):
        QTest.mouseClick(widget, Qt.MouseButton.LeftButton, pos=point)

    def click(self, text):
        self.user.click(text, self.lab)
        self.wait()

    def type(self, field, text):
        field.selectAll()
        QTest.keyClicks(field, text) if text else QTest.keyClick(field, Qt.Key.Key_Delete)
        self.wait()

    def pick(self, combo, label):
        combo.showPopup()
        combo.view().setCurrentIndex(combo.model().index(combo.findText(label), 0))
        QTest.keyClick(combo.view(), Qt.Key.Key_Return)
        self.wait()

    def drop(self, path):
        self.user.drop(path)
        self.wait()

    def wait(self):
        self.user.qtbot.wait(1)
        self.user.wait_until(self._idle)

    def _idle(self):
        time.sleep(0.01)  # Qt's own waiting keeps Python's lock from the workers.
        return not (self.user.window.calculation.busy or (self.lab and self.lab.busy))


@pytest.fixture
def engineer(user, monkeypatch):
    """The window is used again, so the workspace is taken down after each test."""
    monkeypatch.setattr(coatings_map, "EMITTANCES", (0.01, 1.0))
    monkeypatch.setattr(coatings_map, "_ABSORPTANCE_STEPS", 2)
    workspaces = user.window.workspaces
    ticked = workspaces.bench.ticked
    yield Engineer(user)
    workspaces.show_design()
    for lab in workspaces.findChildren(Workspace):
        lab.stop()
        workspaces.removeWidget(lab)
        lab.deleteLater()
    user.qtbot.wait(1)
    workspaces.lab = None
    workspaces.bench._ticked, workspaces.bench._in_design = ticked, None


@pytest.fixture
def level_spectrum(tmp_path):
    """Writes samples of level reflectance, in percent, so that α or ε is one less that."""

    def write(name, from_nm, to_nm, **samples):
        header = ",".join(["Wavelength (nm)", *(f"{sample} (%R)" for sample in samples)])
        levels = ",".join(map(str, samples.values()))
        rows = [f"{nm:.1f},{levels}" for nm in np.geomspace(from_nm, to_nm, 80)]
        (tmp_path / name).write_text("\n".join([header, *rows]))
        return tmp_path / name

    return write


@pytest.fixture
def loaded(engineer, level_spectrum, tmp_path):
    """Every page has a file, and as many coatings are ticked as can be."""
    engineer.drop(level_spectrum(f"{'a_long_name_' * 6}.csv", 300, 1100, Grey=20))
    heights = np.random.default_rng(0).normal(size=(32, 64)).cumsum(axis=1)
    header = "Channel: Height\nWidth: 64 um\nHeight: 32 um\nValue units: nm"
    np.savetxt(tmp_path / "scan.txt", heights, header=header)
    engineer.drop(tmp_path / "scan.txt")
    rigs.rows().to_csv(tmp_path / "rig.csv", index=False)
    engineer.drop(tmp_path / "rig.csv")
    engineer.type(engineer.lab.pages["Collector tests"].form.numbers["area_m2"], "2")
    for coating in engineer.workspaces.bench.library[:8]:
        engineer.workspaces.bench.tick(coating)
    engineer.open("Fluids").form.advanced.click()
    return engineer
