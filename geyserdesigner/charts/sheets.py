"""Figures set as text, in the HTML that Qt's documents read. All words are escaped."""

import re
from collections.abc import Iterable
from html import escape
from itertools import groupby

from geyserdesigner.charts import palette
from geyserdesigner.charts.numbers import decimals_for, with_unit
from geyserdesigner.common.units import HEAT_RATE, Verbatim, system, us_unit
from geyserdesigner.simulation.working import Step

_SUBSCRIPT = re.compile(r"_([A-Za-z0-9]+)")
_RULED = f"border-top: 1px solid {palette.GRID}; padding: 3px 0;"
WORKED_IN_SI = "The formulas are worked in SI units. Each result is then given in US units."
QUIET = f"color: {palette.MUTED};"
ONE_LINE = "white-space: nowrap;"


def rows_sheet(title: str, rows: Iterable[tuple[str, str]]) -> str:
    """Each row is a label and its figure."""
    body = "".join(
        _row(f'<span style="{QUIET}">{escape(label)}</span>', escape(text)) for label, text in rows
    )
    return table_of(_heading(title, 0) + body)


def working_sheet(steps: Iterable[Step]) -> str:
    groups = enumerate(groupby(steps, lambda step: step.group))
    note = f'<tr><td colspan="2" style="{QUIET} padding-bottom: 8px;">{WORKED_IN_SI}</td></tr>'
    return table_of(
        note * (system() == "us")
        + "".join(
            _heading(name, 14 if index else 0) + "".join(map(_step, members))
            for index, (name, members) in groups
        )
    )


def results_of(step: Step) -> list[str]:
    """A step's result in SI, as its formula gives it, and then in US units if they are chosen."""
    results = [(step.value, step.unit)]
    other = HEAT_RATE if step.unit == "W" else us_unit(step.unit)
    if other and system() == "us":
        results.append((other.of(step.value), other.name))
    return [with_unit(x, Verbatim(unit), decimals_for(abs(x) / 1000)) for x, unit in results]


def table_of(rows: str) -> str:
    style = f"border-collapse: collapse; color: {palette.INK}; font-size: 12px;"
    return f'<table width="100%" cellspacing="0" style="{style}">{rows}</table>'


def _heading(text: str, above: int) -> str:
    style = f"font-size: 13px; font-weight: 600; padding: {above}px 0 6px 0;"
    return f'<tr><td colspan="2" style="{style}">{escape(text)}</td></tr>'


def _row(left: str, right: str) -> str:
    return (
        f'<tr><td style="{_RULED}">{left}</td>'
        f'<td align="right" style="{_RULED}{ONE_LINE} padding-left: 10px;">{right}</td></tr>'
    )


def _step(step: Step) -> str:
    lines = [f"{step.symbol} = {step.formula}" if step.formula else ""]
    lines += [f"= {step.numbers}" if step.numbers else "", step.note]
    below = "".join(
        f'<br><span style="{QUIET} font-size: 11px;">{_formula(line)}</span>'
        for line in lines
        if line
    )
    value, *in_us = results_of(step)
    answer = f"{_formula(step.symbol)} = <b>{escape(value)}</b>"
    answer += "".join(f"<br>= <b>{escape(text)}</b>" for text in in_us)
    return _row(_formula(step.title) + below, answer)


def _formula(text: str) -> str:
    """
    >>> _formula("F_R < 1")
    'F<sub>R</sub> &lt; 1'
    """
    return _SUBSCRIPT.sub(r"<sub>\1</sub>", escape(text))
