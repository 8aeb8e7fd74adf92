"""When the backup is needed: by month and hour, on a mean day, and for a steady flow."""

from collections.abc import Collection, Iterator
from dataclasses import replace

import numpy as np

from geyserdesigner.charts import palette
from geyserdesigner.charts.figure import Axis, Column, Figure, Panel, Reading, Readout, Style, Trace
from geyserdesigner.charts.figures import calendar
from geyserdesigner.charts.figures.sources import falls_short
from geyserdesigner.charts.numbers import with_unit, written
from geyserdesigner.common.year import MONTH_NAMES, Floats, month_by_hour
from geyserdesigner.design.sections import conditions as has
from geyserdesigner.simulation.result import Result
from geyserdesigner.studies.views import mean_day as days
from geyserdesigner.studies.views import steady_flow as once_through

_POWER = Axis("Power", "W", covers=(0, 10), decimals=0)
_MONTH_ROWS = [(11.5 - month, name) for month, name in enumerate(MONTH_NAMES)]


class MonthHourMap(Figure):
    """Its one trace has a row for each month."""

    def table(self) -> list[Column]:
        cells = self.panels[0].traces[0]
        hours = zip(self.names, cells.values.T.tolist(), strict=True)
        return [Column("Month", "", MONTH_NAMES), *(Column(name, "W", row) for name, row in hours)]

    def readout(self, x: float, y: float) -> Readout:
        cells, hour, month = self.panels[0].traces[0], self.nearest(x), 11 - int(np.clip(y, 0, 11))
        reading = Reading(cells.label, with_unit(cells.values[month, hour], "W", 0), cells.colour)
        heading = f"{MONTH_NAMES[month]}, {self.names[hour]}"
        return Readout(heading, [reading], hour + 0.5, 11.5 - month)


def backup_map(result: Result) -> Figure:
    label, name, colour = _shortfall(result)
    note = (
        "" if has.has_backup(result.design) else "There is no backup, so the tap lacks this heat."
    )
    title, mean_w = f"{label} by month and hour", month_by_hour(result.series(name))
    if mean_w.max() < 0.5:
        idle = "The backup is never needed." if name == "backup_w" else "No heat is ever lacking."
        return Figure(title, idle)
    cells = Trace(label, mean_w, colour, Style.CELLS, unit="W")
    panel = Panel(Axis("Mean power by month", limits=(0, 12), ticks=_MONTH_ROWS), [cells])
    return MonthHourMap(**vars(calendar.by_hour(title, note, [panel])))


def backup_day(result: Result, months: Collection[int] = calendar.ALL_YEAR) -> Figure:
    label, name, colour = _shortfall(result)
    free = days.hours_free_of_backup(result, months)
    curve = Trace(label, days.mean_day(result, name, months), colour, Style.AREA)
    title = f"{label} on a mean day, {calendar.months_in_words(months)}"
    return calendar.by_hour(title, _in_words(free), [Panel(_POWER, [_shaded(free), curve])])


def mean_day(result: Result, months: Collection[int] = calendar.ALL_YEAR) -> Figure:
    title = f"The household's mean day, {calendar.months_in_words(months)}"
    return calendar.by_hour(title, "", [Panel(_POWER, list(_household(result, months)))])


def steady_flow(
    result: Result, months: Collection[int] = calendar.ALL_YEAR, flow_kg_s: float | None = None
) -> Figure:
    title = f"A steady flow with no tank, {calendar.months_in_words(months)}"
    if not has.has_collector(result.design):
        return Figure(title, "This design has no collector for a steady flow to pass through.")
    flow = once_through.steady_flow(result, flow_kg_s)
    if not flow.wanted_w.any():
        cause = "The cold water is hot enough." if flow.flow_kg_s else "No hot water is drawn."
        return Figure(title, f"{cause} There is no flow to heat.")
    wanted_w, solar_w, backup_w, outlet_c = (
        days.mean_day_of(hourly, months)
        for hourly in (flow.wanted_w, flow.solar_w, flow.backup_w, flow.outlet_c)
    )
    free = days.quiet_hours(backup_w, float(wanted_w.mean()))
    traces = [
        _shaded(free),
        Trace("Collected", solar_w, palette.SUN),
        Trace("Backup", backup_w, palette.BACKUP),
        Trace("Wanted", wanted_w, palette.INK, Style.DASHED),
        Trace("Collector's outlet", outlet_c, style=Style.UNDRAWN, unit="°C"),
    ]
    heating = f"{written(3600 * flow.flow_kg_s)} L/h to {result.design.demand.temperature_c:g} °C"
    return calendar.by_hour(title, f"Heating {heating}. {_in_words(free)}", [Panel(_POWER, traces)])


def _shortfall(result: Result) -> tuple[str, str, str]:
    """The label, series and colour of the heat that the sun does not give."""
    if has.has_backup(result.design):
        return "Backup", "backup_w", palette.BACKUP
    return "Unmet demand", "unmet_w", palette.UNMET


def _household(result: Result, months: Collection[int]) -> Iterator[Trace]:
    def line(label: str, name: str, colour: str) -> Trace:
        return Trace(label, days.mean_day(result, name, months), colour)

    if has.has_collector(result.design):
        sun_w: Floats = result.plant.area_m2 * days.mean_day(result, "sun_w_m2", months)
        yield Trace("Sunlight", sun_w, palette.SUN, Style.AREA)
        yield line("Collected", "collected_w", palette.SUN)
    if has.has_pv(result.design):
        yield line("PV heat", "pv_heat_w", palette.PV)
    if has.has_backup(result.design):
        yield line("Backup", "backup_w", palette.BACKUP)
    if falls_short(result):
        yield line("Unmet", "unmet_w", palette.UNMET)
    yield replace(line("Demand", "demand_w", palette.INK), style=Style.DASHED)


def _shaded(free: list[tuple[int, int]]) -> Trace:
    quiet = np.array([any(start <= hour < end for start, end in free) for hour in range(24)])
    states = {0: ("Needs backup", palette.PAPER), 1: ("No backup", palette.ACCENT_TINT)}
    return Trace("This hour", quiet.astype(np.float64), style=Style.STRIP, states=states)


def _in_words(free: list[tuple[int, int]]) -> str:
    """
    >>> _in_words([(0, 5), (11, 15), (23, 24)])
    'Next to no backup is needed at 11:00–15:00 and 23:00–05:00.'
    """
    if not free:
        return "Every hour needs some backup."
    if free == [(0, 24)]:
        return "Next to no backup is needed at any hour."
    if free[0][0] == 0 and free[-1][1] == 24:
        free = [*free[1:-1], (free[-1][0], free[0][1])]
    periods = calendar.joined(calendar.period(*each) for each in free)
    return f"Next to no backup is needed at {periods}."
