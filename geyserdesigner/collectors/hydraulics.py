"""What a collector's waterways hold, and how they resist the flow."""

import math
from dataclasses import dataclass

from geyserdesigner.physics.constants import GRAVITY_M_S2
from geyserdesigner.physics.liquids import liquid
from geyserdesigner.physics.pipes import inertial_per_m4, viscous_per_m3

# Velocity heads lost: turning into a riser, developing the flow and turning out again; in a
# panel's two connections; and past one heat pipe's socket.
_RISER_HEADS = 2.7
_CONNECTION_HEADS = 2.0
_SOCKET_HEADS = 0.5
MANIFOLD_BORE_M = 0.02

_CIRCULATION_EXPONENT = 0.4084
# Where an open tube's resistance is matched to the correlation: a warm tank in good sun.
_MATCHED_C = 45.0
_MATCHED_W_M2 = 250.0
_MATCHED_TILT_DEG = 45.0


@dataclass(frozen=True)
class Waterways:
    """A mass flow ṁ drops the pressure by viscous_per_m3·ν·ṁ + inertial_per_m4·ṁ²/ρ."""

    viscous_per_m3: float
    inertial_per_m4: float
    fluid_l: float

    def in_parallel(self, count: float) -> "Waterways":
        return Waterways(
            self.viscous_per_m3 / count, self.inertial_per_m4 / count**2, self.fluid_l * count
        )


def pipe(length_m: float, bore_m: float, velocity_heads: float) -> Waterways:
    """Laminar flow by Hagen and Poiseuille, with fittings."""
    viscous, inertial = viscous_per_m3(bore_m, length_m), inertial_per_m4(bore_m, velocity_heads)
    return Waterways(viscous, inertial, 1000 * _section_m2(bore_m) * length_m)


def harp(
    length_m: float, width_m: float, risers: float, riser_bore_m: float, header_bore_m: float
) -> Waterways:
    """Risers that share the flow equally, between two headers."""
    upright = pipe(length_m, riser_bore_m, _RISER_HEADS).in_parallel(risers)
    return _between_headers(upright, width_m, header_bore_m)


def slot(length_m: float, width_m: float, depth_m: float, header_bore_m: float) -> Waterways:
    """Laminar flow in one wide, shallow channel, between two headers."""
    section_m2 = width_m * depth_m
    viscous, inertial = 12 * length_m / (width_m * depth_m**3), _RISER_HEADS / (2 * section_m2**2)
    upright = Waterways(viscous, inertial, 1000 * section_m2 * length_m)
    return _between_headers(upright, width_m, header_bore_m)


def _between_headers(upright: Waterways, width_m: float, header_bore_m: float) -> Waterways:
    headers = pipe(2 * width_m, header_bore_m, _CONNECTION_HEADS)
    # A header's flow falls evenly to nothing, which leaves a third of the friction.
    return Waterways(
        upright.viscous_per_m3 + headers.viscous_per_m3 / 3,
        upright.inertial_per_m4 + headers.inertial_per_m4,
        upright.fluid_l + headers.fluid_l,
    )


def manifold(width_m: float, heat_pipes: int) -> Waterways:
    """One pipe along the top, past the condenser of each heat pipe."""
    return pipe(width_m, MANIFOLD_BORE_M, _CONNECTION_HEADS + _SOCKET_HEADS * heat_pipes)


def tube_circulation_kg_s(
    heat_w: float, length_m: float, bore_m: float, tilt_deg: float, water_c: float
) -> float:
    """Natural circulation through the mouth of a water-in-glass tube (Budihardjo, Morrison)."""
    water = liquid(0)
    viscosity, conductivity = water.viscosity_pa_s(water_c), water.conductivity_w_mk(water_c)
    prandtl = viscosity * water.specific_heat_j_kgk(water_c) / conductivity
    flux_w_m2 = heat_w / (math.pi * bore_m * length_m)
    buoyancy = GRAVITY_M_S2 * _lightening_kg_m3k(water_c) * water.density_kg_m3(water_c)
    flux_grashof = buoyancy * flux_w_m2 * bore_m**4 / (conductivity * viscosity**2)
    driving = flux_grashof / prandtl * math.sin(math.radians(tilt_deg)) * (length_m / bore_m) ** 1.2
    reynolds = 0.1914 * math.pow(driving, _CIRCULATION_EXPONENT)
    return reynolds * math.pi * bore_m * viscosity / 4


def open_tube(length_m: float, bore_m: float) -> Waterways:
    """A water-in-glass tube, where cool water sinks under the warm water that rises.

    The two streams shear and mix, which no duct formula covers. So the two resistances are a
    fit: under the head g·Δρ·rise/2 they give the correlation's flow and its growth with heat.
    """
    water = liquid(0)
    heat_w = _MATCHED_W_M2 * math.pi * bore_m * length_m
    flow_kg_s = tube_circulation_kg_s(heat_w, length_m, bore_m, _MATCHED_TILT_DEG, _MATCHED_C)
    warming_k = heat_w / (flow_kg_s * water.specific_heat_j_kgk(_MATCHED_C))
    rise_m = length_m * math.sin(math.radians(_MATCHED_TILT_DEG))
    head_pa = GRAVITY_M_S2 * _lightening_kg_m3k(_MATCHED_C) * warming_k * rise_m / 2
    # Flow grows as heat to the power 1/2 against viscosity alone, and 1/3 against inertia.
    inertial_share = 1 / _CIRCULATION_EXPONENT - 2
    head_density = head_pa * water.density_kg_m3(_MATCHED_C)
    return Waterways(
        (1 - inertial_share) * head_density / (water.viscosity_pa_s(_MATCHED_C) * flow_kg_s),
        inertial_share * head_density / flow_kg_s**2,
        1000 * _section_m2(bore_m) * length_m,
    )


def _lightening_kg_m3k(water_c: float) -> float:
    water = liquid(0)
    return water.density_kg_m3(water_c - 0.5) - water.density_kg_m3(water_c + 0.5)


def _section_m2(bore_m: float) -> float:
    return math.pi * bore_m**2 / 4
