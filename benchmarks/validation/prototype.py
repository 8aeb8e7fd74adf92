"""Beside the Islamabad prototype of Elahi et al."""

from dataclasses import replace

import numpy as np

from benchmarks.validation.page import picture, span, table
from geyserdesigner import Design, load_design, simulate
from geyserdesigner.charts import palette
from geyserdesigner.charts.figure import Axis, Figure, Panel, Style, Trace
from geyserdesigner.charts.figures.calendar import by_hour, clock, period
from geyserdesigner.charts.figures.warm_up import TEMPERATURE, by_minute
from geyserdesigner.common.resources import resource
from geyserdesigner.common.year import DAYS, MONTH_NAMES, MONTH_OF_DAY, day_label, month_by_hour
from geyserdesigner.simulation.result import Result
from geyserdesigner.studies.views.mean_day import mean_day
from geyserdesigner.studies.views.mirror import without_mirror
from geyserdesigner.studies.views.steady_flow import steady_flow
from geyserdesigner.studies.views.warm_up import WarmUp, warm_up

# What the paper reports.
_MONTHS = [7, 8, 9, 10, 11, 0]
_KNEE_MIN, _KNEE_C, _LAST_MIN = 90, 45, 190
_MIDDAY, _EVENING_H = slice(11, 15), 19
# What it leaves out, and we choose.
_MIRROR_M, _START_H, _LATE_START_H, _WARM_UP_MONTH = 1.0, 9.0, 13.0, 9
_BORES_MM, _LENGTHS_M = (6, 12.7, 25), (0.5, 1.5, 2.5)
# The outlet leaps as the flow starts, so its line is fitted from here on.
_STARTED_MIN = 10

Finding = tuple[str, str, bool]


def section() -> str:
    design = load_design(resource("examples", "islamabad-prototype.geyser"))
    mirrored = simulate(design.with_values({"mirror.width_m": _MIRROR_M}))
    tracking = simulate(mirrored.design.with_values({"collector.mounting": "two-axis"}))
    bare = without_mirror(mirrored)
    daily = bare.weather.ghi_w_m2.reshape(DAYS, 24).sum(axis=1)
    day = int(np.argmax(daily * (MONTH_OF_DAY == _WARM_UP_MONTH)))
    runs = [warm_up(each, day, _START_H, _LAST_MIN / 60) for each in (bare, mirrored)]
    findings = [
        *_warming(*runs),
        _length(design),
        _bore(design),
        _sunniest(bare),
        *_backup(bare, tracking),
    ]
    rows = [[paper, ours, "Yes" if shown else "**No**"] for paper, ours, shown in findings]
    charts = [_warm_up_chart(day, *runs), _backup_chart(bare)]
    steady = steady_flow(bare)
    late_c = warm_up(bare, day, _LATE_START_H, _LAST_MIN / 60).outlet_c
    household_w = mean_day(bare, "backup_w", _MONTHS)
    return f"""\
## Beside the Islamabad prototype

Elahi et al. measured an 80 L thermosiphon from August to January. We have their findings as \
shapes, without the numbers behind their graphs, and our weather is Islamabad's \
[built-in climate](built-in-climate.md), not theirs. The design is \
`resources/examples/islamabad-prototype.geyser`. The paper gives neither the mirror's size nor the \
time of its warm-up, so we take a mirror of {_MIRROR_M:g} m and start at {clock(_START_H)} on \
{day_label(day)}, that month's sunniest day. We read its backup as the power still needed to bring \
its steady {1000 * steady.flow_kg_s:.1f} g/s from the mains to {design.demand.temperature_c:g} °C.

{table(["The paper", "Ours", "Shown"], rows)}

{picture("prototype", "The prototype's warm-up and backup", charts, 2, 340)}

With no water drawn, our tank goes on warming for as long as the sun is strong. It flattens as \
the sun fades: after {_KNEE_MIN} minutes the outlet gains {late_c[-1] - late_c[_KNEE_MIN]:.0f} K \
more if started at {clock(_LATE_START_H)}, against \
{runs[0].outlet_c[-1] - runs[0].outlet_c[_KNEE_MIN]:.0f} K from {clock(_START_H)}. The paper does \
not say whether that is what its rig saw.

The steady flow needs {span(month_by_hour(steady.wanted_w)[_MONTHS], ",.0f")} W as the mains cools \
from summer to winter, and the collector gives {bare.design_point.useful_heat_w:.0f} W at the \
[design point](design-point.md). So it can meet that flow only in clear hours of the warmer \
months, and a month's mean includes its dull days. The paper's day ends at {clock(_EVENING_H)}, \
which may be why its backup peaks then. For a household drawing from the tank, ours peaks at \
{_hour(household_w.argmax())}.
"""


def _hour(start_h: int) -> str:
    return period(start_h, start_h + 1)


