"""Import a collector test's log, fit its efficiency, and make it the design's collector."""

from collections.abc import Mapping, Sequence
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QWidget

from geyserdesigner.common.errors import InputError
from geyserdesigner.common.progress import Progress
from geyserdesigner.gui.keyboard import bring_into_sight
from geyserdesigner.gui.lab.fields import Combo
from geyserdesigner.gui.lab.file_kinds import LOG, FileKind
from geyserdesigner.gui.lab.memory import Kept
from geyserdesigner.gui.lab.page import Page
from geyserdesigner.gui.lab.rig import words
from geyserdesigner.gui.lab.rig.answer import Answer
from geyserdesigner.gui.lab.rig.file import LogFile, examined, imported
from geyserdesigner.gui.lab.rig.form import RigForm
from geyserdesigner.gui.lab.rig.study import Candidate, Study, study
from geyserdesigner.gui.lab.widgets import Card, button, labelled, row
from geyserdesigner.gui.style import plain_label
from geyserdesigner.logs.options import FitOptions, LogOptions

_INVITATION = (
    "Drop a logger's export here, or a few steady points kept in a spreadsheet. It needs inlet, "
    "outlet and air temperatures, the irradiance and the flow, in any usual units. Two collectors "
    "can share a file.\n\nUntil then, the page shows a published test of one paint on textured "
    "and on plain aluminium."
)


class RigPage(Page):
    takes = (LOG,)

    def build(self) -> None:
        self.file: LogFile | None = None
        self.study: Study | None = None
        self.form, self.answer, self.collector = RigForm(), Answer(), Combo("Collector")
        self.use_button = button("Use as the design's collector", self._use, main=True)
        self._invitation, self._choice = plain_label(_INVITATION, "caption"), QWidget()
        self._choice.setLayout(labelled("Collector", self.collector))
        self.card = Card("Remove the log")
        self.side.addLayout(
            row(plain_label("Test log", "heading"), None, button("Import a log…", self._import))
        )
        for widget in (self.card, self._invitation, self.form):
            self.side.addWidget(widget)
        self.side.addStretch(1)
        self.foot.addWidget(self._choice)
        self.foot.addWidget(self.use_button)
        self.body.addWidget(self.answer)
        self.form.changed.connect(self._refresh)
        self.card.remove.clicked.connect(lambda: self._set_file(None))
        self.collector.activated.connect(self._present)
        self.work.cancelled.connect(lambda: self._withhold("Cancelled. Change an input to go on."))
        self._set_file(None)

    def kept(self) -> Mapping[str, Kept]:
        return self.form.kept()

    def result_changed(self) -> None:
        self._refresh()

    def take_files(self, paths: Sequence[Path], kind: FileKind) -> None:
        try:
            options = self.form.options(new_file=True)
        except InputError:
            options = LogOptions(), FitOptions()
        self.read(paths[0], partial(imported, paths[0], options), self._set_file)

    @property
    def chosen(self) -> Candidate | None:
        return self.study.candidates[self.collector.currentIndex()] if self.study else None

    def _import(self) -> None:
        if paths := self.choose_files("Import a collector test", LOG):
            self.take_files(paths, LOG)

    def _set_file(self, file: LogFile | None) -> None:
        self.file = file
        self._invitation.setVisible(file is None)
        for widget in (self.card, self.form):
            widget.setVisible(file is not None)
        if file:
            size = f"{len(file.table):,} rows, {len(file.table.columns):,} columns"
            self.card.describe(file.path.name, size)
            self.form.show_table(file.table, file.decimal_mark)
        self.form.ask_for(None)
        self.collector.clear()
        self.study = None
        self._refresh()

    def _refresh(self) -> None:
        file, base = self.file, self.result
        if file is None:
            self.work.run(
                "Simulating…", lambda _: (None, study(None, base)), self._take, self._fail
            )
            return
        try:
            options = self.form.options()
        except InputError as error:
            self.work.worker.cancel()
            self._fail(error)
            return

        def job(progress: Progress) -> tuple[LogFile, Study]:
            found = examined(file, options, progress)
            return found, study(found.examination, base)

        self.work.run("Fitting…", job, self._take, self._fail)

    def _take(self, made: tuple[LogFile | None, Study]) -> None:
        known, (file, self.study) = self.file, made
        self.file = file
        names = [one.name for one in self.study.candidates]
        place = min(max(self.collector.currentIndex(), 0), len(names) - 1)
        self.collector.clear()
        self.collector.addItems(names)
        self.collector.setCurrentIndex(place)
        self._choice.setVisible(len(names) > 1)
        if file and file.examination:
            if known and known.table.sheet.title != file.table.sheet.title:
                self._set_file(file)  # Another sheet has other columns.
                return
            self.form.show_sources(file.examination.sources)
            self.answer.file.show_table(file.table, file.examination.sources)
        self._present()

    def _present(self) -> None:
        if self.study is None or (chosen := self.chosen) is None:
            return
        self.answer.show_study(self.study, chosen)
        in_use = chosen.year is not None and chosen.year.design == self.bench.document.design
        self.use_button.setEnabled(chosen.values is not None and not in_use)
        problem = chosen.attempt.problem if chosen.attempt else None
        if wanted := self.form.ask_for(words.option_of(problem)):
            bring_into_sight(wanted)
            if not self.form.isAncestorOf(self.window().focusWidget()):
                wanted.setFocus()

    def _fail(self, error: InputError) -> None:
        self._withhold(words.explained(error))

    def _withhold(self, reason: str) -> None:
        self.study = None
        self.answer.withhold(reason)
        self.use_button.setEnabled(False)

    def _use(self) -> None:
        if self.work.worker.busy:
            self.work.afterwards(self._use)
        elif (chosen := self.chosen) and chosen.values:
            self.apply(chosen.values)
