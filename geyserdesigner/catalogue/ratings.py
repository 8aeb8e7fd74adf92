"""Whether a row of SRCC figures can be believed, and what is made of one that cannot."""

from dataclasses import dataclass, replace
from functools import cache
from typing import Any

from geyserdesigner.catalogue.entry import COLLECTOR, Entry
from geyserdesigner.catalogue.parts import HEAT_PIPE_TUBES, within
from geyserdesigner.collectors.build import curve_of
from geyserdesigner.collectors.curve import TEST_FLOW_KG_SM2, TEST_FLUID_C
from geyserdesigner.collectors.rated import TYPICAL_K50
from geyserdesigner.common.errors import InputError
from geyserdesigner.design.inputs import reason_of
from geyserdesigner.design.model import INPUTS, Design
from geyserdesigner.design.sections.collector import TABLE_ANGLES_DEG
from geyserdesigner.physics.angle_response import AngleResponse, modifiers_from_b0
from geyserdesigner.physics.constants import WATER_J_KGK
from geyserdesigner.physics.liquids import liquid

# The intercept and slope that SAM's library holds for collectors that were yet to be tested.
_PLACEHOLDER = (0.3, 2.0)
_WATER, _GLYCOL = 0, 1
_TEST_GLYCOL_SHARE = 0.5
_HIGHEST_PLATE_B0 = 0.5
_ANY_TILT_DEG = 45.0

# The values to use, and the query if they are not the row's own.
_Reading = tuple[dict[str, Any], str | None]


@dataclass(frozen=True, kw_only=True)
class Rating:
    """One row as it is written. None is an empty cell."""

    line: int
    name: str
    certificate: str
    kind: str
    fluid: float | None
    flow_kg_s: float | None
    area_m2: float
    intercept: float
    slope_w_m2k: float
    b0: float | None


@dataclass(frozen=True)
class Verdict:
    """With no `queries` the row is sound. With no `entry` it cannot be used at all."""

    line: int
    name: str
    entry: Entry | None
    queries: tuple[str, ...]


def judge(rating: Rating) -> Verdict:
    if (rating.intercept, abs(rating.slope_w_m2k)) == _PLACEHOLDER:
        return _refused(
            rating, "An intercept of 0.3 with a slope of 2 is a placeholder, not a test."
        )
    given = within("collector", kind="srcc", area_m2=rating.area_m2, fr_tau_alpha=rating.intercept)
    queries = []
    for values, query in (_slope(rating), _flow(rating), _angles(rating)):
        given |= within("collector", **values)
        queries += [query] if query else []
    certificate = f"SRCC {rating.certificate}" if rating.certificate else ""
    description = ", ".join(filter(None, ("From SAM's library", rating.kind.lower(), certificate)))
    entry = Entry(COLLECTOR, rating.name, f"{description}.", given)
    try:
        curve = curve_of(Design().with_values(entry.values), _ANY_TILT_DEG)
    except InputError as error:
        return _refused(rating, f"{INPUTS[str(error.key)].label}: {reason_of(error)}")
    queries += [notice.message for notice in curve.notices]
    return Verdict(rating.line, rating.name, replace(entry, queries=tuple(queries)), tuple(queries))


def _refused(rating: Rating, reason: str) -> Verdict:
    _, flow_query = _flow(rating)
    also = ("It also has no test flow.",) if flow_query and not rating.flow_kg_s else ()
    return Verdict(rating.line, rating.name, None, (reason, *also))


def _slope(rating: Rating) -> _Reading:
    slope = rating.slope_w_m2k
    query = f"A slope of {slope:g} would gain heat from the cold. Its minus sign is dropped."
    return {"fr_ul_w_m2k": abs(slope)}, query if slope < 0 else None


def _flow(rating: Rating) -> _Reading:
    """A test with glycol is given as the flow of water that would carry the same heat."""
    flow_kg_s = rating.flow_kg_s
    if flow_kg_s is None or flow_kg_s <= 0:
        stated = "No test flow is given" if flow_kg_s is None else f"The test flow is {flow_kg_s:g}"
        return {}, f"{stated}. The usual {TEST_FLOW_KG_SM2:g} kg/s for each m² is assumed."
    if rating.fluid == _GLYCOL:
        glycol_j_kgk = liquid(_TEST_GLYCOL_SHARE).specific_heat_j_kgk(TEST_FLUID_C)
        return {"test_flow_kg_s": round(flow_kg_s * glycol_j_kgk / WATER_J_KGK, 5)}, None
    query = (
        f"Test fluid {rating.fluid or 0:g} is neither water (0) nor glycol (1). Water is assumed."
    )
    return {"test_flow_kg_s": flow_kg_s}, None if rating.fluid in (None, _WATER) else query


def _angles(rating: Rating) -> _Reading:
    b0, kind = rating.b0, rating.kind.lower()
    typical = f"A typical K(50°) of {TYPICAL_K50:g} is assumed."
    if b0 is None or (b0 == 0 and "unglazed" not in kind):
        return {}, f"It has no angle coefficient, but all glass reflects slanting light. {typical}"
    if abs(b0) > _HIGHEST_PLATE_B0 and (b0 > 0 or "tub" not in kind):
        return {}, f"An angle coefficient of {b0:g} is far from the usual 0.05 to 0.3. {typical}"
    if b0 >= 0:
        return {"b0": b0}, None
    if "tub" in kind:
        return {"transverse_table": _across_tubes(b0)}, (
            f"An angle coefficient of {b0:g} would make the tubes better in slanting light from "
            "every side. It is applied across them only, and held to what round tubes can gain."
        )
    return {"b0": -b0}, (
        f"An angle coefficient of {b0:g} would make a plate better in slanting light. "
        "Its minus sign is dropped."
    )


def _across_tubes(b0: float) -> tuple[float, ...]:
    stated, most = modifiers_from_b0(b0), _round_tubes().transverse
    assert most
    return tuple(round(min(stated[angle], most[angle]), 2) for angle in TABLE_ANGLES_DEG)


@cache
def _round_tubes() -> AngleResponse:
    return curve_of(Design().with_values(HEAT_PIPE_TUBES.values), _ANY_TILT_DEG).angles
