"""The sun's spectrum and a black body's, and means weighted by them."""

from functools import cache

import numpy as np
from numpy.typing import ArrayLike

from geyserdesigner.common.year import Floats
from geyserdesigner.physics.constants import STEFAN_BOLTZMANN_W_M2K4

SOLAR_RANGE_UM = (0.3, 2.5)
_FIRST_CONSTANT_W_UM4_M2 = 3.741771852e8
_SECOND_CONSTANT_UM_K = 14387.76877
# All but a millionth of a black body's radiation lies within these products of λ and T.
_PLANCK_RANGE_UM_K = (500.0, 2e6)


@cache
def solar_spectrum() -> tuple[Floats, Floats]:
    """ASTM G173 global tilt: wavelengths from 0.28 to 4 µm, and W/m² in each µm."""
    from pvlib import spectrum  # slow to import

    table = spectrum.get_reference_spectra(standard="ASTM G173-03")["global"]
    arrays = table.index.to_numpy(dtype=float) / 1000, table.to_numpy(dtype=float) * 1000
    for array in arrays:
        array.setflags(write=False)
    return arrays


def solar_w_m2um(wavelength_um: ArrayLike) -> Floats:
    """ASTM G173 global tilt at any wavelength. It is zero outside the standard's table."""
    return np.interp(np.asarray(wavelength_um, dtype=float), *solar_spectrum(), left=0, right=0)


def planck_w_m2um(wavelength_um: ArrayLike, temperature_k: float) -> Floats:
    """A black body's emission into the hemisphere.

    >>> round(float(planck_w_m2um(10.0, 300.0)), 1)
    31.2
    """
    wavelength = np.asarray(wavelength_um, dtype=float)
    exponent = np.minimum(_SECOND_CONSTANT_UM_K / (wavelength * temperature_k), 600)
    return np.asarray(_FIRST_CONSTANT_W_UM4_M2 / wavelength**5 / np.expm1(exponent))


def solar_weights(wavelength_um: ArrayLike) -> Floats:
    """The share of the sun from 0.3 to 2.5 µm that each of some rising wavelengths stands for.

    The weights sum to the share that the wavelengths span, so the mean of some values over that
    span is `weights @ values / weights.sum()`. Values are taken as straight between the
    wavelengths, so a coarse grid still feels every absorption band of the air.
    """
    table_um, _ = solar_spectrum()
    fine_um = table_um[(table_um >= SOLAR_RANGE_UM[0]) & (table_um <= SOLAR_RANGE_UM[1])]
    whole_w_m2 = np.trapezoid(solar_w_m2um(fine_um), fine_um)
    grid_um = np.asarray(wavelength_um, dtype=float)
    shared_um = _shared(grid_um, fine_um)
    return _gathered(grid_um, shared_um, solar_w_m2um(shared_um)) / whole_w_m2


def planck_weights(wavelength_um: ArrayLike, temperature_k: float) -> Floats:
    """As `solar_weights`, for shares of all that a black body radiates.

    >>> round(float(planck_weights([0.1, 2898 / 300], 300).sum()), 3)  # up to Wien's peak
    0.25
    """
    grid_um = np.asarray(wavelength_um, dtype=float)
    shared_um = _shared(grid_um, np.geomspace(*_PLANCK_RANGE_UM_K, 1500) / temperature_k)
    gathered = _gathered(grid_um, shared_um, planck_w_m2um(shared_um, temperature_k))
    return gathered / (STEFAN_BOLTZMANN_W_M2K4 * temperature_k**4)


def _shared(grid_um: Floats, fine_um: Floats) -> Floats:
    """The points of both grids, where they overlap."""
    both = np.union1d(grid_um, fine_um)
    return both[(both >= max(grid_um[0], fine_um[0])) & (both <= min(grid_um[-1], fine_um[-1]))]


def _gathered(grid_um: Floats, fine_um: Floats, density: Floats) -> Floats:
    """Integrate a density by trapezoids, sharing each point between its neighbours on the grid."""
    if len(fine_um) < 2:
        return np.zeros(len(grid_um))
    steps = np.diff(fine_um)
    amounts = density * (np.append(steps, 0) + np.append(0, steps)) / 2
    place = np.interp(fine_um, grid_um, np.arange(len(grid_um)))
    below = np.minimum(place.astype(int), len(grid_um) - 2)
    upper = amounts * (place - below)
    size = len(grid_um)
    return np.asarray(
        np.bincount(below, amounts - upper, size) + np.bincount(below + 1, upper, size), dtype=float
    )
