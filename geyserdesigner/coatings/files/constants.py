"""A user's table of optical constants: wavelength, n and k."""

import re
from pathlib import Path

import numpy as np

from geyserdesigner.coatings.files.columns import COLUMN_LIMIT, numeric_columns
from geyserdesigner.coatings.files.scan import Scan
from geyserdesigner.coatings.files.units import Answers, wavelengths_um
from geyserdesigner.coatings.materials import Material, material_from
from geyserdesigner.coatings.stored import FROM_TABLE
from geyserdesigner.common.errors import InputError
from geyserdesigner.common.files import AnyPath
from geyserdesigner.common.notices import Notice
from geyserdesigner.common.year import Floats
from geyserdesigner.design.spectrum import WAVELENGTH_LIMITS_UM
from geyserdesigner.tables.cells import words
from geyserdesigner.tables.headers import Column
from geyserdesigner.tables.reading import find_table
from geyserdesigner.tables.sheets import longest, read_sheets
from geyserdesigner.tables.table import Table

SIZE_LIMIT_MB = 5
_NAMES = {"k": r"\b[kκ]\b|kappa|extinction|imag", "n": r"\bn\b|refractive|\breal"}
_LIMITS = {"n": (1e-3, 2000.0), "k": (0.0, 2000.0)}
# refractiveindex.info's export lists every n, and then every k under a header of its own.
_SECOND_HEADER = re.compile(r'[\s"]*(wl|wave)[^\d]*[\s,;"]k[\s,;"]*', re.IGNORECASE)

Curve = tuple[Floats, Floats]


def read_material(
    path: AnyPath, *, x_unit: str | None = None, decimal_mark: str | None = None
) -> Material:
    """A material named after its file. What was assumed in reading it is told in its `source`.

    Columns are found by their headers, or else are wavelength, n and k in that order.
    """
    answers, notices = Answers(x_unit=x_unit, decimal_mark=decimal_mark), list[Notice]()
    sheet = longest(read_sheets(path, SIZE_LIMIT_MB))
    headers = (i for i, line in enumerate(sheet.lines) if _SECOND_HEADER.fullmatch(line[:200]))
    cut = next((i for i in headers if not re.search(r"\bn\b", sheet.lines[i].lower())), 0)
    curves: dict[str, Curve] = {}
    for start, stop in [(0, cut), (cut, None)] if cut else [(0, None)]:
        table = find_table(sheet, start=start, stop=stop, decimal_mark=answers.decimal_mark)
        axis, columns = _columns(table)
        curves |= {
            name: _curve(table, axis, column, name, answers, notices)
            for name, column in columns.items()
        }
    if "n" not in curves:
        raise InputError(f"{sheet.name} has no column of n. Give wavelength, n and k.")
    notes = [f"{FROM_TABLE} {sheet.name}.", *dict.fromkeys(notice.message for notice in notices)]
    if "k" not in curves:
        notes.append("It has no k, so the material is taken to be clear.")
    return material_from(Path(path).stem, " ".join(notes), curves["n"], curves.get("k"))


def _columns(table: Table) -> tuple[Column, dict[str, Column]]:
    columns = numeric_columns(table) if len(table.columns) <= COLUMN_LIMIT else []
    named: dict[str, Column] = {}
    for column in columns:
        name = next((n for n, form in _NAMES.items() if re.search(form, words(column.header))), "")
        if name in named:
            raise InputError(f"{table.name} has two columns of {name}. Keep one material in it.")
        named |= {name: column} if name else {}
    others = [column for column in columns if column not in named.values()]
    if named and others and (len(named) == 2 or len(others) == 1):
        return others[0], named
    if len(columns) == 3 and all(column.header.startswith("Column ") for column in columns):
        return columns[0], {"n": columns[1], "k": columns[2]}
    raise InputError(f'{table.name} needs columns headed "wavelength", "n" and "k".')


def _curve(
    table: Table, axis: Column, column: Column, name: str, answers: Answers, notices: list[Notice]
) -> Curve:
    x, values = table.numbers(axis), table.numbers(column)
    # The convention n − ik writes every k with a minus sign.
    values = -values if name == "k" and not (values > 0).any() else values
    low, high = _LIMITS[name]
    for row in np.flatnonzero((values < low) | (values > high)).tolist():
        raise InputError(
            f"{table.describe(row, column)} is not a possible {name}. Use {low:g} to {high:g}."
        )
    known = np.isfinite(x) & np.isfinite(values)
    if len(np.unique(x[known])) < 2:
        raise InputError(f"{table.name} needs {name} at two wavelengths or more.")
    scan = Scan(
        file=table.name,
        name=name,
        x=x[known],
        y=values[known],
        x_label=axis.header,
        y_label=name,
        preview=table.preview,
    )
    wavelength_um, first = np.unique(
        wavelengths_um(scan, answers.x_unit, notices), return_index=True
    )
    real = (wavelength_um > 0) & (wavelength_um <= WAVELENGTH_LIMITS_UM[1])
    return wavelength_um[real], scan.y[first][real] + 0.0
