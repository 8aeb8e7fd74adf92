"""Print the solar absorptance of a fractal surface or a stretch of a scan, or its reflectance at
one wavelength."""

import argparse
import os
from pathlib import Path
from typing import TYPE_CHECKING, Any

from geyserdesigner.cli import console
from geyserdesigner.cli.printing import add_output_flags, answer, figures, number
from geyserdesigner.cli.surface import add_scan_answers, scan_of
from geyserdesigner.common.errors import InputError
from geyserdesigner.common.notices import Notice
from geyserdesigner.common.progress import Progress
from geyserdesigner.tables.questions import flag

if TYPE_CHECKING:
    from geyserdesigner.coatings.materials import Material
    from geyserdesigner.surfaces.profile import Profile
    from geyserdesigner.surfaces.surface import Surface

HELP = "find how much light a textured surface absorbs"

_Outcome = tuple[dict[str, Any], tuple[Notice, ...]]
_ROWS = {
    "reflectance_te": ("Reflectance, TE", ".4f"),
    "reflectance_tm": ("Reflectance, TM", ".4f"),
    "absorptance": ("Solar absorptance", ".3f"),
    "absorptance_te": ("  in TE", ".3f"),
    "absorptance_tm": ("  in TM", ".3f"),
    "emittance": ("Emittance at 100 °C", ".3f"),
    "energy_error": ("Energy error", ".1e"),
}
_NEEDS = {
    "start_um": "scan", "length_um": "scan", "row": "scan", "emittance": "save", "replace": "save",
    "thickness_um": "substrate", "flat_substrate": "substrate", "substrate": "thickness_um",
}  # fmt: skip
_CLASHES = {"scan": ("dimension", "scale_um", "longest_um"), "save": ("wavelength_um", "angle_deg")}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    def numbers(group: Any, **about: str) -> None:
        for option, text in about.items():
            group.add_argument(flag(option), metavar="NUMBER", help=text)

    add_output_flags(parser)
    numbers(
        parser.add_argument_group("the fractal"),
        dimension="D, from 1 to 2",
        scale_um="G; 0 is flat",
        shortest_um="the shortest length (default 4, or four steps of a scan)",
        longest_um="the longest length (default 10)",
    )
    scan = parser.add_argument_group("or a stretch of a scan")
    scan.add_argument("--scan", metavar="FILE", help="as for geyser surface")
    numbers(scan, start_um="default 0", length_um="default 40", row="from 0 (default: the middle)")
    made = parser.add_argument_group("what it is made of")
    one = made.add_mutually_exclusive_group(required=True)
    one.add_argument("--material", metavar="NAME", help="or a file of wavelength, n and k")
    one.add_argument("--index", metavar="N+Kj", help="one refractive index, such as 2.6+0.6j")
    made.add_argument("--substrate", metavar="NAME", help="what it coats: a name, file or index")
    numbers(made, thickness_um="of the coating on the substrate, straight down")
    made.add_argument("--flat-substrate", action="store_true", help="only the coating is textured")
    light = parser.add_argument_group("the light")
    numbers(light, wavelength_um="default: all of sunlight", angle_deg="default 0, square on")
    light.add_argument(
        "--method", choices=("rays", "wave"), default="wave",
        help="a quick estimate, or Maxwell's equations (the default)",
    )  # fmt: skip
    saving = parser.add_argument_group("adding it to your library")
    saving.add_argument("--save", metavar="NAME", help="keep it, with its angle response")
    saving.add_argument("--replace", action="store_true", help="replace your coating of that name")
    numbers(saving, emittance="save this emittance instead of the computed one")
    add_scan_answers(parser)


def run(arguments: argparse.Namespace) -> None:
    _refuse_odd_flags(arguments)
    surface, notices = _surface(arguments)
    solve = _in_sunlight if arguments.wavelength_um is None else _at_one_wavelength
    with console.progress("Solving") as progress:
        summary, more = solve(arguments, surface, progress)
    summary |= {"method": arguments.method, "rms_um": surface.profile.rms_um}
    summary["warnings"] = [notice.as_json() for notice in (*notices, *more)]
    title = surface.describe()
    rows = [
        (n, number(summary[k], f), "") for k, (n, f) in _ROWS.items() if summary.get(k) is not None
    ]
    lines = [title[0].upper() + title[1:], "", *figures(rows)]
    if arguments.save is not None:
        lines += ["", f'Saved as "{arguments.save}" in {summary["saved_in"]}']
    answer(arguments, summary, lines)


def _refuse_odd_flags(arguments: argparse.Namespace) -> None:
    given = {option for option, value in vars(arguments).items() if value not in (None, False)}
    for option, needed in _NEEDS.items():
        if option in given and needed not in given:
            raise InputError(f"{flag(option)} needs {flag(needed)} as well.")
    for option, others in _CLASHES.items():
        for other in others:
            if {option, other} <= given:
                raise InputError(f"{flag(other)} does not go with {flag(option)}. Leave one out.")
    if "scan" not in given and not {"dimension", "scale_um"} <= given:
        raise InputError("Give both --dimension and --scale-um, or else --scan.")


