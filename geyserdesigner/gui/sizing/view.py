"""The Sizing tab: the aim, the choices, and every design tried."""

from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QGridLayout,
    QHBoxLayout,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

from geyserdesigner.charts.figure import Figure
from geyserdesigner.design.model import INPUTS
from geyserdesigner.gui.forms.look import link_button, snug
from geyserdesigner.gui.results.notice import NoticeBar, PlaceholderLink, go_to
from geyserdesigner.gui.results.parts import UnsquashedChart, chart_switch
from geyserdesigner.gui.results.view import View
from geyserdesigner.gui.sizing.aims import Aims
from geyserdesigner.gui.sizing.cards import Cards
from geyserdesigner.gui.sizing.picking import DesignChart, cost_figure, map_figure
from geyserdesigner.gui.style import CutLabel, ProgressBar
from geyserdesigner.gui.worker import Job
from geyserdesigner.simulation.result import Result
from geyserdesigner.studies.sizing.outcome import Outcome

_INVITATION = Figure(
    "What should I fit here?",
    "Press “Size it for me”. It runs a whole year for every size of collector and tank that can be "
    "bought, and offers the cheapest, the best value and the most solar. Your design stays as it "
    "is until you choose one.",
)
_SEARCHING = Figure(_INVITATION.title, "Running a whole year for every size that can be bought…")
_OUT_OF_DATE = "Out of date: the inputs have changed since this search. Press “Size it for me”."
_HOW = "Click a point to use it; Shift-click to pin it."
# The search's own notices. Those of a design's year show above the tabs once it is in use.
_OWN_NOTICES = ("aim_not_met", "kind_freezes", "unknown_currency", "quotation_set_aside")


class Sizing(View):
    def build(self) -> None:
        self._drawn: Outcome | None = None
        self._asked = self.search.outcome, self.search.worker.busy
        self.aims, self.notice = Aims(self.search.document), NoticeBar()
        self.cards = Cards(self.search, self.pins)
        self.charts.append(UnsquashedChart(DesignChart()))
        self.switch = chart_switch("Chart to show")
        self.status = CutLabel("caption")
        self.progress = ProgressBar("Trying every size", self.search.worker.progressed)
        self.cancel = link_button("Cancel")
        self.prices = PlaceholderLink()
        self.pin = link_button("Pin this design")
        self._lay_out()
        self._connect()
        self._show_state()

    def job(self, result: Result) -> Job:
        search, outcome = self.search, self.search.outcome
        own, family = None if search.out_of_date else result, search.family_in_use()
        if outcome is None:
            figure = _SEARCHING if search.worker.busy else _INVITATION
            return lambda _: (None, figure)
        if self.switch.currentIndex() == 0:
            return lambda _: (outcome, cost_figure(outcome, own))
        return lambda _: (outcome, map_figure(outcome, own, family))

    def present(self, made: Any) -> None:
        self._drawn, figure = made
        self.charts[0].show_figure(figure)
        pointer = Qt.CursorShape.PointingHandCursor if self._drawn else Qt.CursorShape.ArrowCursor
        self.charts[0].viewport().setCursor(pointer)

    def show_units(self) -> None:
        super().show_units()
        if self._built:
            self.cards.refresh()

    def fit(self) -> None:
        self._place_notice()

    def _place_notice(self) -> None:
        """Over the chart, so that the cards do not move when it comes, unless they are alone.

        A chart that is alone needs the room, and gives it up only to say that it is out of date.
        """
        search = self.search
        at_rest = search.outcome is not None and not (search.out_of_date or search.problem)
        with_cards = self.narrow and (at_rest or not self.cards.isHidden())
        column = self.cards.column if with_cards else self._right
        if column.indexOf(self.notice) < 0:
            column.insertWidget(0, self.notice)

    def _lay_out(self) -> None:
        self.controls.addWidget(self.aims)
        self.notice.stack(True)
        self.switch.addTab("By price")
        self.switch.addTab("By area and tank")
        right, chart, foot = QWidget(), QGridLayout(), QHBoxLayout()
        chart.addWidget(self.charts[0], 0, 0)
        chart.addWidget(self.switch, 0, 0, Qt.AlignmentFlag.AlignTop | Qt.AlignmentFlag.AlignRight)
        self._right = QVBoxLayout(right)
        snug(self._right, 8)
        self._right.addLayout(chart, 1)
        for part in (self.cards, right):
            part.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Expanding)
        self.parts.add("Choices", self.cards, 0)
        self.parts.add("Chart", right, 1)
        self.parts.share_width(3, 4)
        foot.addWidget(self.status, 1)
        foot.addWidget(self.progress, 2)
        for link in (self.cancel, self.prices, self.pin):
            foot.addWidget(link)
        self.column.addLayout(foot)

    def _connect(self) -> None:
        search = self.search
        for source in (self.aims, self.notice, self.prices):
            source.input_requested.connect(self.input_requested)
        self.charts[0].item.picked.connect(self._pick)
        self.switch.currentChanged.connect(self.refresh)
        self.parts.switch.currentChanged.connect(self._place_notice)
        self.pin.clicked.connect(lambda: self.pins.add(search.document.design))
        self.cancel.clicked.connect(search.worker.cancel)
        for signal in (search.worker.busy_changed, search.changed, self.pins.changed):
            signal.connect(self._show_state)

    def _pick(self, number: int, to_pin: bool) -> None:
        if self._drawn is None or self._drawn is not self.search.outcome:
            return
        if to_pin:
            self.cards.pin(number, "")
        else:
            self.search.adopt(number)

    def _show_state(self) -> None:
        search, busy = self.search, self.search.worker.busy
        if (search.outcome, busy) != self._asked:
            self._asked = search.outcome, busy
            self.refresh()
        self.cards.refresh()
        self.parts.offer(self.cards, search.outcome is not None)
        self._place_notice()
        self.notice.say(*self._caution())
        self.switch.setVisible(search.outcome is not None)
        self.switch.raise_()
        self.progress.setVisible(busy)
        self.cancel.setVisible(busy)
        if not busy:
            self.progress.setValue(0)
        self.status.say(*(["Trying every size…"] if busy else _counts(search.outcome)))
        self.prices.show_notices(search.outcome.notices if search.outcome and not busy else ())
        self.pin.setVisible(not busy)
        self.pin.setEnabled(not self.pins.holds(search.document.design))

    def _caution(self) -> tuple[str, dict[str, str]]:
        search, draft = self.search, self.search.document.draft
        for key in self.aims.limits.keys() & draft.pending.keys():
            return f"{INPUTS[key].label}: {draft.reasons.get(key, '')}", {}
        if search.problem:
            return search.problem.message, go_to(search.problem.key)
        if search.outcome is None:
            return "", {}
        if search.out_of_date:
            return "Searching again…" if search.worker.busy else _OUT_OF_DATE, {}
        own = [notice for notice in search.outcome.notices if notice.code in _OWN_NOTICES]
        return "\n".join(notice.message for notice in own), go_to(own[0].key if own else None)


def _counts(outcome: Outcome | None) -> list[str]:
    """The longest wording first."""
    if outcome is None:
        return [""]
    tried = f"{len(outcome.field):,} designs tried"
    within = f"{tried}, {outcome.field.allowed.sum():,} within limits."
    return [f"{within} {_HOW}", within, f"{tried}."]
