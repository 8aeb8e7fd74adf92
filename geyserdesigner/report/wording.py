"""Figures and users' text as the reports write them."""

import datetime
import math
import re
from collections.abc import Iterable, Sequence

from geyserdesigner.charts.conversion import converted_column
from geyserdesigner.charts.figure import Column
from geyserdesigner.charts.numbers import with_unit
from geyserdesigner.common.units import shown_decimals
from geyserdesigner.common.year import FULL_MONTH_NAMES
from geyserdesigner.report.blocks import Row, Table
from geyserdesigner.simulation.money import Money

_CONTROLS = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x9f\ufffe\uffff]")


def amount(value: float | None, unit: str = "", decimals: int | None = None) -> str:
    """A quantity with its unit. It is a dash where the figure does not apply.

    >>> amount(1234.5, "kWh").split(), amount(None, "W")
    (['1,234', 'kWh'], '–')
    """
    if value is None or not math.isfinite(value):
        return "–"
    return with_unit(value, unit, decimals).replace(" ", "\N{NO-BREAK SPACE}")


def percent(share: float | None) -> str:
    return amount(None if share is None else 100 * share, "%", 0)


def rounded(money: Money, sum_: float | None) -> str:
    """A sum to the nearest whole unit, so that those in one table are written alike."""
    text = money.text(None if sum_ is None else round(sum_))
    return one_line(text).removesuffix(".00").replace(" ", "\N{NO-BREAK SPACE}")


def span(low: str, high: str) -> str:
    return low if low == high else f"{low} to {high}"


def titled(column: Column) -> str:
    return f"{column.name} ({column.unit})" if column.unit else column.name


def date_text(date: datetime.date) -> str:
    return f"{date.day} {FULL_MONTH_NAMES[date.month - 1]} {date.year}"


def printable(text: str) -> str:
    return _CONTROLS.sub("", text)


def one_line(text: str) -> str:
    return " ".join(printable(text).split())


def facts(rows: Iterable[tuple[str, str]], caption: str = "", share: float = 0.6) -> Table:
    """Labels, each with its figure."""
    return Table([Row(row) for row in rows], (share, 1 - share), "<>", caption=caption)


def column_table(columns: Sequence[Column], decimals: dict[str, int], caption: str = "") -> Table:
    """The first column names the rows, and the last row sums up. `decimals` goes by unit."""
    places = [shown_decimals(decimals.get(column.unit, 0), column.unit) for column in columns]
    columns = [converted_column(column) for column in columns]
    cells = [
        [value if isinstance(value, str) else amount(value, "", own) for value in column.values]
        for column, own in zip(columns, places, strict=True)
    ]
    *rows, last = zip(*cells, strict=True)
    return Table(
        [*map(Row, rows), Row(last, "strong")],
        (0.7, *[1] * (len(columns) - 1)),
        "<".ljust(len(columns), ">"),
        [f"{column.name}\n{column.unit}" for column in columns],
        caption,
    )
