"""The tank with every dimension and loss worked out, and its division into layers."""

import math
from bisect import bisect_left
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from geyserdesigner.common.year import Floats
from geyserdesigner.design.inputs import invalid
from geyserdesigner.design.sections.tank import Tank
from geyserdesigner.physics import cylinder

_WATER_W_MK = 0.63
_LENGTH_IN_DIAMETERS = 2.5
_THICKEST_M = 0.5


@dataclass(frozen=True)
class Vessel:
    """Lengths are inside the wall. `outer_radius_m` is outside it, under the insulation.

    `bare_side_w_k` and `side_w_k` are the cylinder's side without and with its insulation, as the
    design point counts them. `loss_w_k` is the whole loss in the year: side, ends and fittings.
    """

    tank: Tank
    lying: bool
    length_m: float
    inner_radius_m: float
    outer_radius_m: float
    insulation_m: float
    bare_side_w_k: float
    side_w_k: float
    year_side_w_k: float
    end_w_k: float

    @property
    def height_m(self) -> float:
        return 2 * self.inner_radius_m if self.lying else self.length_m

    @property
    def side_m2(self) -> float:
        return 2 * math.pi * self.inner_radius_m * self.length_m

    @property
    def end_m2(self) -> float:
        return math.pi * self.inner_radius_m**2

    @property
    def loss_cut(self) -> float:
        return 1 - self.side_w_k / self.bare_side_w_k

    @property
    def loss_w_k(self) -> float:
        return self.year_side_w_k + 2 * self.end_w_k + self.tank.fittings_loss_w_k


@dataclass(frozen=True, eq=False)
class Layers:
    """Layers of equal volume, from the bottom up. `edges` and `middles` are shares of height."""

    edges: Floats
    middles: list[float]
    side_shares: Floats
    loss_w_k: Floats
    # Between each layer and the next, through the water and down the wall.
    conduction_w_k: Floats

    def below(self, height: float) -> int:
        """How many layers have their middle under this share of the tank's height."""
        return bisect_left(self.middles, height)


@lru_cache(maxsize=256)
def vessel_of(tank: Tank, lying: bool) -> Vessel:
    volume_m3 = tank.volume_l / 1000
    length_m = tank.length_m or (4 * volume_m3 * _LENGTH_IN_DIAMETERS**2 / math.pi) ** (1 / 3)
    inner_m = cylinder.radius_m(volume_m3, length_m)
    insulation_m = _insulation_m(tank, inner_m, length_m)
    side_w_k = 1 / _side_resistance_k_w(tank, inner_m, length_m, insulation_m)
    u_value = tank.u_value_w_m2k
    return Vessel(
        tank=tank,
        lying=lying,
        length_m=length_m,
        inner_radius_m=inner_m,
        outer_radius_m=inner_m + tank.wall_thickness_mm / 1000,
        insulation_m=insulation_m,
        bare_side_w_k=1 / _side_resistance_k_w(tank, inner_m, length_m, 0),
        side_w_k=side_w_k,
        year_side_w_k=side_w_k if u_value is None else u_value * 2 * math.pi * inner_m * length_m,
        end_w_k=_end_w_k(tank, inner_m, insulation_m),
    )


def _side_resistance_k_w(tank: Tank, inner_m: float, length_m: float, insulation_m: float) -> float:
    outer_m = inner_m + tank.wall_thickness_mm / 1000
    jacket_m = outer_m + insulation_m
    wool_w_mk = tank.insulation_conductivity_w_mk
    return (
        cylinder.film_resistance_k_w(inner_m, length_m, tank.inside_h_w_m2k)
        + cylinder.shell_resistance_k_w(inner_m, outer_m, length_m, tank.wall_conductivity_w_mk)
        + cylinder.shell_resistance_k_w(outer_m, jacket_m, length_m, wool_w_mk)
        + cylinder.film_resistance_k_w(jacket_m, length_m, tank.outside_h_w_m2k)
    )


