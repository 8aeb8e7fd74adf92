"""Read the steady readings of a test on the rig: inlet, outlet, air and sun, a row for each."""

from dataclasses import replace

import numpy as np

from geyserdesigner.absorbing.measured import Readings
from geyserdesigner.coatings.files.units import Answers
from geyserdesigner.common.errors import InputError
from geyserdesigner.common.files import AnyPath
from geyserdesigner.common.year import Floats
from geyserdesigner.design.kinds import quoted
from geyserdesigner.tables.cells import words
from geyserdesigner.tables.reading import read_table
from geyserdesigner.tables.rig_names import Guess, guess
from geyserdesigner.tables.rig_units import SUN_W_M2, celsius
from geyserdesigner.tables.table import Table

SIZE_LIMIT_MB = 5
_ROLES = {"inlet": "inlet", "outlet": "outlet", "air": "air", "sun": "irradiance"}
_LIMITS_C, _LIMITS_W_M2 = (-40.0, 120.0), (-50.0, 1500.0)
# In less sun than this, the thermometers' errors swamp the rise.
LEAST_SUN_W_M2 = 100.0


def read_log(path: AnyPath, *, decimal_mark: str | None = None) -> Readings:
    """Columns are found by their headers. Rows with a gap, or with little sun, are left out."""
    mark = Answers(decimal_mark=decimal_mark).decimal_mark
    table = read_table(path, limit_mb=SIZE_LIMIT_MB, decimal_mark=mark)
    guesses = [guess(column) for column in table.columns]
    rows = np.array([_values(table, _column(table, guesses, role)) for role in _ROLES])
    kept = np.isfinite(rows).all(axis=0) & (rows[-1] >= LEAST_SUN_W_M2)
    if kept.sum() < 2:
        raise InputError(
            f"{table.name} needs two whole rows or more with at least {LEAST_SUN_W_M2:g} W/m² of "
            "sun. Check that the irradiance is in W/m²."
        )
    return Readings(*rows[:, kept])


def _column(table: Table, guesses: list[Guess], role: str) -> Guess:
    found = [one for one in guesses if one.role == role]
    if role == "sun" and not found:  # On this rig, "Solar" can be nothing else.
        solar = (one for one in guesses if not one.unit and "solar" in words(one.column.name))
        found = [replace(one, role=role) for one in solar if one.role is None]
    if len(found) != 1:
        raise InputError(
            f"{table.name} has {len(found) or 'no'} columns for the {_ROLES[role]}. Head one each "
            '"Inlet", "Outlet", "Air" and "Irradiance".'
        )
    return found[0]


def _values(table: Table, found: Guess) -> Floats:
    column = found.column
    values = table.numbers(column)
    if np.isnan(values).all():
        raise InputError(f"{table.name}: column {quoted(column.header)} has no readings.")
    if found.role == "sun":
        values, (low, high), name = values * SUN_W_M2[found.unit or "W/m2"], _LIMITS_W_M2, "W/m²"
    else:
        values, (low, high), name = celsius(values, found.unit or "C"), _LIMITS_C, "°C"
    for row in np.flatnonzero((values < low) | (values > high)).tolist():
        raise InputError(
            f"{table.describe(row, column)} is not within {low:g} to {high:g} {name}. Correct it, "
            "or put its unit in the header."
        )
    return values
