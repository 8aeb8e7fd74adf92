import threading
import time

import numpy as np
import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from pytest import approx

from geyserdesigner.gui.lab.surfaces import solver, views
from geyserdesigner.surfaces import figures, study
from geyserdesigner.surfaces.wave import solution
from geyserdesigner.surfaces.wave.field import field_of

SOLVE = "Run the wave solver"
# Fresnel's reflectance of an index of 3 + 1j, square on.
FRESNEL = 5 / 17


@pytest.fixture
def page(engineer, monkeypatch):
    """With few wavelengths and angles, and an emittance typed in."""
    monkeypatch.setitem(figures.WAVELENGTHS, "rays", 6)
    monkeypatch.setitem(figures.WAVELENGTHS, "wave", 2)
    monkeypatch.setattr(study, "_ROUGH_WAVELENGTHS", 3)
    monkeypatch.setattr(views, "field_of", lambda *a, **k: field_of(*a, **k, columns=24, rows=40))
    engineer.workspaces.show_coatings()
    page = engineer.lab.pages["Surfaces"]
    page.prepare()
    page.form.emittance.show_value(0.2)
    yield engineer.open("Surfaces")
    engineer.workspaces.bench.surface = None


@pytest.fixture
def mirror(engineer, page):
    """Flat, and so short that waves solve it quickly."""
    for field, text in ((page.shape.scale, "0"), (page.shape.shortest, "0.2")):
        field.selectAll()
        QTest.keyClicks(field, text)
    page.shape.longest.selectAll()
    QTest.keyClicks(page.shape.longest, "0.2")
    engineer.type(page.form.material.index, "3+1j")
    return page


def write_scan(path, dimension):
    """Of random phases, with the spectrum of that dimension and a G of 0.01 µm."""
    count, step_um = 4096, 0.05
    f = np.fft.rfftfreq(count, step_um)[1:]
    power = 0.01 ** (2 * dimension - 2) / (2 * np.log(1.5)) * f ** (2 * dimension - 5)
    waves = np.sqrt(power * f[0] / 2) * np.exp(2j * np.pi * np.random.default_rng(1).random(len(f)))
    z_um = np.fft.irfft(np.r_[0, waves], norm="forward")
    rows = (f"{step_um * i:.2f},{z + 0.01 * i:.12f}" for i, z in enumerate(z_um))
    path.write_text("\n".join(["# Profilometer", "x (µm),Height (µm)", *rows]), encoding="utf-8")
    return path


def number_in(headline):
    return float(headline.figure.text().split()[0].rstrip("*").replace(",", ""))


def open_tab(engineer, page, index):
    bar = page.answer.tabs.tabBar()
    engineer.click_at(bar, bar.tabRect(index).center())
    engineer.wait()


def curves(page):
    (panel,) = page.answer.light.reflectance.figure.panels
    return {trace.label: trace.values for trace in panel.traces}


def place_of(view, x, y=None):
    frame = view.item.frames[0]
    return view.mapFromScene(frame.point(x, frame.y.value(0.5) if y is None else y))


def drag(engineer, view, start, end):
    first, last = place_of(view, start), place_of(view, end)
    QTest.mousePress(view.viewport(), Qt.MouseButton.LeftButton, pos=first)
    for point in ((first + last) / 2, last + QPoint(0, 1), last):
        time.sleep(0.02)  # pyqtgraph drops moves that come too fast.
        QTest.mouseMove(view.viewport(), point)
    QTest.mouseRelease(view.viewport(), Qt.MouseButton.LeftButton, pos=last)
    engineer.wait()


def test_it_opens_on_the_papers_surface_and_follows_the_sliders(engineer, page):
    assert page.answer.light.profile.figure.x.limits == (0, 40)
    assert engineer.workspaces.bench.surface is None
    engineer.type(page.form.material.index, "3+1j")
    assert number_in(page.answer.solar) > 1 - FRESNEL + 0.1
    QTest.keyClick(page.shape.sliders[1], Qt.Key.Key_Home)
    engineer.wait()
    assert page.shape.scale.text() == "0"
    assert curves(page)["Rays"] == approx(100 * FRESNEL, abs=0.01)
    assert engineer.workspaces.bench.surface.recipe.shape.scale_um == 0

    engineer.type(page.form.material.index, "1.732")  # Brewster's angle is 60°.
    engineer.pick(page.form.polarisation, "TM: electric field across the grooves")
    for _ in range(12):
        QTest.keyClick(page.form.angle, Qt.Key.Key_Right)
    assert curves(page)["Rays"] == approx(0, abs=0.01)

    engineer.pick(page.form.build, "A coating on a textured substrate")
    assert page.study.recipe.surface.describe().endswith("index 1.732+0j on textured Copper")