def _surface(arguments: argparse.Namespace) -> tuple["Surface", tuple[Notice, ...]]:
    from geyserdesigner.surfaces.surface import Layer, Surface, constant_index

    profile, notices = _profile(arguments)
    typed = arguments.index is not None
    top = constant_index(arguments.index) if typed else _material(arguments.material, arguments)
    if arguments.substrate is None:
        return Surface(profile, top), notices
    layer = Layer(top, arguments.thickness_um, arguments.flat_substrate)
    return Surface(profile, _material(arguments.substrate, arguments), layer), notices


def _profile(arguments: argparse.Namespace) -> tuple["Profile", tuple[Notice, ...]]:
    from geyserdesigner.surfaces.profile import weierstrass_mandelbrot
    from geyserdesigner.surfaces.scan import stretch_of

    def given(*options: str) -> dict[str, Any]:
        return {o: getattr(arguments, o) for o in options if getattr(arguments, o) is not None}

    if arguments.scan is None:
        return weierstrass_mandelbrot(
            **given("dimension", "scale_um", "shortest_um", "longest_um")
        ), ()
    scan = scan_of(arguments)
    return stretch_of(scan, **given("start_um", "length_um", "row", "shortest_um")), scan.notices


def _material(word: str, arguments: argparse.Namespace) -> "Material":
    from geyserdesigner.coatings.files.constants import read_material
    from geyserdesigner.coatings.materials import find_material
    from geyserdesigner.surfaces.surface import constant_index

    # Unlike Path.is_file, this does not raise for a name that is too long to be a file's.
    is_file = os.path.isfile(word)  # noqa: PTH113
    if is_file or Path(word).suffix.lower() in (".csv", ".txt", ".tsv", ".xlsx"):
        # With a scan, the answers about units are the scan's.
        answers = () if arguments.scan else ("x_unit", "decimal_mark")
        return read_material(word, **{option: getattr(arguments, option) for option in answers})
    return constant_index(word) if word[:1].isdigit() and "/" not in word else find_material(word)


def _refuse_taken_name(name: str, replacing: bool) -> None:
    """Saving would refuse it too, but only after the long work."""
    from geyserdesigner.coatings.library import LIBRARY, same_name
    from geyserdesigner.coatings.own import own_coatings

    if any(same_name(name, known.name) for known in LIBRARY):
        raise InputError(f'"{name}" is a built-in coating. Choose another name.')
    if any(same_name(name, known.name) for known in own_coatings()) and not replacing:
        raise InputError(
            f'Your library already has "{name}". Choose another name, or add --replace.'
        )


def _at_one_wavelength(
    arguments: argparse.Namespace, surface: "Surface", progress: Progress
) -> _Outcome:
    from geyserdesigner.surfaces.reflectance import reflectance_of

    angle_deg = arguments.angle_deg or 0
    found = reflectance_of(
        surface, arguments.wavelength_um, angle_deg, arguments.method, progress=progress
    )
    summary = {"reflectance_te": found.te[0, 0], "reflectance_tm": found.tm[0, 0]}
    return summary | {"energy_error": found.worst_energy_error}, found.notices


def _in_sunlight(arguments: argparse.Namespace, surface: "Surface", progress: Progress) -> _Outcome:
    from geyserdesigner.coatings.own import add_coating, library_path
    from geyserdesigner.surfaces.coating import coating_of_results, results_for_coating
    from geyserdesigner.surfaces.figures import in_infrared, in_sunlight

    saved: dict[str, Any] = {}
    if arguments.save is None:
        solar = in_sunlight(surface, arguments.angle_deg or 0, arguments.method, progress=progress)
        # Rays are no guide at the wavelengths of heat, and one index is no guide to two ranges.
        wanted = arguments.method == "wave" and arguments.index is None
        infrared = in_infrared(surface) if wanted else None
    else:
        name, typed = arguments.save, arguments.emittance
        _refuse_taken_name(name, arguments.replace)
        solar, infrared = results_for_coating(
            name, surface, arguments.method, emittance=typed, progress=progress
        )
        coating = coating_of_results(name, solar, infrared, emittance=typed)
        add_coating(coating, replacing=arguments.replace)
        saved = {"saved_in": str(library_path()), "emittance": coating.emittance}
    summary = {
        "absorptance": solar.value(),
        "absorptance_te": solar.value("te"),
        "absorptance_tm": solar.value("tm"),
        "emittance": infrared.value() if infrared else None,
        "energy_error": solar.reflectance.worst_energy_error,
        "solar_coverage": solar.coverage,
        "wavelength_um": solar.reflectance.wavelength_um,
        "reflectance": solar.reflectance.of()[0],
    }
    return summary | saved, solar.notices + (infrared.notices if infrared else ())
