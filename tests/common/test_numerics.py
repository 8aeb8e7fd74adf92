import numpy as np
import pytest
from scipy import special

from geyserdesigner.common.numerics import exprel, normal_quantiles


def test_exprel_is_scipys_through_zero():
    x = np.array([-800, -3, -1e-300, 0, 1e-17, 1e-8, 2, 550])
    assert exprel(x) == pytest.approx(special.exprel(x), rel=1e-14)


def test_normal_quantiles_are_scipys_far_into_both_tails():
    shares = np.array([1e-9, 0.01, 0.3, 0.5, 0.975, 1 - 1e-9])
    assert normal_quantiles(shares) == pytest.approx(special.ndtri(shares), rel=1e-14)
