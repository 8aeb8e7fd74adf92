"""The loop itself: eight stretches of time side by side, one to a lane, and then joined.

At first every stretch starts from the same tank. Then each starts again from where the one before
it ended, and runs until a midnight at which it is back on the path that it took before. A tank
forgets within days, so that is soon. One that never forgets takes eight sweeps, and is exact.
"""

from collections.abc import Sized
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from geyserdesigner.common.year import Floats
from geyserdesigner.simulation.kernel.collector import exposure
from geyserdesigner.simulation.kernel.columns import (
    LONGEST,
    Column,
    file_away,
    moved_on,
    reader_of,
    row_of,
    scratch,
    spread,
)
from geyserdesigner.simulation.kernel.compiling import compiled, compiled_and_kept
from geyserdesigner.simulation.kernel.lanes import LANES, some
from geyserdesigner.simulation.kernel.periods import Steps, run_period
from geyserdesigner.simulation.kernel.records import (
    Drive,
    Entry,
    Heating,
    Loop,
    Outdoors,
    Period,
    State,
    Store,
)
from geyserdesigner.simulation.kernel.step import Rig

# Two paths have met when no layer differs by more kelvins than this, nor anything else in the
# state by more of its own unit.
JOINED = 1e-3
STATE_FIELDS, ENTRY_FIELDS = len(State.__annotations__), len(Entry.__annotations__)
SUMMED_FIELDS = list(Entry.__annotations__).index("tap_max_c")
_as_state, _as_entry = reader_of(State), reader_of(Entry)


class Span(NamedTuple):
    """The first lane starts at period `first`, and each of the others `stride_days` later."""

    first: int
    periods: int
    stride_days: int


class Books(NamedTuple):
    """What the loop writes. The axes of each table are row, place and lane.

    A row of `periods`, if it has any, is an entry's fields and then the layers. `sums` has the
    summed fields, with a row for each band in each day; `bands` gives each period of a day its
    band. A row of `midnights` is the state's fields and then the layers. Its last is for the end.
    """

    periods: Floats
    sums: Floats
    bands: NDArray[np.int64]
    band_count: int
    midnights: Floats


@compiled_and_kept
def run_periods(
    size: Sized,
    loop: Loop,
    store: Store,
    heating: Heating,
    plan: Steps,
    outdoors: Outdoors,
    wind_exposure: float,
    start: Floats,
    span: Span,
    books: Books,
) -> int:
    """Run from `start`, laid out as a midnight is. Returns the periods run, over all sweeps.

    `size` is as long as the layers. If it is a tuple, the compiler knows that length and unrolls
    the loops over them.
    """
    if len(size) > LONGEST:
        raise ValueError("The tank has too many layers.")
    held, booked, t = scratch(STATE_FIELDS), scratch(ENTRY_FIELDS), scratch(len(size))
    rig = Rig(t, scratch(len(size)), _as_state(held), loop, store, heating)
    in_a_day, stride = len(plan.coarse), span.stride_days
    ran = 0
    for sweep in range(LANES if stride else 1):
        _begin(held, t, start, sweep > 0)
        first_day, of_day = divmod(span.first, in_a_day)
        day = 0
        for number in range(span.periods):
            if of_day == 0 or number == 0:
                for band in range(books.band_count):
                    _empty(row_of(books.sums, day * books.band_count + band))
            _empty(booked)
            now = _period(rig, outdoors, wind_exposure, first_day + day, of_day, in_a_day, stride)
            run_period(rig, plan, _as_entry(booked), now, of_day)
            _book(books, booked, t, number, day * books.band_count + books.bands[of_day])
            ran += 1
            of_day += 1
            if of_day == in_a_day:
                if not _keep(held, t, row_of(books.midnights, day)) and sweep > 0:
                    return ran
                day, of_day = day + 1, 0
    _keep(held, t, row_of(books.midnights, len(books.midnights) - 1))
    return ran


@compiled
def _empty(column: Column) -> None:
    for i in range(len(column)):
        column[i] = 0.0


@compiled
def _book(books: Books, booked: Column, t: Column, period: int, band: int) -> None:
    sums = row_of(books.sums, band)
    for i in range(SUMMED_FIELDS):
        sums[i] += booked[i]
    if len(books.periods):
        row = row_of(books.periods, period)
        for i in range(ENTRY_FIELDS):
            file_away(row, i, booked[i])
        for i in range(len(t)):
            file_away(row, ENTRY_FIELDS + i, t[i])


@compiled
def _begin(held: Column, t: Column, start: Floats, again: bool) -> None:
    for i in range(STATE_FIELDS):
        held[i] = moved_on(held[i], start[i]) if again else start[i]
    for i in range(len(t)):
        t[i] = moved_on(t[i], start[STATE_FIELDS + i]) if again else start[STATE_FIELDS + i]


@compiled
def _keep(held: Column, t: Column, kept: Column) -> bool:
    """Write the state over the one that was kept. Returns whether they differed."""
    apart = 0.0
    for i in range(STATE_FIELDS):
        apart = max(apart, abs(kept[i] - held[i]))
        kept[i] = held[i]
    for i in range(len(t)):
        apart = max(apart, abs(kept[STATE_FIELDS + i] - t[i]))
        kept[STATE_FIELDS + i] = t[i]
    return some(apart > JOINED)


@compiled
def _period(
    rig: Rig,
    outdoors: Outdoors,
    wind_exposure: float,
    day: int,
    of_day: int,
    in_a_day: int,
    stride_days: int,
) -> Period:
    first, stride = day * in_a_day + of_day, stride_days * in_a_day
    gain_w = loss_w_k = pv_w = 0.0
    if rig.loop.drive != Drive.NONE:
        gain_w, loss_w_k = exposure(
            rig.loop,
            spread(outdoors.sun_w_m2, first, stride),
            spread(outdoors.sky_w_m2, first, stride),
            spread(outdoors.wind_m_s, first, stride) * wind_exposure,
        )
    if rig.heating.has_pv:
        pv_w = spread(outdoors.pv_w, first, stride)
    return Period(
        of_day * 24 / in_a_day,
        spread(outdoors.air_c, first, stride),
        spread(outdoors.mains_c_by_day, day, stride_days),
        spread(outdoors.kg_by_day, day, stride_days),
        gain_w,
        loss_w_k,
        pv_w,
    )
