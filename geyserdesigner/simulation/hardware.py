"""What the installer must provide for: the load on the roof, room to expand, and the pump."""

import math
from dataclasses import asdict, dataclass
from typing import TYPE_CHECKING, Any

from geyserdesigner.collectors.curve import CollectorCurve
from geyserdesigner.collectors.materials import STEEL, WOOL
from geyserdesigner.common.units import shown_decimals, shown_unit, shown_value
from geyserdesigner.design.sections import conditions as has
from geyserdesigner.physics.liquids import Liquid, liquid
from geyserdesigner.simulation.circuit import WORKING_C, Circuit
from geyserdesigner.simulation.plant import Plant
from geyserdesigner.simulation.vessel import Vessel

if TYPE_CHECKING:
    from geyserdesigner.simulation.result import Result

# Typical parts. docs/warnings.md lists them.
_JACKET_M = 0.0005
_MIRROR_KG_M2 = 12.0
PV_W_M2, _PV_KG_M2 = 200.0, 12.0
_MANTLE_GAP_M = 0.008
_COIL_L_PER_TANK_L = 0.03
# A closed loop is filled cold, and its liquid may be this hot while the collectors hold steam.
_FILLED_C, _HOTTEST_LOOP_C = 10.0, 130.0
# Gauge pressures: at filling, and a tenth under the setting of a 6 bar relief valve.
_FILLED_BAR, _HIGHEST_BAR, _AIR_BAR = 2.0, 5.4, 1.0
_STEAM_SHARE_OF_PIPES = 0.5


@dataclass(frozen=True, kw_only=True)
class Hardware:
    """Weights are filled, and count only what is on the roof. None is for a part it lacks.

    `roof_kg_m2` spreads the whole weight over the area of the panels, mirror and tank.
    """

    collectors_kg: float
    tank_on_roof_kg: float
    mirror_kg: float
    pv_kg: float
    roof_kg: float
    roof_kg_m2: float | None
    tank_filled_kg: float
    tank_expansion_l: float
    loop_fluid_l: float | None = None
    loop_expansion_l: float | None = None
    expansion_vessel_l: float | None = None
    drain_back_vessel_l: float | None = None
    pump_flow_l_min: float | None = None
    pump_head_m: float | None = None
    pump_w: float | None = None

    def as_json(self) -> dict[str, float | None]:
        return asdict(self)

    def figures(self) -> list[tuple[str, str]]:
        """A label and a figure with its unit, for each part that this system has."""
        return [
            (label, _written(value, unit, decimals))
            for name, (label, unit, decimals) in _FIGURES.items()
            if (value := getattr(self, name))
        ]


_FIGURES = {
    "roof_kg": ("Filled weight on the roof", "kg", 0),
    "roof_kg_m2": ("Mean load on the roof", "kg/m²", 0),
    "collectors_kg": ("Collectors, filled", "kg", 0),
    "tank_filled_kg": ("Tank, filled", "kg", 0),
    "mirror_kg": ("Mirror", "kg", 0),
    "pv_kg": ("PV panel", "kg", 0),
    "tank_expansion_l": ("Tank water expands by", "L", 1),
    "loop_fluid_l": ("Fluid in the closed loop", "L", 1),
    "loop_expansion_l": ("Loop fluid expands by", "L", 1),
    "expansion_vessel_l": ("Loop's expansion vessel, at least", "L", 1),
    "drain_back_vessel_l": ("Drain-back vessel, at least", "L", 1),
    "pump_flow_l_min": ("Pump's flow", "L/min", 1),
    "pump_head_m": ("Pump's head", "m", 1),
    "pump_w": ("Pump's power", "W", 0),
}


def _written(value: float, unit: str, decimals: int) -> str:
    return f"{shown_value(value, unit):,.{shown_decimals(decimals, unit)}f} {shown_unit(unit)}"


def hardware_of(result: "Result") -> Hardware:
    plant = result.plant
    figures = weights_of(plant) | {"tank_expansion_l": _tank_expansion_l(plant)}
    if plant.curve and plant.circuit:
        figures |= loop_figures(plant, plant.curve, plant.circuit) | _pump(plant, plant.circuit)
    return Hardware(**figures)


def expansion_l(fluid: Liquid, cold_l: float, cold_c: float, hot_c: float) -> float:
    """How much more room the liquid takes when it is hot.

    >>> round(expansion_l(liquid(0), 100, 10, 90), 1)
    3.6
    """
    return cold_l * max(fluid.density_kg_m3(cold_c) / fluid.density_kg_m3(hot_c) - 1, 0.0)


def vessel_l(taken_up_l: float) -> float:
    """The vessel whose gas, by Boyle's law, takes up so much before the relief valve opens."""
    return taken_up_l * (_HIGHEST_BAR + _AIR_BAR) / (_HIGHEST_BAR - _FILLED_BAR)


