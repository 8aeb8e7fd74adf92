"""The sizes to try, as dotted values: those that the design lists, or usual ones that suit it."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from geyserdesigner.common.units import metric_value, system
from geyserdesigner.common.year import DAYS
from geyserdesigner.design.model import INPUTS
from geyserdesigner.design.sections import conditions as has
from geyserdesigner.simulation.hardware import PV_W_M2
from geyserdesigner.simulation.plant import Plant

Values = dict[str, Any]

_TUBES = (10, 12, 15, 18, 20, 24, 30)
_VOLUMES_L = (
    *(50, 80, 100, 120, 150, 200, 250, 300, 400, 500, 600, 750, 1000, 1500, 2000, 2500, 3000),
    *(4000, 5000, 6000, 8000, 10_000, 12_000, 15_000, 20_000),
)
_VOLUMES_GAL = (
    *(20, 30, 40, 50, 65, 80, 105, 120, 160, 200, 240, 300, 400, 500, 750, 1000, 1500, 2000),
    *(2500, 3000, 4000, 5000),
)
_PV_PANEL_W = 400
# Areas run between these multiples of the one that, at the efficiency below, would just collect the
# year's demand. Tanks run between these multiples of a day's draw.
_AREA_SPAN, _PV_SPAN, _VOLUME_SPAN = (0.4, 4.0), (0.4, 2.0), (0.7, 3.0)
_COLLECTOR_EFFICIENCY, _PV_EFFICIENCY = 0.45, 0.2
# The second of each pair keeps a search over several kinds or coatings short.
_MOST_ARRAYS = (24, 12)
_INSULATIONS_MM = ((30, 50, 75, 100), (50, 75))
_TILT_OFFSETS_DEG = ((-10, -5, 0, 10, 20), (-5, 5, 15))


def arrays(plant: Plant, *, few: bool) -> list[Values]:
    """Collectors by size and number or, where there is none, PV panels by power."""
    design = plant.design
    if plant.curve is None:
        watts = design.sizing.pv_sizes_w or _pv_sizes_w(plant, _MOST_ARRAYS[few])
        return [{"pv.peak_w": peak_w} for peak_w in watts]
    units = _units(plant, plant.curve.gross_area_m2)
    if design.sizing.counts:
        pairs = [(unit, count) for unit in range(len(units)) for count in design.sizing.counts]
    else:
        row = design.collector.in_series if has.has_pipes(design) else 1
        areas_m2 = [area_m2 for _, area_m2 in units]
        span_m2 = _span_m2(plant, _COLLECTOR_EFFICIENCY, _AREA_SPAN)
        pairs = _spread(areas_m2, range(row, 1001, row), span_m2, _MOST_ARRAYS[few])
    return [units[unit][0] | _count(plant, count, count * units[unit][1]) for unit, count in pairs]


def tilts(plant: Plant, *, few: bool) -> list[Values]:
    design = plant.design
    if design.collector.mounting == "two-axis":
        return [{}]
    middle = min(max(5 * round(abs(plant.weather.latitude) / 5), 20), 50)
    least = design.collector.min_tilt_deg if has.collector_is(*has.HEAT_PIPES)(design) else 0
    usual = sorted({max(middle + offset, least) for offset in _TILT_OFFSETS_DEG[few]})
    return [{"collector.tilt_deg": float(tilt)} for tilt in design.sizing.tilts_deg or usual]


def tanks(plant: Plant, *, few: bool) -> list[Values]:
    sizing, tank = plant.design.sizing, plant.design.tank
    usual_mm = _INSULATIONS_MM[few] if tank.u_value_w_m2k is None else ()
    wraps = [
        {"tank.insulation_thickness_mm": float(mm)} for mm in sizing.insulations_mm or usual_mm
    ]
    volumes_l = sizing.volumes_l or _volumes_l(plant.draws.litres_per_day)
    return [_volume(plant, volume_l) | wrap for volume_l in volumes_l for wrap in wraps or [{}]]


def _volumes_l(day_l: float) -> list[float]:
    """Someone who works in gallons buys tanks that are sold by the gallon."""
    sold = _VOLUMES_GAL if system() == "us" else _VOLUMES_L
    sold_l = [metric_value(volume, "L") for volume in sold]
    low, high = (times * min(max(day_l, 60), sold_l[-1]) for times in _VOLUME_SPAN)
    return [volume_l for volume_l in sold_l if low <= volume_l <= high]


def _volume(plant: Plant, volume_l: float) -> Values:
    """A tank with a typed length keeps its shape."""
    tank, values = plant.design.tank, {"tank.volume_l": float(volume_l)}
    if tank.length_m is None:
        return values
    return values | _within("tank.length_m", tank.length_m * (volume_l / tank.volume_l) ** (1 / 3))


def _units(plant: Plant, own_m2: float) -> list[tuple[Values, float]]:
    """Each panel or rack that can be bought, with its area. Panels keep their risers' spacing."""
    collector, sizing = plant.design.collector, plant.design.sizing
    if collector.kind in has.TUBES:
        racks = sizing.tubes or _TUBES
        return [({"collector.tubes": n}, own_m2 * n / collector.tubes) for n in racks]
    if collector.kind in has.RATED or not sizing.panels_m:
        return [({}, own_m2)]
    units = []
    for length_m, width_m in dict.fromkeys(sizing.panels_m):
        fitting = math.floor(1000 * width_m / collector.riser_outside_mm)
        risers = min(max(round(collector.risers * width_m / collector.width_m), 1), fitting, 500)
        panel = {"length_m": length_m, "width_m": width_m}
        if collector.kind in has.PLATES:
            panel["risers"] = risers
        units.append(
            ({f"collector.{key}": value for key, value in panel.items()}, length_m * width_m)
        )
    return units


