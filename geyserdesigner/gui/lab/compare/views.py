"""The tabs under the comparison's table. Each works only while it is in sight."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import ClassVar

from PySide6.QtGui import QHideEvent, QShowEvent

from geyserdesigner.charts.figure import Figure
from geyserdesigner.charts.figures import coating_comparison, coating_map, coating_spectra
from geyserdesigner.common.errors import InputError
from geyserdesigner.common.progress import Progress
from geyserdesigner.design.coating import Coating
from geyserdesigner.gui.lab.activity import Activity
from geyserdesigner.gui.lab.fields import NumberField
from geyserdesigner.gui.lab.panes import Panes
from geyserdesigner.gui.style import CutLabel
from geyserdesigner.gui.worker import Job
from geyserdesigner.simulation.result import Result
from geyserdesigner.studies import coatings_map
from geyserdesigner.studies.coatings import Comparison
from geyserdesigner.studies.coatings_map import DRIFT_A_YEAR, YEARS, Drift, HeatMap


@dataclass(eq=False)
class Compared:
    """A comparison, and the design that it was made in."""

    base: Result
    comparison: Comparison
    grid: HeatMap | None = None

    @property
    def coatings(self) -> list[Coating]:
        return [outcome.coating for outcome in self.comparison.outcomes]

    def grid_for(self, coatings: Sequence[Coating], progress: Progress) -> HeatMap:
        """The map is the slowest part, so it is kept for as long as it takes the coatings in."""
        least = min(coating.absorptance for coating in coatings)
        if self.grid is None or least < self.grid.absorptances[0] + 0.02:
            self.grid = coatings_map.heat_map(self.base, coatings, progress)
        return self.grid


class ChartTab(Panes):
    """`job` says how to make a figure for each of `titles`, which are by short names."""

    titles: ClassVar[dict[str, str]]

    def __init__(self) -> None:
        super().__init__()
        self.activity = Activity()
        self.activity.cancelled.connect(self._give_up)
        self.charts = [self.add_chart(name, column) for column, name in enumerate(self.titles)]
        self._compared: Compared | None = None
        self._current = False
        self._say("Calculating…")

    def job(self, compared: Compared) -> Job:
        """Read any controls here. The job runs on another thread."""
        raise NotImplementedError

    def show_compared(self, compared: Compared) -> None:
        self._compared = compared
        self.refresh()

    def refresh(self) -> None:
        self._current = False
        if self._compared is None or not self.isVisible():
            return
        try:
            self.activity.run("Drawing…", self.job(self._compared), self._draw, self._say)
        except InputError as error:
            self.activity.worker.cancel()
            self._say(error)

    def showEvent(self, event: QShowEvent) -> None:
        if not self._current:
            self.refresh()

    def hideEvent(self, event: QHideEvent) -> None:
        self.activity.worker.cancel()

    def _draw(self, figures: Sequence[Figure]) -> None:
        self._current = True
        for chart, figure in zip(self.charts, figures, strict=True):
            chart.show_figure(figure)

    def _say(self, reason: object) -> None:
        for chart, title in zip(self.charts, self.titles.values(), strict=True):
            chart.show_figure(Figure(title, str(reason)))

    def _give_up(self) -> None:
        self._say("Cancelled. Open this tab again to start afresh.")


class CurvesTab(ChartTab):
    titles: ClassVar = {"Efficiency": "Collector efficiency"}

    def job(self, compared: Compared) -> Job:
        return lambda _: [coating_comparison.efficiencies(compared.comparison)]


class SpectraTab(ChartTab):
    titles: ClassVar = {"Spectra": "Reflectance"}

    def job(self, compared: Compared) -> Job:
        return lambda _: [coating_spectra.spectra(compared.coatings)]


class MapTab(ChartTab):
    titles: ClassVar = {"Map": "Yearly heat for any coating"}

    def job(self, compared: Compared) -> Job:
        coatings = compared.coatings
        return lambda progress: [
            coating_map.heat_map(compared.grid_for(coatings, progress), coatings)
        ]


class AgeingTab(ChartTab):
    titles: ClassVar = {"Heat": "Yearly heat as the coating ages", **MapTab.titles}

    def __init__(self) -> None:
        super().__init__()
        self.absorptance = NumberField("Yearly change in absorptance", DRIFT_A_YEAR, -0.002)
        self.emittance = NumberField("Yearly change in emittance", DRIFT_A_YEAR, 0.005)
        self.years = NumberField("Years", YEARS, 20)
        for field in (self.absorptance, self.emittance, self.years):
            field.changed.connect(self.refresh)
        hint = CutLabel("caption")
        hint.say("Example rates: type your own.", "(examples)", "")
        fields = (self.absorptance, "ε", self.emittance, "for", self.years, "years")
        self.add_controls("Each year: α", *fields, hint)

    def set_narrow(self, narrow: bool) -> None:
        """The map's labels need the whole width, on any screen."""
        super().set_narrow(True)

    def job(self, compared: Compared) -> Job:
        drift = Drift(self.absorptance.value(), self.emittance.value())
        return partial(_ageing, compared, drift, int(self.years.value()))


def _ageing(compared: Compared, drift: Drift, years: int, progress: Progress) -> list[Figure]:
    coatings = compared.coatings

    def part(done: int) -> Progress:
        return lambda share: progress((done + share) / (len(coatings) + 1))

    lives = [
        coatings_map.ageing(compared.base, coating, drift, years, part(done))
        for done, coating in enumerate(coatings)
    ]
    aged = [life[-1].coating for life in lives]
    grid = compared.grid_for([*coatings, *aged], part(len(coatings)))
    return [coating_comparison.ageing_heat(lives), coating_map.heat_map(grid, coatings, aged)]
