"""The charts of a search, with the open design marked and every point clickable."""

import numpy as np
from PySide6.QtCore import QPointF, Signal

from geyserdesigner.charts.chart import Chart
from geyserdesigner.charts.figure import Figure
from geyserdesigner.charts.figures.sizing_cost import cost_chart
from geyserdesigner.charts.figures.sizing_map import size_map
from geyserdesigner.charts.figures.sizing_points import Designs
from geyserdesigner.simulation.bill_of_materials import roof_area_m2
from geyserdesigner.simulation.result import Result
from geyserdesigner.studies.sizing.candidates import Family
from geyserdesigner.studies.sizing.outcome import Outcome

_LEAST_STEP_PX = 2


class DesignChart(Chart):
    """`picked` gives the design's number, and whether Shift was held."""

    picked = Signal(int, bool)

    def _choose(self, x: float, y: float, *, shift: bool) -> None:
        if isinstance(self.figure, Designs) and (number := self.figure.number_at(x, y)) is not None:
            self.picked.emit(number, shift)

    def _stepped(self, start: QPointF | None, across: int, up: int) -> QPointF:
        """To the nearest other design that way. The first step is to one that is marked."""
        figure, frame = self.figure, self.frames[0]
        assert isinstance(figure, Designs)
        if start is None:
            marked = [(tag.x, tag.y) for tag in frame.panel.tags]
            return frame.point(*(marked or figure.places.tolist())[0])
        points = [frame.point(*place) for place in figure.places.tolist()]
        offsets = np.array([complex(one.x() - start.x(), start.y() - one.y()) for one in points])
        ways = offsets / complex(across, up)
        present = figure.index_at(*frame.values(start))
        for index in np.argsort(ways.real + 2 * np.abs(ways.imag)).tolist():
            values = ways[index].real > _LEAST_STEP_PX and self._values_at(points[index])
            if values and figure.index_at(*values) != present:
                return points[index]
        return start


def cost_figure(outcome: Outcome, own: Result | None) -> Figure:
    """The open design is priced from its parts, as the others are."""
    if own is None or own.solar_fraction is None:
        return cost_chart(outcome)
    months = [share for share in own.monthly_solar_fraction if share is not None]
    share = min(months) if outcome.field.design.sizing.aim == "worst-month" else own.solar_fraction
    return cost_chart(outcome, (sum(item.cost for item in own.money.materials), share))


def map_figure(outcome: Outcome, own: Result | None, family: Family | None) -> Figure:
    """Of one kind of system: the open design's `family`, or else the recommended design's."""
    size = (roof_area_m2(own.plant), own.design.tank.volume_l) if own and family else None
    return size_map(outcome.field, family or outcome.field.family(outcome.best), size)
