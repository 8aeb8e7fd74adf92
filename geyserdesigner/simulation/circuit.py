"""The loop between collector and tank, with its pipes, flow and pump worked out."""

import math
from dataclasses import dataclass

from geyserdesigner.collectors.build import loop_liquid
from geyserdesigner.collectors.curve import CollectorCurve
from geyserdesigner.design.model import Design
from geyserdesigner.design.sections import conditions as has
from geyserdesigner.physics import pipes
from geyserdesigner.physics.constants import GRAVITY_M_S2
from geyserdesigner.physics.liquids import Liquid
from geyserdesigner.simulation.vessel import Vessel

WORKING_C = 45.0
PUMPED_KG_S_M2 = 0.02
THERMOSIPHON_KG_S_M2 = 0.008
_BORES_MM = (10, 13, 16, 20, 26, 32, 39, 50, 65, 80, 100, 125, 150, 200, 250, 300)
_PUMPED_M_S, _THERMOSIPHON_M_S = 0.6, 0.12
_PUMPED_PIPE_M = 12.0
_USUAL_EFFECTIVENESS = 0.75
# Velocity heads lost at the tank's two ports and six bends, and in a light check valve.
_FITTINGS, _CHECK_VALVE = 7.0, 12.0
# A pump station's valves and meter, and an exchanger.
_STATION_PA, _EXCHANGER_PA = 5000.0, 10_000.0
# A small circulator draws this much to turn at all, and puts this share of the rest into the fluid.
_PUMP_IDLE_W, _PUMP_EFFICIENCY = 10.0, 0.2
_LEAST_RISE_M = 0.05


@dataclass(frozen=True)
class Circuit:
    """`flow_kg_s` is the pump's or, without one, a typical flow in full sun.

    The hot pipe runs from the top of the collectors to the tank, and the cold pipe back to their
    bottom. `rise_m` is the collector's own height. The two friction terms are as in
    `CollectorCurve`, for all the collectors and fittings but not the straight pipe.
    """

    liquid: Liquid
    flow_kg_s: float
    rise_m: float
    return_height: float
    hot_pipe_m: float
    cold_pipe_m: float
    pipe_inner_mm: float
    pipe_loss_w_mk: float
    viscous_per_m3: float
    inertial_per_m4: float
    effectiveness: float
    pressure_drop_pa: float
    pump_w: float

    @property
    def pipe_length_m(self) -> float:
        return self.hot_pipe_m + self.cold_pipe_m

    @property
    def pipe_volume_l(self) -> float:
        return math.pi * self.pipe_inner_mm**2 / 4 * self.pipe_length_m / 1000

    @property
    def head_m(self) -> float:
        """What the pump must push against, as a height of the loop's own fluid."""
        density_kg_m3 = self.liquid.density_kg_m3(WORKING_C)
        return self.pressure_drop_pa / (density_kg_m3 * GRAVITY_M_S2)


def circuit_of(design: Design, curve: CollectorCurve, vessel: Vessel, tilt_deg: float) -> Circuit:
    system = design.system
    fluid = loop_liquid(design)
    in_series = has.panels_in_series(design)
    rows = design.collector.count // in_series
    flow_kg_s = _flow_kg_s(design, rows * curve.area_m2)
    rise_m = max(curve.length_m * math.sin(math.radians(tilt_deg)), _LEAST_RISE_M)
    return_height = _return_height(design)
    hot_m, cold_m = _pipes_m(design, curve, rise_m, return_height * vessel.height_m)
    bore_m = (system.pipe_inner_mm or _bore_mm(design, flow_kg_s)) / 1000
    viscous = curve.viscous_per_m3 * in_series / rows
    inertial = curve.inertial_per_m4 * in_series / rows**2
    inertial += pipes.inertial_per_m4(bore_m, _velocity_heads(design))
    effectiveness = _effectiveness(design)

    density, viscosity = fluid.density_kg_m3(WORKING_C), fluid.viscosity_pa_s(WORKING_C)
    drop_pa = (viscous * viscosity + inertial * flow_kg_s) * flow_kg_s / density
    drop_pa += pipes.pressure_drop_pa(flow_kg_s, bore_m, hot_m + cold_m, density, viscosity)
    if has.pumped(design):
        drop_pa += _STATION_PA + (_EXCHANGER_PA if effectiveness < 1 else 0)
    if has.drains_back(design):
        drop_pa += density * GRAVITY_M_S2 * system.lift_m
    return Circuit(
        liquid=fluid,
        flow_kg_s=flow_kg_s,
        rise_m=rise_m,
        return_height=return_height,
        hot_pipe_m=hot_m,
        cold_pipe_m=cold_m,
        pipe_inner_mm=1000 * bore_m,
        pipe_loss_w_mk=pipes.loss_w_mk(bore_m, system.pipe_insulation_mm / 1000),
        viscous_per_m3=viscous,
        inertial_per_m4=inertial,
        effectiveness=effectiveness,
        pressure_drop_pa=drop_pa,
        pump_w=_pump_w(design, drop_pa * flow_kg_s / density),
    )


def _flow_kg_s(design: Design, parallel_m2: float) -> float:
    if not has.pumped(design):
        return THERMOSIPHON_KG_S_M2 * parallel_m2
    given = design.system.flow_kg_s
    return PUMPED_KG_S_M2 * parallel_m2 if given is None else given


def _return_height(design: Design) -> float:
    if has.close_coupled(design):
        return 0.5
    return design.tank.return_height if design.tank.return_inlet == "side" else 1.0


def _pipes_m(
    design: Design, curve: CollectorCurve, rise_m: float, port_m: float
) -> tuple[float, float]:
    """The hot and the cold pipe. A given length is shared between them as the shortest run is."""
    system = design.system
    if not has.has_pipes(design):
        return 0.0, 0.0
    if has.pumped(design):
        hot_m = cold_m = _PUMPED_PIPE_M / 2
    else:
        reach_m = 0.3 + curve.width_m * (design.collector.count - 1) / 2
        run_m = math.sqrt(max(curve.length_m**2 - rise_m**2, 0))
        hot_m = abs(system.tank_height_m + port_m) + reach_m
        cold_m = math.hypot(rise_m + system.tank_height_m, run_m) + reach_m
    scale = 1.0 if system.pipe_length_m is None else system.pipe_length_m / (hot_m + cold_m)
    return scale * hot_m, scale * cold_m


def _bore_mm(design: Design, flow_kg_s: float) -> float:
    speed_m_s, least_mm = (_PUMPED_M_S, 10) if has.pumped(design) else (_THERMOSIPHON_M_S, 20)
    needed_mm = max(math.sqrt(4000 * flow_kg_s / (math.pi * speed_m_s)), least_mm)
    return next((bore for bore in _BORES_MM if bore >= needed_mm), _BORES_MM[-1])


def _velocity_heads(design: Design) -> float:
    if not has.has_pipes(design):
        return 0.0
    checked = has.piped_thermosiphon(design) and design.system.check_valve
    return _FITTINGS + (_CHECK_VALVE if checked else 0)


def _effectiveness(design: Design) -> float:
    if not has.pumped(design):
        return 1.0
    usual = _USUAL_EFFECTIVENESS if has.undrinkable(design) else 1.0
    return design.system.exchanger_effectiveness or usual


def _pump_w(design: Design, hydraulic_w: float) -> float:
    if not has.pumped(design):
        return 0.0
    given = design.system.pump_power_w
    return _PUMP_IDLE_W + hydraulic_w / _PUMP_EFFICIENCY if given is None else given
