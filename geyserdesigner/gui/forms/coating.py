"""The list of coatings: the library's, then the user's own."""

from typing import Any

from geyserdesigner.coatings.library import LIBRARY, coating_of
from geyserdesigner.coatings.own import all_coatings, values_for_name
from geyserdesigner.common.errors import InputError
from geyserdesigner.design.inputs import Input
from geyserdesigner.gui.document import Document
from geyserdesigner.gui.forms.simple import ChoiceEditor


class CoatingEditor(ChoiceEditor):
    def __init__(self, declared: Input, document: Document) -> None:
        super().__init__(declared, document)
        self._own: tuple[str, ...] = ()
        self.combo.opening.connect(self._list_afresh)

    def options(self) -> dict[str, str]:
        return {coating.name: coating.name for coating in LIBRARY}

    def refresh(self) -> None:
        names = list(dict.fromkeys([*self.options(), *self._own, self.entry]))
        if names != [self.combo.itemData(row) for row in range(self.combo.count())]:
            self.combo.clear()
            for name in names:
                self.combo.addItem(name, name)
        self.combo.setCurrentIndex(names.index(self.entry))

    def choose(self, value: Any) -> None:
        try:
            self.document.apply(values_for_name(value, self.document.design.coating.stored))
        except InputError:  # The field then says that the name is not in the library.
            super().choose(value)

    def _list_afresh(self) -> None:
        """The user's library is read only when it is wanted, and may have changed since."""
        self._own = tuple(coating.name for coating in all_coatings()[0][len(LIBRARY) :])
        self.refresh()

    def note(self) -> str:
        chosen = self.document.design.coating
        if chosen.wholly_typed:
            return "The values below are used in its place. Clear both to use it."
        try:
            return f"Source: {coating_of(chosen).source}"
        except InputError:
            return ""
