"""Any numeric input against any result."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

import numpy as np

from geyserdesigner.common.errors import InputError
from geyserdesigner.common.progress import Progress, unwatched
from geyserdesigner.common.year import Floats
from geyserdesigner.design.inputs import Input
from geyserdesigner.design.kinds import Number
from geyserdesigner.design.model import INPUTS, Design
from geyserdesigner.design.sections.site import BY_COORDINATES
from geyserdesigner.simulation.result import Result
from geyserdesigner.simulation.run import simulate

FIRST = ("collector.length_m", "collector.riser_inner_mm", "tank.insulation_thickness_mm")
# These have no bearing on the year.
_NOT_SWEPT = ("money", "prices", "sizing")
# Up to this span, an input's whole range is of interest.
_SMALL_SPAN = 1.5


@dataclass(frozen=True)
class Output:
    label: str
    unit: str
    find: Callable[[Result], float | None]


def _energy(name: str, label: str) -> Output:
    return Output(label, "kWh a year", lambda result: result.energy_kwh[name])


def _at_point(name: str, label: str, unit: str = "") -> Output:
    return Output(f"Design point: {label}", unit, lambda result: getattr(result.design_point, name))


def _percent(share: float | None) -> float | None:
    return None if share is None else 100 * share


OUTPUTS = {
    "solar_fraction": Output("Hot water from the sun", "%", lambda r: _percent(r.solar_fraction)),
    "backup": _energy("backup", "Backup"),
    "collected": _energy("collected", "Heat collected"),
    "delivered": _energy("delivered", "Heat delivered by the tank"),
    "demand": _energy("demand", "Demand"),
    "unmet": _energy("unmet", "Unmet demand"),
    "tank_loss": _energy("tank_loss", "Tank loss"),
    "pipe_loss": _energy("pipe_loss", "Pipe loss"),
    "dumped": _energy("dumped", "Heat dumped"),
    "pump": _energy("pump", "Pump's electricity"),
    "pv_heat": _energy("pv_heat", "Heat from PV"),
    "hours_without_hot_water": Output(
        "Hours without hot water", "h a year", lambda r: r.hours_without_hot_water
    ),
    "overheated_hours": Output(
        "Hours at the tank's limit", "h a year", lambda r: r.overheated_hours
    ),
    "max_delivery_c": Output("Hottest at the tap", "°C", lambda r: r.max_delivery_c),
    "irradiation_kwh_m2": Output(
        "Sun on the collector", "kWh/m² a year", lambda r: r.irradiation_kwh_m2
    ),
    "outlet_c": _at_point("outlet_c", "outlet", "°C"),
    "efficiency": Output(
        "Design point: efficiency", "%", lambda r: _percent(r.design_point.efficiency)
    ),
    "useful_heat_w": _at_point("useful_heat_w", "useful heat", "W"),
    "area_needed_m2": _at_point("area_needed_m2", "area needed", "m²"),
    "fin_efficiency": _at_point("fin_efficiency", "fin efficiency F"),
    "efficiency_factor": _at_point("efficiency_factor", "efficiency factor F′"),
    "heat_removal_factor": _at_point("heat_removal_factor", "heat removal factor F_R"),
    "loss_coefficient_w_m2k": _at_point("loss_coefficient_w_m2k", "loss U_L", "W/m²K"),
    "reynolds": _at_point("reynolds", "Reynolds number"),
    "nusselt": _at_point("nusselt", "Nusselt number"),
    "bare_loss_w": _at_point("bare_loss_w", "bare tank's loss", "W"),
    "insulated_loss_w": _at_point("insulated_loss_w", "insulated tank's loss", "W"),
    "insulation_thickness_m": _at_point("insulation_thickness_m", "insulation", "m"),
    "tank_inner_radius_m": _at_point("tank_inner_radius_m", "tank's radius", "m"),
}


@dataclass(frozen=True, eq=False)
class Sweep:
    """Every one of `OUTPUTS` at each value. NaN marks a figure that does not apply or a value
    that the design cannot take, and `refusal` is the reason for the first of those."""

    key: str
    values: Floats
    outputs: dict[str, Floats]
    refusal: str | None


def sweepable(design: Design) -> list[Input]:
    """The numeric inputs that bear on the design, the usual three first."""
    by_coordinates = design.climate.latitude is not None
    found = [
        declared
        for declared in INPUTS.values()
        if isinstance(declared.kind, Number)
        and declared.applies(design)
        and declared.section not in _NOT_SWEPT
        and (by_coordinates or declared.section != "climate" or declared.name not in BY_COORDINATES)
    ]
    return sorted(found, key=lambda one: FIRST.index(one.key) if one.key in FIRST else len(FIRST))


def value_in_use(result: Result, key: str) -> float | None:
    value = result.design.value(key)
    return result.assumed.get(key) if value is None else value


def usual_range(result: Result, key: str) -> tuple[float, float]:
    """A span worth looking at, round the value in use."""
    kind, value = INPUTS[key].kind, value_in_use(result, key)
    assert isinstance(kind, Number)
    span = kind.high - kind.low
    if span <= _SMALL_SPAN or kind.unit == "°":
        return kind.low, kind.high
    if value is None or value <= 0:
        low, high = (
            (value or 0) - (2 if kind.low < 0 else 0),
            (value or 0) + min(span, _reach(span)),
        )
    elif kind.unit == "°C":
        low, high = value - 20, value + 20
    else:
        low, high = value / 4, max(2 * value, value + 4 * kind.whole)
    low, high = max(float(f"{low:.2g}"), kind.low), min(float(f"{high:.2g}"), kind.high)
    return (max(round(low), kind.low), round(high)) if kind.whole else (low, high)


def _reach(span: float) -> float:
    """How far to go with an input that is now zero: a few metres, or a few thousand watts."""
    return span / 50 if span > 1000 else span if span > 20 else span / 4


def sweep(
    result: Result, key: str, values: Iterable[float], progress: Progress = unwatched
) -> Sweep:
    """A full year at each value of one input, with all else as in `result`."""
    tried = np.array(list(values), dtype=np.float64)
    outputs = {name: np.full(len(tried), np.nan) for name in OUTPUTS}
    # A change to the climate's own inputs must make new weather.
    weather = None if key == "climate.seed" or _places(key) else result.weather
    refusal = None
    for index, value in enumerate(tried.tolist()):
        progress(index / len(tried))
        try:
            year = simulate(result.design.with_values({key: value}), weather)
        except InputError as error:
            refusal = refusal or str(error)
            continue
        for name, output in OUTPUTS.items():
            figure = output.find(year)
            outputs[name][index] = np.nan if figure is None else figure
    return Sweep(key, tried, outputs, refusal)


def _places(key: str) -> bool:
    return INPUTS[key].section == "climate" and INPUTS[key].name in BY_COORDINATES