def test_rays_say_when_they_cannot_be_trusted_and_waves_what_to_reduce(engineer, page):
    engineer.pick(page.form.material.picker, "Copper")
    assert "surface waves" in page.answer.remarks.text()
    assert "not to be trusted" in page.answer.solar.remark.text()
    engineer.type(page.shape.longest, "200")
    engineer.click(SOLVE)
    assert "GB of memory" in page.answer.remarks.text()
    assert "Reduce the longest length" in page.answer.remarks.text()
    assert list(curves(page)) == ["Rays"]


def test_the_rigorous_solution_is_shown_only_while_it_is_of_these_inputs(engineer, mirror):
    answer = mirror.answer
    engineer.type(mirror.form.emittance, "")
    engineer.click("Solve the emittance")
    assert number_in(answer.thermal) == approx(1 - FRESNEL, abs=0.002)
    engineer.click(SOLVE)
    assert curves(mirror)["Maxwell's equations"] == approx(100 * FRESNEL, abs=0.2)
    assert answer.error.remark.text().startswith("Passed")
    open_tab(engineer, mirror, 2)
    # The standing wave above a mirror peaks at (1 + |r|)².
    brightest = answer.field.charts[0].figure.panels[0].shading.values.max()
    assert brightest == approx((1 + FRESNEL**0.5) ** 2, abs=0.1)

    engineer.type(mirror.form.emittance, "0.2")
    QTest.keyClicks(mirror.form.material.index, "x")
    assert not answer.field.charts[0].figure.panels
    open_tab(engineer, mirror, 0)
    assert "Not up to date" in answer.remarks.text() and not mirror.handover.keep_button.isEnabled()
    assert list(curves(mirror)) == ["Rays"]
    mirror.form.material.index.selectAll()
    QTest.keyClicks(mirror.form.material.index, "2")
    assert list(curves(mirror)) == ["Rays"] and answer.error.figure.text() == "–"

    engineer.type(mirror.form.material.index, "3+1j")
    assert "Maxwell's equations" in curves(mirror)
    engineer.click("Use in the design")
    assert engineer.workspaces.bench.in_design.source.startswith("Computed by Maxwell's")


def test_a_solve_that_fails_its_checks_is_flagged(engineer, mirror, monkeypatch):
    monkeypatch.setattr(solution, "ENERGY_TOLERANCE", 0)
    monkeypatch.setattr(solution, "_MOST_REFINEMENTS", 0)
    open_tab(engineer, mirror, 2)
    engineer.click("Draw the field")
    assert "failed its checks" in mirror.answer.remarks.text()


def test_the_emittance_is_left_until_it_is_needed(engineer, mirror):
    engineer.type(mirror.form.emittance, "")
    assert mirror.solver.heat.value is None
    assert mirror.answer.worth.remark.text() == "It needs the emittance"
    engineer.click("Use in the design")
    assert engineer.workspaces.bench.in_design.emittance == approx(1 - FRESNEL, abs=0.002)


def test_a_solve_can_be_cancelled(engineer, page, monkeypatch):
    stopped = threading.Event()

    def endless(recipe, progress):
        try:
            while True:
                progress(0.5)
                time.sleep(0.01)
        finally:
            stopped.set()

    monkeypatch.setattr(solver, "by_waves", endless)
    engineer.user.click(SOLVE, page)
    engineer.user.wait_until(page.solver.waves.activity.isVisible)
    engineer.user.click("Cancel", page.solver.waves.activity)
    assert stopped.wait(10)
    assert "cancelled" in page.answer.remarks.text() and page.solve_button.isEnabled()


