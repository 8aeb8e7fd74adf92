"""Print the solar absorptance and thermal emittance of a reflectance spectrum. Several files,
such as a solar-range and an infrared measurement of one sample, are joined."""

import argparse
from typing import TYPE_CHECKING, Any

from geyserdesigner.cli.printing import add_output_flags, answer, figures, number
from geyserdesigner.common.errors import InputError
from geyserdesigner.tables.questions import flag

if TYPE_CHECKING:
    from geyserdesigner.coatings.figures import Extension
    from geyserdesigner.coatings.reading import Measurement

HELP = "find a coating's absorptance and emittance from its spectrum"

_ANSWERS = {
    "x_unit": "nm, um or cm-1",
    "scale": "percent or fraction",
    "quantity": "reflectance or absorptance, if the file does not say",
    "decimal_mark": "point or comma",
}
_TYPED = ("absorptance", "emittance")
_TEMPERATURES_C = (25, 50, 100, 150, 200, 300)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "files", nargs="+", metavar="FILE", help="an instrument's export, or a table"
    )
    add_output_flags(parser)
    beyond = parser.add_argument_group(
        "extending the data", "Each is none (the default), hold, or a reflectance from 0 to 1."
    )
    beyond.add_argument(
        "--extend-short", default="none", metavar="HOW", help="to shorter wavelengths"
    )
    beyond.add_argument(
        "--extend-long", default="none", metavar="HOW", help="to longer ones, and across gaps"
    )
    saving = parser.add_argument_group("adding it to your library")
    saving.add_argument(
        "--save", metavar="NAME", help="keep it under this name, for geyser compare"
    )
    saving.add_argument("--replace", action="store_true", help="replace your coating of that name")
    for figure in _TYPED:
        saving.add_argument(flag(figure), metavar="NUMBER", help=f"save this {figure} instead")
    doubts = parser.add_argument_group(
        "reading a file", "Needed only where a message asks for one."
    )
    doubts.add_argument(
        "--sample",
        action="append",
        metavar="NAME",
        help="a name, or a number from 1; may be repeated",
    )
    for option, about in _ANSWERS.items():
        doubts.add_argument(flag(option), metavar="WORD", help=about)


def run(arguments: argparse.Namespace) -> None:
    from geyserdesigner.coatings.figures import Extension
    from geyserdesigner.coatings.reading import read_spectrum

    for option in (*_TYPED, "replace"):
        if getattr(arguments, option) and arguments.save is None:
            raise InputError(f"{flag(option)} is for a coating that is saved. Add --save NAME.")
    extension = Extension(arguments.extend_short, arguments.extend_long)
    answers = {option: getattr(arguments, option) for option in _ANSWERS}
    measurement = read_spectrum(*arguments.files, sample=arguments.sample, **answers)
    summary = _summary(measurement, extension)
    lines = _lines(summary)
    if arguments.save is not None:
        lines += ["", _save(arguments, measurement, extension)]
    answer(arguments, summary, lines)


def _summary(measurement: "Measurement", extension: "Extension") -> dict[str, Any]:
    from geyserdesigner.coatings.figures import absorptance, coverage_notices, emittance, emittances

    spectrum = measurement.spectrum
    solar, thermal = absorptance(spectrum, extension), emittance(spectrum, extension)
    when_hot = emittances(spectrum, extension, _TEMPERATURES_C)
    notices = (*measurement.notices, *coverage_notices(spectrum, extension))
    return {
        "absorptance": solar.value,
        "emittance": thermal.value,
        "solar_coverage": solar.coverage,
        "thermal_coverage": thermal.coverage,
        "emittance_by_c": None
        if when_hot is None
        else dict(zip(_TEMPERATURES_C, when_hot, strict=True)),
        "range_um": spectrum.range_um,
        "points": len(spectrum.wavelength_um),
        "source": measurement.source,
        "warnings": [{**notice.as_json(), "key": None} for notice in notices],
    }


def _save(arguments: argparse.Namespace, measurement: "Measurement", extension: "Extension") -> str:
    from geyserdesigner.coatings.from_spectrum import coating_from_spectrum
    from geyserdesigner.coatings.own import add_coating, library_path

    coating = coating_from_spectrum(
        arguments.save,
        measurement.spectrum,
        measurement.source,
        extension=extension,
        absorptance=arguments.absorptance,
        emittance=arguments.emittance,
    )
    add_coating(coating, replacing=arguments.replace)
    return f'Saved as "{coating.name}" in {library_path()}'


def _lines(summary: dict[str, Any]) -> list[str]:
    def row(name: str, key: str, coverage: str) -> tuple[str, str, str]:
        figure = "withheld" if summary[key] is None else number(summary[key], ".3f")
        return name, figure, f"(the data covers {summary[coverage]:.1%})"

    rows = [
        row("Solar absorptance", "absorptance", "solar_coverage"),
        row("Emittance at 100 °C", "emittance", "thermal_coverage"),
    ]
    rows += [
        (f"  at {temperature_c} °C", number(value, ".3f"), "")
        for temperature_c, value in (summary["emittance_by_c"] or {}).items()
        if temperature_c != 100
    ]
    span = "{:,} points from {:.4g} to {:.4g} µm".format(summary["points"], *summary["range_um"])
    return [summary["source"], span, "", *figures(rows)]
