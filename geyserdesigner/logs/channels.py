"""A log's columns as numbers in our units. A unit that is not stated is worked out, or asked."""

from collections.abc import Iterable

import numpy as np

from geyserdesigner.common.notices import Notice
from geyserdesigner.common.year import Floats
from geyserdesigner.logs.columns import HOLDS, Mapping
from geyserdesigner.logs.log import Source
from geyserdesigner.logs.options import LogOptions
from geyserdesigner.tables import rig_units
from geyserdesigner.tables.questions import AmbiguousInput, Choice, flag
from geyserdesigner.tables.table import Table

# Beyond these a reading is a logger's code for a broken or absent sensor, such as 888.8.
POSSIBLE = {"inlet": (-60, 400), "outlet": (-60, 400), "air": (-60, 60), "sun": (-100, 2000)}
KELVIN_FROM = 200.0
_HOTTEST_USUAL_AIR_C = 45.0
_MOST_KW_M2 = 2.0
_BELIEVABLE_EFFICIENCY = (0.02, 2.0)
_SHADE_WORDS = {"true", "yes", "y", "x", "ja", "wahr", "oui", "vrai", "si"}


class Channels:
    """Reads one collector's columns, and gathers their `sources` and any `notices`."""

    def __init__(self, table: Table, mapping: Mapping, options: LogOptions) -> None:
        self.table, self.mapping, self.options = table, mapping, options
        self.sources: dict[str, Source] = {}
        self.notices: list[Notice] = []

    def temperature_c(self, role: str) -> Floats:
        if role not in self.mapping:
            return self._constant(self.options.air_c)
        unit = self.options.temperature_unit or self._stated(role) or self._temperature_unit(role)
        values = rig_units.celsius(self._numbers(role, unit), unit)
        return self._possible(role, values, "temperature_unit", rig_units.TEMPERATURES)

    def sun_w_m2(self) -> Floats:
        if "sun" not in self.mapping:
            return self._constant(self.options.sun_w_m2)
        unit = self.options.sun_unit or self._stated("sun") or self._sun_unit()
        if self.mapping["sun"].rank < 0:
            message = (
                f'"{self._header("sun")}" is sun on level ground. Unless the collector lay level, '
                "its efficiency needs the sun in its own plane."
            )
            self.notices.append(Notice("level_irradiance", message, "sun_column"))
        values = self._numbers("sun", unit) * rig_units.SUN_W_M2[unit]
        return self._possible("sun", values, "sun_unit", rig_units.SUN_W_M2)

    def flow_kg_s(self, density_kg_m3: Floats, efficiency_per_kg_s: Floats) -> Floats:
        """`efficiency_per_kg_s` tells which units are believable, where none is stated."""
        unit = self.options.flow_unit
        if "flow" not in self.mapping:
            if unit is None:
                raise self._ask("The constant flow has no unit.", "flow_unit", rig_units.FLOWS)
            return rig_units.mass_flow_kg_s(self._constant(self.options.flow), unit, density_kg_m3)
        unit = unit or self._stated("flow") or self._flow_unit(density_kg_m3, efficiency_per_kg_s)
        return rig_units.mass_flow_kg_s(self._numbers("flow", unit), unit, density_kg_m3)

    def shaded(self) -> Floats:
        """1 in rows that are marked, and 0 in the others."""
        if "shade" not in self.mapping:
            return self._constant(0)
        self.sources["shade"] = Source(self._header("shade"))
        column = self.mapping["shade"].column
        if any(cell[0].isalpha() for cell in self.table.sample(column)):
            texts = self.table.texts(column)
            return np.array([text.strip().lower() in _SHADE_WORDS for text in texts], dtype=float)
        return np.sign(np.abs(np.nan_to_num(self.table.numbers(column))))

    def _constant(self, value: float | None) -> Floats:
        return np.full(len(self.table), np.nan if value is None else float(value))

    def _header(self, role: str) -> str:
        return self.mapping[role].column.header

    def _stated(self, role: str) -> str | None:
        found = self.mapping[role]
        return found.unit if found.could_be(role) else None

    def _numbers(self, role: str, unit: str) -> Floats:
        self.sources[role] = Source(self._header(role), unit)
        values = self.table.numbers(self.mapping[role].column)
        if np.isnan(values).all():
            raise self.table.ask(
                f'{self.table.name}: column "{self._header(role)}" has no readings.',
                f"{role}_column",
                f"Which column holds the {HOLDS[role]}?",
                self.table.choices(self.table.columns),
            )
        return np.where(np.abs(values) < 1e12, values, np.nan)

    def _quantile(self, role: str, share: float) -> float:
        values = self.table.numbers(self.mapping[role].column)
        return float(np.nanquantile(values, share)) if np.isfinite(values).any() else 0.0

    def _temperature_unit(self, role: str) -> str:
        roles = [other for other in ("inlet", "outlet", "air") if other in self.mapping]
        stated = {self._stated(other) for other in roles} - {None, "K"}
        if self._quantile(role, 0.05) > KELVIN_FROM:
            return "K"
        if len(stated) == 1:
            return str(stated.pop())
        if "air" in roles and _HOTTEST_USUAL_AIR_C < self._quantile("air", 0.9) < KELVIN_FROM:
            cause = f"{self._unstated('air')} It is too hot for °C, and may be in °F."
            raise self._ask(cause, "temperature_unit", rig_units.TEMPERATURES)
        return "C"

    def _sun_unit(self) -> str:
        if any(sign in self.mapping["sun"].column.unit for sign in ("/", "V", "lx", "lux", "%")):
            raise self._ask(self._unstated("sun"), "sun_unit", rig_units.SUN_W_M2)
        return "kW/m2" if self._quantile("sun", 0.999) < _MOST_KW_M2 else "W/m2"

    def _flow_unit(self, density_kg_m3: Floats, efficiency_per_kg_s: Floats) -> str:
        values = self._numbers("flow", "")
        running = (values > self._quantile("flow", 0.99) / 4) & np.isfinite(efficiency_per_kg_s)
        low, high = _BELIEVABLE_EFFICIENCY
        believable = []
        for unit in rig_units.FLOWS if running.any() else ():
            flows_kg_s = rig_units.mass_flow_kg_s(values[running], unit, density_kg_m3[running])
            if low < np.median(flows_kg_s * efficiency_per_kg_s[running]) < high:
                believable.append(unit)
        if len(believable) != 1:
            raise self._ask(self._unstated("flow"), "flow_unit", believable or rig_units.FLOWS)
        message = (
            f'"{self._header("flow")}" was read as {believable[0]}, the only unit that gives a '
            f"believable efficiency. If that is wrong, give {flag('flow_unit')}."
        )
        self.notices.append(Notice("assumed_unit", message, "flow_unit"))
        return believable[0]

    def _possible(self, role: str, values: Floats, option: str, choices: Iterable[str]) -> Floats:
        low, high = POSSIBLE[role]
        beyond = (values < low) | (values > high)
        if beyond.sum() > 0.9 * np.isfinite(values).sum():
            place = self.table.describe(int(np.argmax(beyond)), self.mapping[role].column)
            cause = f"{place} cannot be {self.sources[role].unit}: the sensor or the unit is wrong."
            raise self._ask(cause, option, choices)
        return np.where(beyond, np.nan, values)

    def _unstated(self, role: str) -> str:
        return f'{self.table.name}: column "{self._header(role)}" names no known unit.'

    def _ask(self, cause: str, option: str, choices: Iterable[str]) -> AmbiguousInput:
        answers = [Choice(unit, unit) for unit in choices]
        return self.table.ask(cause, option, "Which is the unit?", answers)