def _end_w_k(tank: Tank, inner_m: float, insulation_m: float) -> float:
    if tank.u_value_w_m2k is not None:
        return tank.u_value_w_m2k * math.pi * inner_m**2
    resistance_m2k_w = (
        1 / tank.inside_h_w_m2k
        + tank.wall_thickness_mm / 1000 / tank.wall_conductivity_w_mk
        + insulation_m / tank.insulation_conductivity_w_mk
        + 1 / tank.outside_h_w_m2k
    )
    return math.pi * inner_m**2 / resistance_m2k_w


def _insulation_m(tank: Tank, inner_m: float, length_m: float) -> float:
    if tank.insulation_thickness_mm is not None:
        return tank.insulation_thickness_mm / 1000
    from scipy.optimize import brentq  # slow to import

    bare_k_w = _side_resistance_k_w(tank, inner_m, length_m, 0)
    wanted = tank.loss_cut or 0.0

    def cut(thickness_m: float) -> float:
        return 1 - bare_k_w / _side_resistance_k_w(tank, inner_m, length_m, thickness_m)

    if cut(_THICKEST_M) < wanted:
        raise invalid(
            "tank.loss_cut",
            f"Even {1000 * _THICKEST_M:g} mm of this insulation cuts the loss by only "
            f"{max(cut(_THICKEST_M), 0):.3f}. Ask for less, or use a better insulation.",
        )
    return float(brentq(lambda thickness_m: cut(thickness_m) - wanted, 0, _THICKEST_M, xtol=1e-9))


@lru_cache(maxsize=256)
def layers_of(vessel: Vessel, count: int) -> Layers:
    radius_m, length_m = vessel.inner_radius_m, vessel.length_m
    wall_w_k = vessel.tank.wall_conductivity_w_mk * vessel.tank.wall_thickness_mm / 1000
    shape = _lying(count) if vessel.lying else _upright(count)
    if vessel.lying:
        across_w_k = _WATER_W_MK * length_m + 2 * wall_w_k
        along_side_w_k = 2 * wall_w_k * length_m / radius_m
    else:
        across_w_k = _WATER_W_MK * vessel.end_m2 / length_m
        along_side_w_k = wall_w_k * 2 * math.pi * radius_m / length_m
    conduction_w_k = across_w_k * shape.across + along_side_w_k * shape.along_side
    loss_w_k = vessel.year_side_w_k * shape.side_shares + 2 * vessel.end_w_k * shape.end_shares
    loss_w_k += vessel.tank.fittings_loss_w_k / count
    return Layers(shape.edges, shape.middles, shape.side_shares, loss_w_k, conduction_w_k)


class _Shape(NamedTuple):
    """The layers of a tank of any size. The last two scale the conduction between them."""

    edges: Floats
    side_shares: Floats
    end_shares: Floats
    across: Floats
    along_side: Floats

    @property
    def middles(self) -> list[float]:
        return [(low + high) / 2 for low, high in pairwise(self.edges.tolist())]


@lru_cache(maxsize=8)
def _lying(count: int) -> _Shape:
    angles = cylinder.slice_angles_rad(count)
    edges = (1 - np.cos(angles)) / 2
    chord_over_gap = 2 * np.sin(angles[1:-1]) / (edges[2:] - edges[:-2])
    per_arc = 2 / (angles[2:] - angles[:-2])
    equal = np.full(count, 1 / count)
    return _Shape(edges, np.diff(angles) / np.pi, equal, chord_over_gap, per_arc)


@lru_cache(maxsize=8)
def _upright(count: int) -> _Shape:
    ends = np.zeros(count)
    ends[0] = ends[-1] = 0.5
    per_gap = np.full(count - 1, float(count))
    return _Shape(np.arange(count + 1) / count, np.full(count, 1 / count), ends, per_gap, per_gap)
