"""The collector's efficiency against how much hotter than the air it runs."""

import math
from dataclasses import replace

from geyserdesigner.charts import palette
from geyserdesigner.charts.figure import Axis, Figure, Panel, Tag, Trace
from geyserdesigner.charts.numbers import with_unit, written
from geyserdesigner.simulation.result import Result
from geyserdesigner.studies.views.efficiency import efficiency_curve

_TITLE = "Collector efficiency"
_STRONG_TO_WEAK = (palette.SUN_DARK, palette.SUN, palette.blend(palette.PAPER, palette.SUN, 0.5))


def efficiency(result: Result) -> Figure:
    found, curve = efficiency_curve(result), result.plant.curve
    if found is None or curve is None:
        return Figure(_TITLE, "This design has no collector.")
    traces = [
        Trace(with_unit(sun, "W/m²"), 100 * shares, colour)
        for (sun, shares), colour in zip(found.by_sun.items(), _STRONG_TO_WEAK, strict=False)
    ]
    x = Axis("Fluid's mean above the air", "K", limits=(0, float(found.above_air_k[-1])))
    y = Axis("Efficiency", "%", limits=(0, 100), decimals=1)
    note = (
        f"η₀ {curve.eta0:.3f}, a₁ {written(curve.a1_w_m2k)} W/m²K, "
        f"a₂ {written(curve.a2_w_m2k2)} W/m²K², for {written(curve.area_m2)} m²."
    )
    tags = []
    if found.point:
        above_k, percent = found.point[0], 100 * found.point[1]
        label = f"Design point: {with_unit(percent, '%', 0)}"
        tags.append(Tag(above_k, percent, label, palette.ACCENT))
        x, y = _widened(x, above_k), _widened(y, percent)
    return Figure(_TITLE, note, x, found.above_air_k, panels=[Panel(y, traces, tags)])


def _widened(axis: Axis, value: float) -> Axis:
    low, high = axis.limits or (value, value)
    if low <= value <= high:
        return axis
    beyond = value + math.copysign(5, value)
    return replace(axis, limits=(min(low, beyond), max(high, beyond)))
