"""Simulate a design for a year with each of several coatings."""

import argparse
import os
from pathlib import Path
from typing import TYPE_CHECKING, Any

from geyserdesigner.cli import console
from geyserdesigner.cli.design_flags import add_design_arguments, design_from
from geyserdesigner.cli.printing import add_output_flags, answer, number
from geyserdesigner.common.errors import InputError
from geyserdesigner.common.notices import Notice
from geyserdesigner.common.units import shown_unit, shown_value
from geyserdesigner.tables.questions import AmbiguousInput

if TYPE_CHECKING:
    from geyserdesigner.design.coating import Coating

HELP = "compare coatings in a design"

# Each column's two lines of heading, and its format.
_COLUMNS = {
    "absorptance": ("Absorp-", "tance", ".3f"),
    "emittance": ("Emit-", "tance", ".3f"),
    "solar_fraction": ("From the", "sun", ".1%"),
    "collected_kwh": ("Collected", "kWh", ",.0f"),
    "backup_kwh": ("Backup", "kWh", ",.0f"),
    "stagnation_c": ("Stagnation", "°C", ".0f"),
    "area_m2": ("Area", "m²", ".2f"),
}
_BY_WAY_OF_THE_LIBRARY = (
    "Settle it with geyser spectrum FILE --save NAME, then compare by that name."
)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--coating",
        action="append",
        required=True,
        metavar="NAME_OR_FILE",
        help="a name in the library, a spectrum file, or SOLAR_FILE+INFRARED_FILE; may be repeated",
    )
    parser.add_argument(
        "--solar-fraction",
        metavar="X",
        help="find each coating's area for this share, not the design's own",
    )
    add_design_arguments(parser)
    add_output_flags(parser)


def run(arguments: argparse.Namespace) -> None:
    from geyserdesigner.coatings.own import all_coatings

    design, (library, faults) = design_from(arguments), all_coatings()
    carried, notices = (design.coating.stored,) if design.coating.stored else (), list(faults)
    try:
        coatings = [_coating(wanted, carried + library, notices) for wanted in arguments.coating]
    except InputError as error:
        raise InputError(" ".join([str(error), *(fault.message for fault in faults)])) from None
    with console.working("Simulating each coating..."):
        from geyserdesigner.simulation.run import simulate
        from geyserdesigner.studies.coatings import compare, require_coating

        require_coating(design)
        base = simulate(design)
        summary = compare(base, coatings, target=arguments.solar_fraction).summary()
    summary["warnings"] += [notice.as_json() for notice in notices]
    title = " - ".join(filter(None, (design.name, base.weather.name)))
    answer(arguments, summary, [title, "", *_lines(summary)])


def _coating(wanted: str, library: tuple["Coating", ...], notices: list[Notice]) -> "Coating":
    """A file, if there is one of that name; else a name in the library."""
    from geyserdesigner.coatings.library import find_coating

    for paths in ([wanted], wanted.split("+")):
        if all(map(os.path.isfile, paths)):
            return _from_files(paths, notices)
    try:
        return find_coating(wanted, library)
    except InputError:
        known = "; ".join(dict.fromkeys(coating.name for coating in library))
        raise InputError(
            f'"{wanted}" is neither a file nor in the library, which has: {known}.'
        ) from None


def _from_files(paths: list[str], notices: list[Notice]) -> "Coating":
    from geyserdesigner.coatings.from_spectrum import coating_from_spectrum
    from geyserdesigner.coatings.reading import read_spectrum

    try:
        measurement = read_spectrum(*paths)
    except AmbiguousInput as doubt:
        raise InputError(f"{doubt.cause} {_BY_WAY_OF_THE_LIBRARY}") from None
    name = "+".join(Path(path).stem for path in paths)[:200]
    notices += measurement.notices
    try:
        return coating_from_spectrum(name, measurement.spectrum, measurement.source)
    except InputError as error:
        raise InputError(
            f"{error} Join files as A+B; extend or type with geyser spectrum FILE --save NAME."
        ) from None


def _lines(summary: dict[str, Any]) -> list[str]:
    table = [
        [label, *(shown_unit(column[line]) for column in _COLUMNS.values())]
        for line, label in enumerate(["", "Coating"])
    ]
    table += [
        [
            row["name"],
            *(number(shown_value(row[key], of), form) for key, (_, of, form) in _COLUMNS.items()),
        ]
        for row in summary["coatings"]
    ]
    names, *widths = (max(map(len, column)) for column in zip(*table, strict=True))
    lines = [
        "  ".join(["", row[0].ljust(names), *map(str.rjust, row[1:], widths)]) for row in table
    ]
    if (target := summary["target_solar_fraction"]) is None:
        return lines
    return [
        *lines,
        "",
        f"Energies are for a year. The area is what each needs for {target:.1%} from the sun.",
    ]
