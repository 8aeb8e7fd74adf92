"""What every page of the Coatings workspace has, and can do."""

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any, ClassVar

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QFileDialog

from geyserdesigner.coatings.files.constants import read_material
from geyserdesigner.coatings.library import Coating, values_for
from geyserdesigner.coatings.materials import Material
from geyserdesigner.common.errors import InputError
from geyserdesigner.common.progress import Progress
from geyserdesigner.common.units_text import in_units
from geyserdesigner.design.inputs import reason_of
from geyserdesigner.design.kinds import quoted
from geyserdesigner.gui.dialogs import ACCEPT, DISCARD, REJECT, ask, tell
from geyserdesigner.gui.file_dialogs import documents_folder
from geyserdesigner.gui.lab.activity import Activity
from geyserdesigner.gui.lab.bench import Bench
from geyserdesigner.gui.lab.file_kinds import CONSTANTS, FileKind
from geyserdesigner.gui.lab.frame import Frame
from geyserdesigner.gui.lab.memory import Kept
from geyserdesigner.gui.question import ask_about_file
from geyserdesigner.simulation.result import Result
from geyserdesigner.studies.coatings import require_coating
from geyserdesigner.tables.questions import AmbiguousInput

# Given the answers so far, by the keywords that the file's questions name.
Reader = Callable[[dict[str, Any], Progress], object]


class Page(Frame):
    """Use `work.run` for calculations and `read` for files. Both show progress beside the tabs."""

    takes: ClassVar[tuple[FileKind, ...]] = ()

    def __init__(self, bench: Bench, remember: Callable[[Mapping[str, Kept]], None]) -> None:
        super().__init__()
        self.bench, self._remember = bench, remember
        self.work, self.reading = Activity(), Activity()
        self.ready = self._built = self._current = False
        self._folder = ""
        bench.result_changed.connect(self._follow)

    def build(self) -> None:
        """Called once, when the page is first seen."""
        raise NotImplementedError

    def kept(self) -> Mapping[str, Kept]:
        """The inputs to remember between starts, by names that must not change."""
        return {}

    def result_changed(self) -> None:
        """Called after `build` and for each new `result`, but only once the page is in sight."""

    def take_files(self, paths: Sequence[Path], kind: FileKind) -> None:
        """Files of a kind in `takes` were dropped. There is one, unless the kind has `several`."""
        raise NotImplementedError

    @property
    def result(self) -> Result | None:
        """The open design's latest year. If None, `bench.failure` may say why."""
        return self.bench.result

    def apply(self, values: Mapping[str, Any]) -> bool:
        """Change the design in one step that can be undone, or tell the user why it cannot be."""
        try:
            self.bench.document.design.with_values(values)
        except InputError as error:
            tell(self, f"{in_units(str(error))}\n\nThe design is unchanged.")
            return False
        self.bench.document.apply(values)
        return True

    def use(self, coating: Coating) -> bool:
        """Put a coating on the design's collector."""
        try:
            require_coating(self.bench.document.design)
        except InputError as error:
            ways = {"Go to the design": ACCEPT, "Cancel": REJECT}
            if ask(self, reason_of(error), ways) != "Cancel":
                self.bench.input_requested.emit(error.key)
            return False
        return self.apply(values_for(coating))

    def keep(self, coating: Coating) -> bool:
        """Add a coating to the user's library, tick it, and show the comparison."""
        added = self.add_to_library(coating)
        if added:
            self.bench.comparison_requested.emit()
        return added

    def add_to_library(self, coating: Coating) -> bool:
        self.bench.reload()
        known = self.bench.own_named(coating.name)
        if known is not None and known != coating:
            question = f"Your library already has {quoted(known.name)}. Replace it?"
            if ask(self, question, {"Replace": DISCARD, "Cancel": REJECT}, "Cancel") == "Cancel":
                return False
        try:
            self.bench.add(coating, replacing=known is not None)
        except InputError as error:
            tell(self, str(error))
            return False
        return True

    def choose_files(self, title: str, kind: FileKind) -> list[Path]:
        """None are returned if the user gives up."""
        how = (self.window(), title, self._folder or str(documents_folder()), kind.filter)
        if kind.several:
            names = QFileDialog.getOpenFileNames(*how)[0]
        else:
            names = [QFileDialog.getOpenFileName(*how)[0]]
        paths = [Path(name) for name in names if name]
        self._folder = str(paths[0].parent) if paths else self._folder
        return paths

    def read(
        self,
        path: Path,
        reader: Reader,
        then: Callable[[Any], object],
        answers: Mapping[str, Any] | None = None,
    ) -> None:
        """Run `reader` on a worker, asking whatever the file leaves open and telling any fault."""
        given = dict(answers or {})

        def otherwise(error: InputError) -> None:
            if not isinstance(error, AmbiguousInput):
                tell(self, str(error))
            elif (answer := ask_about_file(self.window(), error)) is not None:
                self.read(path, reader, then, given | {error.question.option: answer})

        doing = f"Reading {quoted(path.name)}…"
        self.reading.run(doing, lambda progress: reader(given, progress), then, otherwise)

    def read_material(self, path: Path, then: Callable[[Material], object]) -> None:
        self.read(path, lambda answers, _: read_material(path, **answers), then)

    def import_material(self, then: Callable[[Material], object]) -> None:
        for path in self.choose_files("Import wavelength, n and k", CONSTANTS):
            self.read_material(path, then)

    def show_units(self) -> None:
        self._follow()

    def prepare(self) -> None:
        if not self._built:
            self._built = True
            self.build()
            self._remember(self.kept())
            self.ready = True
            self.suit_room()

    def suit_room(self) -> None:
        if self.ready:
            super().suit_room()

    def showEvent(self, event: QShowEvent) -> None:
        self.prepare()
        if not self._current:
            self._follow()

    def _follow(self) -> None:
        self._current = self._built and self.isVisible()
        if self._current:
            self.result_changed()
