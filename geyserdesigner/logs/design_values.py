"""A measured collector as the inputs of a design."""

from typing import Any

from geyserdesigner.common.errors import InputError
from geyserdesigner.design.model import find_input
from geyserdesigner.logs.fit import Fit
from geyserdesigner.logs.line import Line
from geyserdesigner.logs.quadratic import Quadratic
from geyserdesigner.physics.constants import WATER_J_KGK

# A steady test does not part direct from diffuse sun. These are a clear sky and a glazed plate.
ASSUMED_DIFFUSE_SHARE = 0.15
ASSUMED_KD = 0.9
# Left from an earlier data sheet, these would describe another collector.
_NOT_MEASURED = (
    "kd", "k50", "b0", "angle_table", "transverse_table", "gross_area_m2", "heat_capacity_j_m2k",
)  # fmt: skip


def values_for(
    fit: Fit | Line, *, kind: str | None = None, area_m2: float | None = None
) -> dict[str, Any]:
    """Dotted values for `Design.with_values` that make the fit the design's collector.

    `kind` is "srcc" for the line or "keymark" for the quadratic, which is the default where there
    is one. `area_m2` makes panels of another size than the one tested; their number is unchanged.
    Raises `InputError` for a fit that is impossible, or beyond what a design takes.
    """
    line, curve = (fit, None) if isinstance(fit, Line) else (fit.line, fit.quadratic)
    for notice in line.notices:
        raise InputError(f"This fit cannot be a design's collector. {notice.message}")
    area_m2 = area_m2 or line.area_m2
    if kind == "srcc" or (kind is None and curve is None):
        own = _srcc(line, area_m2)
    elif curve is not None and kind in (None, "keymark"):
        own = _keymark(curve)
    else:
        raise InputError(f'This fit has no curve of the kind "{kind}". Use its line, "srcc".')
    names = dict.fromkeys(_NOT_MEASURED) | own | {"area_m2": area_m2}
    values = {f"collector.{name}": value for name, value in names.items()}
    return {key: _checked(key, value) for key, value in values.items()}


def _checked(key: str, value: Any) -> Any:
    declared = find_input(key)
    try:
        return declared.check(value)
    except InputError:
        raise InputError(
            f"{declared.label} would be {value:.3g}, which no collector of a design can have. "
            "Check the area, the flow and its unit.",
            key,
        ) from None


def _srcc(line: Line, area_m2: float) -> dict[str, Any]:
    return {
        "kind": "srcc",
        "fr_tau_alpha": line.fr_tau_alpha,
        "fr_ul_w_m2k": line.fr_ul_w_m2k,
        # A design's test flow is of water, so glycol's is given as the water that carries as much.
        "test_flow_kg_s": line.flow_w_k / WATER_J_KGK * area_m2 / line.area_m2,
    }


def _keymark(curve: Quadratic) -> dict[str, Any]:
    return {
        "kind": "keymark",
        "eta0_b": curve.eta0.value / (1 - ASSUMED_DIFFUSE_SHARE * (1 - ASSUMED_KD)),
        "kd": ASSUMED_KD,
        "a1_w_m2k": curve.a1_w_m2k.value,
        "a2_w_m2k2": curve.a2_w_m2k2.value,
    }
