"""Shape a textured surface, or scan one, and see how much sunlight it takes in."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from geyserdesigner.charts.figures.surface_words import UNKNOWN, scan_text
from geyserdesigner.common.errors import InputError
from geyserdesigner.gui.lab.file_kinds import SCAN, FileKind
from geyserdesigner.gui.lab.handover import Handover, Take
from geyserdesigner.gui.lab.memory import Kept
from geyserdesigner.gui.lab.page import Page
from geyserdesigner.gui.lab.surfaces.answer import Answer
from geyserdesigner.gui.lab.surfaces.form import Form
from geyserdesigner.gui.lab.surfaces.shape import ShapeForm
from geyserdesigner.gui.lab.surfaces.solver import Slot, Solver
from geyserdesigner.gui.lab.widgets import Card, button, row
from geyserdesigner.gui.style import plain_label
from geyserdesigner.studies.coatings import with_coating
from geyserdesigner.surfaces.coating import METHOD_NAMES
from geyserdesigner.surfaces.fractal import fit_fractal
from geyserdesigner.surfaces.power import power_spectrum
from geyserdesigner.surfaces.reading import read_scan
from geyserdesigner.surfaces.recipe import Stretch
from geyserdesigner.surfaces.study import Measured, Study

_IMPORT, _OWN_NAME = "Import a scan…", "My surface"


class SurfacesPage(Page):
    """Once the user has worked on the surface, the bench holds its study for the report."""

    takes = (SCAN,)

    def build(self) -> None:
        self.study: Study | None = None
        self._shown: Study | None = None
        self._wrong, self._worked_on, self._awaits_waves = "", False, False
        self._waiting: Take | None = None
        self.solver, self._year = Solver(self.work), Slot("The year…", 1)
        self.shape, self.form, self.card = ShapeForm(), Form(), Card("Remove the scan")
        self.answer = Answer(button(_IMPORT, self._import_scan, main=True))
        self.heat_button = button("Solve the emittance", self._solve_heat)
        self.solve_button = button("Run the wave solver", self._solve)
        self.method = plain_label("", "caption")
        self.handover = Handover(self, self._give, _OWN_NAME)
        self._fill()
        self._connect()

    def kept(self) -> Mapping[str, Kept]:
        return self.form.kept() | {
            "model": self.shape,
            "wavelength_um": self.answer.field.wavelength,
        }

    def result_changed(self) -> None:
        self.answer.scan.draw()
        self.refresh()

    def take_files(self, paths: Sequence[Path], kind: FileKind) -> None:
        self.read(paths[0], partial(_measure, paths[0]), self._set_scan)

    def refresh(self) -> None:
        recipe, emittance, light, self._wrong = None, None, self.form.light(), ""
        try:
            shape = self.shape.shape()
            self.answer.scan.show_stretch(shape if isinstance(shape, Stretch) else None)
            recipe = self.form.recipe(shape)
            emittance = self.form.emittance.optional()
        except InputError as error:
            self._wrong = str(error)
        self.answer.field.want(recipe, light)
        self.answer.map.want(recipe, light, in_sight=self.answer.map.isVisible())
        self.solver.want(recipe, emittance)

    def _edited(self) -> None:
        # What is restored from the last start is not yet work on this design.
        self._worked_on, self._waiting = self.ready, None
        self.refresh()

    def _present(self) -> None:
        solver, answer = self.solver, self.answer
        study, fault = solver.study(self.form.light()), self._wrong or solver.fault
        if study and study.recipe == solver.recipe and not fault:
            pictures = {"picture": answer.field.slot.value, "map": answer.map.slot.value}
            self.study = study = replace(study, measured=answer.scan.measured, **pictures)
        else:
            # What is in hand is of other inputs. It is shown only until the next preview.
            self.study, self._shown = None, self._shown and replace(self._shown, waves=None)
        self._shown = study or self._shown
        self.bench.surface = self.study if self._worked_on else None
        if fault:
            answer.refuse(fault)
        elif study:
            answer.show_study(study, self._remarks(study))
            self._show_year()
        answer.draw(self._shown)
        self._offer(bool(fault))

    def _remarks(self, study: Study) -> list[str]:
        remarks = []
        if self.solver.waves.fault:
            remarks.append(f"There is no rigorous solution. {self.solver.waves.fault}")
        if study.no_emittance:
            remarks.append(f"There is no emittance, so type one to assume. {study.no_emittance}")
        return remarks

    def _show_year(self) -> None:
        coating, base = self.study.coating if self.study else None, self.result
        if coating and base:
            self._year.want((coating, base.design), lambda _: with_coating(base, coating))
        else:
            self._year.want(None)
        if self._year.busy or self.solver.busy:
            self.answer.worth.show_figure(UNKNOWN, "Not yet solved", known=False)
        elif self.solver.emittance_waits:
            self.answer.worth.show_figure(UNKNOWN, "It needs the emittance", known=False)
        else:
            self.answer.worth.show_coating(coating, self._year.value, base)

    def _offer(self, refused: bool) -> None:
        """A click that comes before the coating is ready is kept until it is."""
        study, waves = self.study, self.solver.waves
        self.solve_button.setEnabled(not (refused or waves.value or waves.busy))
        self.heat_button.setEnabled(not refused and self.solver.emittance_waits)
        possible = not refused and not (study and study.no_emittance)
        self.handover.offer(possible)
        method = METHOD_NAMES["wave" if waves.value or waves.busy else "rays"]
        self.method.setText(f"Its absorptance will be by {method}.")
        if not possible or (self._awaits_waves and waves.fault):
            self._waiting = None
        elif self._waiting and study and study.coating and not waves.busy:
            take, self._waiting = self._waiting, None
            self.handover.give(take, study.coating)
        elif self._waiting:
            self.method.setText("The coating will be made as soon as it is solved.")

    def _give(self, take: Take) -> None:
        self._worked_on, self._waiting = True, take
        self._awaits_waves = self.solver.waves.busy
        self.solver.need_emittance()

    def _solve_heat(self) -> None:
        self._worked_on = True
        if self.answer.scan.isVisible():
            self.answer.tabs.setCurrentWidget(self.answer.light)
        self.solver.need_emittance()

    def _solve(self) -> None:
        self.solver.solve()
        self._solve_heat()

    def _waves_ended(self) -> None:
        if self.solver.waves.value:
            self.answer.field.solve()

    def _import_scan(self) -> None:
        if paths := self.choose_files("Import a profilometer or AFM scan", SCAN):
            self.take_files(paths, SCAN)

    def _set_scan(self, measured: Measured | None) -> None:
        self.card.setVisible(measured is not None)
        self.answer.scan.show_scan(measured)
        stem = Path(measured.scan.name).stem if measured else _OWN_NAME
        self.handover.name.setText(stem.replace("_", " "))
        if measured:
            self.card.describe(measured.scan.name, f"{scan_text(measured.scan)}.")
            self.answer.open_scan()

    def _fill(self) -> None:
        self.heat_button.setToolTip(
            "By Maxwell's equations, in seconds or, for fine detail, minutes"
        )
        self.solve_button.setToolTip("The rigorous absorptance and emittance, in a minute or more")
        self.side.addLayout(
            row(plain_label("Texture", "heading"), None, button(_IMPORT, self._import_scan))
        )
        for part in (self.card, self.shape, self.form):
            self.side.addWidget(part)
        self.side.addStretch(1)
        self.card.hide()
        for slot in (self._year, self.solver.rays, self.solver.heat, self.solver.waves):
            self.foot.addWidget(slot.activity)
        self.foot.addWidget(self.answer.scan.fitting)
        self.foot.addLayout(row(self.heat_button, self.solve_button))
        self.foot.addWidget(self.handover)
        self.foot.addWidget(self.method)
        self.body.addWidget(self.answer)

    def _connect(self) -> None:
        answer = self.answer
        for inputs in (self.shape, self.form, answer.field.wavelength):
            inputs.changed.connect(self._edited)
        for results in (self.solver, self._year, answer.field.slot, answer.map.slot):
            results.changed.connect(self._present)
        for choice in (self.form.material, self.form.substrate):
            choice.picker.table_wanted.connect(partial(self.import_material, choice.picker.choose))
        self.solver.waves.changed.connect(self._waves_ended)
        self.card.remove.clicked.connect(lambda: self._set_scan(None))
        answer.tabs.currentChanged.connect(self.refresh)
        answer.field.draw_button.clicked.connect(self._edited)
        answer.map.picked.connect(self.shape.show_model)
        answer.scan.fitted.connect(lambda: self.shape.show_scan(answer.scan.measured))
        answer.scan.line.item.dragged.connect(self.shape.show_stretch)


def _measure(path: Path, answers: dict[str, Any], _: object) -> Measured:
    scan = read_scan(path, **answers)
    spectrum = power_spectrum(scan)
    return Measured(scan, spectrum, fit_fractal(spectrum))