def _count(plant: Plant, count: int, area_m2: float) -> Values:
    """A typed flow keeps its proportion to the area."""
    design = plant.design
    values: Values = {"collector.count": count}
    if has.has_pipes(design) and count % design.collector.in_series:
        values["collector.in_series"] = 1
    if has.pumped(design) and design.system.flow_kg_s is not None:
        values |= _within(
            "system.flow_kg_s", design.system.flow_kg_s * area_m2 / plant.gross_area_m2
        )
    return values


def _within(key: str, value: float) -> Values:
    limits: Any = INPUTS[key].kind
    return {key: min(max(float(f"{value:.4g}"), limits.low), limits.high)}


def _pv_sizes_w(plant: Plant, most: int) -> list[float]:
    span_m2 = _span_m2(plant, _PV_EFFICIENCY, _PV_SPAN)
    pairs = _spread([_PV_PANEL_W / PV_W_M2], range(1, 251), span_m2, most)
    return [float(count * _PV_PANEL_W) for _, count in pairs]


def _span_m2(plant: Plant, efficiency: float, span: tuple[float, float]) -> tuple[float, float]:
    """It runs past the roof's limit, so that the search can say what more room would give."""
    matching_m2 = DAYS * plant.draws.kwh_per_day / (efficiency * max(plant.weather.ghi_kwh_m2, 300))
    low_m2, high_m2 = (times * matching_m2 for times in span)
    roof_m2 = plant.design.sizing.roof_m2 or math.inf
    return min(low_m2, roof_m2 / 2), max(min(high_m2, max(2 * roof_m2, high_m2 / 2)), 3.0)


def _spread(
    areas_m2: Sequence[float], counts: Sequence[int], span_m2: tuple[float, float], most: int
) -> list[tuple[int, int]]:
    """Which unit, and how many, for areas that rise in even proportion across the span."""
    totals_m2 = np.outer(counts, areas_m2)
    wanted_m2 = np.geomspace(max(span_m2[0], totals_m2.min()), span_m2[1], most)
    # Of two arrays that are about as near, the one of fewer and larger units is cheaper to fit.
    fussiness = 0.05 * np.log(np.array(counts))[:, None]
    nearest = ((np.abs(np.log(totals_m2 / m2)) + fussiness).argmin() for m2 in wanted_m2)
    places = (divmod(int(flat), len(areas_m2)) for flat in nearest)
    return list(dict.fromkeys((unit, counts[row]) for row, unit in places))
