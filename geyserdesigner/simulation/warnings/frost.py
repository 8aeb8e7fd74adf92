"""Ice in the collector, its pipes or the tank, and glycol too weak to prevent it."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from geyserdesigner.collectors.curve import CollectorCurve
from geyserdesigner.common.notices import Notice
from geyserdesigner.common.year import DAYS, Floats
from geyserdesigner.design.model import Design
from geyserdesigner.design.sections import conditions as has
from geyserdesigner.physics.liquids import liquid
from geyserdesigner.simulation.circuit import Circuit
from geyserdesigner.simulation.warnings.wording import counted, date_of, days_with, degrees

if TYPE_CHECKING:
    from geyserdesigner.simulation.result import Result

_FUSION_WH_KG = 333.6 / 3.6
# A skin of ice does no harm. With this share frozen, a plug can trap the water behind it.
_HARMFUL_ICE = 0.1
_MARGIN_K = 3.0
# A data sheet says nothing of the night sky. The built glazed plates fall this far below the air
# for each W/m² that the sky lacks. Tubes, which lose less than the second figure, hardly feel it.
_SKY_CHILL_M2K_W, _PLATES_FROM_W_M2K = 0.053, 2.0
_GLYCOL_SHARES = tuple(percent / 100 for percent in range(30, 61, 5))


class _Ice(NamedTuple):
    """The share of a part's water that each night's frost can freeze."""

    part: str
    cooling: str
    by_night: Floats
    temperature_c: Floats


def freezing(result: "Result") -> Iterator[Notice]:
    yield from _in_the_tank(result)
    design, curve, circuit = result.design, result.plant.curve, result.plant.circuit
    if not (curve and circuit) or has.undrinkable(design) or has.drains_back(design):
        return
    worst = max(_ice(result, curve, circuit), key=lambda ice: ice.by_night.max(), default=None)
    if worst is None or worst.by_night.max() < _HARMFUL_ICE:
        return
    nights, most = np.count_nonzero(worst.by_night >= _HARMFUL_ICE), worst.by_night.max()
    advice, key = _against_frost(design, _coldest_c(result, curve))
    yield Notice(
        "freezing",
        f"Water freezes in {worst.part} on {counted(nights, 'night')} a year and can burst "
        f"them. {worst.cooling} to {degrees(worst.temperature_c.min())} on "
        f"{date_of(worst.temperature_c.argmin())}, and the worst night turns "
        f"{'all' if most >= 1 else f'{most:.0%}'} of that water to ice. {advice}",
        key,
    )


def weak_glycol(result: "Result") -> Iterator[Notice]:
    design, curve, circuit = result.design, result.plant.curve, result.plant.circuit
    if not (curve and circuit and has.undrinkable(design)) or has.drains_back(design):
        return
    loop_c, freezes_c = _loop_c(result, curve), circuit.liquid.freezes_c
    if loop_c.min() >= freezes_c:
        return
    nights = np.count_nonzero(_frost_kh(loop_c - freezes_c))
    share = share_needed(loop_c.min())
    advice, key = _beyond_glycol(design)
    direct = has.absorbs_directly(design)
    what = (
        "The absorbing fluid" if direct else f"A glycol share of {design.system.glycol_fraction:g}"
    )
    if share:
        key = "fluid.glycol_fraction" if direct else "system.glycol_fraction"
        use = "Use an antifreeze share" if direct else "Use a share"
        advice = f"{use} of {share:g}, which stands {degrees(liquid(share).freezes_c)}."
    yield Notice(
        "freezing" if direct else "weak_glycol",
        f"{what} starts to freeze at "
        f"{degrees(freezes_c)}. The loop is colder than that on {counted(nights, 'night')} a "
        f"year, down to {degrees(loop_c.min())} on {date_of(loop_c.argmin())}. {advice}",
        key,
    )


def share_needed(coldest_c: float) -> float | None:
    """The weakest usual mixture that stays liquid with a margin, if any does.

    >>> share_needed(-15)
    0.4
    """
    safe = (one for one in _GLYCOL_SHARES if liquid(one).freezes_c <= coldest_c - _MARGIN_K)
    return next(safe, None)


def _ice(result: "Result", curve: CollectorCurve, circuit: Circuit) -> Iterator[_Ice]:
    """Water at 0 °C turns to ice as fast as it loses heat."""
    design, air_c = result.design, result.weather.air_c
    # Heat pipes carry no heat downwards, so their manifold is only a length of insulated pipe.
    if not curve.one_way:
        glass = design.collector.kind == "water-in-glass"
        collector_c = _collector_c(result, curve)
        per_kh = curve.a1_w_m2k * curve.area_m2 / (curve.fluid_l * _FUSION_WH_KG)
        part = "the glass tubes" if glass else "the collector's risers"
        yield _Ice(
            part, "Under the night sky they cool", per_kh * _frost_kh(collector_c), collector_c
        )
    if has.has_pipes(design):
        kg_m = np.pi * circuit.pipe_inner_mm**2 / 4000
        per_kh = circuit.pipe_loss_w_mk / (kg_m * _FUSION_WH_KG)
        part = "the manifold and pipes" if curve.one_way else "the collector's pipes"
        yield _Ice(part, "The air falls", per_kh * _frost_kh(air_c), air_c)


def _frost_kh(temperature_c: Floats) -> Floats:
    """Degree-hours below zero, from each noon to the next."""
    return np.roll(np.maximum(-temperature_c, 0), 12).reshape(DAYS, 24).sum(axis=1)


def _loop_c(result: "Result", curve: CollectorCurve) -> Floats:
    """The coldest part of the loop. A plate that faces a clear sky falls below the air."""
    air_c = result.weather.air_c
    return air_c if curve.one_way else np.minimum(air_c, _collector_c(result, curve))


def _collector_c(result: "Result", curve: CollectorCurve) -> Floats:
    collector_c = result.ledger["collector_c"]
    if result.design.collector.kind in has.RATED and curve.a1_w_m2k >= _PLATES_FROM_W_M2K:
        return collector_c - _SKY_CHILL_M2K_W * result.sunlight.sky_deficit_w_m2
    return collector_c


def _coldest_c(result: "Result", curve: CollectorCurve) -> float:
    return float(_loop_c(result, curve).min())


def _against_frost(design: Design, coldest_c: float) -> tuple[str, str]:
    if not has.has_pipes(design):
        return "Use tubes with heat pipes, or drain the system in winter.", "collector.kind"
    share = share_needed(coldest_c)
    if share is None:
        return _beyond_glycol(design)
    other = "let it drain back" if has.pumped(design) else "drain it before a frost"
    return f"Fill the loop with glycol at a share of {share:g} or more, or {other}.", "system.fluid"


def _beyond_glycol(design: Design) -> tuple[str, str]:
    key = "system.drain_back" if has.pumped(design) else "system.circulation"
    return "No glycol mixture is safe in such cold: use a pumped loop that drains back.", key


def _in_the_tank(result: "Result") -> Iterator[Notice]:
    icy = result.layers_c[:, 0] <= 0
    if icy.any():
        advice, key = _warmer_tank(result.design)
        yield Notice(
            "freezing",
            f"Ice forms in the tank for {counted(np.count_nonzero(icy), 'hour')} a year, on "
            f"{counted(days_with(icy), 'day')}, and can block its feed or split it. "
            f"{advice}, or drain it in winter.",
            key,
        )


def _warmer_tank(design: Design) -> tuple[str, str]:
    """A tank that its tubes plug into cannot be moved indoors."""
    if design.tank.room_c is not None:
        return "Stand it in a warmer room", "tank.room_c"
    if has.close_coupled(design):
        return "Use a pumped system with its tank indoors", "system.circulation"
    return "Stand it indoors", "tank.room_c"
