"""The same system with its booster mirror and without."""

from geyserdesigner.charts import palette
from geyserdesigner.charts.figure import Axis, Figure, Panel, Style, Trace
from geyserdesigner.charts.figures.calendar import by_month
from geyserdesigner.charts.figures.monthly import monthly_percent
from geyserdesigner.charts.figures.warm_up import SUN, TEMPERATURE, by_minute
from geyserdesigner.charts.numbers import written
from geyserdesigner.common.year import Floats
from geyserdesigner.design.sections.conditions import has_collector
from geyserdesigner.simulation.result import Result
from geyserdesigner.studies.views.warm_up import warm_up


def no_mirror(result: Result) -> Figure:
    title = "Booster mirror"
    if not has_collector(result.design):
        return Figure(title, "This design has no collector for a mirror to light.")
    return Figure(
        title,
        "This design has no mirror. Give “Mirror width” a value above 0, and the year and the "
        "warm-up are shown here with the mirror and without.",
    )


def mirror_by_month(result: Result, bare: Result) -> Figure:
    """`bare` is the year without the mirror."""
    bare_kwh, boosted_kwh = bare.monthly_kwh("collected_w"), result.monthly_kwh("collected_w")
    heat = _pair("Heat", bare_kwh, boosted_kwh, Style.BESIDE)
    panels = [Panel(Axis("Heat collected", "kWh", decimals=1), heat)]
    note = (
        f"{written(result.energy_kwh['collected'], 0)} kWh a year is collected with the mirror, "
        f"and {written(bare.energy_kwh['collected'], 0)} kWh without."
    )
    if result.solar_fraction is not None and bare.solar_fraction is not None:
        shares = _pair("Share", monthly_percent(bare), monthly_percent(result), Style.BESIDE)
        panels.append(Panel(Axis("From the sun", "%", covers=(0, 100), decimals=0), shares))
        note += (
            f" The sun's share goes from {bare.solar_fraction:.0%} to {result.solar_fraction:.0%}."
        )
    return by_month("The mirror, month by month", note, panels)


def mirror_warm_up(result: Result, bare: Result, day: int, start_h: float) -> Figure:
    without, boosted = (warm_up(each, day, start_h) for each in (bare, result))
    outlets = _pair("Outlet", without.outlet_c, boosted.outlet_c, Style.LINE)
    panels = [
        Panel(TEMPERATURE, outlets, height=2),
        Panel(SUN, _pair("Sun", without.sun_w_m2, boosted.sun_w_m2, Style.LINE)),
    ]
    note = (
        f"After {boosted.minutes[-1]:.0f} minutes the tank's mean is "
        f"{boosted.tank_mean_c[-1]:.0f} °C with the mirror, and "
        f"{without.tank_mean_c[-1]:.0f} °C without."
    )
    return by_minute(day, note, boosted.minutes, start_h, panels)


def _pair(what: str, without: Floats, boosted: Floats, style: Style) -> list[Trace]:
    return [
        Trace(f"{what} without", without, palette.ACCENT, style),
        Trace(f"{what} with mirror", boosted, palette.SUN, style),
    ]
