"""Edit a stack of thin films, and watch its spectrum and angle response follow."""

from collections.abc import Mapping, Sequence
from functools import partial
from pathlib import Path

from geyserdesigner.charts.figures import coating_spectra
from geyserdesigner.charts.figures.coating_words import wavelength_text, wavelengths_text
from geyserdesigner.coatings.figures import emittances
from geyserdesigner.coatings.materials import Material
from geyserdesigner.coatings.stack import (
    EXAMPLE,
    Stack,
    absorptance_by_angle,
    coating_from_stack,
    spectrum_of,
)
from geyserdesigner.coatings.stored import is_from_table
from geyserdesigner.design.coating import TEMPERATURES_C
from geyserdesigner.design.kinds import quoted
from geyserdesigner.gui.dialogs import ACCEPT, REJECT, ask
from geyserdesigner.gui.lab.assessment import Choices, assess
from geyserdesigner.gui.lab.file_kinds import CONSTANTS, FileKind
from geyserdesigner.gui.lab.films.editor import StackEditor
from geyserdesigner.gui.lab.films.picker import MaterialPicker
from geyserdesigner.gui.lab.making import Made, MakingPage
from geyserdesigner.gui.lab.memory import Kept
from geyserdesigner.gui.worker import Job
from geyserdesigner.simulation.result import Result

_SLANT_DEG = 60.0
# Beyond this, little of an absorber's heat is radiated.
_FAR_ENOUGH_UM = 25.0


class FilmsPage(MakingPage):
    takes = (CONSTANTS,)

    def build(self) -> None:
        super().build()
        self.editor = StackEditor(EXAMPLE)
        self.editor.changed.connect(self.refresh)
        self.editor.table_wanted.connect(self._import)
        self.handover.name.setText("My stack")
        self.side.addWidget(self.editor)
        self.side.addWidget(self.shortfall)
        self.side.addStretch(1)
        self.body.addWidget(self.answer)
        self.add_chart("Reflectance", 0)
        self.add_chart("Angle", 1)
        self.add_chart("Emittance", 1)
        self.panes.parts.share_width(3, 2)

    def kept(self) -> Mapping[str, Kept]:
        return {"stack": self.editor, "name": self.handover.name, **self.shortfall.kept()}

    def take_files(self, paths: Sequence[Path], kind: FileKind) -> None:
        self.read_material(paths[0], self._place)

    def job(self, choices: Choices) -> Job:
        stack, base = self.editor.stack(), self.result
        return lambda _: _made(stack, choices, base)

    def _import(self, picker: MaterialPicker) -> None:
        def choose(material: Material) -> None:
            if picker in self.editor.pickers:  # Its film may have been removed meanwhile.
                picker.choose(material)

        self.import_material(choose)

    def _place(self, material: Material) -> None:
        question = f"{quoted(material.name)} is known over {wavelengths_text(material.range_um)}."
        ways = {"A new film": ACCEPT, "The base": ACCEPT, "Cancel": REJECT}
        answer = ask(self, f"{question} What is it for?", ways)
        if answer == "A new film":
            self.editor.add_button.click()
            self.editor.cards[0].material.choose(material)
        elif answer == "The base":
            self.editor.base.choose(material)


def _made(stack: Stack, choices: Choices, base: Result | None) -> Made:
    spectrum, extension = spectrum_of(stack), choices.extension
    slanted = _SLANT_DEG, spectrum_of(stack, _SLANT_DEG)
    figures = [
        coating_spectra.reflectance(spectrum, extension, "Square on", slanted),
        coating_spectra.angle_response(absorptance_by_angle(stack)),
        coating_spectra.emittance_by_temperature(emittances(spectrum, extension, TEMPERATURES_C)),
    ]
    make = partial(coating_from_stack, "Stack", stack)
    return Made(assess(spectrum, choices, make, base), figures, _remarks(stack))


def _remarks(stack: Stack) -> list[str]:
    """What ends the spectrum early, and what was assumed in reading the user's tables."""
    remarks = [each.source for each in stack.materials if is_from_table(each)]
    shortest = min(stack.materials, key=lambda material: material.range_um[1])
    if (end_um := shortest.range_um[1]) < _FAR_ENOUGH_UM:
        remarks.append(f"The constants of {shortest.name} stop at {wavelength_text(end_um)}.")
    return remarks
