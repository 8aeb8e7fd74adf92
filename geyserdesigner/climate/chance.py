"""Seeded chance that gives the same year with any version of NumPy."""

import random
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from geyserdesigner.common.numerics import normal_quantiles, read_only
from geyserdesigner.common.year import DAYS, DAYS_IN_MONTH, FIRST_DAY_OF_MONTH, MONTH_OF_DAY, Floats

_CANDIDATES = 16


@lru_cache(maxsize=12)
def standard_normals(seed: int, purpose: str, *shape: int) -> Floats:
    """Normal draws, from a stream of their own for each purpose. Shared, so read-only.

    Python promises that `random()` repeats for a seed in every version; NumPy does not.
    """
    stream = random.Random(f"{purpose} {seed}")
    uniform = np.array([stream.random() for _ in range(int(np.prod(shape)))])
    return read_only(normal_quantiles(np.clip(uniform, 1e-9, 1 - 1e-9)).reshape(shape))


def persistent(draws: Floats, correlation: Floats | float) -> Floats:
    """A first-order autoregressive series of unit variance along the first axis of the draws."""
    series = draws.copy()
    fresh = np.sqrt(1 - np.square(correlation))
    for step in range(1, len(series)):
        series[step] = correlation * series[step - 1] + fresh * draws[step]
    return series


def daily_quantiles(seed: int, purpose: str, correlation: float) -> Floats:
    """Where each day stands in its month, from 0 to 1, with like days coming in runs.

    Every month has each of its evenly spaced quantiles once, and chance only orders them, as in
    Knight, Klein and Duffie (1991). Of several orders, each month takes the one whose persistence
    is nearest to `correlation`, so that the year is a typical one whatever the seed.
    """
    series = persistent(standard_normals(seed, purpose, DAYS, _CANDIDATES), correlation)
    ranks = [
        _typical_order(month, correlation) for month in np.split(series, FIRST_DAY_OF_MONTH[1:])
    ]
    return (np.concatenate(ranks) + 0.5) / DAYS_IN_MONTH[MONTH_OF_DAY]


def _typical_order(candidates: Floats, correlation: float) -> NDArray[np.intp]:
    ranks = candidates.argsort(axis=0).argsort(axis=0)
    centred = ranks - ranks.mean(axis=0)
    lag_one = (centred[1:] * centred[:-1]).sum(axis=0) / (centred**2).sum(axis=0)
    return ranks[:, np.abs(lag_one - correlation).argmin()]