def test_a_short_table_needs_an_emittance_and_one_click_keeps_the_coating(engineer, page, tmp_path):
    (tmp_path / "oxide.csv").write_text("Wavelength (nm),n,k\n300,3,1\n1000,3,1\n2600,3,1\n")
    engineer.user.will_answer(tmp_path / "oxide.csv")
    engineer.pick(page.form.material.picker, "From a table of n and k…")
    engineer.type(page.form.emittance, "")
    engineer.click("Solve the emittance")
    assert (
        "stop at 2.6 µm" in page.answer.remarks.text() and not page.handover.keep_button.isEnabled()
    )
    engineer.type(page.form.emittance, "0.15")
    assert "Assumed" in page.answer.thermal.remark.text()
    assert number_in(page.answer.worth) > 0
    page.shape.scale.selectAll()
    QTest.keyClicks(page.shape.scale, "0")
    engineer.click("Add to the library")  # Before the edit has been worked out.
    kept = engineer.workspaces.bench.own_named("My surface")
    assert kept.absorptance == approx(1 - FRESNEL, abs=0.001)
    assert (kept.emittance, kept.assumed) == (0.15, ("emittance",))
    assert kept.source.startswith("Computed by rays") and kept.angle_ratios[-1] == 0
    assert kept in engineer.workspaces.bench.ticked and engineer.lab.tabs.currentIndex() == 0


def test_a_dropped_scan_is_fitted_and_its_range_can_be_dragged(engineer, page, tmp_path):
    engineer.drop(write_scan(tmp_path / "a &amp; b.csv", 1.6))
    scan = page.answer.scan
    assert page.card.name.text() == "a &amp; b.csv"
    assert page.handover.name.text() == "a &amp; b"
    assert number_in(scan.headlines[0]) == approx(1.6, abs=0.04)
    assert number_in(scan.headlines[1]) == approx(0.01, rel=0.3)
    found = scan.power.figure.panels[0].span
    drag(engineer, scan.power, found.low, -1)
    assert scan.measured.fit.longest_um == approx(10, rel=0.03)
    assert page.study.recipe.shape.longest_um == approx(10, rel=0.03)
    engineer.type(scan.shortest, "20")
    assert "more than the longest" in scan.remarks.text()
    engineer.click("Find it for me")
    assert scan.power.figure.panels[0].span == found


def test_a_scan_that_is_not_fractal_says_so_and_a_stretch_is_used(engineer, page, tmp_path):
    engineer.user.will_answer(write_scan(tmp_path / "hiss.csv", 2.5))
    engineer.click("Import a scan…")
    assert "not fractal" in page.answer.scan.remarks.text()
    drag(engineer, page.answer.scan.line, 20, 120)
    stretch = page.study.recipe.shape
    assert (stretch.start_um, stretch.length_um) == approx((100, 40), abs=0.5)
    engineer.click("Remove")
    assert page.study.recipe.shape.dimension == 1.85 and page.study.measured is None


def test_the_keys_set_a_span_on_its_chart(engineer, page, tmp_path):
    engineer.drop(write_scan(tmp_path / "hiss.csv", 2.5))
    chart = page.answer.scan.line
    for modifier in (Qt.KeyboardModifier.NoModifier, Qt.KeyboardModifier.ShiftModifier):
        before = page.study.recipe.shape
        for _ in range(12):
            QTest.keyClick(chart, Qt.Key.Key_PageDown)
        at_um = chart.item.frames[0].values(chart.item._pointer)[0]
        QTest.keyClick(chart, Qt.Key.Key_Return, modifier)
        engineer.wait()
        after = page.study.recipe.shape
        if modifier == Qt.KeyboardModifier.NoModifier:
            assert (after.start_um, after.length_um) == approx((0, at_um), abs=0.1)
        else:
            assert after.length_um == approx(before.length_um, abs=0.1)
            assert after.start_um + after.length_um / 2 == approx(at_um, abs=0.1)


def test_a_click_on_the_map_tries_that_surface(engineer, page):
    engineer.type(page.form.material.index, "3+1j")
    open_tab(engineer, page, 3)
    chart = page.answer.map.chart
    values = chart.figure.panels[0].shading.values
    assert values[-1, 0] == approx(1 - FRESNEL, abs=0.002)  # Nearly flat.
    engineer.click_at(chart.viewport(), place_of(chart, np.log10(0.5), 1.45))
    engineer.wait()
    assert (page.shape.dimension.text(), page.shape.scale.text()) == ("1.45", "0.5")
    assert number_in(page.answer.solar) == approx(values[4, 6], abs=0.003)
