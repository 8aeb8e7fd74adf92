"""The library beside the ticked coatings' years in the open design."""

from collections.abc import Mapping
from functools import partial

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QStackedWidget

from geyserdesigner.charts.figures.coating_comparison import best_of
from geyserdesigner.common.errors import InputError
from geyserdesigner.common.units_text import in_units
from geyserdesigner.design.inputs import reason_of
from geyserdesigner.design.kinds import quoted
from geyserdesigner.design.model import Design
from geyserdesigner.design.sections.conditions import RATED, has_collector
from geyserdesigner.gui.dialogs import DISCARD, REJECT, ask, tell
from geyserdesigner.gui.forms.look import link_button
from geyserdesigner.gui.lab.bench import MOST_TICKED
from geyserdesigner.gui.lab.compare.library import LibraryList, details_of
from geyserdesigner.gui.lab.compare.results import Results, Tabled, tabled
from geyserdesigner.gui.lab.compare.typed import TypedCoating
from geyserdesigner.gui.lab.file_kinds import SPECTRUM
from geyserdesigner.gui.lab.headlines import Remarks
from geyserdesigner.gui.lab.memory import Kept
from geyserdesigner.gui.lab.page import Page
from geyserdesigner.gui.lab.widgets import Invitation, button, row
from geyserdesigner.gui.style import CutLabel, passage, plain_label
from geyserdesigner.studies.coatings import require_coating

_DATA_SHEET = (
    "This design's collector comes from a data sheet, whose figures already include its coating. "
    "To compare coatings, describe the collector by how it is built."
)
_DETAIL_LINES, _NARROW_DETAIL_LINES = 6, 3


class ComparePage(Page):
    def build(self) -> None:
        self._asked: object = None
        self.library, self.results = LibraryList(self.bench), Results()
        self.name, self.fault = CutLabel("heading"), Remarks()
        self.details = passage("Where the coating's figures come from")
        self.use_button = button("Use in the design", self._use, main=True)
        self.remove_button = button("Remove", self._remove)
        self.untick_button = link_button("Untick all")
        self.untick_button.clicked.connect(lambda: self.bench.tick_only([]))
        self._ways = {
            "built": button("Use a built-up flat plate", self._build_up, main=True),
            "design": button("Go to the design", self._go_to_design),
            "again": button("Start again", self._compare, main=True),
        }
        self.invitation = Invitation("", *self._ways.values())
        self._stack = QStackedWidget()
        self._fill()
        self.library.chosen_changed.connect(self._describe)
        self.results.coating_picked.connect(self.library.choose)
        self.results.target.changed.connect(self._compare)
        self.bench.coatings_changed.connect(self._compare_ticked)
        self.work.cancelled.connect(lambda: self._invite("The comparison was cancelled.", "again"))
        self._describe()
        self._invite("Comparing…")

    def kept(self) -> Mapping[str, Kept]:
        ageing = self.results.ageing
        return {
            "absorptance": ageing.absorptance,
            "emittance": ageing.emittance,
            "years": ageing.years,
        }

    def set_narrow(self, narrow: bool) -> None:
        super().set_narrow(narrow)
        lines = _NARROW_DETAIL_LINES if narrow else _DETAIL_LINES
        self.details.setFixedHeight(lines * self.fontMetrics().lineSpacing() + 1)

    def result_changed(self) -> None:
        self._compare()

    def show_units(self) -> None:
        self._asked = None
        super().show_units()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._compare()

    def _fill(self) -> None:
        self.details.document().setDocumentMargin(0)
        adding = button("Import a spectrum…", self._import), button("Add…", self._add)
        adding[1].setToolTip("Add a coating by its absorptance and emittance")
        self.side.addLayout(row(plain_label("Library", "heading"), None, *adding))
        self.side.addWidget(self.fault)
        self.side.addWidget(self.library, 1)
        self.foot.addWidget(self.name)
        self.foot.addWidget(self.details)
        self.foot.addLayout(row(self.use_button, None, self.untick_button, self.remove_button))
        self._stack.addWidget(self.invitation)
        self._stack.addWidget(self.results)
        self.body.addWidget(self._stack)

    def _describe(self) -> None:
        coating = self.library.chosen
        self.name.say(coating.name if coating else "")
        self.details.setPlainText(details_of(coating) if coating else "")
        self.use_button.setEnabled(coating not in (None, self.bench.in_design))
        self.remove_button.setEnabled(coating is not None and self.bench.is_own(coating))
        self.untick_button.setEnabled(bool(self.bench.ticked))
        self.fault.say((notice.message for notice in self.bench.notices), warning=True)

    def _compare_ticked(self) -> None:
        """An edit to the design is left until its year arrives."""
        if self.result is None or self.result.design == self.bench.document.design:
            self._compare()

    def _compare(self) -> None:
        result, ticked = self.result, self.bench.ticked
        if not self.isVisible():
            return
        if result is None:
            self._invite(f"The design cannot be computed. {self.bench.failure}", "design")
        elif has_collector(result.design) and result.design.collector.kind in RATED:
            self._invite(_DATA_SHEET, "built", "design")
        elif reason := _why_no_coating(result.design):
            self._invite(reason, "design")
        elif not ticked:
            self._invite(f"Tick up to {MOST_TICKED} coatings to see them in the open design.")
        elif self._asked != (asked := (result, ticked, self._target())):
            self._asked = asked
            job = partial(tabled, result, ticked, self._target())
            self.work.run("Comparing…", job, self._present, self._fail)

    def _target(self) -> float | None:
        """While the field is wrong it is marked, and the column says which share is in use."""
        try:
            percent = self.results.target.optional()
        except InputError:
            return None
        return percent and percent / 100

    def _present(self, made: Tabled) -> None:
        self.results.show_tabled(made)
        self._stack.setCurrentWidget(self.results)
        if self.bench.best_wanted and made.compared.coatings == self.bench.ticked:
            self.bench.best_wanted = False
            self.library.choose(best_of(made.compared.comparison).coating)

    def _fail(self, error: InputError) -> None:
        self._invite(f"The coatings could not be compared. {reason_of(error)}", "design")

    def _invite(self, message: str, *ways: str) -> None:
        self._asked = None
        self.work.worker.cancel()
        self.invitation.message.setText(in_units(message))
        for name, way in self._ways.items():
            way.setVisible(name in ways)
        self._stack.setCurrentWidget(self.invitation)

    def _build_up(self) -> None:
        self.apply({"collector.kind": "flat-plate"})

    def _go_to_design(self) -> None:
        collecting = has_collector(self.bench.document.design)
        self.bench.input_requested.emit("collector.kind" if collecting else "system.circulation")

    def _use(self) -> None:
        if coating := self.library.chosen:
            self.use(coating)

    def _import(self) -> None:
        if paths := self.choose_files("Import reflectance", SPECTRUM):
            self.bench.files_chosen.emit(paths, SPECTRUM)

    def _add(self) -> None:
        dialog = TypedCoating(self, self.keep)
        dialog.exec()
        dialog.deleteLater()

    def _remove(self) -> None:
        if (coating := self.library.chosen) is None:
            return
        question = f"Remove {quoted(coating.name)} from your library? Designs that use it keep it."
        if ask(self, question, {"Remove": DISCARD, "Cancel": REJECT}, "Cancel") == "Remove":
            try:
                self.bench.remove(coating)
            except InputError as error:
                tell(self, str(error))


def _why_no_coating(design: Design) -> str:
    try:
        require_coating(design)
    except InputError as error:
        return reason_of(error)
    return ""
