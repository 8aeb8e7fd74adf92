"""The right-hand side of the page: its figures, any remarks, and a tab for each view."""

from collections.abc import Sequence

from PySide6.QtWidgets import (
    QPushButton,
    QStackedWidget,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from geyserdesigner.charts.figures import surface_words
from geyserdesigner.charts.figures.surface_words import UNKNOWN
from geyserdesigner.common.units_text import in_units
from geyserdesigner.gui.forms.look import snug
from geyserdesigner.gui.lab.headlines import Headline, Headlines, Remarks, YearlyHeat
from geyserdesigner.gui.lab.surfaces.scan import ScanView
from geyserdesigner.gui.lab.surfaces.views import FieldView, MapView, ReflectanceView
from geyserdesigner.gui.lab.widgets import Invitation, group, row
from geyserdesigner.surfaces.study import Study

_INVITATION = (
    "Drop a profilometer or AFM scan here to get its D and G, or to use a stretch of it.\n\n"
    "It may be a line or an area, from Dektak, Gwyddion, Zygo or Mitutoyo, or a plain table."
)


class Answer(QWidget):
    """While the scan is in sight, its own figures and remarks stand above it."""

    def __init__(self, import_scan: QPushButton) -> None:
        super().__init__()
        self._results = [Headline(name) for name in surface_words.result_names()]
        self.solar, self.thermal, self.error = self._results
        self.worth, self.remarks = YearlyHeat(), Remarks()
        self.headlines = Headlines(*self._results, self.worth)
        self.light, self.scan = ReflectanceView(), ScanView()
        self.field, self.map = FieldView(), MapView()
        self.tabs, self._scan_tab = QTabWidget(), QStackedWidget()
        self.tabs.tabBar().setAccessibleName("Views of the surface")
        self._scan_tab.addWidget(Invitation(_INVITATION, import_scan))
        self._scan_tab.addWidget(self.scan)
        self._lay_out()
        self._arrange()
        self.scan.fitted.connect(self._arrange)
        self.tabs.currentChanged.connect(self._arrange)

    def open_scan(self) -> None:
        self.tabs.setCurrentWidget(self._scan_tab)

    def show_study(self, study: Study, remarks: Sequence[str]) -> None:
        for headline, said in zip(self._results, surface_words.results(study), strict=True):
            headline.show_figure(*said, known=said.figure != UNKNOWN)
        self.remarks.say([*remarks, *(in_units(n.message) for n in study.notices)], warning=True)

    def refuse(self, reason: object) -> None:
        """The rays' charts stay, so that they do not flicker while a number is being typed."""
        self.remarks.say_stale(reason)
        self.headlines.withhold()

    def draw(self, study: Study | None) -> None:
        """The view that is in sight."""
        view = self.tabs.currentWidget()
        if view is self.light and study:
            self.light.draw(study)
        elif isinstance(view, FieldView | MapView):
            view.draw()

    def _arrange(self) -> None:
        scanned = self.scan.measured is not None
        self._scan_tab.setCurrentIndex(scanned)
        on_scan = scanned and self.tabs.currentWidget() is self._scan_tab
        self._of_scan.setVisible(on_scan)
        self._of_light.setVisible(not on_scan)

    def _lay_out(self) -> None:
        column = QVBoxLayout(self)
        snug(column, 4)
        self._of_light = group(row(self.headlines), row(self.remarks))
        self._of_scan = group(row(self.scan.figures), row(self.scan.remarks))
        self.tabs.addTab(self.light, "Reflectance")
        self.tabs.addTab(self._scan_tab, "Scan")
        self.tabs.addTab(self.field, "Field")
        self.tabs.addTab(self.map, "Map over D and G")
        column.addWidget(self._of_light)
        column.addWidget(self._of_scan)
        column.addWidget(self.tabs, 1)
