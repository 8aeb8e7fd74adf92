"""The system warming from cold, minute by minute."""

from collections.abc import Sequence

from geyserdesigner.charts import palette
from geyserdesigner.charts.figure import Axis, Figure, Panel, Style, Trace
from geyserdesigner.charts.figures.calendar import clock
from geyserdesigner.common.year import Floats, day_label
from geyserdesigner.design.sections.conditions import has_collector
from geyserdesigner.simulation.result import Result
from geyserdesigner.studies.views import warm_up as study

TEMPERATURE = Axis("Temperature", "°C", covers=(), decimals=1)
SUN = Axis("Sun on the collector", "W/m²", covers=(0, 1000), decimals=0)


def warm_up(result: Result, day: int, start_h: float) -> Figure:
    if not has_collector(result.design):
        return Figure("Warm-up from cold", "This design has no collector to warm up.")
    run = study.warm_up(result, day, start_h)
    temperatures = [
        Trace("Collector", run.collector_c, palette.MUTED, Style.DASHED),
        Trace("Collector's outlet", run.outlet_c, palette.SUN),
        Trace("Tank top", run.tank_top_c, palette.HOT),
        Trace("Tank mean", run.tank_mean_c, palette.ACCENT),
    ]
    sun = Trace(SUN.label, run.sun_w_m2, palette.SUN, Style.AREA)
    panels = [Panel(TEMPERATURE, temperatures, height=3.5), Panel(SUN, [sun])]
    note = (
        f"Filled with water at {run.outlet_c[0]:.0f} °C, with no draw and no other heat. "
        + _time_to_reach(run, result.design.demand.temperature_c)
    )
    return by_minute(day, note, run.minutes, start_h, panels)


def _time_to_reach(run: study.WarmUp, wanted_c: float) -> str:
    hot = run.tank_top_c >= wanted_c
    if hot.any():
        minutes = run.minutes[hot.argmax()]
        return f"The top of the tank reaches {wanted_c:g} °C after {minutes:.0f} minutes."
    return f"The top of the tank stays below {wanted_c:g} °C."


def by_minute(
    day: int, note: str, minutes: Floats, start_h: float, panels: Sequence[Panel]
) -> Figure:
    last = float(minutes[-1])
    ticks = [(minute, str(minute)) for minute in range(0, int(last) + 1, 60 if last > 180 else 15)]
    x = Axis(f"Time since {clock(start_h)}", "min", (0, last), ticks=ticks)
    return Figure(f"Warm-up from cold on {day_label(day)}", note, x, minutes, panels=panels)
