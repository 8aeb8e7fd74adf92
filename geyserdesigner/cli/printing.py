"""A command's answer: a short summary to read or, with `--json`, one object."""

import argparse
import json
import math
import textwrap
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from geyserdesigner.cli import console
from geyserdesigner.common.units import SYSTEMS, shown_decimals, shown_unit, shown_value
from geyserdesigner.common.units_text import in_units

WIDTH = 88


def add_output_flags(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print every figure as one JSON object")
    add_units_flag(parser)


def add_units_flag(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--units",
        choices=SYSTEMS,
        type=str.lower,
        default="metric",
        help="of what is written for reading; flags, --set and JSON are always metric",
    )


def answer(arguments: argparse.Namespace, summary: Mapping[str, Any], lines: list[str]) -> None:
    """Print `summary`, or else `lines` and then the summary's `warnings`."""
    if arguments.json:
        console.write(json.dumps(finite(summary), allow_nan=False, indent=2) + "\n")
    else:
        console.write("\n".join([*lines, *_warning_lines(summary), ""]))


def finite(value: Any) -> Any:
    """The same in plain Python, with None for each NaN and infinity.

    >>> finite({"a": (1.5, float("nan"))})
    {'a': [1.5, None]}
    """
    if hasattr(value, "tolist"):
        value = value.tolist()
    if isinstance(value, Mapping):
        return {key: finite(part) for key, part in value.items()}
    if isinstance(value, list | tuple):
        return [finite(part) for part in value]
    return None if isinstance(value, float) and not math.isfinite(value) else value


def number(value: float | None, form: str = ",.0f") -> str:
    """A figure, or a dash where it does not apply.

    >>> number(-0.2), number(None), number(0.775, ".0%")
    ('0', '-', '78%')
    """
    return "-" if value is None else format(value, f"z{form}")


def measured(value: float | None, unit: str, decimals: int = 0) -> tuple[str, str]:
    """A metric quantity as a figure and a unit, in the chosen units."""
    form = f",.{shown_decimals(decimals, unit)}f"
    return number(shown_value(value, unit), form), shown_unit(unit)


def figures(rows: Iterable[tuple[str, str, str]]) -> list[str]:
    """Rows of name, figure and unit, in line."""
    return [f"  {in_units(name):<26}{figure:>9} {unit}".rstrip() for name, figure, unit in rows]


def by_month(rows: Mapping[str, Sequence[str]]) -> list[str]:
    """A table with a column for each month."""
    from geyserdesigner.common.year import MONTH_NAMES

    table = {"": MONTH_NAMES, **rows}
    names = max(map(len, table))
    cells = max(len(cell) for row in table.values() for cell in row)
    return [
        f"  {name:<{names}} {' '.join(cell.rjust(cells) for cell in row)}"
        for name, row in table.items()
    ]


def _warning_lines(summary: Mapping[str, Any]) -> list[str]:
    named = [summary, *summary.get("coatings", ()), *summary.get("collectors", ())]
    names = [str(one.get(key) or "") for one in named for key in ("name", "site", "source")]
    warnings = summary["warnings"]
    lines = ["", "Warnings"] if warnings else []
    for warning in warnings:
        text = in_units(warning["message"], names)
        text += f" [{warning['key']}]" if warning.get("key") else ""
        lines += textwrap.wrap(text, WIDTH, initial_indent="  - ", subsequent_indent="    ")
    return lines
