"""Pick a collector, a tank or a whole system, and keep a catalogue of one's own."""

from collections.abc import Callable, Sequence
from typing import Any

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QDialog,
    QHBoxLayout,
    QLineEdit,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from geyserdesigner.catalogue import own, parts
from geyserdesigner.catalogue.entry import COLLECTOR, SYSTEM, TANK, Entry, entry_from, values_for
from geyserdesigner.catalogue.sam import read_sam_collectors
from geyserdesigner.catalogue.systems import SYSTEMS
from geyserdesigner.charts.palette import CAUTION, CAUTION_TINT, MUTED
from geyserdesigner.common.errors import InputError
from geyserdesigner.common.units_text import in_units
from geyserdesigner.design.inputs import reason_of
from geyserdesigner.design.kinds import quoted
from geyserdesigner.design.model import Design
from geyserdesigner.design.sections.conditions import has_collector
from geyserdesigner.gui.catalogue.listing import RATED_AT, Listing, Row
from geyserdesigner.gui.catalogue.review import Review
from geyserdesigner.gui.dialogs import DISCARD, REJECT, ask, ask_name, button_row
from geyserdesigner.gui.file_dialogs import ask_which
from geyserdesigner.gui.small_screen import open_at
from geyserdesigner.gui.style import plain_label
from geyserdesigner.gui.theme import set_style

_GENERIC: dict[str, dict[str, Sequence[Entry]]] = {
    COLLECTOR: {"Generic collectors": parts.COLLECTORS, "Generic whole systems": SYSTEMS},
    TANK: {"Generic tanks": parts.TANKS},
}
_EFFECT = {
    COLLECTOR: "Replaces the collector and its coating. Number, tilt and mounting stay.",
    TANK: "Replaces the tank. It stays where it stands, indoors or out.",
    SYSTEM: "Replaces collector, loop, tank, backup and PV. Site, household and tilt stay.",
}
_STYLE = f"""
#quiet {{ color: {MUTED}; }}
#trouble {{ color: {CAUTION}; background: {CAUTION_TINT}; padding: 6px; border-radius: 3px; }}
"""


def pick_from_catalogue(parent: QWidget | None, design: Design, what: str) -> dict[str, Any] | None:
    """Dotted values that are valid for the design, or None. `what` is "collector" or "tank"."""
    picker = Picker(parent, design, what)
    picker.exec()
    picker.deleteLater()
    return picker.values


