"""One day from cold, minute by minute."""

from dataclasses import dataclass, replace

import numpy as np

from geyserdesigner.common.year import Floats
from geyserdesigner.simulation.kernel.records import Outdoors
from geyserdesigner.simulation.machine import Machine, outdoors_of
from geyserdesigner.simulation.result import Result

_MINUTES = 24 * 60


@dataclass(frozen=True, eq=False)
class WarmUp:
    """Each value is at so many `minutes` after the start."""

    minutes: Floats
    outlet_c: Floats
    collector_c: Floats
    tank_top_c: Floats
    tank_mean_c: Floats
    sun_w_m2: Floats


def warm_up(result: Result, day: int, start_h: float = 9.0, hours: float = 6.0) -> WarmUp:
    """The system filled with cold water and uncovered, with no draw and no other heat."""
    off = {"backup.kind": "none", "pv.peak_w": 0, "supply.power_cuts": (), "supply.water_cuts": ()}
    plant = replace(result.plant, design=result.design.with_values(off))
    year = outdoors_of(plant, result.sunlight)
    mains_c = float(year.mains_c_by_day[day])
    outdoors = Outdoors(
        air_c=_by_minute(year.air_c, day),
        wind_m_s=_by_minute(year.wind_m_s, day),
        sun_w_m2=_by_minute(year.sun_w_m2, day),
        sky_w_m2=_by_minute(year.sky_w_m2, day),
        pv_w=np.zeros(_MINUTES),
        mains_c_by_day=np.array([mains_c]),
        kg_by_day=np.zeros(1),
    )
    machine = Machine(plant, outdoors, mains_c, _MINUTES)
    machine.set(collector_c=mains_c)
    first = min(max(round(60 * start_h), 0), _MINUTES - 1)
    count = max(min(round(60 * hours), _MINUTES - first), 1)
    ledger = machine.run(first, count)
    sun_w_m2 = _by_minute(result.sunlight.incident_w_m2, day)[first : first + count]
    return WarmUp(
        minutes=np.arange(count + 1.0),
        outlet_c=np.r_[mains_c, ledger["outlet_c"] if plant.curve else np.full(count, mains_c)],
        collector_c=np.r_[mains_c, ledger["collector_c"]],
        tank_top_c=np.r_[mains_c, ledger.layers_c[:, -1]],
        tank_mean_c=np.r_[mains_c, ledger.layers_c.mean(axis=1)],
        sun_w_m2=np.r_[sun_w_m2[0], sun_w_m2],
    )


def _by_minute(hourly: Floats, day: int) -> Floats:
    hours = (np.arange(_MINUTES) + 0.5) / 60
    return np.interp(hours, np.arange(24) + 0.5, hourly[24 * day : 24 * day + 24])
