"""Small functions of arrays. SciPy has the last two, but importing it would slow every start."""

from statistics import NormalDist

import numpy as np

from geyserdesigner.common.year import Floats


def read_only(values: Floats) -> Floats:
    """Cached arrays are shared between results and between threads."""
    values.flags.writeable = False
    return values


def exprel(x: Floats) -> Floats:
    """(eˣ − 1) / x, which is 1 at zero."""
    return np.divide(np.expm1(x), x, out=np.ones_like(x), where=x != 0)


def normal_quantiles(shares: Floats) -> Floats:
    """The values below which these shares of a standard normal distribution lie."""
    return np.array(list(map(NormalDist().inv_cdf, shares.tolist())))
