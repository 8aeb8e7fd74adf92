"""The workbook's sheets, as columns of real numbers."""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from geyserdesigner import __version__
from geyserdesigner.charts.conversion import converted_column
from geyserdesigner.charts.figure import Column
from geyserdesigner.common.units_text import in_units
from geyserdesigner.common.year import MONTH_NAMES
from geyserdesigner.report import figures
from geyserdesigner.report.context import Context
from geyserdesigner.report.inputs import inputs_used
from geyserdesigner.simulation.bill_of_materials import Item
from geyserdesigner.simulation.result import Result
from geyserdesigner.simulation.series import CONTROLLER_STATES, SERIES

# The tank's layers are kept in single precision, so more would be noise.
_DECIMALS = 5


def sheets_of(context: Context) -> dict[str, list[Column]]:
    result = context.result
    warnings = [(notice.code, in_units(notice.message)) for notice in context.notices]
    return {
        "Summary": _summary(context),
        "Inputs": _inputs(result),
        "Months": [*figures.month_columns(result), *figures.climate_columns(result)[1:]],
        "Backup by hour": _backup(result),
        "Hours": hour_columns(result),
        "Materials": _materials(result),
        "Warnings": _columns(("Code", "Warning"), warnings),
    }


def hour_columns(result: Result) -> list[Column]:
    columns = [Column("Hour starting", "standard time", list(result.hourly.index.to_pydatetime()))]
    for name, series in SERIES.items():
        values = result.series(name)
        if name == "controller":
            states = {int(state): words for state, words in CONTROLLER_STATES.items()}
            cells = [states[int(code)] for code in values]
        else:
            rounded = values.astype(float).round(_DECIMALS) + 0.0
            cells = np.where(np.isfinite(values), rounded.astype(object), np.array(None)).tolist()
        columns.append(Column(series.label, series.unit, cells))
    return columns


def _columns(names: Sequence[str], rows: Iterable[Sequence[Any]]) -> list[Column]:
    listed = list(rows)
    return [Column(name, "", [row[at] for row in listed]) for at, name in enumerate(names)]


def _shown(value: Any, unit: str) -> tuple[Any, str]:
    column = converted_column(Column("", unit, [value]))
    return column.values[0], column.unit


def _summary(context: Context) -> list[Column]:
    result, design = context.result, context.design
    about = {
        "Design": design.name,
        "Customer": design.customer.name,
        "Address": design.customer.address,
        "Site": result.weather.name,
        "Climate": result.weather.source,
        "Installer": context.installer.name,
        "Date": context.date,
        "Made with": f"Geyser Designer {__version__}",
    }
    rows: list[tuple[Any, ...]] = [
        *((label, value, "") for label, value in about.items() if value),
        *figures.year_figures(result),
        *((f"Electricity: {name}", *rest) for name, *rest in figures.electricity_figures(result)),
        *figures.money_figures(result),
    ]
    shown = ((label, *_shown(value, unit)) for label, value, unit in rows)
    return _columns(("Figure", "Value", "Unit"), shown)


def _inputs(result: Result) -> list[Column]:
    rows: list[tuple[Any, ...]] = []
    for used in inputs_used(result):
        declared, parts = used.declared, getattr(used.declared.kind, "labels", None)
        if parts and used.value is not None:
            names = [f"{declared.label}, {part}" for part in parts]
            values = list(zip(names, used.value, strict=True))
        else:
            values = [(declared.label, used.value if used.is_number else used.text)]
        rows += [
            (used.section, name, *_shown(value, unit), used.origin, declared.key)
            for name, value in values
            for unit in ["" if isinstance(value, str) else declared.unit]
        ]
    return _columns(("Section", "Input", "Value", "Unit", "Origin", "Key"), rows)


def _backup(result: Result) -> list[Column]:
    by_month = zip(MONTH_NAMES, result.backup_w_by_month_hour.tolist(), strict=True)
    return [
        Column("Hour starting", "h", list(range(24))),
        *(Column(month, "W", means_w) for month, means_w in by_month),
    ]


def _materials(result: Result) -> list[Column]:
    money = result.money
    rows: list[tuple[Any, ...]] = [
        (*item[:5], "placeholder" if item.placeholder else "given")
        for item in map(Item.shown, money.materials)
    ]
    rows.append(("Total", None, "", None, sum(item.cost for item in money.materials), ""))
    prices = (f"{name} ({money.currency})" for name in ("Unit price", "Cost"))
    return _columns(("Item", "Quantity", "Unit", *prices, "Price"), rows)
