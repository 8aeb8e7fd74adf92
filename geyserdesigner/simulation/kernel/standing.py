"""The exact effect of loss and conduction over a step, for `layers.cool` to apply.

It is a matrix exponential. On so small a matrix, a library's takes a tenth as long as the year.
"""

import math

import numpy as np

from geyserdesigner.common.year import Floats
from geyserdesigner.simulation.kernel.compiling import compiled, compiled_and_kept

# So many terms of the series reach full precision, once no rate is faster than this.
_TERMS, _FASTEST = 12, 0.125


def standing_table(conduction_w_k: Floats, loss_w_k: Floats, per_w_k: float, heated: int) -> Floats:
    """`per_w_k` is the step's length over one layer's heat capacity.

    The table has a row for each layer, and a last for what is lost. Its columns say where the
    warmth of each layer ends up, and the last, heat that trickles into `heated` all the while.
    """
    size = len(loss_w_k) + 2
    table = np.empty((size - 1, size - 1))
    _fill(table, conduction_w_k, loss_w_k, per_w_k, heated, np.zeros((3, size, size)))
    return table


@compiled_and_kept
def _fill(
    table: Floats, between_w_k: Floats, loss_w_k: Floats, per_w_k: float, heated: int, room: Floats
) -> None:
    """Two places follow the layers' own: one gathers the loss, and one feeds the trickle."""
    rates, change, spare = room[0], room[1], room[2]
    count = len(loss_w_k)
    lost, source = count, count + 1
    fastest = _FASTEST
    for i in range(count):
        rates[lost, i] = loss_w_k[i] * per_w_k
        rates[i, i] = -rates[lost, i]
        for other in (i - 1, i + 1):
            if 0 <= other < count:
                rates[other, i] = between_w_k[min(i, other)] * per_w_k
                rates[i, i] -= rates[other, i]
        fastest = max(fastest, -rates[i, i])
    rates[heated, source] = 1.0
    # `change` is the exponential less the identity, which keeps its precision as it is squared.
    halvings = math.ceil(math.log2(fastest / _FASTEST))
    for term in range(_TERMS, 0, -1):
        _multiply(spare, rates, change, 1.0, 0.5**halvings / term)
        change, spare = spare, change
    for _ in range(halvings):
        _multiply(spare, change, change, 2.0, 1.0)
        change, spare = spare, change
    for i in range(count + 1):
        for j in range(count):
            table[i, j] = change[i, j] + (i == j)
        table[i, count] = change[i, source]


@compiled
def _multiply(product: Floats, a: Floats, b: Floats, diagonal: float, scale: float) -> None:
    """`a` times `b` with so much added along its diagonal, scaled."""
    for i in range(len(a)):
        for j in range(len(a)):
            product[i, j] = scale * diagonal * a[i, j]
        for k in range(len(a)):
            factor = scale * a[i, k]
            if factor != 0:
                for j in range(len(a)):
                    product[i, j] += factor * b[k, j]
