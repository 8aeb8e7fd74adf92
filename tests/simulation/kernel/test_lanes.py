"""Eight lanes at once must give what each gives alone."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays
from numba import TypingError

from geyserdesigner.design.model import INPUTS
from geyserdesigner.simulation.kernel import layers
from geyserdesigner.simulation.kernel.columns import LONGEST, moved_on, reader_of, row_of, spread
from geyserdesigner.simulation.kernel.compiling import compiled
from geyserdesigner.simulation.kernel.lanes import LANES, no, some, where

compiles = settings(deadline=None, max_examples=50)


def tables(shape, least, most):
    return arrays(float, (*shape, LANES), elements=st.floats(least, most, allow_subnormal=False))


@compiled
def formulas(table):
    given, found = row_of(table, 0), row_of(table, 1)
    a, b = given[0], given[1]
    found[0] = (a + 2) * b - -a / 4
    found[1] = min(a, b) + max(a, 1.5) + math.sqrt(abs(b)) + math.floor(a)
    found[2] = where((a < b) & no(a >= 3) | (b == 0), a, 7)
    return some(a > b)


@compiles
@given(tables((2, 3), -9, 9))
def test_lanes_reckon_as_arrays_do(table):
    a, b, _ = table[0]
    assert formulas(table) == (a > b).any()
    assert table[1, 0] == pytest.approx((a + 2) * b + a / 4)
    sums = np.minimum(a, b) + np.maximum(a, 1.5) + np.sqrt(abs(b)) + np.floor(a)
    assert table[1, 1] == pytest.approx(sums)
    assert (table[1, 2] == np.where((a < b) & (a < 3) | (b == 0), a, 7)).all()


def test_a_branch_on_lanes_that_may_disagree_is_refused():
    @compiled
    def branches(table):
        return 1 if row_of(table, 0)[0] > 0 else 2

    with pytest.raises(TypingError):
        branches(np.zeros((1, 1, LANES)))


class Pair:
    size: float
    large: bool


as_pair = reader_of(Pair)


def test_a_record_keeps_numbers_and_masks():
    @compiled
    def fill(table, series):
        pair = as_pair(row_of(table, 0))
        pair.size = spread(series, -1, 3)
        pair.large = pair.size > 10
        pair.size = moved_on(where(pair.large, -pair.size, pair.size), 0.5)

    table = np.zeros((1, 2, LANES))
    fill(table, np.arange(30.0))
    assert table[0].tolist() == [[0.5, -29, 2, 5, 8, -11, -14, -17], [1, 0, 0, 0, 1, 1, 1, 1]]


@compiled
def stir(t, spare, shares):
    layers.push_up(t, len(t), 4 * shares[0], 10.0)
    layers.push_down(t, 2 + math.floor(7 * shares[1]), 2 * shares[2], 20 * shares[3] - 10)
    layers.resize(t, spare, -3 * shares[4], len(t) - 5 * shares[5], 8.0)
    layers.settle(t)
    t[0] = layers.bottom_mean_c(t, 6 * shares[6])


@compiled
def stir_all(tanks, shares):
    stir(row_of(tanks, 0), row_of(tanks, 1), row_of(shares, 0))


@compiles
@given(tables((2, 10), 0, 99), tables((1, 7), 0, 1))
def test_a_tank_in_a_lane_is_stirred_as_it_is_alone(tanks, shares):
    alone = tanks[0].T.copy()
    for t, own in zip(alone, shares[0].T.copy(), strict=True):
        stir(t, np.empty_like(t), own)
    stir_all(tanks, shares)
    assert np.abs(tanks[0].T - alone).max() < 1e-9


def test_a_column_holds_as_many_layers_as_a_design_may_ask_for():
    assert INPUTS["solver.layers"].check(LONGEST) == LONGEST
    with pytest.raises(ValueError, match="layers"):
        INPUTS["solver.layers"].check(LONGEST + 1)
