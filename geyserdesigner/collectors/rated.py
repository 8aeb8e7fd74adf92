"""A collector's curve from its SRCC or Solar Keymark data sheet."""

from geyserdesigner.collectors.curve import TEST_FLOW_KG_SM2, CollectorCurve
from geyserdesigner.collectors.hydraulics import Waterways, harp
from geyserdesigner.collectors.rating_checks import doubts
from geyserdesigner.design.inputs import invalid
from geyserdesigner.design.sections.collector import TABLE_ANGLES_DEG, Collector
from geyserdesigner.physics.absorber import flow_factor_from_slope
from geyserdesigner.physics.angle_response import (
    AngleResponse,
    b0_from_k50,
    modifiers_from_b0,
    modifiers_from_table,
)
from geyserdesigner.physics.constants import WATER_J_KGK

# What a data sheet leaves out is taken from a typical glazed panel.
TYPICAL_K50 = 0.93
_TYPICAL_J_M2K = 7000.0
_TYPICAL_KG_M2 = 18.0
_TYPICAL_WIDTH_M = 1.2
_TYPICAL_PITCH_M = 0.11
_TYPICAL_RISER_BORE_M = 0.008
_TYPICAL_HEADER_BORE_M = 0.02


def rated_curve(sheet: Collector) -> CollectorCurve:
    if sheet.kind == "srcc":
        factor = flow_factor_in_test(sheet)
        eta0, a1, a2 = sheet.fr_tau_alpha / factor, sheet.fr_ul_w_m2k / factor, 0.0
    else:
        eta0, a1, a2 = sheet.eta0_b, sheet.a1_w_m2k, sheet.a2_w_m2k2
    gross_m2 = sheet.gross_area_m2 or sheet.area_m2
    width_m = gross_m2 / sheet.length_m
    waterways = _typical_waterways(sheet.length_m, width_m)
    angles = _angles(sheet)
    return CollectorCurve(
        area_m2=sheet.area_m2,
        length_m=sheet.length_m,
        width_m=width_m,
        eta0=eta0,
        a1_w_m2k=a1,
        a2_w_m2k2=a2,
        angles=angles,
        capacity_j_m2k=_TYPICAL_J_M2K,
        viscous_per_m3=waterways.viscous_per_m3,
        inertial_per_m4=waterways.inertial_per_m4,
        fluid_l=waterways.fluid_l,
        empty_kg=_TYPICAL_KG_M2 * gross_m2,
        notices=tuple(doubts(sheet, angles)),
    )


def flow_in_test_kg_s(sheet: Collector) -> float:
    return sheet.test_flow_kg_s or TEST_FLOW_KG_SM2 * sheet.area_m2


def flow_factor_in_test(sheet: Collector) -> float:
    """F_R / F′ in an SRCC test, which turns its figures from inlet to mean temperature."""
    flow_kg_s = flow_in_test_kg_s(sheet)
    loss_w_k, flow_w_k = sheet.fr_ul_w_m2k * sheet.area_m2, flow_kg_s * WATER_J_KGK
    factor = flow_factor_from_slope(loss_w_k, flow_w_k) if loss_w_k < flow_w_k else 0.0
    if factor < sheet.fr_tau_alpha:
        raise invalid(
            "collector.test_flow_kg_s" if sheet.test_flow_kg_s else "collector.fr_tau_alpha",
            f"No collector of {sheet.area_m2:g} m² can have an intercept of "
            f"{sheet.fr_tau_alpha:g} and a slope of {sheet.fr_ul_w_m2k:g} W/m²K at a test flow of "
            f"{flow_kg_s:.3g} kg/s: it would absorb more sun than falls on it. Check the three "
            "figures. The flow is for the whole panel, not for each m².",
        )
    return factor


def _angles(sheet: Collector) -> AngleResponse:
    if sheet.angle_table is not None:
        along = modifiers_from_table(TABLE_ANGLES_DEG, sheet.angle_table)
    elif sheet.b0 is not None:
        along = modifiers_from_b0(sheet.b0)
    else:
        along = modifiers_from_b0(b0_from_k50(sheet.k50 or TYPICAL_K50))
    across = None
    if sheet.transverse_table is not None:
        across = modifiers_from_table(TABLE_ANGLES_DEG, sheet.transverse_table)
    return AngleResponse(along, across, sheet.kd if sheet.kind == "keymark" else None)


def _typical_waterways(length_m: float, width_m: float) -> Waterways:
    """A wide collector is taken as several ordinary panels side by side."""
    each_m = min(width_m, _TYPICAL_WIDTH_M)
    risers = max(1.0, each_m / _TYPICAL_PITCH_M)
    panel = harp(length_m, each_m, risers, _TYPICAL_RISER_BORE_M, _TYPICAL_HEADER_BORE_M)
    return panel.in_parallel(width_m / each_m)
