"""The window's latest search, and whether it still speaks of the open design. It has no widgets."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal

from geyserdesigner.common.errors import InputError
from geyserdesigner.common.notices import Notice
from geyserdesigner.design.inputs import reason_of
from geyserdesigner.design.model import INPUTS, Design
from geyserdesigner.gui.document import Document
from geyserdesigner.gui.faults import reason_for
from geyserdesigner.gui.worker import Worker

if TYPE_CHECKING:
    from geyserdesigner.design.sections.sizing import Sizing
    from geyserdesigner.studies.sizing.adopting import Adoption
    from geyserdesigner.studies.sizing.candidates import Family
    from geyserdesigner.studies.sizing.outcome import Outcome


def failure_of(error: Exception) -> Notice:
    if isinstance(error, InputError):
        return Notice("search_failed", reason_of(error), error.key)
    return Notice("search_failed", f"The search failed. {reason_for(error, 'A search failed')}")


class Search(QObject):
    """`problem` says what was amiss with the last request, until the next request or edit."""

    changed = Signal()

    def __init__(self, document: Document, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.document = document
        self.outcome: Outcome | None = None
        self.problem: Notice | None = None
        self.out_of_date = False
        self._adoption: Adoption | None = None
        self._settings: Sizing | None = None
        self.worker = Worker(self)
        self.worker.done.connect(lambda found: self.take(found, found.field.design.sizing))
        self.worker.failed.connect(lambda error: self._report(failure_of(error)))
        document.changed.connect(self._follow)
        document.replaced.connect(self._forget)

    @property
    def current(self) -> "Outcome | None":
        return None if self.out_of_date else self.outcome

    def start(self) -> None:
        from geyserdesigner.studies.sizing.search import size

        if wrong := next(iter(self.document.draft.pending), None):
            reason = f"“{INPUTS[wrong].label}” is wrong. Correct it, then size again."
            self._report(Notice("wrong_entry", reason, wrong))
            return
        design, self.problem = self.document.design, None
        self.worker.submit(lambda progress: size(design, progress=progress))
        self.changed.emit()

    def take(self, outcome: "Outcome", settings: "Sizing") -> None:
        """It counts as current while the design's sizing inputs are these `settings`."""
        from geyserdesigner.studies.sizing.adopting import Adoption

        self.outcome, self._adoption, self._settings = outcome, Adoption(outcome.field), settings
        self._follow()

    def family_in_use(self) -> "Family | None":
        return self._adoption.family_of(self.document.design) if self._adoption else None

    def design_with(self, number: int) -> Design | None:
        """The open design in this size, or None if edits since the search rule that out."""
        assert self._adoption is not None
        design = self.document.design
        try:
            return design.with_values(self._adoption.values(design, number))
        except InputError:
            return None

    def adopt(self, number: int) -> None:
        if self._adoption is not None and self.design_with(number):
            self.document.apply(self._adoption.values(self.document.design, number))
            if self.current and (limits := self.current.field.ruled_out_by(number)):
                reason = f"The design now in use is ruled out by {limits}. Undo takes it back."
                self._report(Notice("beyond_limits", reason))
        else:
            self.refuse_misfit()

    def refuse_misfit(self) -> None:
        reason = "That size does not fit the design as it is now. Size it again."
        self._report(Notice("does_not_fit", reason))

    def _report(self, problem: Notice) -> None:
        self.problem = problem
        self.changed.emit()

    def _follow(self) -> None:
        design, self.problem = self.document.design, None
        self.out_of_date = self._adoption is not None and not (
            design.sizing == self._settings and self._adoption.still_holds(design)
        )
        self.changed.emit()

    def _forget(self) -> None:
        self.worker.cancel()
        self.outcome = self._adoption = None
        self._follow()
