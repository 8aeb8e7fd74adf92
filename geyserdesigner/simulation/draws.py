"""How much water the household draws on each day, and when."""

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from geyserdesigner.climate.mains import mains_c_by_day
from geyserdesigner.common.numerics import read_only
from geyserdesigner.common.year import DAYS, Floats
from geyserdesigner.design.patterns import HOURLY_PATTERNS, TAPPING_CYCLES
from geyserdesigner.design.sections.household import Demand
from geyserdesigner.design.weather import Weather
from geyserdesigner.simulation.kernel.records import WATER_WH_KGK

MINUTES = 24 * 60
# About 9 litres a minute, 30 K above the mains.
_TAP_KWH_A_MINUTE = 0.3
# A cycle's heat would need endless water if the mains were already as warm as the tap.
_LEAST_RISE_K = 5.0


@dataclass(frozen=True, eq=False)
class Draws:
    """`drawn_by_minute` is the share of a day's water drawn by each minute, from 0 to 1."""

    litres_by_day: Floats
    mains_c_by_day: Floats
    drawn_by_minute: Floats
    litres_per_day: float
    kwh_per_day: float

    @property
    def hourly_shares(self) -> Floats:
        return np.diff(self.drawn_by_minute[::60])


@lru_cache(maxsize=32)
def draws_of(demand: Demand, weather: Weather, fixed_mains_c: float | None) -> Draws:
    mains_c = mains_c_by_day(weather, fixed_mains_c)
    rise_k = np.maximum(demand.temperature_c - mains_c, 0)
    cycle = TAPPING_CYCLES.get(demand.pattern) if demand.hourly_shares is None else None
    if demand.litres_per_day is not None:
        litres = np.full(DAYS, demand.litres_per_day)
    elif cycle:
        litres = 1000 * sum(cycle.values()) / (WATER_WH_KGK * np.maximum(rise_k, _LEAST_RISE_K))
    else:
        litres = np.full(DAYS, float(demand.people * demand.litres_per_person))
    if cycle:
        by_minute = _tappings(cycle)
    else:
        shares = np.array(demand.hourly_shares or HOURLY_PATTERNS[demand.pattern], dtype=float)
        by_minute = np.repeat(shares / shares.max(), 60)
    drawn = np.concatenate([[0], np.cumsum(by_minute)])
    kwh_per_day = float(np.mean(litres * rise_k)) * WATER_WH_KGK / 1000
    mean_l = float(litres.mean())
    return Draws(read_only(litres), mains_c, drawn / drawn[-1], mean_l, kwh_per_day)


def _tappings(cycle: dict[str, float]) -> Floats:
    by_minute = np.zeros(MINUTES)
    for time, kwh in cycle.items():
        start = 60 * int(time[:2]) + int(time[3:])
        minutes = math.ceil(kwh / _TAP_KWH_A_MINUTE)
        by_minute[start : start + minutes] += kwh / minutes
    return by_minute
