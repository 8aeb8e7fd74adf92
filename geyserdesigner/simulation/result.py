"""A simulated year, and everything that is read from it."""

from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from geyserdesigner.common.notices import Notice
from geyserdesigner.common.year import (
    CALENDAR_YEAR,
    HOURS,
    Floats,
    month_by_hour,
    monthly_means,
    monthly_sums,
)
from geyserdesigner.design.model import INPUTS, Design
from geyserdesigner.design.weather import Weather
from geyserdesigner.simulation import accounts, sunless
from geyserdesigner.simulation.design_point import DesignPoint, design_point
from geyserdesigner.simulation.hardware import Hardware, hardware_of
from geyserdesigner.simulation.ledger import FullLedger, Ledger
from geyserdesigner.simulation.money import Money, money_of, money_values_used
from geyserdesigner.simulation.plant import Plant, values_used
from geyserdesigner.simulation.series import CONTROLLER_STATES, SERIES
from geyserdesigner.simulation.sunlight import Sunlight
from geyserdesigner.simulation.warnings import notices_of

if TYPE_CHECKING:
    import pandas as pd


@dataclass(frozen=True, eq=False, repr=False)
class Result:
    """What `simulate` returns. docs/python.md lists the parts that are public."""

    plant: Plant
    sunlight: Sunlight
    ledger: FullLedger
    sunless: Ledger
    solar_fraction: float | None
    energy_kwh: dict[str, float]

    def __repr__(self) -> str:
        return f"Result({self.design.name!r}, solar_fraction={self.solar_fraction})"

    @property
    def design(self) -> Design:
        return self.plant.design

    @property
    def weather(self) -> Weather:
        return self.plant.weather

    @property
    def irradiation_kwh_m2(self) -> float:
        return self.sunlight.irradiation_kwh_m2

    @property
    def hours_without_hot_water(self) -> int:
        return round(self.ledger.totals["short_h"])

    @property
    def overheated_hours(self) -> float:
        """With the tank at its limit and the sun still shining."""
        return self.ledger.totals["overheated_h"]

    @property
    def max_delivery_c(self) -> float | None:
        return float(self.ledger["tap_max_c"].max()) if self.ledger.totals["drawn_kg"] else None

    @property
    def layers_c(self) -> NDArray[np.float32]:
        """A row for each hour, with the tank's layers from the bottom up as it ended."""
        return self.ledger.layers_c

    def series(self, name: str) -> Floats:
        """The 8,760 values of one of `SERIES`."""
        return SERIES[name].find(self)

    def monthly_kwh(self, name: str) -> Floats:
        """Twelve totals of a series in watts."""
        return monthly_sums(self.series(name)) / 1000

    @property
    def monthly_solar_fraction(self) -> list[float | None]:
        return sunless.monthly_solar_fraction(monthly_sums(self.ledger.needed_wh), self.sunless)

    @property
    def backup_w_by_month_hour(self) -> Floats:
        return month_by_hour(self.series("backup_w"))

    @property
    def mains_c_by_month(self) -> Floats:
        return monthly_means(self.series("mains_c"))

    @cached_property
    def electricity_kwh(self) -> dict[str, float]:
        return accounts.electricity_kwh(self)

    @cached_property
    def fuel(self) -> dict[str, Any]:
        return accounts.fuel(self)

    @cached_property
    def design_point(self) -> DesignPoint:
        return design_point(self.plant)

    @cached_property
    def hardware(self) -> Hardware:
        return hardware_of(self)

    @cached_property
    def money(self) -> Money:
        return money_of(self)

    @cached_property
    def notices(self) -> tuple[Notice, ...]:
        return notices_of(self)

    @cached_property
    def assumed(self) -> dict[str, Any]:
        """The value used for each optional input that was left out, by dotted key."""
        used = values_used(self.plant) | money_values_used(self.plant) | self.design_point.assumed
        return {
            key: value
            for key, value in used.items()
            if self.design.value(key) is None and INPUTS[key].applies(self.design)
        }

    @cached_property
    def hourly(self) -> "pd.DataFrame":
        """Every series, indexed by the start of the hour in the site's standard time."""
        import pandas as pd  # slow to import

        index = pd.date_range(f"{CALENDAR_YEAR}-01-01", periods=HOURS, freq="h", name="time")
        table = pd.DataFrame({name: self.series(name) for name in SERIES}, index=index)
        names = np.array([state.name.lower() for state in CONTROLLER_STATES])
        return table.assign(controller=names[self.series("controller").astype(int)])

    def summary(self) -> dict[str, Any]:
        """The year in plain numbers, lists and text: what `geyser simulate --json` prints."""
        return {
            "name": self.design.name,
            "site": self.weather.name,
            "solar_fraction": self.solar_fraction,
            "monthly_solar_fraction": self.monthly_solar_fraction,
            "irradiation_kwh_m2": self.irradiation_kwh_m2,
            "energy_kwh": dict(self.energy_kwh),
            "electricity_kwh": dict(self.electricity_kwh),
            "fuel": dict(self.fuel),
            "hours_without_hot_water": self.hours_without_hot_water,
            "max_delivery_c": self.max_delivery_c,
            "mains_c_by_month": self.mains_c_by_month.tolist(),
            "backup_w_by_month_hour": self.backup_w_by_month_hour.tolist(),
            "design_point": self.design_point.as_json(),
            "hardware": self.hardware.as_json(),
            "money": self.money.as_json(),
            "warnings": [notice.as_json() for notice in self.notices],
        }
