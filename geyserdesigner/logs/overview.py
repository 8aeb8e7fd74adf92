"""What a log holds, however few of its columns are understood. It is enough to plot."""

from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from geyserdesigner.common.errors import InputError
from geyserdesigner.common.year import Floats
from geyserdesigner.logs.channels import KELVIN_FROM, POSSIBLE
from geyserdesigner.logs.clock import read_clock
from geyserdesigner.logs.log import Log
from geyserdesigner.logs.options import LogOptions
from geyserdesigner.tables import rig_units
from geyserdesigner.tables.rig_names import Guess, guess
from geyserdesigner.tables.table import Table

TEMPERATURE, SUN, FLOW, OTHER = "Temperature", "Irradiance", "Flow", "Reading"
_QUANTITY = {
    "inlet": TEMPERATURE,
    "outlet": TEMPERATURE,
    "air": TEMPERATURE,
    "sun": SUN,
    "flow": FLOW,
}
_MOST = {TEMPERATURE: 8, SUN: 3, FLOW: 2, OTHER: 6}


@dataclass(frozen=True, eq=False)
class Channel:
    """`unit` is empty where it is not known."""

    name: str
    quantity: str
    unit: str
    values: Floats


@dataclass(frozen=True, eq=False)
class Overview:
    """`seconds` and `start` are as a `Log` has them, but may be in any order."""

    channels: tuple[Channel, ...]
    seconds: Floats | None = None
    start: np.datetime64 | None = None


def of_log(log: Log) -> Overview:
    channels = (
        Channel("Outlet", TEMPERATURE, "°C", log.outlet_c),
        Channel("Inlet", TEMPERATURE, "°C", log.inlet_c),
        Channel("Air", TEMPERATURE, "°C", log.air_c),
        Channel(SUN, SUN, "W/m²", log.sun_w_m2),
        Channel(FLOW, FLOW, "kg/s", log.flow_kg_s),
    )
    return Overview(channels, log.seconds, log.start)


def of_table(table: Table, options: LogOptions) -> Overview:
    """Temperatures, sun and flow under their own headers, or else the first columns of numbers."""
    clock = None
    with suppress(InputError):
        clock = read_clock(table, options)
    columns = (c for c in table.columns[:200] if not (clock and c == clock.column))
    found = [guess(column) for column in columns if table.sample(column)]
    found.sort(key=lambda one: -one.rank)
    wanted = [(one, quantity) for one in found if (quantity := _quantity(one))]
    wanted = wanted or [(one, OTHER) for one in found[: 2 * _MOST[OTHER]]]
    channels: list[Channel] = []
    with suppress(InputError):
        table.load(one.column for one, _ in wanted)
    for one, quantity in wanted:
        with suppress(InputError):
            channel = _channel(table, one, quantity, options)
            alike = [other for other in channels if other.quantity == quantity]
            fits = len(alike) < _MOST[quantity] and all(o.unit == channel.unit for o in alike)
            # A logger's unused channels are blank, or stay at zero.
            if fits and np.nan_to_num(channel.values).any():
                channels.append(channel)
    if clock is None:
        return Overview(tuple(channels))
    return Overview(tuple(channels), clock.seconds, clock.start)


def _quantity(one: Guess) -> str | None:
    return TEMPERATURE if one.unit in rig_units.TEMPERATURES else _QUANTITY.get(one.role or "")


def _channel(table: Table, one: Guess, quantity: str, options: LogOptions) -> Channel:
    values, unit = table.numbers(one.column), one.unit or ""
    values = np.where(np.abs(values) < 1e12, values, np.nan)
    if quantity == TEMPERATURE:
        usual = "K" if (values > KELVIN_FROM).sum() > (values < KELVIN_FROM).sum() else "C"
        values, unit = rig_units.celsius(values, options.temperature_unit or unit or usual), "°C"
        low, high = POSSIBLE["inlet"]
        values = np.where((values < low) | (values > high), np.nan, values)
    elif quantity == SUN and unit in rig_units.SUN_W_M2:
        values, unit = values * rig_units.SUN_W_M2[unit], "W/m²"
    return Channel(one.column.name or one.column.header, quantity, unit, values)
