"""Simulate a year of every size that can be bought, and recommend one.

The aim, the limits and the sizes are the design's sizing inputs: change them with --set.
"""

import argparse
import textwrap
from typing import TYPE_CHECKING

from geyserdesigner.cli import console
from geyserdesigner.cli.design_flags import (
    add_design_arguments,
    design_from,
    refuse_to_overwrite_inputs,
)
from geyserdesigner.cli.printing import WIDTH, add_output_flags, answer
from geyserdesigner.common.units_text import in_units

if TYPE_CHECKING:
    from geyserdesigner.design.model import Design
    from geyserdesigner.studies.sizing.outcome import Outcome

HELP = "find the best size for a design"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_design_arguments(parser)
    parser.add_argument(
        "--solar-fraction", metavar="X", help="find the cheapest design that reaches X, such as 0.7"
    )
    parser.add_argument("--save", metavar="OUT.geyser", help="write the recommended design")
    add_output_flags(parser)


def run(arguments: argparse.Namespace) -> None:
    if arguments.save is not None:
        refuse_to_overwrite_inputs(arguments.save, arguments)
    design = _aimed(design_from(arguments), arguments.solar_fraction)
    with console.progress("Sizing", console.FIRST_RUN) as progress:
        from geyserdesigner.design.file import save_design
        from geyserdesigner.studies.sizing.search import size

        outcome = size(design, progress=progress)
        summary = outcome.summary()
    if arguments.save is not None:
        save_design(outcome.design, arguments.save)
    if not arguments.json:
        summary["warnings"] = [one for one in summary["warnings"] if one["code"] != "aim_not_met"]
    answer(arguments, summary, _lines(outcome))


def _aimed(design: "Design", fraction: str | None) -> "Design":
    if fraction is None:
        return design
    aim = "year" if design.sizing.aim == "saving" else design.sizing.aim
    return design.with_values({"sizing.aim": aim, "sizing.solar_fraction": fraction})


def _lines(outcome: "Outcome") -> list[str]:
    field = outcome.field
    tried = f"{len(field):,} designs tried, {field.allowed.sum():,} within the limits"
    lines = [" - ".join(filter(None, (field.design.name, tried)))]
    if not outcome.aim_met:
        lines += ["", *textwrap.wrap(in_units(outcome.verdict), WIDTH)]
    if not outcome.choices:
        lines += _block(outcome, "Nearest", outcome.best, "")
    for choice in outcome.choices:
        mark = (" (recommended)" if outcome.aim_met else " (nearest)") * (
            choice.number == outcome.best
        )
        lines += _block(outcome, choice.title + mark, choice.number, choice.why)
    return lines


def _block(outcome: "Outcome", title: str, number: int, why: str) -> list[str]:
    from geyserdesigner.simulation.costs import amount_text

    field = outcome.field
    saving = float(field.trials.yearly_saving[number])
    amount = amount_text(abs(saving), field.design.money.currency)
    first_year = f"It saves {amount}" if saving >= 0 else f"It costs {amount} more to run"
    texts = (f"{field.describe(number)}.", f"{why} {first_year} in the first year.".strip())
    wrapper = textwrap.TextWrapper(WIDTH, initial_indent="  ", subsequent_indent="  ")
    return ["", title, *(line for text in texts for line in wrapper.wrap(text))]
