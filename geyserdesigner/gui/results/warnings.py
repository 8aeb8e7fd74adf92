"""The warnings: all their names in a row, and the chosen one in full."""

from collections.abc import Sequence

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import QFrame, QHBoxLayout, QTabBar, QVBoxLayout

from geyserdesigner.charts.notice_titles import title_of
from geyserdesigner.common.notices import Notice
from geyserdesigner.common.units_text import in_units
from geyserdesigner.gui.forms.look import link_button, set_state
from geyserdesigner.gui.results.notice import go_to, offer_link
from geyserdesigner.gui.style import CutLabel, passage, plain_label

# It is true of most designs, so it must not crowd out the others or look like an alarm.
_ESTIMATE = "estimated_climate"
_LINES, _NARROW_LINES = 2, 4


class WarningStrip(QFrame):
    """Its height is fixed, so the charts stay where they are as warnings come and go.

    In a short window it is the row of names alone, until one of them or Read is clicked.
    """

    input_requested = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self._notices: list[Notice] = []
        self._picked: str | None = None
        self._waiting: str | None = None
        self._narrow = self._short = self._unfolded = False
        self.count = plain_label("", "heading", wrap=False)
        self.names = QTabBar(drawBase=False, expanding=False)
        self.names.setObjectName("warnings")
        self.names.setAccessibleName("Warnings")
        self.link, self.read = link_button(""), link_button("")
        self._brief = CutLabel()
        self.message = passage("Warning")
        self.message.document().setDocumentMargin(0)
        self._lay_out()
        self.names.currentChanged.connect(self._pick)
        self.names.tabBarClicked.connect(lambda: self._unfold(True))
        self.link.clicked.connect(self._go)
        self.read.clicked.connect(lambda: self._unfold(not self._unfolded))
        self._show_chosen()

    @property
    def chosen(self) -> Notice | None:
        return self._notices[self.names.currentIndex()] if self._notices else None

    def show_notices(self, notices: Sequence[Notice]) -> None:
        """One that the user picked stays chosen for as long as it applies."""
        ordered = sorted(notices, key=lambda notice: notice.code == _ESTIMATE)
        codes = [notice.code for notice in ordered]
        if codes != [notice.code for notice in self._notices]:
            self._name(codes)
        self._notices = ordered
        self._show_chosen()

    def set_waiting(self, text: str | None) -> None:
        """This text takes the place of the warnings, which are then out of date."""
        if text != self._waiting:
            self._waiting = text
            self._show_chosen()

    def show_units(self) -> None:
        self._show_chosen()

    def fit(self, *, narrow: bool, short: bool) -> None:
        self._narrow, self._short = narrow, short
        self._show_chosen()

    def _lay_out(self) -> None:
        self.count.setFixedWidth(self.fontMetrics().horizontalAdvance("No warnings") + 6)
        row, column = QHBoxLayout(), QVBoxLayout(self)
        row.addWidget(self.count)
        row.addWidget(self.names, 1, Qt.AlignmentFlag.AlignVCenter)
        row.addWidget(self._brief, 1)
        row.addWidget(self.link)
        row.addWidget(self.read)
        row.setSpacing(6)
        column.setContentsMargins(10, 2, 8, 2)
        column.setSpacing(0)
        column.addLayout(row, 1)
        column.addWidget(self.message)

    def _unfold(self, unfolded: bool) -> None:
        self._unfolded = unfolded and self._short
        self._show_chosen()

    def _name(self, codes: list[str]) -> None:
        with QSignalBlocker(self.names):
            while self.names.count():
                self.names.removeTab(0)
            for code in codes:
                self.names.addTab(title_of(code))
            self.names.setCurrentIndex(codes.index(self._picked) if self._picked in codes else 0)

    def _pick(self, index: int) -> None:
        self._picked = self._notices[index].code
        self._show_chosen()

    def _show_chosen(self) -> None:
        notice = None if self._waiting else self.chosen
        self._show_count()
        text = in_units(notice.message if notice else self._waiting or "")
        if text != self.message.toPlainText():
            self.message.setPlainText(text)
        words = next(iter(go_to(notice.key).values()), "") if notice else ""
        if words and self._narrow:
            words = "Go to its input"
        folded = self._short and not self._unfolded
        offer_link(self.link, "" if folded else words)
        offer_link(self.read, ("Read" if folded else "Hide") if self._short and text else "")
        self._brief.say(text if folded else "")
        self._brief.setVisible(bool(self._waiting))
        lines = _NARROW_LINES if self._narrow else _LINES
        self._set_height(0 if folded or (self._short and not text) else lines)

    def _set_height(self, lines: int) -> None:
        line = self.fontMetrics().lineSpacing() + 1
        self.message.setVisible(lines > 0)
        self.message.setFixedHeight(lines * line + 2)
        height = (lines + 1) * line + (19 if lines and not self._short else 12)
        # A button's padding differs between systems and versions of Qt.
        needed = self.message.height() + self.read.sizeHint().height() + 4 if lines else 0
        self.setFixedHeight(max(height, needed))

    def _show_count(self) -> None:
        count = sum(notice.code != _ESTIMATE for notice in self._notices)
        self.count.setText(f"{count or 'No'} warning{'' if count == 1 else 's'}")
        self.count.setVisible(not self._waiting)
        self.names.setVisible(not self._waiting)
        alarming = count > 0 and not self._waiting
        for widget in (self, self.names):
            set_state(widget, "warning", alarming)
            widget.update()

    def _go(self) -> None:
        if self.chosen and self.chosen.key:
            self.input_requested.emit(self.chosen.key)
