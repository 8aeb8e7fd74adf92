"""The tank's layers: temperatures of equal, well-mixed masses, from the bottom up.

Water that crosses from one layer to the next is taken at its temperature halfway through the move.
That conserves heat, stays within bounds, and mixes by the same amount whatever the step.
"""

import numpy as np

from geyserdesigner.common.year import Floats
from geyserdesigner.simulation.kernel.columns import LONGEST, Column
from geyserdesigner.simulation.kernel.compiling import compiled
from geyserdesigner.simulation.kernel.lanes import Lanes, some, where

# One over each number of layers, from 1 up. Dividing is slow.
_ONE_IN = 1 / np.arange(1.0, LONGEST + 1)


@compiled
def within(value: Lanes, least: Lanes, most: Lanes) -> Lanes:
    return min(max(value, least), most)


@compiled
def top_c(t: Column) -> Lanes:
    return t[len(t) - 1]


@compiled
def bottom_mean_c(t: Column, moved: Lanes) -> Lanes:
    """The mean of the lowest `moved` layers, which need not be a whole number."""
    if not some(moved > 1):
        return t[0]
    total = t[0]
    for i in range(1, len(t)):
        if not some(moved > i):
            break
        total += within(moved - i, 0.0, 1.0) * t[i]
    return total * (1 / max(moved, 1.0))


@compiled
def lower_mean_c(t: Column, count: int) -> Lanes:
    """The mean of the lowest `count` layers."""
    total = t[0]
    for i in range(1, len(t)):
        if i < count:
            total += t[i]
    return total * (1 / count)


@compiled
def push_down(t: Column, count: Lanes, moved: Lanes, rise_k: Lanes) -> None:
    """Water leaves at the bottom, and comes back so much warmer to the top of `count` layers."""
    while some(moved > 0):
        part = within(moved, 0.0, 1.0)
        moved -= 1
        leaving_c = t[0]
        above_c = crossing_c = leaving_c + rise_k
        for i in range(len(t) - 1, 0, -1):
            fed = i < count
            if some(fed):
                passing_c = where(fed, t[i] + 0.5 * part * (above_c - t[i]), crossing_c)
                above_c = where(fed, t[i], above_c)
                t[i] += part * (crossing_c - passing_c)
                crossing_c = passing_c
        t[0] += part * (crossing_c - leaving_c)


@compiled
def push_up(t: Column, count: int, moved: Lanes, entering_c: Lanes) -> None:
    """Water enters at the bottom, and as much leaves at the top of the lowest `count` layers."""
    moved = min(moved, float(count))
    while some(moved > 0):
        part = within(moved, 0.0, 1.0)
        moved -= 1
        # Whole layers of a large draw move as a plug, as the tap has counted them.
        lag = where(moved <= 0, 0.5 * part, 0.0)
        below_c = crossing_c = entering_c
        for i in range(len(t)):
            if i < count:
                passing_c = t[i] + lag * (below_c - t[i]) if i < count - 1 else t[i]
                below_c = t[i]
                t[i] += part * (crossing_c - passing_c)
                crossing_c = passing_c


@compiled
def resize(t: Column, spare: Column, start: Lanes, end: Lanes, below_c: Lanes) -> None:
    """Divide the water from `start` to `end`, counted in layers, into equal layers again.

    Anything under zero is new water at `below_c`.
    """
    count = len(t)
    each = (end - start) / count
    per_each = 1 / each
    for i in range(count):
        spare[i] = t[i]
    lowest = 0
    for i in range(count):
        low = start + i * each
        high = low + each
        heat = below_c * max(min(high, 0.0) - low, 0.0)
        while lowest < count and not some(low < lowest + 1):
            lowest += 1
        for j in range(lowest, count):
            if not some(high > j):
                break
            heat += spare[j] * max(min(high, j + 1.0) - max(low, float(j)), 0.0)
        t[i] = heat * per_each


@compiled
def settle(t: Column) -> None:
    """Mix every run of layers in which warmer water lies under colder."""
    for top in range(1, len(t)):
        sinks = t[top - 1] > t[top]
        if some(sinks):
            # The layers under it are in order, so it mixes with those that raise its mean.
            total = t[top] + t[top - 1]
            mean, low = where(sinks, 0.5 * total, t[top]), top - 1
            while low > 0 and some(t[low - 1] > mean):
                low -= 1
                total += t[low]
                mean = where(t[low] > mean, total * _ONE_IN[top - low], mean)
            t[top] = mean
            while low < top and some(t[top - 1] > mean):
                t[low] = min(t[low], mean)
                low += 1


@compiled
def cool(t: Column, spare: Column, standing: Floats, around_c: Lanes) -> Lanes:
    """Lose heat to the surroundings and pass it between layers. Returns the kelvins lost, summed.

    `standing` is the table that `standing_table` makes.
    """
    count = len(t)
    lost = 0.0
    for i in range(count):
        spare[i] = t[i] - around_c
        lost += standing[count, i] * spare[i]
    for i in range(count):
        warmth = around_c
        for j in range(count):
            warmth += standing[i, j] * spare[j]
        t[i] = warmth
    return lost


@compiled
def shortfall_k(t: Column, lowest: Lanes, target_c: Lanes) -> Lanes:
    """The kelvins, summed, that would bring every layer from `lowest` up to the target."""
    total = 0.0
    for i in range(len(t)):
        total += where(i >= lowest, max(target_c - t[i], 0.0), 0.0)
    return total


@compiled
def raise_to(t: Column, lowest: Lanes, target_c: Lanes) -> None:
    """Make good that shortfall."""
    for i in range(len(t)):
        t[i] = where(i >= lowest, max(t[i], target_c), t[i])


@compiled
def trim(t: Column, limit_c: Lanes) -> Lanes:
    """Bring every layer down to a limit. Returns the kelvins removed, summed."""
    removed = 0.0
    for i in range(len(t)):
        removed += max(t[i] - limit_c, 0.0)
        t[i] = min(t[i], limit_c)
    return removed


@compiled
def freeze(t: Column, ice_k: Lanes) -> Lanes:
    """Hold layers at 0 °C by making ice, or melt ice in the lowest. Returns the ice there is then.

    Ice is counted as the kelvins, summed, that would melt it.
    """
    t[0] -= ice_k
    ice_k = 0.0
    for i in range(len(t)):
        ice_k += max(-t[i], 0.0)
        t[i] = max(t[i], 0.0)
    return ice_k
