"""Print the share of sunlight that a depth of fluid absorbs, and how that fluid does in a small
test channel beside a selective surface. The fluid is a coffee colloid, or your own spectrum."""

import argparse
from typing import TYPE_CHECKING, Any

from geyserdesigner.cli.printing import add_output_flags, answer, figures, number
from geyserdesigner.common.errors import InputError
from geyserdesigner.common.notices import Notice
from geyserdesigner.common.units import shown_unit, shown_value
from geyserdesigner.common.units_text import in_units
from geyserdesigner.tables.questions import flag

if TYPE_CHECKING:
    from geyserdesigner.absorbing.rig import Rig

HELP = "find how much sun a dark fluid absorbs"

_RIG = {
    "fraction": "share of the fluid in water, 0 to 1 (0.5, or 1 with --spectrum)",
    "depth_mm": "depth of the fluid (6)",
    "flow_ml_s": "flow through the test channel (0.276)",
    "floor_absorptance": "of the channel's floor (0.4)",
    "irradiance_w_m2": "sun on the channel (1000)",
    "inlet_c": "temperature going in (25)",
    "air_c": "temperature of the air (25)",
    "wind_m_s": "wind over the channel (1)",
}
_ANSWERS = {
    "path_mm": "length of the cell that it was measured in",
    "blank": "the reference: air or water",
    "quantity": "transmittance, absorbance, per-cm, per-mm or per-m",
    "sample": "a name, or a number from 1",
    "x_unit": "nm, um or cm-1",
    "scale": "percent or fraction",
    "decimal_mark": "point or comma",
}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    for name, about in _RIG.items():
        parser.add_argument(flag(name), metavar="NUMBER", help=about)
    parser.add_argument("--spectrum", metavar="FILE", help="your own fluid's measured spectrum")
    parser.add_argument("--log", metavar="FILE", help="steady readings from a test of the fluid")
    add_output_flags(parser)
    doubts = parser.add_argument_group("reading a file", "Needed only where a message asks.")
    for option, about in _ANSWERS.items():
        doubts.add_argument(flag(option), metavar="VALUE", help=about)


def run(arguments: argparse.Namespace) -> None:
    from geyserdesigner.absorbing import optics
    from geyserdesigner.absorbing.draws import error_bars
    from geyserdesigner.absorbing.network import compare

    notices: list[Notice] = []
    rig, path_mm = _rig(arguments, notices)
    both, bars = compare(rig), error_bars(rig)
    notices += both.notices
    summary: dict[str, Any] = {
        "absorbed_fraction": float(optics.absorbed_fraction(rig, path_mm)),
        "fraction": rig.fraction,
        "depth_mm": path_mm,
        "source": optics.source_of(rig),
        "coverage": optics.coverage(rig),
    }
    for name, found in (("direct", both.direct), ("surface", both.surface)):
        deviation = {figure: bar.deviation for figure, bar in bars[name]._asdict().items()}
        summary[name] = (
            found.as_json() | {"deviation": deviation} if path_mm == rig.depth_mm else None
        )
    summary["measured"] = _measured(arguments, rig, notices) if arguments.log else None
    summary["warnings"] = [{**notice.as_json(), "key": None} for notice in notices]
    answer(arguments, summary, _lines(rig, summary))


def _rig(arguments: argparse.Namespace, notices: list[Notice]) -> tuple["Rig", float]:
    """With the path asked for, which may be thinner or deeper than a channel can be."""
    from geyserdesigner.absorbing.reading import read_fluid
    from geyserdesigner.absorbing.rig import RIG_INPUTS, Rig
    from geyserdesigner.design.inputs import reason_of
    from geyserdesigner.design.kinds import Number

    values = {name: value for name in _RIG if (value := getattr(arguments, name)) is not None}
    answers = {option: getattr(arguments, option) for option in _ANSWERS}
    if arguments.spectrum is not None:
        spectrum = read_fluid(arguments.spectrum, **answers)
        values = spectrum.values | values
        notices += spectrum.notices
    elif given := [name for name, value in answers.items() if value and name != "decimal_mark"]:
        raise InputError(f"{flag(given[0])} describes a spectrum. Add --spectrum FILE.")
    try:
        path_mm = Number(0, 10_000, "mm").check(values.pop("depth_mm", Rig.depth_mm))
        depths = RIG_INPUTS["depth_mm"].kind
        assert isinstance(depths, Number)
        if arguments.log or depths.low <= path_mm <= depths.high:
            values["depth_mm"] = path_mm
        return Rig().with_values(values), path_mm
    except InputError as error:
        raise InputError(f"{flag(error.key or 'depth_mm')}: {reason_of(error)}") from None


def _measured(arguments: argparse.Namespace, rig: "Rig", notices: list[Notice]) -> dict[str, float]:
    from geyserdesigner.absorbing.log import read_log
    from geyserdesigner.absorbing.measured import measured_efficiency

    readings = read_log(arguments.log, decimal_mark=arguments.decimal_mark)
    found = measured_efficiency(rig, "direct", readings)
    notices += found.notices
    names = ("optical_efficiency", "uncertainty", "statistical", "instrumental")
    return {name: getattr(found, name) for name in names} | {"points_used": len(found.each)}


def _lines(rig: "Rig", summary: dict[str, Any]) -> list[str]:
    rows = [("Absorbed in one pass", number(summary["absorbed_fraction"], ".3f"), "of the sun")]
    if test := summary["measured"]:
        spread = f"± {test['uncertainty']:.3f}, from {test['points_used']:,} readings"
        rows.append(("Tested optical efficiency", f"{test['optical_efficiency']:.3f}", spread))
    depth = in_units(f"{summary['depth_mm']:g} mm")
    lines = [f"{depth} of {rig.title}", summary["source"], "", *figures(rows)]
    return [*lines, "", *_side_by_side(rig, summary)] if summary["direct"] else lines


def _side_by_side(rig: "Rig", summary: dict[str, Any]) -> list[str]:
    from geyserdesigner.absorbing.budget import PARTS

    def cell(found: dict[str, Any], name: str) -> str:
        unit = "K" if name == "rise_k" else ""
        value, deviation = (shown_value(one.get(name), unit) for one in (found, found["deviation"]))
        return f"{value:z9.3f}" + (" " * 8 if deviation is None else f" ± {deviation:.3f}")

    labels = {
        "optical_efficiency": "Optical efficiency",
        "efficiency": "Efficiency",
        "rise_k": f"Temperature rise, {shown_unit('K')}",
        "sun_w": "Sun on the absorber, W",
    } | {name: f"  {label}" for name, label in PARTS.items()}
    sun = f"{rig.irradiance_w_m2:,g} W/m²"
    return [
        in_units(f"In the test channel, at {rig.flow_ml_s:g} mL/s and {sun}"),
        f"{'':<34}{'Fluid':<17}Selective surface",
        *(
            f"  {label:<28}{cell(summary['direct'], name)}{cell(summary['surface'], name)}".rstrip()
            for name, label in labels.items()
        ),
    ]