class Picker(QDialog):
    def __init__(self, parent: QWidget | None, design: Design, what: str) -> None:
        super().__init__(parent)
        self.values: dict[str, Any] | None = None
        self._design, self._what = design, what
        self._own: list[Entry] = []
        self.setWindowTitle(f"Catalogue of {what}s")
        set_style(self, _STYLE)
        self.search = QLineEdit(placeholderText="Search", clearButtonEnabled=True)
        self.search.setAccessibleName("Search the catalogue")
        self.listing = Listing(what)
        self.about, self.trouble = plain_label(), plain_label(role="trouble")
        self.about.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.about.setMinimumHeight(3 * self.fontMetrics().lineSpacing() + 2)
        self.trouble.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.save = self._button(f"&Save my {what}…", self._save)
        self.load = self._button("&Import from SAM…", self._import)
        self.delete = self._button("&Delete", self._delete)
        self._lay_out()
        self.save.setEnabled(what == TANK or has_collector(design))
        self.load.setVisible(what == COLLECTOR)
        self.search.textChanged.connect(self._narrow)
        self.listing.itemSelectionChanged.connect(self._describe)
        self.listing.itemDoubleClicked.connect(self._use_row)
        self._fill()
        self._attempt(self._reload)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """The arrows move through the list while the cursor stays in the search box."""
        if by := {Qt.Key.Key_Down: 1, Qt.Key.Key_Up: -1}.get(Qt.Key(event.key())):
            self.listing.step(by)
        else:
            super().keyPressEvent(event)

    def _button(self, text: str, action: Callable[[], None]) -> QPushButton:
        button = QPushButton(text, autoDefault=False)
        button.clicked.connect(lambda: self._attempt(action))
        return button

    def _lay_out(self) -> None:
        buttons, self.use = button_row(self, "Use", lambda: self._attempt(self._use))
        bottom = QHBoxLayout()
        for button in (self.save, self.load, self.delete):
            bottom.addWidget(button)
        bottom.addWidget(buttons, 1)
        layout = QVBoxLayout(self)
        layout.addWidget(self.search)
        layout.addWidget(self.listing, 1)
        rated_at = plain_label(in_units(RATED_AT[self._what]), "quiet")
        for label in (rated_at, self.about, self.trouble):
            layout.addWidget(label)
        layout.addLayout(bottom)
        open_at(self, QSize(760, 660) if self._what == COLLECTOR else QSize(600, 440))

    def _attempt(self, action: Callable[[], None]) -> None:
        self.trouble.hide()
        try:
            action()
        except InputError as error:
            self.trouble.setText(reason_of(error))
            self.trouble.show()

    def _reload(self, chosen: Sequence[Entry] = ()) -> None:
        held = [entry for entry in own.load_own() if entry.what == self._what]
        if held or self._own:
            self._own = sorted(held, key=own.identity)
            self._fill()
        if chosen:
            self.search.clear()
            wanted = own.identity(chosen[0])
            saved = next(entry for entry in self._own if own.identity(entry) == wanted)
            row = next(row for row in self.listing.rows if row.entry is saved)
            self.listing.setCurrentItem(row)

    def _fill(self) -> None:
        """A few entries of one's own come first. A whole library would bury the generic ones."""
        generic = _GENERIC[self._what]
        mine: dict[str, Sequence[Entry]] = {"Your own": self._own}
        self.listing.fill({**mine, **generic} if len(self._own) < 10 else {**generic, **mine})
        self._narrow()

    def _narrow(self) -> None:
        self.listing.narrow(self.search.text())
        self._describe()

    def _describe(self) -> None:
        chosen = self.listing.chosen
        self.use.setEnabled(len(chosen) == 1 and not chosen[0].fault)
        self.delete.setEnabled(bool(chosen) and all(row.entry in self._own for row in chosen))
        if len(chosen) != 1:
            self.about.setText("" if self.listing.shown else "Nothing matches. Try fewer words.")
            return
        entry = chosen[0].entry
        queries = "Queried: " + " ".join(entry.queries) if entry.queries else ""
        about = entry.description if entry in self._own else in_units(entry.description)
        lines = (about, in_units(queries), in_units(chosen[0].fault) or _EFFECT[entry.what])
        self.about.setText("\n".join(filter(None, lines)))

    def _use_row(self, item: object) -> None:
        if isinstance(item, Row):
            self.use.click()

    def _use(self) -> None:
        values = values_for(self.listing.chosen[0].entry, self._design)
        self._design.with_values(values)
        self.values = values
        self.accept()

    def _save(self) -> None:
        held = set(map(own.identity, own.load_own()))
        name = ask_name(self, f"Save my {self._what}")
        if name is None:
            return
        entry = entry_from(self._design, self._what, own.tidy_name(name))
        question = f"You already have a {self._what} named {quoted(entry.name)}."
        if own.identity(entry) not in held or self._agrees(question, "Replace"):
            own.save_own([entry])
            self._reload([entry])

    def _delete(self) -> None:
        entries = [row.entry for row in self.listing.chosen]
        these = quoted(entries[0].name) if len(entries) == 1 else f"{len(entries):,} entries"
        if self._agrees(f"Delete {these} from your catalogue? No design changes.", "Delete"):
            own.delete_own(entries)
            self._reload()

    def _import(self) -> None:
        held = own.load_own()
        kinds = "Tables (*.csv *.txt *.tsv *.xlsx)"
        path = ask_which(self, "Import SAM's collector library", kinds)
        if path is None:
            return
        review = Review(self, read_sam_collectors(path), held)
        entries = review.entries if review.exec() else []
        review.deleteLater()
        if entries:
            own.save_own(entries)
            self._reload(entries)

    def _agrees(self, question: str, verb: str) -> bool:
        return ask(self, question, {verb: DISCARD, "Cancel": REJECT}, "Cancel") == verb
