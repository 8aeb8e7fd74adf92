"""Write a design's engineering report or proposal (.pdf), workbook (.xlsx) or hours (.csv)."""

import argparse
from pathlib import Path

from geyserdesigner.cli import console
from geyserdesigner.cli.design_flags import (
    add_design_arguments,
    design_from,
    refuse_to_overwrite_inputs,
)
from geyserdesigner.cli.printing import add_units_flag
from geyserdesigner.common.errors import InputError
from geyserdesigner.common.files import write_atomically
from geyserdesigner.report.choices import KINDS, PAPERS

HELP = "write a report, a proposal or a workbook"

_ENGINEERING_ONLY = "the engineering report"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_design_arguments(parser)
    add = parser.add_argument
    add("-o", "--output", required=True, metavar="OUT", help="a .pdf, .xlsx or .csv file to write")
    add("--kind", choices=KINDS, type=str.lower, default="engineering", help="which PDF")
    add("--paper", choices=PAPERS, type=str.lower, default="a4", help="the PDF's paper")
    add_units_flag(parser)
    add("--decimal-comma", action="store_true", help="CSV with 1,5 for 1.5, and semicolons")
    add("--size", action="store_true", help=f"add a sizing search to {_ENGINEERING_ONLY}")
    add(
        "--pin",
        action="append",
        default=[],
        metavar="OTHER.geyser",
        help=f"set another design beside this one in {_ENGINEERING_ONLY}; may be repeated",
    )
    firm = parser.add_argument_group("the installer, in place of the details remembered")
    firm.add_argument("--installer", metavar="NAME", help="the firm's name")
    firm.add_argument("--contact", action="append", metavar="LINE", help="may be repeated")
    firm.add_argument("--logo", metavar="FILE", help='a PNG, JPEG or SVG file, or "" for none')
    firm.add_argument("--remember", action="store_true", help="keep these for later reports")


def run(arguments: argparse.Namespace) -> None:
    suffix = _suffix(arguments)
    refuse_to_overwrite_inputs(arguments.output, arguments)
    design = design_from(arguments)
    with console.working(f"Working... {console.FIRST_RUN}"):
        from geyserdesigner.design.file import load_design
        from geyserdesigner.report import export
        from geyserdesigner.simulation.run import simulate
        from geyserdesigner.studies.sizing.search import size

        contact = arguments.contact and "\n".join(arguments.contact)
        installer = export.installer_with(arguments.installer, contact, arguments.logo)
        pinned = [simulate(load_design(path)) for path in arguments.pin]
        search = size(design) if arguments.size else None
        context = export.Context(simulate(design), installer, search, pinned)
        if suffix == ".pdf":
            data = export.pdf_bytes(context, arguments.kind, arguments.paper)
        elif suffix == ".xlsx":
            data = export.xlsx_bytes(context)
        else:
            data = export.csv_bytes(context, decimal_comma=arguments.decimal_comma)
    if arguments.remember:
        export.remember(installer)
    write_atomically(arguments.output, data)


def _suffix(arguments: argparse.Namespace) -> str:
    suffix = Path(arguments.output).suffix.lower()
    if suffix not in (".pdf", ".xlsx", ".csv"):
        raise InputError(f'"{arguments.output}" must end in .pdf, .xlsx or .csv.')
    if arguments.decimal_comma and suffix != ".csv":
        raise InputError("--decimal-comma is for a .csv file only.")
    if (arguments.size or arguments.pin) and (suffix, arguments.kind) != (".pdf", "engineering"):
        raise InputError(f"--size and --pin are for {_ENGINEERING_ONLY} only, which is a .pdf.")
    return suffix
