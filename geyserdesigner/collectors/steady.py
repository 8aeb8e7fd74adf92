"""The whole array at one steady operating point, by Hottel, Whillier and Bliss."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

from geyserdesigner.collectors.build import curve_of, loop_liquid, model_of, working_share
from geyserdesigner.collectors.curve import CollectorCurve
from geyserdesigner.collectors.direct import Channel
from geyserdesigner.collectors.plate import Plate
from geyserdesigner.collectors.tubes import Rack
from geyserdesigner.design.model import Design
from geyserdesigner.design.sections.conditions import panels_in_series
from geyserdesigner.design.sections.method import Conditions
from geyserdesigner.physics.absorber import flow_factor
from geyserdesigner.physics.film import Film
from geyserdesigner.physics.top_loss import Network, wind_coefficient_w_m2k

# Less than these counts as none, since dividing by them gives nothing useful.
DARK_W_M2 = 1e-3
_STILL_KG_S = 1e-9
_NO_LOSS_W_M2K = 1e-9

_SETTLED_K = 0.005
_MOST_ROUNDS = 60
_FLUID_RANGE_C = (-60.0, 200.0)


class Factors(NamedTuple):
    """U_L and F′, and for a plate what they come from.

    A data sheet does not tell F′ apart: it stays inside τα and U_L, and counts here as 1.
    """

    loss_w_m2k: float
    efficiency_factor: float = 1.0
    fin_efficiency: float | None = None
    film: Film | None = None
    top: Network | None = None


@dataclass(frozen=True, kw_only=True)
class SteadyPoint:
    """With no flow the outlet is the stagnation temperature, if the collector has one."""

    model: Plate | Rack | Channel | None
    area_m2: float
    flow_kg_s: float
    panel_flow_kg_s: float
    tau_alpha: float
    factors: Factors
    working_share: float
    specific_heat_j_kgk: float
    heat_removal_factor: float
    absorber_c: float
    fluid_c: float
    useful_heat_w: float
    outlet_c: float | None
    efficiency: float | None


def steady_point(design: Design, tilt_deg: float, flow_kg_s: float) -> SteadyPoint:
    """Under `design.design_point`, with that flow through all the collectors together."""
    at, collector = design.design_point, design.collector
    curve, model = curve_of(design, tilt_deg), model_of(design, tilt_deg)
    area_m2, share = curve.area_m2 * collector.count, working_share(collector, tilt_deg)
    flow_kg_s = flow_kg_s if flow_kg_s > _STILL_KG_S else 0.0
    panel_flow_kg_s = flow_kg_s * panels_in_series(design) / collector.count
    tau_alpha = model.tau_alpha if model else curve.eta0
    absorbed_w_m2, sunny = tau_alpha * at.irradiance_w_m2, at.irradiance_w_m2 > DARK_W_M2
    factors_at = _factors_of(model, curve, at, panel_flow_kg_s)
    fluid = loop_liquid(design)

    def balance(absorber_c: float, fluid_c: float) -> SteadyPoint:
        """The point that follows from losses and properties taken at these temperatures."""
        fluid_c = min(max(fluid_c, _FLUID_RANGE_C[0]), _FLUID_RANGE_C[1])
        factors, specific_heat = factors_at(absorber_c, fluid_c), fluid.specific_heat_j_kgk(fluid_c)
        loss_w_m2k, factor = factors.loss_w_m2k, factors.efficiency_factor * share
        flow_w_k = flow_kg_s * specific_heat
        removal = factor * flow_factor(area_m2 * factor * loss_w_m2k, flow_w_k)
        gain_w_m2 = removal * (absorbed_w_m2 - loss_w_m2k * (at.inlet_c - at.air_c))
        stagnation_c = at.air_c + absorbed_w_m2 / loss_w_m2k
        fluid_c = stagnation_c - gain_w_m2 / (factor * loss_w_m2k)
        outlet_c = at.inlet_c + area_m2 * gain_w_m2 / flow_w_k if flow_w_k else stagnation_c
        if curve.one_way and stagnation_c < at.inlet_c:
            gain_w_m2, fluid_c, outlet_c = 0.0, at.inlet_c, at.inlet_c
        return SteadyPoint(
            model=model,
            area_m2=area_m2,
            flow_kg_s=flow_kg_s,
            panel_flow_kg_s=panel_flow_kg_s,
            tau_alpha=tau_alpha,
            factors=factors,
            working_share=share,
            specific_heat_j_kgk=specific_heat,
            heat_removal_factor=removal,
            absorber_c=stagnation_c - gain_w_m2 / loss_w_m2k,
            fluid_c=fluid_c,
            useful_heat_w=area_m2 * gain_w_m2,
            outlet_c=outlet_c if flow_w_k or loss_w_m2k > _NO_LOSS_W_M2K else None,
            efficiency=gain_w_m2 / at.irradiance_w_m2 if sunny else None,
        )

    return _settled(balance, max(at.inlet_c, at.air_c) + 15)


def _settled(balance: Callable[[float, float], SteadyPoint], start_c: float) -> SteadyPoint:
    """Repeat until the temperatures assumed are the ones found, with Wegstein's damping."""
    absorber_c, point = start_c, balance(start_c, start_c)
    damping = 1.0
    for _ in range(_MOST_ROUNDS):
        step_k = damping * (point.absorber_c - absorber_c)
        absorber_c += step_k
        last, point = point, balance(absorber_c, point.fluid_c)
        if abs(point.absorber_c - absorber_c) + abs(point.fluid_c - last.fluid_c) < _SETTLED_K:
            break
        slope = (point.absorber_c - last.absorber_c) / step_k if step_k else 0.0
        damping = 1 / (1 - min(max(slope, -9.0), 0.0))
    return point


