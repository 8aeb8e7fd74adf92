"""The stack as a column of cards, from the sun down to the metal."""

from functools import partial
from typing import Any

from PySide6.QtCore import QSignalBlocker, Signal
from PySide6.QtWidgets import QFrame, QGridLayout, QVBoxLayout, QWidget

from geyserdesigner.coatings.materials import Material
from geyserdesigner.coatings.stack import FILM_LIMIT, THICKNESS_NM, Film, Stack
from geyserdesigner.coatings.stored import stack_of, stored_stack
from geyserdesigner.common.errors import InputError
from geyserdesigner.design.kinds import Number
from geyserdesigner.gui.forms.look import link_button, snug
from geyserdesigner.gui.lab.fields import NumberField
from geyserdesigner.gui.lab.films.picker import MaterialPicker
from geyserdesigner.gui.lab.widgets import row
from geyserdesigner.gui.style import plain_label

_NEW_FILM = Film("Silica", 50)
_USUAL_PERCENT = 30


class FilmCard(QFrame):
    def __init__(self, film: Film, others: list[Material]) -> None:
        super().__init__()
        self.setObjectName("card")
        self.material = MaterialPicker("Material", film.material, others)
        self.filler = MaterialPicker("Mixed with", film.filler, others, optional=True)
        self.thickness = NumberField("Thickness", THICKNESS_NM, film.thickness_nm)
        percent = round(100 * film.filler_share, 6) if film.filler else _USUAL_PERCENT
        self.share = NumberField("Share by volume", Number(0, 100, "%"), percent)
        self.up, self.down = link_button("↑", "Move up"), link_button("↓", "Move down")
        self.remove = link_button("×", "Remove this film")
        for link in (self.up, self.down, self.remove):
            link.setToolTip(link.accessibleName())
        self.share.setToolTip("The second material's share, by volume")
        self._percent = plain_label("%", "unit", wrap=False)
        self._lay_out()
        self.filler.changed.connect(self._offer_share)
        self._offer_share()

    def film(self) -> Film:
        material, filler = self.material.material, self.filler.material
        assert material is not None
        share = self.share.value() / 100 if filler else 0.0
        return Film(material, self.thickness.value(), filler, share)

    def _lay_out(self) -> None:
        grid = QGridLayout(self)
        grid.setContentsMargins(6, 6, 4, 6)
        grid.setSpacing(4)
        grid.addWidget(self.material, 0, 0, 1, 2)
        grid.addWidget(self.thickness, 0, 2)
        grid.addWidget(plain_label("nm", "unit", wrap=False), 0, 3)
        grid.addWidget(self.up, 0, 4)
        grid.addWidget(self.remove, 0, 5)
        mixed = plain_label("mix in", "caption", wrap=False)
        for column, part in enumerate((mixed, self.filler, self.share, self._percent, self.down)):
            grid.addWidget(part, 1, column)
        grid.setColumnStretch(1, 1)

    def _offer_share(self) -> None:
        for part in (self.share, self._percent):
            part.setVisible(self.filler.material is not None)


class StackEditor(QWidget):
    """`table_wanted` gives the picker that is to get the user's own material."""

    changed = Signal()
    table_wanted = Signal(object)

    def __init__(self, stack: Stack) -> None:
        super().__init__()
        self.cards: list[FilmCard] = []
        self._others: list[Material] = []
        self._films = QVBoxLayout()
        self.base = MaterialPicker("Base", stack.base, self._others)
        self.add_button = link_button("Add a film on top")
        self.add_button.clicked.connect(lambda: self._add(_NEW_FILM))
        column = QVBoxLayout(self)
        snug(column, 6)
        title = plain_label("Films, from the sun down", "heading", wrap=False)
        column.addLayout(row(title, None, self.add_button))
        column.addLayout(self._films)
        column.addLayout(row("On a base of", self.base))
        self._watch(self.base)
        for film in reversed(stack.films):
            self._add(film)

    @property
    def pickers(self) -> list[MaterialPicker]:
        return [*(each for card in self.cards for each in (card.material, card.filler)), self.base]

    def stack(self) -> Stack:
        """Raises `InputError`, naming the film, while a number is wrong."""
        films = []
        for number, card in enumerate(self.cards, start=1):
            try:
                films.append(card.film())
            except InputError as error:
                raise InputError(f"Film {number}. {error}") from None
        assert self.base.material is not None
        return Stack(self.base.material, tuple(films))

    def recall(self) -> object:
        return stored_stack(self.stack())

    def restore(self, stored: Any) -> None:
        stack = stack_of(stored)
        with QSignalBlocker(self):
            for card in list(self.cards):
                self._remove(card)
            for film in reversed(stack.films):
                self._add(film)
        self.base.choose(stack.base)

    def _watch(self, picker: MaterialPicker) -> None:
        picker.changed.connect(self.changed)
        picker.table_wanted.connect(lambda: self.table_wanted.emit(picker))

    def _add(self, film: Film) -> None:
        card = FilmCard(film, self._others)
        self._watch(card.material)
        self._watch(card.filler)
        card.thickness.changed.connect(self.changed)
        card.share.changed.connect(self.changed)
        card.up.clicked.connect(partial(self._move, card, -1))
        card.down.clicked.connect(partial(self._move, card, 1))
        card.remove.clicked.connect(lambda: self._remove(card))
        self.cards.insert(0, card)
        self._arrange()

    def _move(self, card: FilmCard, step: int, *_: object) -> None:
        place = self.cards.index(card)
        self.cards.insert(place + step, self.cards.pop(place))
        self._arrange()

    def _remove(self, card: FilmCard) -> None:
        self.cards.remove(card)
        card.hide()
        card.deleteLater()
        self._arrange()

    def _arrange(self) -> None:
        order: list[QWidget] = [self.add_button]
        for place, card in enumerate(self.cards):
            self._films.removeWidget(card)
            self._films.insertWidget(place, card)
            card.up.setEnabled(place > 0)
            card.down.setEnabled(place < len(self.cards) - 1)
            order += [card.material, card.thickness, card.filler, card.share]
            order += [card.up, card.down, card.remove]
        for first, second in zip(order, [*order[1:], self.base], strict=True):
            QWidget.setTabOrder(first, second)
        self.add_button.setEnabled(len(self.cards) < FILM_LIMIT)
        self.changed.emit()
