"""The right-hand side of the comparison: the answer, the table, and the charts."""

from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QTabWidget, QVBoxLayout, QWidget

from geyserdesigner.charts.figures.coating_comparison import headings, row_of, verdict
from geyserdesigner.charts.figures.coating_words import label_of, share_text
from geyserdesigner.coatings.library import Coating, coating_of
from geyserdesigner.common.progress import Progress
from geyserdesigner.common.units_text import in_units
from geyserdesigner.design.kinds import Number
from geyserdesigner.gui.forms.look import snug
from geyserdesigner.gui.lab.compare.views import AgeingTab, Compared, CurvesTab, MapTab, SpectraTab
from geyserdesigner.gui.lab.fields import NumberField
from geyserdesigner.gui.lab.headlines import Remarks
from geyserdesigner.gui.lab.table import FigureTable
from geyserdesigner.gui.lab.widgets import group, row
from geyserdesigner.gui.small_screen import Scroller
from geyserdesigner.gui.style import passage, plain_label
from geyserdesigner.simulation.result import Result
from geyserdesigner.studies.coatings import compare, design_notices


class Tabled(NamedTuple):
    compared: Compared
    rows: list[list[str]]


def tabled(
    base: Result, coatings: Sequence[Coating], target: float | None, progress: Progress
) -> Tabled:
    """For a worker, since the rows take work too."""
    comparison = compare(base, coatings, progress, target)
    return Tabled(Compared(base, comparison), list(map(row_of, comparison.outcomes)))


class Results(QWidget):
    coating_picked = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.compared: Compared | None = None
        self.verdict, self.footnote = plain_label("", "verdict"), plain_label("", "caption")
        self.table, self.warnings = FigureTable("The coatings in the open design"), Remarks()
        self.target = NumberField("The share from the sun to find areas for", Number(1, 100, "%"))
        self.ageing = AgeingTab()
        self.views = {
            "Map of yearly heat": MapTab(),
            "Efficiency": CurvesTab(),
            "Spectra": SpectraTab(),
            "Ageing": self.ageing,
        }
        self.notes = passage("Notes on the comparison")
        self.tabs = QTabWidget()
        self.tabs.tabBar().setAccessibleName("Views of the comparison")
        self._lay_out()
        self.table.row_picked.connect(self._pick)

    def show_tabled(self, made: Tabled) -> None:
        before, compared = self.compared, made.compared
        base, comparison = compared.base, compared.comparison
        if before is not None and before.base is base:
            compared.grid = before.grid
        self.compared = compared
        used = label_of(coating_of(base.design.coating))
        self.verdict.setText(verdict(comparison, base.energy_kwh["collected"], used))
        self.table.show_rows(headings(comparison), made.rows)
        self.target.setPlaceholderText(share_text(base.solar_fraction).removesuffix("%"))
        self.target.assumed = base.solar_fraction and 100 * base.solar_fraction
        self.footnote.setText(_footnote(compared))
        self.warnings.say((each.message for each in design_notices(base.design)), warning=True)
        names = [coating.name for coating in compared.coatings]
        notes = [in_units(notice.message, names) for notice in comparison.notices]
        self.notes.setPlainText("\n\n".join(notes) or "There is nothing to note.")
        self.tabs.setTabText(self.tabs.indexOf(self.notes), f"Notes ({len(notes)})")
        for view in self.views.values():
            view.show_compared(compared)

    def set_narrow(self, narrow: bool) -> None:
        """Where there is no room for the table above the charts, it is a tab beside them."""
        if narrow == self.tabs.isTabVisible(0):
            return
        self.tabs.setTabVisible(0, narrow)
        if narrow:
            self._in_tab.insertWidget(0, self._tabled)
            self.tabs.setCurrentIndex(0)
        else:
            self._column.insertWidget(self._column.indexOf(self.tabs), self._tabled)

    def _lay_out(self) -> None:
        corner = QWidget()
        corner.setLayout(row(*(view.activity for view in self.views.values())))
        corner.setMinimumHeight(self.fontMetrics().height() + 7)
        self.tabs.setCornerWidget(corner)
        for title, view in self.views.items():
            self.tabs.addTab(view, title)
        self.tabs.addTab(self.notes, "Notes")
        under = row(self.footnote, "Find the area for", self.target, "% from the sun")
        under.setStretch(0, 1)
        self._tabled, body = group(row(self.table), under), QWidget()
        body.setObjectName("paper")
        self._in_tab = QVBoxLayout(body)
        self._in_tab.setContentsMargins(0, 4, 0, 0)
        self._in_tab.addStretch(1)
        self.tabs.setTabVisible(self.tabs.insertTab(0, Scroller(body), "Table"), False)
        self.tabs.setCurrentIndex(1)
        self._column = column = QVBoxLayout(self)
        snug(column, 6)
        for widget in (self.verdict, self.warnings, self._tabled):
            column.addWidget(widget)
        column.addWidget(self.tabs, 1)

    def _pick(self, number: int) -> None:
        if self.compared:
            self.coating_picked.emit(self.compared.coatings[number])


def _footnote(compared: Compared) -> str:
    prices = "example prices" if compared.base.money.placeholders else "your prices"
    star = "* Assumed. " if any(coating.assumed for coating in compared.coatings) else ""
    return f"{star}Money is at {prices}, the same for every coating."
