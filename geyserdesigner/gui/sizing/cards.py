"""A search's choices, each on a card with its reason."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QFrame, QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from geyserdesigner.charts.numbers import unbroken
from geyserdesigner.gui.forms.look import link_button, set_state, snug
from geyserdesigner.gui.sizing.pins import Pins
from geyserdesigner.gui.sizing.search import Search
from geyserdesigner.gui.small_screen import Scroller
from geyserdesigner.gui.style import plain_label
from geyserdesigner.simulation.costs import amount_text
from geyserdesigner.studies.sizing.outcome import Outcome, share_text


class Offer(NamedTuple):
    number: int
    title: str
    badge: str
    why: str


def offers(outcome: Outcome) -> Iterator[Offer]:
    """At most three. The first that is the search's answer has a badge."""
    badge = "Recommended" if outcome.aim_met else "Nearest"
    if all(choice.number != outcome.best for choice in outcome.choices):
        yield Offer(outcome.best, "Nearest", "", "It comes closest to keeping the limits.")
    saving = outcome.field.design.sizing.aim == "saving"
    role = ("best_value" if saving else "cheapest") if outcome.aim_met else "most_solar"
    for choice in outcome.choices:
        answers = choice.role == role and choice.number == outcome.best
        yield Offer(choice.number, choice.title, badge if answers else "", choice.why)


def _unbroken(text: str, currency: str) -> str:
    """No line may end within a quantity or a sum of money."""
    return re.sub(
        rf"(?<={re.escape(currency or '$')}) (?=\d)", "\N{NO-BREAK SPACE}", unbroken(text)
    )


class Card(QFrame):
    use_wanted = Signal(int)
    pin_wanted = Signal(int, str)

    def __init__(self) -> None:
        super().__init__()
        self.offer = Offer(0, "", "", "")
        self.title = plain_label("", "title", wrap=False)
        self.badge = plain_label("", "badge", wrap=False)
        self.figures = plain_label("", "amount", wrap=False)
        self.what, self.why = plain_label(""), plain_label("", "why")
        self.pin, self.use = link_button("Pin"), QPushButton("Use")
        self.use.setObjectName("use")
        # A click disables it, which would pass the focus on and light up the next card's button.
        self.use.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.use.clicked.connect(lambda: self.use_wanted.emit(self.offer.number))
        self.pin.clicked.connect(lambda: self.pin_wanted.emit(self.offer.number, self.offer.title))
        self._lay_out()

    def show_offer(self, outcome: Outcome, offer: Offer) -> None:
        self.offer, field = offer, outcome.field
        currency = field.design.money.currency.strip()
        price = amount_text(field.trials.cost[offer.number], currency)
        share = share_text(field.trials.solar_fraction[offer.number])
        self.title.setText(offer.title)
        self.badge.setText(offer.badge)
        self.badge.setVisible(bool(offer.badge))
        self.figures.setText(f"{share} sun for {price}")
        self.what.setText(_unbroken(field.describe(offer.number), currency))
        self.why.setText(_unbroken(offer.why, currency))
        self.use.setAccessibleName(f"Use the design: {offer.title}")
        self.pin.setAccessibleName(f"Pin the design: {offer.title}")
        set_state(self, "chosen", bool(offer.badge))

    def show_state(self, *, in_use: bool, pinned: bool, current: bool) -> None:
        self.use.setText("In use" if in_use else "Use")
        self.use.setEnabled(not in_use)
        self.pin.setText("Pinned" if pinned else "Pin")
        self.pin.setEnabled(not pinned)
        self.figures.setEnabled(current)

    def _lay_out(self) -> None:
        top = QHBoxLayout()
        top.setSpacing(5)
        top.addWidget(self.title)
        top.addWidget(self.badge, 0, Qt.AlignmentFlag.AlignVCenter)
        top.addStretch()
        top.addWidget(self.pin)
        top.addWidget(self.use)
        column = QVBoxLayout(self)
        column.setContentsMargins(10, 5, 7, 4)
        column.setSpacing(1)
        column.addLayout(top)
        for label in (self.figures, self.what, self.why):
            column.addWidget(label)
        column.addStretch()


class Cards(Scroller):
    """One above another."""

    def __init__(self, search: Search, pins: Pins) -> None:
        body = QWidget()
        body.setObjectName("paper")
        super().__init__(body)
        self._search, self._pins = search, pins
        self.all = [Card() for _ in range(3)]
        self.column = column = QVBoxLayout(body)
        snug(column, 6)
        for card in self.all:
            column.addWidget(card)
            card.use_wanted.connect(search.adopt)
            card.pin_wanted.connect(self.pin)
        column.addStretch()

    def pin(self, number: int, origin: str) -> None:
        if design := self._search.design_with(number):
            self._pins.add(design, origin)
        else:
            self._search.refuse_misfit()

    def refresh(self) -> None:
        search, outcome = self._search, self._search.outcome
        if outcome is None:
            return
        offered = list(offers(outcome))
        for index, card in enumerate(self.all):
            card.setVisible(index < len(offered))
        for card, offer in zip(self.all, offered, strict=False):
            design = search.design_with(offer.number)
            card.show_offer(outcome, offer)
            card.show_state(
                in_use=design == search.document.design,
                pinned=design is not None and self._pins.holds(design),
                current=not search.out_of_date,
            )
