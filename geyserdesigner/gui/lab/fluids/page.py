"""Try a fluid that absorbs the sun itself, in the test channel and in the open design."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict
from pathlib import Path
from typing import Any

from PySide6.QtCore import QTimer
from PySide6.QtGui import QDragEnterEvent, QDropEvent

from geyserdesigner.absorbing.log import read_log
from geyserdesigner.absorbing.measured import Readings
from geyserdesigner.absorbing.optics import source_of
from geyserdesigner.absorbing.reading import FluidSpectrum, read_fluid
from geyserdesigner.absorbing.rig import ABSORBERS, Rig, values_for
from geyserdesigner.charts.figures.fluid_words import channel_text
from geyserdesigner.common.errors import InputError
from geyserdesigner.common.progress import Progress
from geyserdesigner.design.file import SUFFIX
from geyserdesigner.design.sections.conditions import absorbs_directly
from geyserdesigner.design.sections.fluid import Fluid
from geyserdesigner.gui.lab.activity import Activity
from geyserdesigner.gui.lab.dropping import dropped_files
from geyserdesigner.gui.lab.fields import Combo
from geyserdesigner.gui.lab.file_kinds import CONSTANTS, LOG, SPECTRUM, FileKind, kinds_of
from geyserdesigner.gui.lab.fluids.answer import Answer
from geyserdesigner.gui.lab.fluids.form import ChannelForm
from geyserdesigner.gui.lab.fluids.study import Drawn, Study, Test, studied, year_with
from geyserdesigner.gui.lab.memory import Kept
from geyserdesigner.gui.lab.page import Page
from geyserdesigner.gui.lab.widgets import Card, button, heading, row
from geyserdesigner.gui.style import plain_label

# For file dialogs. Nothing in a transmittance file says that it is of a fluid.
FLUID = FileKind("A fluid's spectrum", SPECTRUM.suffixes, "")
_COFFEE = FluidSpectrum(Fluid().name, (), ())


class FluidsPage(Page):
    """While it is in sight, it takes any spectrum or log that is dropped on it."""

    def build(self) -> None:
        self.spectrum = _COFFEE
        self.readings: Readings | None = None
        self._followed: Fluid | None = None
        self._year_of: object = None
        self.form, self.year = ChannelForm(), Activity()
        self.fluid_card, self.test_card = (
            Card("Go back to the coffee colloid"),
            Card("Remove the test"),
        )
        self.tested = Combo(
            "The absorber that was tested", ((text, key) for key, text in ABSORBERS.items())
        )
        self.answer = Answer(button("Import a test log…", self._import_log, main=True))
        self.use_button = button("Use as the design's collector", self._use, main=True)
        self._fill()
        self.form.changed.connect(self.refresh)
        self.tested.activated.connect(self.refresh)
        self.answer.tabs.currentChanged.connect(self.refresh)
        self.fluid_card.remove.clicked.connect(lambda: self._set_spectrum(_COFFEE))
        self.test_card.remove.clicked.connect(lambda: self._set_test("", None))
        for activity in (self.work, self.year):
            activity.cancelled.connect(lambda: self._refuse("Cancelled. Change an input to go on."))
        self.setAcceptDrops(True)

    def kept(self) -> Mapping[str, Kept]:
        """Not the concentration, which is of a fluid that is not kept."""
        return {key: line for key, line in self.form.lines.items() if key != "fraction"}

    def rig(self) -> Rig:
        """Raises `InputError` while an input is wrong."""
        return Rig(**self.spectrum.values | self.form.values())

    def result_changed(self) -> None:
        """A fluid that is new to the design's collector takes the place of the page's."""
        design = self.bench.document.design
        fluid = design.fluid if absorbs_directly(design) else None
        if fluid is not None and fluid != self._followed:
            if fluid.extinction != self.spectrum.extinction or fluid.name != self.spectrum.name:
                self.spectrum = FluidSpectrum(fluid.name, fluid.extinction, ())
            self.form.show_values(asdict(fluid))
        self._followed = fluid
        self.refresh()

    def show_units(self) -> None:
        self._year_of = None
        super().show_units()

    def refresh(self) -> None:
        self._describe_fluid()
        try:
            rig = self.rig()
        except InputError as error:
            self._refuse(error)
            return
        self.use_button.setEnabled(True)
        self.form.caption.setText(channel_text(rig))
        self._study(rig)
        self._run_year(rig)

    def take_files(self, paths: Sequence[Path], kind: FileKind) -> None:
        path = paths[0]
        if kind is LOG:
            self.read(
                path,
                lambda answers, _: read_log(path, **answers),
                lambda readings: self._set_test(path.name, readings),
            )
        else:
            self.read(path, lambda answers, _: read_fluid(path, **answers), self._set_spectrum)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(_kind_of(dropped_files(event.mimeData())) is not None)

    def dropEvent(self, event: QDropEvent) -> None:
        paths = dropped_files(event.mimeData())
        if kind := _kind_of(paths):
            event.accept()
            # The program that the file came from waits until this returns.
            QTimer.singleShot(0, self, lambda: self.take_files(paths, kind))

    def _fill(self) -> None:
        self.test_card.column.addLayout(row("Absorber tested", self.tested))
        self.side.addWidget(plain_label("Fluid", "heading"))
        self.side.addWidget(self.fluid_card)
        self.side.addLayout(row(button("Import extinction or transmittance…", self._import)))
        self.side.addWidget(self.test_card)
        self.side.addWidget(heading("In the test channel"))
        self.side.addWidget(self.form)
        self.side.addStretch(1)
        self.test_card.hide()
        self.foot.addWidget(self.year)
        self.foot.addWidget(self.use_button)
        self.body.addWidget(self.answer)

    def _study(self, rig: Rig) -> None:
        view, remarks = self.answer.view, [notice.message for notice in self.spectrum.notices]
        test = None if self.readings is None else Test(self.tested.currentData(), self.readings)

        def job(progress: Progress) -> tuple[Study, Drawn]:
            study = studied(rig, test)
            return study, view.draw(study, progress)

        def present(made: tuple[Study, Drawn]) -> None:
            self.answer.show_study(made[0], view, made[1], remarks)

        self.work.run("Calculating…", job, present, self._refuse)

    def _run_year(self, rig: Rig) -> None:
        """Most inputs are the channel's alone, and leave the year as it is."""
        base, before = self.result, self._year_of
        self._year_of = base and (base.design, values_for(rig))
        if base is None:
            self.year.worker.cancel()
            self.answer.show_no_year(f"The open design cannot be computed. {self.bench.failure}")
        elif self._year_of != before:
            shown = (self.answer.show_year, self.answer.show_no_year)
            self.year.run("The year…", lambda _: year_with(base, rig), *shown)

    def _refuse(self, reason: object) -> None:
        self.work.worker.cancel()
        self.year.worker.cancel()
        self._year_of = None
        self.answer.refuse(reason)
        self.use_button.setEnabled(False)

    def _use(self) -> None:
        self.apply(values_for(self.rig(), self.bench.document.design))

    def _import(self) -> None:
        if paths := self.choose_files("Import a fluid's extinction or transmittance", FLUID):
            self.take_files(paths, FLUID)

    def _import_log(self) -> None:
        if paths := self.choose_files("Import a test log", LOG):
            self.take_files(paths, LOG)

    def _set_spectrum(self, spectrum: FluidSpectrum) -> None:
        self.spectrum = spectrum
        start: dict[str, Any] = (
            spectrum.values if spectrum.extinction else {"fraction": Fluid().fraction}
        )
        self.form.show_values(start)
        self.refresh()

    def _set_test(self, name: str, readings: Readings | None) -> None:
        self.readings = readings
        self.test_card.setVisible(readings is not None)
        if readings is not None:
            self.test_card.describe(name, f"A test of {len(readings.inlet_c):,} steady readings.")
            self.answer.open_test()
        self.refresh()

    def _describe_fluid(self) -> None:
        name, extinction = self.spectrum.name, self.spectrum.extinction
        about = source_of(Fluid(name=name, extinction=extinction))
        self.fluid_card.describe(name if extinction else "Coffee colloid", about)
        self.fluid_card.remove.setVisible(bool(extinction))


def _kind_of(paths: Sequence[Path]) -> FileKind | None:
    """None for what is the window's to open, such as weather or a design."""
    kinds = kinds_of(paths[0]) if len(paths) == 1 and paths[0].suffix.lower() != SUFFIX else []
    if SPECTRUM in kinds or CONSTANTS in kinds:
        return FLUID
    return LOG if LOG in kinds else None
