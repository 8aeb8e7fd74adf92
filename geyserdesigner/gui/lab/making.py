"""What the pages that make a coating from a spectrum share: its figures, its name, its uses."""

from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtWidgets import QVBoxLayout, QWidget

from geyserdesigner.charts.figure import Figure
from geyserdesigner.charts.figures.coating_words import share_text
from geyserdesigner.coatings import figures
from geyserdesigner.coatings.library import Coating
from geyserdesigner.common.errors import InputError
from geyserdesigner.design.coating import RATED_C
from geyserdesigner.gui.forms.look import snug
from geyserdesigner.gui.lab.assessment import Assessment, Choices
from geyserdesigner.gui.lab.handover import Handover, Take
from geyserdesigner.gui.lab.headlines import Headline, Headlines, Remarks, YearlyHeat
from geyserdesigner.gui.lab.page import Page
from geyserdesigner.gui.lab.panes import Panes
from geyserdesigner.gui.lab.shortfall import Shortfall
from geyserdesigner.gui.results.canvas import ChartView
from geyserdesigner.gui.worker import Job

_WAY_OUT = "Or make up for it under “Where there is no data”, on the left."


class Made(NamedTuple):
    """There is a figure for each chart. `remarks` go with the assessment's own."""

    assessment: Assessment
    figures: Sequence[Figure]
    remarks: Sequence[str] = ()


class MakingPage(Page):
    """`build` here makes `shortfall` and `answer`, which a page puts in its side and its body."""

    def build(self) -> None:
        self.coating: Coating | None = None
        self.charts: list[ChartView] = []
        self.shortfall, self.remarks, self.answer = Shortfall(), Remarks(), QWidget()
        self.solar = Headline("Solar absorptance α")
        self.thermal = Headline(f"Emittance ε at {RATED_C:g} °C")
        self.worth = YearlyHeat()
        self.headlines, self.panes = Headlines(self.solar, self.thermal, self.worth), Panes()
        self.handover = Handover(self, self._give)
        self.foot.addWidget(self.handover)
        self._lay_out_answer()
        self._offer(None)
        self.shortfall.changed.connect(self.refresh)
        self.work.cancelled.connect(lambda: self._refuse("Cancelled. Change an input to go on."))

    def job(self, choices: Choices) -> Job | None:
        """Read the inputs, or raise `InputError`. The job gives a `Made`, on another thread."""
        raise NotImplementedError

    def add_chart(self, name: str, column: int, stretch: int = 1) -> None:
        self.charts.append(self.panes.add_chart(name, column, stretch))

    def result_changed(self) -> None:
        self.refresh()

    def refresh(self) -> None:
        try:
            job = self.job(self.shortfall.choices())
        except InputError as error:
            self._refuse(error)
            return
        if job is None:
            self.work.worker.cancel()
            self._offer(None)
        else:
            self.work.run("Calculating…", job, self._present, self._refuse)

    def _lay_out_answer(self) -> None:
        column = QVBoxLayout(self.answer)
        snug(column, 6)
        column.addWidget(self.headlines)
        column.addWidget(self.remarks)
        column.addWidget(self.panes, 1)

    def _present(self, made: Made) -> None:
        found, typed = made.assessment, made.assessment.choices
        _show_figure(self.solar, found.solar, typed.absorptance, "sunlight")
        _show_figure(self.thermal, found.thermal, typed.emittance, "a black body's heat")
        self.worth.show_coating(found.coating, found.year, found.base)
        way_out = [_WAY_OUT] if found.withheld else []
        said = [*found.withheld, *way_out, *found.remarks, *made.remarks]
        self.remarks.say(said, warning=bool(found.withheld))
        for chart, figure in zip(self.charts, made.figures, strict=True):
            chart.show_figure(figure)
        self._offer(found.coating)

    def _refuse(self, reason: object) -> None:
        """The charts stay, so that they do not flicker while a number is being typed."""
        self.work.worker.cancel()
        self.remarks.say_stale(reason)
        self.headlines.withhold()
        self._offer(None)

    def _offer(self, coating: Coating | None) -> None:
        self.coating = coating
        self.handover.offer(coating is not None)

    def _give(self, take: Take) -> None:
        if self.work.worker.busy:  # The coating in hand is from before the last edit.
            self.work.afterwards(lambda: self._give(take))
        elif self.coating is not None:
            self.handover.give(take, self.coating)


def _show_figure(headline: Headline, figure: figures.Figure, typed: float | None, of: str) -> None:
    covers = f"The data covers {share_text(figure.coverage, 0)} of {of}"
    if typed is not None:
        headline.show_figure(f"{typed:.3f}*", "* Assumed: you typed it in")
    elif figure.value is None:
        headline.show_figure("Withheld", covers, known=False)
    else:
        headline.show_figure(f"{figure.value:.3f}", covers)
