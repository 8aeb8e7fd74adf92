"""Import reflectance, see what it covers, and make a coating of it."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtWidgets import QStackedWidget, QVBoxLayout

from geyserdesigner.charts.figures import coating_spectra
from geyserdesigner.charts.figures.coating_words import wavelengths_text
from geyserdesigner.coatings.figures import emittances
from geyserdesigner.coatings.from_spectrum import coating_from_spectrum
from geyserdesigner.coatings.reading import Measurement
from geyserdesigner.common.errors import InputError
from geyserdesigner.design.coating import TEMPERATURES_C, Coating
from geyserdesigner.design.kinds import quoted
from geyserdesigner.gui.dialogs import ACCEPT, REJECT, ask, tell
from geyserdesigner.gui.lab.assessment import Choices, assess
from geyserdesigner.gui.lab.fields import Combo
from geyserdesigner.gui.lab.file_kinds import SPECTRUM, FileKind
from geyserdesigner.gui.lab.headlines import Remarks
from geyserdesigner.gui.lab.making import Made, MakingPage
from geyserdesigner.gui.lab.spectrum.parts import (
    Batch,
    Part,
    are_different_samples,
    joined,
    read_part,
    widens,
)
from geyserdesigner.gui.lab.widgets import Card, Invitation, button, row
from geyserdesigner.gui.style import plain_label
from geyserdesigner.gui.worker import Job
from geyserdesigner.simulation.result import Result

_INVITATION = (
    "Drop a reflectance file here to get its absorptance, its emittance and its heat in a year. "
    "Drop a solar-range and an infrared file together to join them, or several samples to compare "
    "them.\n\n"
    "PerkinElmer, Cary, Shimadzu, JASCO, Ocean Optics, JCAMP-DX and ECOSTRESS exports are read, "
    "and plain tables."
)
_DIFFERENT = (
    "These files cover much the same wavelengths, so they are of different samples. "
    "Add each to your library, and compare them?"
)
_CONDITIONS = "The sample must be opaque, and measured with an integrating sphere."


class SpectrumPage(MakingPage):
    takes = (SPECTRUM,)

    def build(self) -> None:
        super().build()
        self.parts: list[Part] = []
        self.measurement: Measurement | None = None
        self.cards: list[Card] = []
        self._batch: Batch | None = None
        self.turn = Remarks()
        self._cards, self._stack = QVBoxLayout(), QStackedWidget()
        self.join_button = button("Join another file…", self._import_another)
        self.side.addWidget(plain_label("Measured reflectance", "heading"))
        self.side.addWidget(self.turn)
        self.side.addLayout(self._cards)
        self.side.addLayout(row(button("Import…", self._import), self.join_button))
        self.side.addWidget(plain_label(_CONDITIONS, "caption"))
        self.side.addWidget(self.shortfall)
        self.side.addStretch(1)
        start = button("Import a spectrum…", self._import, main=True)
        self._stack.addWidget(Invitation(_INVITATION, start))
        self._stack.addWidget(self.answer)
        self.body.addWidget(self._stack)
        self.add_chart("Reflectance", 0, 3)
        self.add_chart("Emittance", 0, 2)
        self._set_parts([])

    def take_files(self, paths: Sequence[Path], kind: FileKind) -> None:
        if len(paths) == 1 and self.parts:
            self.read(paths[0], partial(_read, paths[0]), self._join_or_replace)
        else:
            self._read_all(paths, self._join_or_compare)

    def job(self, choices: Choices) -> Job | None:
        measurement, base = self.measurement, self.result
        return None if measurement is None else lambda _: _made(measurement, choices, base)

    def keep(self, coating: Coating) -> bool:
        if (batch := self._batch) is None:
            return super().keep(coating)
        added = self.add_to_library(coating)
        if added:
            batch.added.append(coating)
            self._go_on_with(batch)
        return added

    def _import(self) -> None:
        if paths := self.choose_files("Import reflectance", SPECTRUM):
            self._read_all(paths, self._join_or_compare)

    def _import_another(self) -> None:
        if paths := self.choose_files("Join reflectance of the same sample", SPECTRUM):
            self._read_all(paths, lambda new: self._set_parts([*self.parts, *new]))

    def _read_all(self, paths: Sequence[Path], then: Callable[[list[Part]], object]) -> None:
        """One after another, since each may have questions. Nothing changes until all are read."""
        parts: list[Part] = []

        def take(*new: Part) -> None:
            parts.extend(new)
            if rest := paths[len(parts) :]:
                self.read(rest[0], partial(_read, rest[0]), take)
            else:
                then(parts)

        take()

    def _join_or_compare(self, parts: list[Part]) -> None:
        if not are_different_samples(parts):
            self._set_parts(parts)
        elif ask(self, _DIFFERENT, {"Compare them": ACCEPT, "Cancel": REJECT}) != "Cancel":
            self._go_on_with(Batch(parts))

    def _go_on_with(self, batch: Batch) -> None:
        """It stops at a sample that needs a figure, another file or a name, until that is added."""
        if (part := batch.current) is None:
            self._set_batch(None)
            added = (self.bench.own_named(coating.name) for coating in batch.added)
            self.bench.compare_only(filter(None, added))
            return
        self._set_batch(batch)
        self._set_parts([part])
        if coating := part.coating():
            self.keep(coating)

    def _set_batch(self, batch: Batch | None) -> None:
        self._batch = batch
        place = batch and f"Sample {len(batch.added) + 1} of {len(batch.parts)}"
        self.turn.say([f"{place}. Add it to the library to go on."] if batch else [])

    def _join_or_replace(self, new: Part) -> None:
        answer = "Replace"
        if widens(self.parts, new):
            question = (
                f"{quoted(new.path.name)} covers other wavelengths. Join it to the spectrum that "
                "is open, as part of the same sample, or replace that?"
            )
            answer = ask(self, question, {"Join": ACCEPT, "Replace": ACCEPT, "Cancel": REJECT})
        if answer != "Cancel":
            self._set_parts([*self.parts, new] if answer == "Join" else [new])

    def _set_parts(self, parts: list[Part]) -> None:
        try:
            self.measurement = joined(parts) if parts else None
        except InputError as error:
            tell(self, str(error))
            return
        if not parts or not self.parts or parts[0] is not self.parts[0]:
            self.handover.name.setText(parts[0].name if parts else "")
            self.shortfall.reset()
        awaited = self._batch.current if self._batch else None
        if awaited and awaited.path not in (part.path for part in parts):
            self._set_batch(None)
        self.parts = parts
        for card in self.cards:
            card.hide()
            card.deleteLater()
        self.cards = [self._card(part) for part in parts]
        for widget in (self.join_button, self.shortfall, self.handover.name):
            widget.setEnabled(bool(parts))
        self._stack.setCurrentIndex(bool(parts))
        self.refresh()

    def _card(self, part: Part) -> Card:
        card, spectrum = Card(f"Remove {part.path.name}"), part.measurement.spectrum
        card.remove.clicked.connect(
            lambda: self._set_parts([p for p in self.parts if p is not part])
        )
        facts = f"{wavelengths_text(spectrum.range_um)}, {len(spectrum.reflectance):,} points"
        card.describe(part.path.name, facts)
        if len(part.samples) > 1:
            samples = Combo("Sample", ((sample, sample) for sample in part.samples))
            samples.setCurrentText(part.sample)
            samples.activated.connect(lambda: self._pick_sample(part, samples))
            card.column.addLayout(row("Sample", samples))
        self._cards.addWidget(card)
        return card

    def _pick_sample(self, part: Part, samples: Combo) -> None:
        def swap(new: Part) -> None:
            self._set_parts([new if each is part else each for each in self.parts])

        answers = {**part.answers, "sample": samples.currentData()}
        samples.setCurrentText(part.sample)  # until the other has been read, which may fail
        self.read(part.path, partial(_read, part.path), swap, answers)


def _read(path: Path, answers: dict[str, Any], _: object) -> Part:
    return read_part(path, answers)


def _made(measurement: Measurement, choices: Choices, base: Result | None) -> Made:
    spectrum, extension = measurement.spectrum, choices.extension
    make = partial(coating_from_spectrum, "Measured", spectrum, measurement.source)
    figures = [
        coating_spectra.reflectance(spectrum, extension),
        coating_spectra.emittance_by_temperature(emittances(spectrum, extension, TEMPERATURES_C)),
    ]
    remarks = [notice.message for notice in measurement.notices]
    return Made(assess(spectrum, choices, make, base), figures, remarks)
