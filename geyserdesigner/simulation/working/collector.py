"""The working for any collector, from the sun that it absorbs to its outlet temperature."""

from collections.abc import Iterator

from geyserdesigner.collectors.curve import CollectorCurve
from geyserdesigner.collectors.direct import Channel
from geyserdesigner.collectors.plate import Plate
from geyserdesigner.collectors.rated import (
    flow_factor_in_test,
    flow_in_test_kg_s,
)
from geyserdesigner.collectors.steady import SteadyPoint
from geyserdesigner.collectors.tubes import Rack
from geyserdesigner.design.model import Design
from geyserdesigner.design.sections.collector import Collector
from geyserdesigner.design.sections.method import Conditions
from geyserdesigner.physics.constants import WATER_J_KGK
from geyserdesigner.simulation.working.channel import channel_steps, light_steps
from geyserdesigner.simulation.working.plate import ABSORBER, LOSS, plate_steps
from geyserdesigner.simulation.working.step import Group, Step, put

SUN = Group("Sun and area")
OUTPUT = Group("Useful heat")


def heat_steps(design: Design, curve: CollectorCurve, point: SteadyPoint) -> Iterator[Step]:
    at, model = design.design_point, point.model
    if isinstance(model, Plate):
        yield from plate_steps(model, point, at)
    elif isinstance(model, Rack):
        yield from _rack(model, point)
    elif isinstance(model, Channel):
        yield from channel_steps(model, point)
    else:
        yield from _data_sheet_loss(design.collector, curve, point, at)
    yield from _output(point, at, curve.one_way)


def absorbed_steps(inputs: Collector, point: SteadyPoint) -> Iterator[Step]:
    model = point.model
    if isinstance(model, Plate):
        numbers = put("{} × {}", model.transmittance, model.coating.absorptance)
        yield SUN.worked("Share of the sun absorbed", "τα = τ·α", numbers, point.tau_alpha)
    elif isinstance(model, Rack):
        note = "Of the sun on the tubes and the gaps between, with what the backing returns."
        yield SUN.stated("Share of the sun absorbed", "τα", point.tau_alpha, "", note)
    elif isinstance(model, Channel):
        yield from light_steps(SUN, model)
    elif inputs.kind == "keymark":
        yield SUN.stated("Peak efficiency", "η₀", point.tau_alpha, "", "From the data sheet.")
    else:
        factor = flow_factor_in_test(inputs)
        if inputs.fr_ul_w_m2k:
            test = (inputs.area_m2, inputs.fr_ul_w_m2k, flow_in_test_kg_s(inputs), WATER_J_KGK)
            yield SUN.worked(
                "Flow factor in the test",
                "F″_test = −x / ln(1 − x), with x = A·F_R·U_L / (ṁ·c_p)",
                "−{0} / ln(1 − {0})".format(put("({} × {} / ({} × {}))", *test)),
                factor,
                note="Turns the sheet's figures from the inlet's temperature to the fluid's mean.",
            )
        numbers = put("{} / {}", inputs.fr_tau_alpha, factor)
        yield SUN.worked("Peak efficiency", "η₀ = F_Rτα / F″_test", numbers, point.tau_alpha)


def _rack(rack: Rack, point: SteadyPoint) -> Iterator[Step]:
    loss_w_m2k = point.factors.loss_w_m2k
    yield LOSS.stated(
        "Loss coefficient", "U_L", loss_w_m2k, "W/m²K",
        f"Radiation across the vacuum, and conduction, from {point.absorber_c:.1f} °C.",
    )  # fmt: skip
    route = "glass, fin and condenser" if rack.has_heat_pipes else "glass into the water"
    yield ABSORBER.worked(
        "Efficiency factor",
        "F′ = 1 / (1 + U_L·R)",
        put("1 / (1 + {} × {})", loss_w_m2k, rack.to_fluid_m2k_w(loss_w_m2k)),
        point.factors.efficiency_factor,
        note=f"R is the resistance through the {route}, in m²K/W.",
    )