def _factors_of(
    model: Plate | Rack | Channel | None,
    curve: CollectorCurve,
    at: Conditions,
    panel_flow_kg_s: float,
) -> Callable[[float, float], Factors]:
    if isinstance(model, Plate):
        return partial(_of_plate, model, at, panel_flow_kg_s)
    if isinstance(model, Channel):
        return partial(_of_channel, model, at)
    return partial(_of_rack, model, at) if model else partial(_of_data_sheet, curve, at)


def _of_plate(
    plate: Plate, at: Conditions, flow_kg_s: float, absorber_c: float, fluid_c: float
) -> Factors:
    loss_w_m2k, top = plate.inputs.loss_coefficient_w_m2k, None
    if loss_w_m2k is None:
        top = plate.glazing_at(absorber_c).network(
            absorber_c, at.air_c, wind_coefficient_w_m2k(at.wind_m_s)
        )
        loss_w_m2k = top.coefficient_w_m2k + plate.back_w_m2k + plate.edge_w_m2k
    film = plate.film(flow_kg_s, fluid_c, at.nusselt)
    factor = plate.efficiency_factor(loss_w_m2k, film)
    return Factors(loss_w_m2k, factor, plate.fin_efficiency(loss_w_m2k), film, top)


def _of_channel(channel: Channel, at: Conditions, absorber_c: float, fluid_c: float) -> Factors:
    """The fluid is its own absorber, so F′ is 1."""
    if channel.inputs.loss_coefficient_w_m2k is not None:
        return Factors(channel.inputs.loss_coefficient_w_m2k)
    top = channel.top(absorber_c, at.air_c, at.wind_m_s)
    return Factors(top.coefficient_w_m2k + channel.back_w_m2k + channel.edge_w_m2k, top=top)


def _of_rack(rack: Rack, at: Conditions, absorber_c: float, fluid_c: float) -> Factors:
    """The form offers no wind for tubes, which hardly feel it, so the usual one is taken."""
    rise_k = math.copysign(max(abs(absorber_c - at.air_c), 1e-3), absorber_c - at.air_c)
    loss_w_m2k = rack.loss_w_m2(at.air_c + rise_k, at.air_c, Conditions.wind_m_s, 0.0) / rise_k
    return Factors(loss_w_m2k, 1 / (1 + loss_w_m2k * rack.to_fluid_m2k_w(loss_w_m2k)))


def _of_data_sheet(
    curve: CollectorCurve, at: Conditions, absorber_c: float, fluid_c: float
) -> Factors:
    """With F′ counted as 1, the absorber's temperature is the fluid's mean."""
    slope_w_m2k = curve.a1_w_m2k + curve.a2_w_m2k2 * abs(absorber_c - at.air_c)
    return Factors(max(slope_w_m2k, _NO_LOSS_W_M2K))
