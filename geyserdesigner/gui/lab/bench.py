"""What the workspace's pages share: the open design's year, the library, and what is ticked."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from PySide6.QtCore import QObject, Signal

from geyserdesigner.coatings import own
from geyserdesigner.coatings.library import LIBRARY, Coating, coating_of, same_name
from geyserdesigner.common.errors import InputError
from geyserdesigner.common.notices import Notice
from geyserdesigner.gui.document import Document

if TYPE_CHECKING:
    from geyserdesigner.simulation.result import Result
    from geyserdesigner.surfaces.study import Study

# As many as can be told apart by colour.
MOST_TICKED = 8
_FIRST_TICKED = ("Black paint", "TiNOX", "Fractal CuMnO")


class Bench(QObject):
    """`result` is None before the first year, and while `failure` says why there is none."""

    result_changed = Signal()
    coatings_changed = Signal()
    input_requested = Signal(str)
    comparison_requested = Signal()
    files_chosen = Signal(object, object)

    def __init__(self, document: Document, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.document = document
        self.result: Result | None = None
        self.failure = ""
        self.best_wanted = False
        self.surface: Study | None = None
        self.library: tuple[Coating, ...] = LIBRARY
        self.notices: tuple[Notice, ...] = ()
        self._in_design: Coating | None = None
        self._ticked = [coating for coating in LIBRARY if coating.name in _FIRST_TICKED]
        document.design_changed.connect(self._follow_design)

    @property
    def in_design(self) -> Coating | None:
        try:
            return coating_of(self.document.design.coating)
        except InputError:
            return None

    @property
    def coatings(self) -> list[Coating]:
        """The library, and the design's coating if that is not in it."""
        used = self.in_design
        return list(dict.fromkeys([*self.library, *([used] if used else [])]))

    @property
    def ticked(self) -> list[Coating]:
        """In the order that they were ticked, so that a new tick changes no other's colour."""
        return list(self._ticked)

    def is_own(self, coating: Coating) -> bool:
        return coating in self.library and coating not in LIBRARY

    def own_named(self, name: str) -> Coating | None:
        return next((c for c in self.library if self.is_own(c) and same_name(c.name, name)), None)

    def show_result(self, result: "Result | None", failure: str = "") -> None:
        self.result, self.failure = result, failure
        self.result_changed.emit()

    def tick(self, coating: Coating, ticked: bool = True) -> None:
        """Past `MOST_TICKED`, the one that was ticked first gives way."""
        if (coating in self._ticked) != ticked:
            self._set_ticked(coating, ticked)
            self.coatings_changed.emit()

    def tick_only(self, coatings: Iterable[Coating]) -> None:
        self._ticked = list(dict.fromkeys(coatings))[-MOST_TICKED:]
        self.coatings_changed.emit()

    def compare_only(self, coatings: Iterable[Coating]) -> None:
        """Show the comparison of these alone, with the best of them ready to be used."""
        self.best_wanted = True
        self.tick_only(coatings)
        self.comparison_requested.emit()

    def recall(self) -> object:
        return [coating.name for coating in self._ticked]

    def restore(self, stored: Any) -> None:
        """Tick the coatings of these names that are still known, and the design's."""
        by_name, used = {coating.name: coating for coating in self.coatings}, self.in_design
        if named := [by_name[name] for name in stored if name in by_name]:
            self.tick_only([*named, used] if used else named)

    def reload(self) -> None:
        """Read the user's library again, since a command or another window may have changed it."""
        self.library, self.notices = own.all_coatings()
        self._settle()

    def add(self, coating: Coating, *, replacing: bool = False) -> None:
        """Add to the user's library, and tick. Raises `InputError` if that cannot be done."""
        own.add_coating(coating, replacing=replacing)
        self.reload()
        self.tick(self.own_named(coating.name) or coating)

    def remove(self, coating: Coating) -> None:
        own.remove_coating(coating.name)
        self.reload()

    def _follow_design(self) -> None:
        if self.in_design != self._in_design:
            self._settle()

    def _settle(self) -> None:
        """Drop the ticks of coatings that are gone, and tick one that is new to the design."""
        known, used = self.coatings, self.in_design
        self._ticked = [coating for coating in self._ticked if coating in known]
        if used and used != self._in_design and used not in self._ticked:
            self._set_ticked(used, True)
        self._in_design = used
        self.coatings_changed.emit()

    def _set_ticked(self, coating: Coating, ticked: bool) -> None:
        others = [each for each in self._ticked if each != coating]
        self._ticked = [*others, coating][-MOST_TICKED:] if ticked else others
