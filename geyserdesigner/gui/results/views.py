"""The tabs that show one result."""

from typing import Any

from PySide6.QtCore import Qt

from geyserdesigner.charts import sheets
from geyserdesigner.charts.drawing.system import SystemDrawing
from geyserdesigner.charts.figure import Figure
from geyserdesigner.charts.figures import backup, day, mirror, shade
from geyserdesigner.charts.figures.efficiency import efficiency
from geyserdesigner.charts.figures.monthly import monthly_energy
from geyserdesigner.charts.figures.warm_up import warm_up
from geyserdesigner.design.kinds import Number
from geyserdesigner.design.sections import conditions as has
from geyserdesigner.gui.results.canvas import Canvas, Sheet
from geyserdesigner.gui.results.controls import (
    DayPicker,
    MonthPicker,
    NumberEntry,
    StartPicker,
    labelled,
)
from geyserdesigner.gui.results.view import View
from geyserdesigner.gui.units import UnitLabel
from geyserdesigner.gui.worker import Job
from geyserdesigner.simulation.result import Result
from geyserdesigner.simulation.working import working
from geyserdesigner.studies.views.mirror import without_mirror


class Overview(View):
    def build(self) -> None:
        self.drawing, self.hardware = Canvas(SystemDrawing()), Sheet("Hardware", snug=True)
        self.drawing.setAccessibleName("Drawing of the system")
        self.parts.add("Drawing", self.drawing, 0)
        self.add_chart("Energy", 1)
        self.parts.add("Hardware", self.hardware, 1, stretch=0)

    def fit(self) -> None:
        self.hardware.set_snug(not self.narrow)

    def job(self, result: Result) -> Job:
        return lambda _: (result, monthly_energy(result), result.hardware.figures())

    def present(self, made: Any) -> None:
        result, monthly, hardware = made
        self.drawing.item.show_result(result)
        self.charts[0].show_figure(monthly)
        self.hardware.show_html(sheets.rows_sheet("Hardware", hardware))


class Backup(View):
    def build(self) -> None:
        self.months = MonthPicker()
        self.flow = NumberEntry("Steady flow", Number(1, 100_000, "L/h"))
        self.flow.setPlaceholderText("auto")
        self._flow_row = labelled("Steady flow", self.flow, UnitLabel("L/h"))
        self.controls.addWidget(self.months, 0, Qt.AlignmentFlag.AlignLeft)
        self.controls.addWidget(self._flow_row, 0, Qt.AlignmentFlag.AlignRight)
        self.months.changed.connect(self.refresh)
        self.flow.changed.connect(self.refresh)
        self.add_chart("Year", 0, stretch=6)
        self.add_chart("Day", 0, stretch=5)
        self.add_chart("Household", 1, stretch=6)
        self.add_chart("No tank", 1, stretch=5)
        self.parts.switch.currentChanged.connect(self.fit)

    def fit(self) -> None:
        self.stack_controls()
        self._flow_row.setVisible(not self.charts[-1].isHidden())

    def job(self, result: Result) -> Job:
        months, litres_h, reason = self.months.months, self.flow.value, self.flow.reason
        flow_kg_s = None if litres_h is None else litres_h / 3600
        return lambda _: (
            backup.backup_map(result),
            backup.backup_day(result, months),
            backup.mean_day(result, months),
            Figure("A steady flow with no tank", reason)
            if reason
            else backup.steady_flow(result, months, flow_kg_s),
        )


class _OfOneDay(View):
    def build(self) -> None:
        self.days = DayPicker()
        self.days.changed.connect(self.refresh)
        self.controls.addWidget(self.days, 1)


class DayByDay(_OfOneDay):
    def build(self) -> None:
        super().build()
        self.add_chart("Water", 0)
        self.add_chart("Power", 1)

    def job(self, result: Result) -> Job:
        chosen = self.days.day(result.weather)
        return lambda _: (day.water_on(result, chosen), day.power_on(result, chosen))


class WarmUp(_OfOneDay):
    def build(self) -> None:
        super().build()
        self.start = StartPicker()
        self.start.currentIndexChanged.connect(self.refresh)
        self.controls.addWidget(self.start)
        self.add_charts()

    def add_charts(self) -> None:
        self.add_chart("Warm-up", 0)

    def job(self, result: Result) -> Job:
        when = self.moment(result, has.has_collector(result.design))
        return lambda _: [warm_up(result, *when)]

    def moment(self, result: Result, applies: bool) -> tuple[int, float]:
        self.days.setVisible(applies)
        self.start.setVisible(applies)
        return self.days.day(result.weather), self.start.currentData()


class Mirror(WarmUp):
    def add_charts(self) -> None:
        self.add_chart("By month", 0)
        self.add_chart("Warm-up", 1)
        self.link = self.add_link("Add a mirror", "mirror.width_m")

    def job(self, result: Result) -> Job:
        fitted = has.has_mirror(result.design)
        when = self.moment(result, fitted)
        self.link.setVisible(has.has_collector(result.design) and not fitted)

        def compare(_: object) -> list[Figure]:
            bare = without_mirror(result)
            if bare is None:
                return [mirror.no_mirror(result)]
            return [
                mirror.mirror_by_month(result, bare),
                mirror.mirror_warm_up(result, bare, *when),
            ]

        return compare


class DesignPoint(View):
    def build(self) -> None:
        self.add_chart("Efficiency", 0)
        self.working = Sheet("The design point's working")
        self.parts.add("Working", self.working, 1)
        self.link = self.add_link("Change the design point", "design_point.tank_above_air_k")
        self.parts.share_width(4, 5)

    def job(self, result: Result) -> Job:
        return lambda _: (efficiency(result), sheets.working_sheet(working(result.plant)))

    def present(self, made: Any) -> None:
        self.charts[0].show_figure(made[0])
        self.working.show_html(made[1])


class Shade(View):
    def build(self) -> None:
        self.add_chart("Sun's paths", 0)
        self.add_chart("By month", 1)
        self.link = self.add_link("Add or change walls and trees", "horizon.obstacles")
        self.parts.share_width(4, 3)

    def job(self, result: Result) -> Job:
        self.link.setVisible(has.faces_the_sun(result.design))
        return lambda _: (shade.sun_paths(result), shade.shade_by_month(result))