def _warming(bare: WarmUp, mirrored: WarmUp) -> list[Finding]:
    early, late = slice(_STARTED_MIN, _KNEE_MIN + 1), slice(_KNEE_MIN, None)
    lines = [np.polyfit(bare.minutes[part], bare.outlet_c[part], 1) for part in (early, late)]
    early_k_h, late_k_h = (60 * slope for slope, _ in lines)
    bend_k = np.abs(np.polyval(lines[0], bare.minutes[early]) - bare.outlet_c[early]).max()
    lead_k, knee_c = mirrored.outlet_c - bare.outlet_c, bare.outlet_c[_KNEE_MIN]
    return [
        (
            f"The outlet warms about linearly for {_KNEE_MIN} minutes, to {_KNEE_C} °C",
            f"It leaps by {bare.outlet_c[_STARTED_MIN] - bare.outlet_c[0]:.0f} K in the first "
            f"{_STARTED_MIN} minutes, then keeps within {bend_k:.1f} K of a line, to "
            f"{knee_c:.0f} °C. That figure depends on the day chosen.",
            bend_k < 1 and abs(knee_c - _KNEE_C) < 5,
        ),
        (
            "It then levels off",
            f"It rises {early_k_h:.1f} K an hour before, and {late_k_h:.1f} K an hour after",
            late_k_h < early_k_h / 2,
        ),
        (
            "It is higher with the mirror, and more so later",
            f"Higher by {lead_k[_KNEE_MIN]:.1f} K at {_KNEE_MIN} minutes and {lead_k[-1]:.1f} K "
            f"at {_LAST_MIN}",
            0 < lead_k[_KNEE_MIN] < lead_k[-1],
        ),
    ]


def _length(design: Design) -> Finding:
    points = [
        simulate(design.with_values({"collector.length_m": length})).design_point
        for length in _LENGTHS_M
    ]
    outlets, efficiencies = np.array([(each.outlet_c, each.efficiency) for each in points]).T
    return (
        "A longer collector has a hotter outlet and a lower efficiency",
        f"From {span(_LENGTHS_M, 'g')} m, the outlet changes by {outlets[-1] - outlets[0]:+.0f} K "
        f"and efficiency goes from {efficiencies[0]:.2f} to {efficiencies[-1]:.2f}",
        np.diff(outlets).min() > 0 > np.diff(efficiencies).max(),
    )


def _bore(design: Design) -> Finding:
    walls_mm = design.collector.riser_outer_mm - design.collector.riser_inner_mm
    risers = [
        {"collector.riser_inner_mm": bore, "collector.riser_outer_mm": bore + walls_mm}
        for bore in _BORES_MM
    ]
    results = [simulate(design.with_values(each)) for each in risers]
    spread_k = np.ptp([result.design_point.outlet_c for result in results])
    return (
        "The risers' diameter matters little",
        f"Bores of {span(_BORES_MM, 'g')} mm move the outlet by {spread_k:.1f} K, and give solar "
        f"fractions of {span([result.solar_fraction for result in results], '.2f')}",
        spread_k < 2,
    )


def _sunniest(result: Result) -> Finding:
    level = month_by_hour(result.weather.ghi_w_m2)[_MONTHS]
    month, hour = np.unravel_index(level.argmax(), level.shape)
    return (
        "The sun is strongest in August, at 13:00",
        f"On level ground, in {MONTH_NAMES[_MONTHS[month]]} at {_hour(hour)}",
        month == 0 and hour in (12, 13),
    )


def _backup(bare: Result, tracking: Result) -> list[Finding]:
    fixed_w, tracked_w = (
        month_by_hour(steady_flow(each).backup_w)[_MONTHS] for each in (bare, tracking)
    )
    mean_w, midday_w = fixed_w.mean(axis=0), fixed_w[:, _MIDDAY].mean(axis=1)
    level = np.flatnonzero(mean_w > 0.99 * mean_w.max())
    dusk_h, dawn_h = level[level > 12].min(), level[level < 12].max() + 1
    midday = period(_MIDDAY.start, _MIDDAY.stop)
    return [
        (
            "Backup is least around midday",
            f"It is least at {_hour(mean_w.argmin())}",
            _MIDDAY.start <= mean_w.argmin() < _MIDDAY.stop,
        ),
        (
            f"It is nil at {midday}",
            f"It averages {midday_w[0]:.0f} W then in August and {midday_w[-1]:.0f} W in January; "
            f"with the mirror and tracking, {tracked_w[0, _MIDDAY].mean():.0f} and "
            f"{tracked_w[-1, _MIDDAY].mean():.0f} W",
            midday_w.max() < 0.02 * mean_w.max(),
        ),
        (
            f"It peaks at {clock(_EVENING_H)}",
            f"It has no peak: it is level at {mean_w.max():.0f} W from {clock(dusk_h)} to "
            f"{clock(dawn_h)}",
            set(level) <= {_EVENING_H - 1, _EVENING_H},
        ),
    ]


def _warm_up_chart(day: int, bare: WarmUp, mirrored: WarmUp) -> Figure:
    traces = [
        Trace("Outlet", bare.outlet_c, palette.INK),
        Trace("Outlet with the mirror", mirrored.outlet_c, palette.SUN),
        Trace("Tank mean", bare.tank_mean_c, palette.ACCENT, Style.DASHED),
    ]
    return by_minute(
        day, "", bare.minutes, _START_H, [Panel(replace(TEMPERATURE, decimals=0), traces)]
    )


def _backup_chart(result: Result) -> Figure:
    backup_w = month_by_hour(steady_flow(result).backup_w)
    looks = {7: Style.THIN, 9: Style.DASHED, 0: Style.LINE}
    traces = [
        Trace(MONTH_NAMES[month], backup_w[month], palette.BACKUP, style)
        for month, style in looks.items()
    ]
    panel = Panel(Axis("Backup", "W", decimals=0), traces)
    return by_hour("Backup for a steady flow, on each month's mean day", "", [panel])