def weights_of(plant: Plant) -> dict[str, Any]:
    design, vessel, curve = plant.design, plant.vessel, plant.curve
    tank_kg = design.tank.volume_l + _empty_tank_kg(vessel) + _mantle_l(plant)
    on_roof = has.close_coupled(design) or (
        has.piped_thermosiphon(design) and design.tank.room_c is None
    )
    tank_m2 = 2 * vessel.outer_radius_m * vessel.length_m if vessel.lying else vessel.end_m2
    count = design.collector.count
    mirror_m2 = mirror_area_m2(plant)
    pv_m2 = design.pv.peak_w / PV_W_M2
    parts_kg = {
        "collectors_kg": count * (curve.empty_kg + curve.fluid_l) if curve else 0.0,
        "tank_on_roof_kg": tank_kg * on_roof,
        "mirror_kg": mirror_m2 * _MIRROR_KG_M2,
        "pv_kg": pv_m2 * _PV_KG_M2,
    }
    roof_kg = sum(parts_kg.values())
    covered_m2 = plant.gross_area_m2 + mirror_m2 + pv_m2 + tank_m2 * on_roof
    return parts_kg | {
        "roof_kg": roof_kg,
        "roof_kg_m2": roof_kg / covered_m2 if covered_m2 else None,
        "tank_filled_kg": tank_kg,
    }


def mirror_area_m2(plant: Plant) -> float:
    design, curve = plant.design, plant.curve
    return design.mirror.width_m * curve.width_m * design.collector.count if curve else 0.0


def insulation_m3(vessel: Vessel) -> float:
    radius_m, length_m, wrap_m = vessel.outer_radius_m, vessel.length_m, vessel.insulation_m
    return math.pi * ((radius_m + wrap_m) ** 2 * (length_m + 2 * wrap_m) - radius_m**2 * length_m)


def _empty_tank_kg(vessel: Vessel) -> float:
    """A steel vessel, its insulation and a sheet-steel jacket."""
    wall_m3 = (vessel.side_m2 + 2 * vessel.end_m2) * vessel.tank.wall_thickness_mm / 1000
    radius_m = vessel.outer_radius_m + vessel.insulation_m
    length_m = vessel.length_m + 2 * vessel.insulation_m
    jacket_m3 = 2 * math.pi * radius_m * (radius_m + length_m) * _JACKET_M
    return STEEL.density_kg_m3 * (wall_m3 + jacket_m3) + WOOL.density_kg_m3 * insulation_m3(vessel)


def _mantle_l(plant: Plant) -> float:
    if not (plant.circuit and has.has_mantle(plant.design)):
        return 0.0
    return 1000 * _MANTLE_GAP_M * plant.vessel.side_m2 * plant.circuit.return_height


def _is_separate(plant: Plant, circuit: Circuit) -> bool:
    """Whether the loop's fluid is kept apart from the tank's water."""
    design = plant.design
    return has.undrinkable(design) or has.drains_back(design) or circuit.effectiveness < 1


def _tank_expansion_l(plant: Plant) -> float:
    """The water in a direct loop swells into the same vent or vessel as the tank's."""
    water_l = plant.design.tank.volume_l
    if plant.curve and plant.circuit and not _is_separate(plant, plant.circuit):
        water_l += plant.design.collector.count * plant.curve.fluid_l + plant.circuit.pipe_volume_l
    coldest_c = float(plant.draws.mains_c_by_day.min())
    return expansion_l(liquid(0), water_l, coldest_c, plant.design.tank.max_c)


def loop_figures(plant: Plant, curve: CollectorCurve, circuit: Circuit) -> dict[str, float]:
    design = plant.design
    if not _is_separate(plant, circuit):
        return {}
    collectors_l, pipes_l = design.collector.count * curve.fluid_l, circuit.pipe_volume_l
    coil_l = _COIL_L_PER_TANK_L * design.tank.volume_l if circuit.effectiveness < 1 else 0.0
    fluid_l = collectors_l + pipes_l + coil_l + _mantle_l(plant)
    hottest_c = design.tank.max_c if has.drains_back(design) else _HOTTEST_LOOP_C
    swell_l = expansion_l(circuit.liquid, fluid_l, _FILLED_C, hottest_c)
    figures = {"loop_fluid_l": fluid_l, "loop_expansion_l": swell_l}
    if has.drains_back(design):
        return figures | {"drain_back_vessel_l": collectors_l + pipes_l + swell_l}
    steam_l = collectors_l + _STEAM_SHARE_OF_PIPES * pipes_l
    return figures | {"expansion_vessel_l": vessel_l(swell_l + steam_l)}


def _pump(plant: Plant, circuit: Circuit) -> dict[str, float]:
    if not has.pumped(plant.design):
        return {}
    return {
        "pump_flow_l_min": 60_000 * circuit.flow_kg_s / circuit.liquid.density_kg_m3(WORKING_C),
        "pump_head_m": circuit.head_m,
        "pump_w": circuit.pump_w,
    }
