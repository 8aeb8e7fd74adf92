"""Simulate a design for a year, and print its totals and warnings."""

import argparse
import textwrap
from typing import TYPE_CHECKING, Any

from geyserdesigner.cli import console
from geyserdesigner.cli.design_flags import (
    add_design_arguments,
    design_from,
    refuse_to_overwrite_inputs,
)
from geyserdesigner.cli.printing import (
    WIDTH,
    add_output_flags,
    answer,
    by_month,
    figures,
    measured,
    number,
)
from geyserdesigner.common.files import write_atomically

if TYPE_CHECKING:
    from geyserdesigner.simulation.result import Result

HELP = "simulate a design for a year"

_ENERGIES = {
    "demand": "Heat wanted",
    "collected": "Heat from the collector",
    "pv_heat": "Heat from PV",
    "backup": "Heat from the backup",
    "unmet": "Unmet demand",
    "tank_loss": "Tank loss",
    "pipe_loss": "Pipe loss",
    "dumped": "Dumped when too hot",
    "pump": "Electricity for the pump",
}
_SHOWN_WHEN_ZERO = ("demand", "backup")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_design_arguments(parser)
    parser.add_argument("--hourly", metavar="OUT.csv", help="also write the 8,760 hours as CSV")
    add_output_flags(parser)


def run(arguments: argparse.Namespace) -> None:
    if arguments.hourly is not None:
        refuse_to_overwrite_inputs(arguments.hourly, arguments)
    design = design_from(arguments)
    with console.working(f"Simulating... {console.FIRST_RUN}"):
        from geyserdesigner.simulation.run import simulate

        result = simulate(design)
        summary = result.summary()
    if arguments.hourly is not None:
        write_atomically(arguments.hourly, _csv(result))
    answer(arguments, summary, [*_lines(summary), *_money_lines(result)])


def _csv(result: "Result") -> bytes:
    return result.hourly.to_csv(float_format="%.6g", date_format="%Y-%m-%d %H:%M").encode()


def _money_lines(result: "Result") -> list[str]:
    money, years = result.money, result.money.payback_years
    pays = (
        "does not pay back within its life" if years is None else f"pays back in {years:.1f} years"
    )
    verb = "saves" if money.yearly_saving >= 0 else "loses"
    headline = (
        f"It costs {money.text(money.cost)}, {verb} {money.text(abs(money.yearly_saving))} a year "
        f"against the present heater, and {pays}."
    )
    paragraphs = (headline, *(notice.message for notice in money.notices))
    return ["", *(line for text in paragraphs for line in textwrap.wrap(text, WIDTH))]


def _lines(summary: dict[str, Any]) -> list[str]:
    fraction, energy = summary["solar_fraction"], summary["energy_kwh"]
    rows = [
        (name, number(energy[key]), "kWh a year")
        for key, name in _ENERGIES.items()
        if key in _SHOWN_WHEN_ZERO or round(energy[key])
    ]
    if sun_kwh_m2 := summary["irradiation_kwh_m2"]:
        rows.append(("Sun on the collector", *measured(sun_kwh_m2, "kWh/m² a year")))
    rows.append(("Without hot water", number(summary["hours_without_hot_water"]), "hours a year"))
    if summary["max_delivery_c"] is not None:
        rows.append(("Hottest at the tap", *measured(summary["max_delivery_c"], "°C")))
    lines = [" - ".join(filter(None, (summary["name"], summary["site"]))), ""]
    if fraction is None:
        return [*lines, "No hot water is wanted, so the sun has no share.", "", *figures(rows)]
    months = [number(share, ".0%") for share in summary["monthly_solar_fraction"]]
    return [
        *lines,
        f"Hot water from the sun: {number(fraction, '.0%')}",
        "",
        *by_month({"Share": months}),
        "",
        *figures(rows),
    ]
