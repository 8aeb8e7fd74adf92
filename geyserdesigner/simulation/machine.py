"""A plant made ready to run, and the runs that are asked of it."""

import ctypes
import math
from typing import Any, cast

import numpy as np

from geyserdesigner.common.numerics import read_only
from geyserdesigner.common.year import DAYS, FIRST_DAY_OF_MONTH, HOURS, Floats
from geyserdesigner.simulation.kernel.lanes import LANES
from geyserdesigner.simulation.kernel.periods import Steps
from geyserdesigner.simulation.kernel.records import WATER_WH_KGK, Heating, Loop, Outdoors, State
from geyserdesigner.simulation.kernel.standing import standing_table
from geyserdesigner.simulation.kernel.stretches import (
    ENTRY_FIELDS,
    STATE_FIELDS,
    SUMMED_FIELDS,
    Books,
    Span,
    run_periods,
)
from geyserdesigner.simulation.ledger import FullLedger, Ledger
from geyserdesigner.simulation.packing import pack_heating, pack_loop, pack_slots, pack_store
from geyserdesigner.simulation.plant import Plant
from geyserdesigner.simulation.sunlight import Sunlight
from geyserdesigner.simulation.vessel import Layers, layers_of

# Whole weeks, so that every stretch starts with the weekly hot cycle in step.
_STRETCH_DAYS = 49
# The days to spare are the year's last, run first so that January does not start from a cold tank.
RUN_UP_DAYS = LANES * _STRETCH_DAYS - DAYS
_YEAR = Span(-24 * RUN_UP_DAYS, 24 * _STRETCH_DAYS, _STRETCH_DAYS)
_MONTH_STARTS = RUN_UP_DAYS + FIRST_DAY_OF_MONTH
WHOLE_DAY = (0,) * 24
_USUAL_SIZE = (0,) * 10
_STATE = list(State.__annotations__)
# Conduction between layers, over their heat capacity, that an hourly step cannot follow.
_FAST_LEAK_PER_H = 0.7
_DARK = read_only(np.zeros(HOURS))
_NONE = np.zeros((0, 0, LANES))


class Machine:
    """A plant and its state. It starts full of water at one temperature, with a flat battery."""

    def __init__(
        self, plant: Plant, outdoors: Outdoors, start_c: float, periods_a_day: int = 24
    ) -> None:
        design = plant.design
        layers = layers_of(plant.vessel, design.solver.layers)
        loop, store = pack_loop(plant, layers), pack_store(plant)
        heating = pack_heating(plant, layers)
        self._held = np.zeros(STATE_FIELDS + design.solver.layers)
        self.layers_c = self._held[STATE_FIELDS:]
        self.layers_c[:] = start_c
        self.set(
            collector_c=outdoors.air_c[0],
            level=1,
            cistern_kg=store.cistern_kg,
            charge_wh=heating.battery_floor_wh,
        )
        fine, coarse, stands = (
            _steps(plant, layers, loop, heating) if periods_a_day == 24 else (1, 1, 1)
        )
        day = (plant.draws, design.supply, design.backup.timer, periods_a_day)
        layer_wh_k = design.tank.volume_l * WATER_WH_KGK / design.solver.layers
        per_w_k = 24 / periods_a_day / stands / layer_wh_k
        standing = standing_table(
            layers.conduction_w_k, layers.loss_w_k, per_w_k, heating.element_layer
        )
        self._periods, self._periods_a_day = len(outdoors.air_c), periods_a_day
        self._arguments: tuple[Any, ...] = (
            _USUAL_SIZE if len(self.layers_c) == len(_USUAL_SIZE) else self.layers_c,
            loop,
            store,
            heating,
            Steps(pack_slots(*day, fine), pack_slots(*day, coarse), standing, stands),
            Outdoors(*map(_fixed, outdoors)),
            float(design.climate.wind_exposure),
        )

    def set(self, **state: float) -> None:
        """Set fields of `State`."""
        for name, value in state.items():
            self._held[_STATE.index(name)] = value

    def run(self, first: int, count: int) -> FullLedger:
        """So many periods, one after another. The state moves on with them."""
        if not 0 <= first < first + count <= self._periods:
            raise ValueError("The weather does not cover those periods.")
        days = (first % self._periods_a_day + count - 1) // self._periods_a_day + 1
        books = self._run(Span(first, count, 0), days, (0,) * self._periods_a_day, in_full=True)
        self._held[:] = books.midnights[-1, :, 0]
        return FullLedger(books.sums[:, :, 0], books.periods[:, :, :1].copy())

    def year_by_hour(self) -> FullLedger:
        books = self._run(_YEAR, _STRETCH_DAYS, WHOLE_DAY, in_full=True)
        return FullLedger(_by_month(books), books.periods, -_YEAR.first)

    def year_by_month(self, bands: tuple[int, ...] = WHOLE_DAY) -> Ledger:
        """A row for each band in each month. `bands` gives each hour of the day its band."""
        return Ledger(_by_month(self._run(_YEAR, _STRETCH_DAYS, bands, in_full=False)))

    def _run(self, span: Span, days: int, bands: tuple[int, ...], *, in_full: bool) -> Books:
        band_count = max(bands) + 1
        books = Books(
            periods=_aligned(span.periods, ENTRY_FIELDS + len(self.layers_c)) if in_full else _NONE,
            sums=_aligned(days * band_count, SUMMED_FIELDS),
            bands=np.array(bands, dtype=np.int64),
            band_count=band_count,
            midnights=np.zeros((days + 1, len(self._held), LANES)),
        )
        self.periods_run: int = cast(Any, run_periods)(*self._arguments, self._held, span, books)
        return books


