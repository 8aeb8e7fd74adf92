"""The right-hand side of the page: four figures, any remarks, and a tab for each view."""

from collections.abc import Mapping, Sequence

from PySide6.QtWidgets import (
    QPushButton,
    QStackedWidget,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from geyserdesigner.charts.figure import Figure
from geyserdesigner.charts.figures import fluid_words, fluid_year
from geyserdesigner.charts.figures.coating_words import share_text
from geyserdesigner.charts.numbers import with_unit
from geyserdesigner.common.units_text import in_units
from geyserdesigner.gui.forms.look import snug
from geyserdesigner.gui.lab.fluids import study as work
from geyserdesigner.gui.lab.fluids.study import Drawer, Drawn, Study, Year
from geyserdesigner.gui.lab.headlines import UNKNOWN, Headline, Headlines, Remarks, YearlyHeat
from geyserdesigner.gui.lab.panes import Panes
from geyserdesigner.gui.lab.table import FigureTable
from geyserdesigner.gui.lab.widgets import Invitation, group, row
from geyserdesigner.gui.style import plain_label

_INVITATION = (
    "Drop the log of a test here to get its optical efficiency. It needs columns headed Inlet, "
    "Outlet, Air and Irradiance, and a row for each steady period.\n\n"
    "Set the fluid, the depth and the flow to those of the test."
)


class View(Panes):
    """`columns` says where each named chart goes. Any `table` stands above them."""

    def __init__(
        self, draw: Drawer, columns: Mapping[str, int], table: QWidget | None = None
    ) -> None:
        super().__init__()
        if table:
            self.parts.add_above("Table", table)
        self.draw, self.charts = draw, [self.add_chart(*each) for each in columns.items()]

    def show_figures(self, figures: Sequence[Figure]) -> None:
        for chart, figure in zip(self.charts, figures, strict=False):
            chart.show_figure(figure)


class Answer(QWidget):
    def __init__(self, import_log: QPushButton) -> None:
        super().__init__()
        self.absorbed = Headline("Sunlight absorbed")
        self.direct = Headline("Optical efficiency of the fluid", "Optical efficiency")
        self.surface = Headline("Of a selective surface", "Selective surface")
        self.worth = YearlyHeat()
        self.remarks, self.year_remarks = Remarks(), Remarks()
        self.headlines = Headlines(self.absorbed, self.direct, self.surface, self.worth)
        self.table = FigureTable("The fluid beside a selective surface")
        self.year_table = FigureTable("The open design, with and without this fluid")
        beside = group(row(self.table), row(plain_label(fluid_words.SPREAD, "caption")))
        year = group(row(self.year_table), row(self.year_remarks))
        self.views = {
            "Light": View(work.light, {"Extinction": 0, "Share absorbed": 1}),
            "Beside a surface": View(work.beside, {"Efficiency": 0, "Losses": 1}, beside),
            "Temperatures": View(work.temperatures, {"Surface": 0, "Fluid": 0, "Outlet": 1}),
            "Sweeps": View(work.sweeps, {"Concentration": 0, "Depth": 1, "Flow": 2}),
            "Your test": View(work.tested, {"Readings": 0}),
            "The year": View(work.nothing, {"By month": 0}, year),
        }
        self.views["Beside a surface"].parts.share_width(4, 5)
        self.views["Temperatures"].parts.share_width(5, 3)
        self._year = year
        self.tabs, self._test = QTabWidget(), QStackedWidget()
        self.tabs.tabBar().setAccessibleName("Views of the fluid")
        self._test.addWidget(Invitation(_INVITATION, import_log))
        self._test.addWidget(self.views["Your test"])
        self._lay_out()

    @property
    def view(self) -> View:
        return list(self.views.values())[self.tabs.currentIndex()]

    def open_test(self) -> None:
        self.tabs.setCurrentWidget(self._test)

    def show_study(self, study: Study, view: View, drawn: Drawn, remarks: Sequence[str]) -> None:
        depth = with_unit(study.rig.depth_mm, "mm")
        self.absorbed.show_figure(share_text(study.absorbed), f"One pass through {depth}")
        for name, headline in (("direct", self.direct), ("surface", self.surface)):
            budget = getattr(study.comparison, name).budget
            spread = study.bars[name].optical_efficiency.deviation
            headline.show_figure(
                share_text(float(budget.optical_efficiency)),
                f"± {share_text(spread)}; {share_text(float(budget.efficiency))} after heat losses",
            )
        notices = (*study.doubts, *drawn.notices)
        self.remarks.say([*remarks, *(in_units(one.message) for one in notices)], warning=True)
        self.table.show_rows(
            fluid_words.HEADINGS, fluid_words.rows_of(study.comparison, study.bars)
        )
        self._test.setCurrentIndex(study.test is not None)
        view.show_figures(drawn.figures)

    def show_year(self, year: Year) -> None:
        self.worth.show_collector(year.result, year.base)
        self.year_table.show_rows(fluid_year.HEADINGS, year.rows)
        self.views["The year"].parts.offer(self._year, True)
        self.year_remarks.say((in_units(one.message) for one in year.notices), warning=True)
        self.views["The year"].show_figures([year.figure])

    def show_no_year(self, reason: object) -> None:
        self.worth.show_figure(UNKNOWN, "See “The year”", known=False)
        self.views["The year"].parts.offer(self._year, False)
        self.views["The year"].show_figures([Figure("There is no year", str(reason))])

    def refuse(self, reason: object) -> None:
        """The charts stay, so that they do not flicker while a number is being typed."""
        self.remarks.say_stale(reason)
        self.headlines.withhold()

    def _lay_out(self) -> None:
        column = QVBoxLayout(self)
        snug(column, 6)
        for title, view in self.views.items():
            self.tabs.addTab(self._test if view.parent() is self._test else view, title)
        column.addWidget(self.headlines)
        column.addWidget(self.remarks)
        column.addWidget(self.tabs, 1)
