"""Level a profilometer or microscope scan, and print its RMS height and its fractal dimension D,
scale G and limits of length, from the straight part of its power spectrum."""

import argparse
from typing import TYPE_CHECKING, Any

from geyserdesigner.cli.printing import add_output_flags, answer, figures, number
from geyserdesigner.tables.questions import flag

if TYPE_CHECKING:
    from geyserdesigner.surfaces.scan import Scan

HELP = "find the roughness and fractal dimension of a surface from its scan"

_ANSWERS = {
    "x_unit": "of the positions: m, mm, um, nm or inch",
    "height_unit": "of the heights: m, mm, um, nm, angstrom or microinch",
    "step_um": "the distance between points",
    "column": "the column or channel of heights: a name, or a number from 1",
    "decimal_mark": "point or comma",
}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "scan", metavar="SCAN", help="from Dektak, Gwyddion, Zygo or Mitutoyo, or a table"
    )
    add_output_flags(parser)
    lengths = parser.add_argument_group("the fractal range", "It is found for you if not given.")
    lengths.add_argument("--shortest-um", metavar="NUMBER", help="the shortest length to fit")
    lengths.add_argument("--longest-um", metavar="NUMBER", help="the longest length to fit")
    add_scan_answers(parser)


def add_scan_answers(parser: argparse.ArgumentParser) -> None:
    doubts = parser.add_argument_group("reading a file", "Needed only where a message asks.")
    for option, about in _ANSWERS.items():
        doubts.add_argument(flag(option), metavar="VALUE", help=about)


def scan_of(arguments: argparse.Namespace) -> "Scan":
    from geyserdesigner.surfaces.reading import read_scan

    return read_scan(arguments.scan, **{option: getattr(arguments, option) for option in _ANSWERS})


def run(arguments: argparse.Namespace) -> None:
    from geyserdesigner.surfaces.fractal import fit_fractal
    from geyserdesigner.surfaces.power import power_spectrum

    scan = scan_of(arguments)
    fit = fit_fractal(power_spectrum(scan), arguments.shortest_um, arguments.longest_um)
    summary = {
        "rms_um": scan.rms_um,
        "dimension": fit.dimension,
        "scale_um": fit.scale_um,
        "shortest_um": fit.shortest_um,
        "longest_um": fit.longest_um,
        "r_squared": fit.r_squared,
        "fractal": fit.is_fractal,
        "slope": fit.slope,
        "raw_rms_um": scan.raw_rms_um,
        "format": scan.kind,
        "lines": len(scan.heights_um),
        "points_in_a_line": len(scan.x_um),
        "step_um": scan.step_um,
        "warnings": [notice.as_json() for notice in (*scan.notices, *fit.notices)],
    }
    answer(arguments, summary, _lines(scan, summary))


def _lines(scan: "Scan", summary: dict[str, Any]) -> list[str]:
    size = f"{len(scan.heights_um):,} lines of " if scan.is_area else ""
    rows = [
        ("RMS height, levelled", "rms_um", ".4g", "µm"),
        ("RMS height, as measured", "raw_rms_um", ".4g", "µm"),
        ("Fractal dimension D", "dimension", ".3f", ""),
        ("Scale G", "scale_um", ".3g", "µm"),
        ("Shortest length", "shortest_um", ".4g", "µm"),
        ("Longest length", "longest_um", ".4g", "µm"),
        ("R² of the fit", "r_squared", ".3f", ""),
    ]
    return [
        f"{scan.name} ({scan.kind}): {size}{len(scan.x_um):,} points, {scan.step_um:.4g} µm apart",
        "",
        *figures((name, number(summary[key], form), unit) for name, key, form, unit in rows),
    ]
