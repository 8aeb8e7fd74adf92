"""Find the steady periods in a collector test's log, and fit its efficiency line, with the
ISO 9806 quadratic where the data supports it."""

import argparse
from dataclasses import Field, fields
from typing import TYPE_CHECKING, Any

from geyserdesigner.cli import console
from geyserdesigner.cli.printing import add_output_flags, answer, figures, number
from geyserdesigner.common.errors import InputError
from geyserdesigner.common.units import shown_decimals, shown_unit, shown_value
from geyserdesigner.common.units_text import in_units
from geyserdesigner.tables.questions import flag

if TYPE_CHECKING:
    from geyserdesigner.logs.fit import Fit
    from geyserdesigner.logs.uncertainty import Estimate

HELP = "fit a collector's efficiency line to the log of its test"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    from geyserdesigner.logs.options import FitOptions, LogOptions

    source = parser.add_mutually_exclusive_group(required=True)
    source.add_argument("log", nargs="?", metavar="LOG", help="a table, as text or xlsx")
    source.add_argument(
        "--example",
        action="store_true",
        help="compare published lines for textured and plain aluminium in the example design",
    )
    add_output_flags(parser)
    options = (*fields(LogOptions), *fields(FitOptions))
    for title in dict.fromkeys(option.metadata["group"] for option in options):
        group = parser.add_argument_group(title.lower())
        for option in options:
            if option.metadata["group"] == title:
                _add_flag(group, option)


def _add_flag(group: "argparse._ActionsContainer", option: Field[Any]) -> None:
    about = option.metadata
    text = about["help"] + (f" One of: {', '.join(about['choices'])}." if about["choices"] else "")
    text += "" if option.default is None else f" Default {option.default:g}."
    metavar = "NUMBER" if about["type"] is float else "WORD" if about["choices"] else "NAME"
    group.add_argument(flag(option.name), metavar=metavar, help=text.replace("%", "%%"))


def run(arguments: argparse.Namespace) -> None:
    from geyserdesigner.logs.fit import fit_log
    from geyserdesigner.logs.options import FitOptions, LogOptions
    from geyserdesigner.logs.reading import read_logs
    from geyserdesigner.logs.summary import summarise

    given = {name: value for name, value in vars(arguments).items() if value is not None}
    reading, fitting = (
        {one.name: given[one.name] for one in fields(kind) if one.name in given}
        for kind in (LogOptions, FitOptions)
    )
    if arguments.example:
        for name in reading | fitting:
            raise InputError(f"{flag(name)} is for a log, and --example has none. Leave one out.")
        _run_example(arguments)
        return
    options = FitOptions(**fitting)
    with console.working("Reading the log..."):
        logs = read_logs(arguments.log, LogOptions(**reading))
    with console.working("Finding the steady periods..."):
        fits = [fit_log(log, options) for log in logs]
    each = [summarise(fit) for fit in fits]
    warnings = [
        warning | ({"message": f"{one['name']}: {warning['message']}"} if each[1:] else {})
        for one in each
        for warning in one["warnings"]
    ]
    lines = [line for fit in fits for line in ["", *_lines(fit)]][1:]
    answer(arguments, each[0] | {"collectors": each, "warnings": warnings}, lines)


def _lines(fit: "Fit") -> list[str]:
    log, points, curve = fit.log, fit.points, fit.quadratic
    rows = [
        _row("Intercept F_Rτα", fit.fr_tau_alpha, ".3f"),
        _row("Slope F_R·U_L", fit.fr_ul_w_m2k, ".2f", "W/m²K"),
        _row("Heat removal factor F_R", fit.heat_removal_factor, ".3f"),
        _row("Loss coefficient U_L", fit.loss_coefficient_w_m2k, ".2f", "W/m²K"),
        _row("Mean efficiency", fit.mean_efficiency, ".3f"),
        ("Work potential (Carnot)", number(points.work_potential.mean(), ".1%"), "of the heat"),
    ]
    bend = [f"No ISO 9806 quadratic. {in_units(fit.why_no_quadratic or '')}"]
    if curve:
        terms = [
            _row("Peak efficiency η₀", curve.eta0, ".3f"),
            _row("Loss a₁", curve.a1_w_m2k, ".2f", "W/m²K"),
            _row("Loss a₂", curve.a2_w_m2k2, ".4f", "W/m²K²"),
        ]
        bend = ["ISO 9806 quadratic", *figures(terms)]
    tally = [(reason.label, number(count), "") for reason, count in fit.steady.tally.items()]
    tested = in_units(f"{log.area_m2:g} m², {log.fluid.describe()}")
    return [
        f"{log.name}: {tested}, {len(points):,} steady points",
        "",
        *figures(rows),
        "",
        *bend,
        "",
        "Rows",
        *figures(tally),
        "",
        "Columns",
        *(
            f"  {role:<8}{source.header}{source.unit and f', read as {source.unit}'}"
            for role, source in log.sources.items()
        ),
    ]


def _row(name: str, figure: "Estimate | None", form: str, unit: str = "") -> tuple[str, str, str]:
    if figure is None:
        return name, "-", "(needs --tau-alpha, and an intercept above zero)"
    form = f".{shown_decimals(int(form[1:-1]), unit)}f"
    value, uncertainty, statistical, instrument = (
        number(shown_value(one, unit), form)
        for one in (figure.value, figure.uncertainty, figure.statistical, figure.instrument)
    )
    spread = f"± {uncertainty} {shown_unit(unit)}"
    return name, value, f"{spread:<15} (statistical {statistical}, instruments {instrument})"


def _run_example(arguments: argparse.Namespace) -> None:
    from geyserdesigner.design.model import layered
    from geyserdesigner.logs import examples
    from geyserdesigner.simulation.run import simulate

    design = layered({})
    area_m2 = design.collector.length_m * design.collector.width_m
    with console.working("Simulating..."):
        fractions = {
            one: simulate(design.with_values(one.values(area_m2))).solar_fraction
            for one in examples.COMPARISON
        }
    keys = ("fr_tau_alpha", "fr_ul_w_m2k", "heat_removal_factor", "loss_coefficient_w_m2k")
    lines = [examples.SOURCE, "", f"  {'':<30}   F_Rτα F_R·U_L     F_R     U_L  Solar fraction"]
    each, warnings = [], [{"code": "published_lines", "message": examples.NOTE, "key": None}]
    for one in (*examples.TEXTURED, *examples.PLAIN):
        found = {key: getattr(one.line, key) for key in keys}
        each.append({"name": one.name, **found, "solar_fraction": fractions.get(one)})
        cells = "".join(
            f"{shown_value(value, 'W/m²K' if key.endswith('_w_m2k') else ''):8.3f}"
            for key, value in found.items()
        )
        lines.append(f"  {one.name:<30}{cells}{number(fractions.get(one), '.0%'):>16}")
        warnings += [
            n.as_json() | {"message": f"{one.name}: {n.message}"} for n in one.line.notices
        ]
    answer(arguments, {"collectors": each, "warnings": warnings}, lines)
