"""One result against one input."""

import numpy as np

from geyserdesigner.charts import palette
from geyserdesigner.charts.figure import Axis, Figure, Panel, Style, Tag, Trace
from geyserdesigner.charts.numbers import decimals_for, with_unit
from geyserdesigner.design.inputs import Input
from geyserdesigner.design.model import INPUTS, SECTION_TITLES
from geyserdesigner.simulation.result import Result
from geyserdesigner.studies.sweep import OUTPUTS, Sweep, value_in_use

# The axis spans at least this share of the values, so that a trifling change looks trifling.
_LEAST_SPAN = 0.1


def input_name(declared: Input) -> str:
    return f"{SECTION_TITLES[declared.section]}: {declared.label}"


def swept(result: Result, sweep: Sweep, output_name: str) -> Figure:
    declared, output, values = INPUTS[sweep.key], OUTPUTS[output_name], sweep.outputs[output_name]
    title = f"{output.label}, as “{declared.label}” varies"
    refusal = f"Some values cannot be used. {sweep.refusal}" if sweep.refusal else ""
    if not np.isfinite(values).any():
        return Figure(title, refusal or f"“{output.label}” does not apply to this design.")
    low, high = float(np.nanmin(values)), float(np.nanmax(values))
    middle, reach = (low + high) / 2, _LEAST_SPAN / 2 * max(abs(low), abs(high))
    decimals = decimals_for(max(high - low, reach) / 50)
    y = Axis(output.label, output.unit, covers=(middle - reach, middle + reach), decimals=decimals)
    now_x, now_y = value_in_use(result, sweep.key), output.find(result)
    first, last = float(sweep.values[0]), float(sweep.values[-1])
    tags = []
    if now_x is not None and now_y is not None and first <= now_x <= last:
        now = f"This design: {with_unit(now_y, output.unit, decimals)}"
        rising = np.nanargmax(values) > np.nanargmin(values)
        tags.append(Tag(now_x, now_y, now, side=(1, -1 if rising else 1)))
    margin = 0.02 * (last - first) or 1.0
    x = Axis(input_name(declared), declared.unit, (first - margin, last + margin))
    line = Trace(output.label, values, palette.ACCENT, Style.POINTS)
    note = f"A whole year at each point, with all else unchanged. {refusal}".strip()
    return Figure(title, note, x, sweep.values, panels=[Panel(y, [line], tags)])