def _data_sheet_loss(
    sheet: Collector, curve: CollectorCurve, point: SteadyPoint, at: Conditions
) -> Iterator[Step]:
    if sheet.kind == "srcc":
        equation, note = "U = F_R·U_L / F″_test", ""
        numbers = put("{} / {}", sheet.fr_ul_w_m2k, flow_factor_in_test(sheet))
    else:
        equation, note = "U = a₁ + a₂·ΔT", "ΔT, from the fluid's mean to the air, is iterated."
        rise_k = abs(point.absorber_c - at.air_c)
        numbers = put("{} + {} × {}", curve.a1_w_m2k, curve.a2_w_m2k2, rise_k)
    yield LOSS.worked(
        "Loss coefficient", equation, numbers, point.factors.loss_w_m2k, "W/m²K", note
    )


def _output(point: SteadyPoint, at: Conditions, one_way: bool) -> Iterator[Step]:
    removal, optical, loss = ("F_R", "τα", "U_L") if point.model else ("F″", "η₀", "U")
    loss_w_m2k, sun_w_m2 = point.factors.loss_w_m2k, at.irradiance_w_m2
    if not point.flow_kg_s:
        yield OUTPUT.stated("Useful heat", "Q_u", 0.0, "W", "Nothing flows.")
        if point.outlet_c is not None:
            formula = f"T_a + G·{optical} / {loss}"
            numbers = put("{} + {} × {} / {}", at.air_c, sun_w_m2, point.tau_alpha, loss_w_m2k)
            if one_way:
                formula, numbers = (
                    f"max(T_in, {formula})",
                    f"max({put('{}', at.inlet_c)}, {numbers})",
                )
            yield OUTPUT.worked("Stagnation", f"T_out = {formula}", numbers, point.outlet_c, "°C")
        return
    yield from _heat_removal(point)
    formula = f"A·{removal}·(G·{optical} − {loss}·(T_in − T_a))"
    numbers = put("{} × {} × ", point.area_m2, point.heat_removal_factor) + put(
        "({} × {} − {} × ({} − {}))", sun_w_m2, point.tau_alpha, loss_w_m2k, at.inlet_c, at.air_c
    )
    if one_way:
        formula, numbers = f"max(0, {formula})", f"max(0, {numbers})"
    heat_w = point.useful_heat_w
    yield OUTPUT.worked("Useful heat", f"Q_u = {formula}", numbers, heat_w, "W")
    if point.outlet_c is not None:
        flow = (point.flow_kg_s, point.specific_heat_j_kgk)
        numbers = put("{} + {} / ({} × {})", at.inlet_c, heat_w, *flow)
        yield OUTPUT.worked("Outlet", "T_out = T_in + Q_u / (ṁ·c_p)", numbers, point.outlet_c, "°C")
    if point.efficiency is not None:
        numbers = put("{} / ({} × {})", heat_w, point.area_m2, sun_w_m2)
        yield OUTPUT.worked("Efficiency", "η = Q_u / (A·G)", numbers, point.efficiency)


def _heat_removal(point: SteadyPoint) -> Iterator[Step]:
    factor = point.factors.efficiency_factor * point.working_share
    if point.working_share < 1:
        yield OUTPUT.worked(
            "Efficiency factor, lying too flat",
            "F′ = F′·sin(tilt) / sin(least tilt)",
            put("{} × {}", point.factors.efficiency_factor, point.working_share),
            factor,
        )
    loss_w_k = point.area_m2 * factor * point.factors.loss_w_m2k
    units = loss_w_k / (point.flow_kg_s * point.specific_heat_j_kgk)
    flow = put(" / ({} × {})", point.flow_kg_s, point.specific_heat_j_kgk)
    loss = put("{} × {}", point.area_m2, point.factors.loss_w_m2k)
    share = put("(1 − exp(−{0})) / {0}", units)
    if point.model:
        lines = [
            ("Transfer units", "N = F′·A·U_L / (ṁ·c_p)", put("{} × ", factor) + loss + flow),
            ("Heat removal factor", "F_R = F′·(1 − exp(−N)) / N", put("{} × ", factor) + share),
        ]
    else:
        lines = [
            ("Transfer units", "N = A·U / (ṁ·c_p)", loss + flow),
            ("Flow factor", "F″ = (1 − exp(−N)) / N", share),
        ]
    yield OUTPUT.worked(*lines[0], units)
    yield OUTPUT.worked(*lines[1], point.heat_removal_factor)
