"""Before an import: each queried row with its reason, to be taken or left."""

from collections.abc import Sequence

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import (
    QCheckBox,
    QDialog,
    QListWidget,
    QListWidgetItem,
    QVBoxLayout,
    QWidget,
)

from geyserdesigner.catalogue.entry import Entry
from geyserdesigner.catalogue.own import identity
from geyserdesigner.catalogue.ratings import Verdict
from geyserdesigner.charts.palette import MUTED
from geyserdesigner.gui.dialogs import button_row
from geyserdesigner.gui.forms.look import OUTLINES
from geyserdesigner.gui.small_screen import open_at
from geyserdesigner.gui.style import plain_label
from geyserdesigner.gui.theme import set_style, themed

_TICKED, _UNTICKED = Qt.CheckState.Checked, Qt.CheckState.Unchecked


class Review(QDialog):
    """Sound rows are always taken. A queried row is taken only if it is ticked."""

    def __init__(self, parent: QWidget, verdicts: Sequence[Verdict], own: Sequence[Entry]) -> None:
        super().__init__(parent)
        self.setWindowTitle("Import collectors")
        set_style(self, OUTLINES)
        self._held = set(map(identity, own))
        self._sound = [one.entry for one in verdicts if one.entry and not one.queries]
        queried = sorted((one for one in verdicts if one.queries), key=lambda one: not one.entry)
        self.rows = QListWidget()
        self.rows.setAccessibleName("Queried rows")
        self.rows.setWordWrap(True)
        self.rows.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.rows.setAlternatingRowColors(True)
        self.rows.setSpacing(3)
        items = [(self._add(one), one.entry) for one in queried]
        self._mended = [(item, entry) for item, entry in items if entry]
        self.everything = QCheckBox("Take &all that can be mended")
        self.replaced = plain_label()
        buttons, self.take = button_row(self, "Import", self.accept)

        layout = QVBoxLayout(self)
        layout.addWidget(plain_label(self._summary(len(queried))))
        for widget in (self.rows, self.everything, self.replaced, buttons):
            layout.addWidget(widget)
        self.rows.setVisible(bool(queried))
        self.everything.setVisible(bool(self._mended))
        open_at(self, QSize(720, 460 if queried else 0))
        self.everything.toggled.connect(self._tick_all)
        self.rows.itemChanged.connect(self._count)
        self._count()

    @property
    def entries(self) -> list[Entry]:
        return self._sound + [entry for item, entry in self._mended if item.checkState() == _TICKED]

    def _summary(self, queried: int) -> str:
        counts = {
            "sound": len(self._sound),
            "queried": len(self._mended),
            "unusable": queried - len(self._mended),
        }
        text = "Rows: " + ", ".join(f"{count:,} {kind}" for kind, count in counts.items() if count)
        advice = " Tick a queried row to take it as described. It stays marked in the catalogue."
        return f"{text}.{advice if self._mended else ''}"

    def _add(self, verdict: Verdict) -> QListWidgetItem:
        reasons = " ".join(verdict.queries if verdict.entry else ("Left out.", *verdict.queries))
        item = QListWidgetItem(f"Line {verdict.line}: {verdict.name}\n{reasons}", self.rows)
        if verdict.entry:
            item.setCheckState(_UNTICKED)
        else:
            item.setFlags(item.flags() & ~Qt.ItemFlag.ItemIsUserCheckable)
            item.setForeground(themed(MUTED))
        return item

    def _tick_all(self, ticked: bool) -> None:
        self.rows.blockSignals(True)
        for item, _ in self._mended:
            item.setCheckState(_TICKED if ticked else _UNTICKED)
        self.rows.blockSignals(False)
        self._count()

    def _count(self) -> None:
        entries = self.entries
        self.take.setText(f"Import {len(entries):,}")
        self.take.setEnabled(bool(entries))
        replaced = sum(identity(entry) in self._held for entry in entries)
        self.replaced.setText(f"This replaces {replaced:,} of your own with the same name.")
        self.replaced.setVisible(bool(replaced))