def _by_month(books: Books) -> Floats:
    by_stretch = books.sums.reshape(_STRETCH_DAYS, -1).T.reshape(-1, LANES * _STRETCH_DAYS)
    return np.add.reduceat(by_stretch, _MONTH_STARTS, axis=1).T.reshape(-1, SUMMED_FIELDS)


def _aligned(rows: int, places: int) -> Floats:
    """Room in which no place's lanes straddle two lines of the processor's cache."""
    room = np.empty((rows * places + 1) * LANES)
    skip = -ctypes.addressof(ctypes.c_char.from_buffer(room.data)) // room.itemsize % LANES
    return room[skip : skip + rows * places * LANES].reshape(rows, places, LANES)


def _steps(plant: Plant, layers: Layers, loop: Loop, heating: Heating) -> tuple[int, int, int]:
    """How often in an hour the loop runs in sun, tap and heater are served, and the tank stands.

    The first two are even, since schedules keep half hours.
    """
    design = plant.design
    asked = design.solver.steps_per_hour
    heated = heating.backup_in_tank or heating.has_pv
    if heated and loop.fed_layers > heating.element_layer:
        asked *= 2  # the loop carries the heater's water off as fast as it is made
    coarse = 2 * math.ceil(asked / 4)
    layer_wh_k = design.tank.volume_l * WATER_WH_KGK / design.solver.layers
    leaks_fast = heated and layers.conduction_w_k.max() > _FAST_LEAK_PER_H * layer_wh_k
    return asked + asked % 2, coarse, coarse if leaks_fast else coarse // 2


def _fixed(series: Floats) -> Floats:
    """One type for every series, or Numba would compile the loop again for each."""
    flags = series.flags
    if flags.c_contiguous and not flags.writeable and series.dtype == np.float64:
        return series
    return read_only(np.array(series, dtype=np.float64))


def outdoors_of(plant: Plant, sunlight: Sunlight | None) -> Outdoors:
    return Outdoors(
        air_c=plant.weather.air_c,
        wind_m_s=plant.weather.wind_m_s,
        sun_w_m2=sunlight.effective_w_m2 if sunlight else _DARK,
        sky_w_m2=sunlight.sky_deficit_w_m2 if sunlight else _DARK,
        pv_w=sunlight.pv_w if sunlight else _DARK,
        mains_c_by_day=plant.draws.mains_c_by_day,
        kg_by_day=plant.draws.litres_by_day,
    )


def for_a_year(plant: Plant, outdoors: Outdoors) -> Machine:
    return Machine(plant, outdoors, outdoors.mains_c_by_day[-1])


def year_by_hour(plant: Plant, sunlight: Sunlight | None) -> FullLedger:
    return for_a_year(plant, outdoors_of(plant, sunlight)).year_by_hour()


def year_by_month(plant: Plant, sunlight: Sunlight | None) -> Ledger:
    """Somewhat quicker, and far smaller."""
    return for_a_year(plant, outdoors_of(plant, sunlight)).year_by_month()
