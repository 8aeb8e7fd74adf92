"""The layer potentials of one material, for fields that repeat with a given phase."""

from collections.abc import Callable

import numpy as np
from scipy.linalg.blas import cgemm

from geyserdesigner.common.cores import in_parallel
from geyserdesigner.common.year import Floats
from geyserdesigner.surfaces.wave.far import far_periods
from geyserdesigner.surfaces.wave.mesh import Boundary
from geyserdesigner.surfaces.wave.near import Matrix, fill_near, kernel_of

# Called between steps, so that the work can be cancelled.
Pulse = Callable[[], None]

ROWS_A_JOB = 128
# Exact zeros would decay into subnormal numbers during elimination, which many processors crawl on.
_FLOOR = 1e-12 + 1e-12j


class Medium:
    """`bloch` is the wavenumber along x. All points must lie between the two `heights_um`."""

    def __init__(
        self, wavenumber: complex, bloch: float, period_um: float, heights_um: tuple[float, float]
    ) -> None:
        reach_um = float(np.hypot(2 * period_um, heights_um[1] - heights_um[0]))
        self._kernel = kernel_of(wavenumber, reach_um)
        self._far = far_periods(wavenumber, bloch, period_um, heights_um)
        self._phase = complex(np.exp(1j * bloch * period_um))

    def layers(self, source: Boundary, target: Boundary, pulse: Pulse) -> Matrix:
        """The single and the double layer's matrices, without the double layer's jump."""
        out = np.full((2, len(target), len(source)), _FLOOR, dtype=np.complex64)
        if self._far:
            waves = self._far.at(target.x_um, target.z_um)
            for layer, sent in zip(out, self._far.sent_by(source), strict=True):
                layer[:] = product(waves, sent)

        def fill(rows: slice) -> None:
            points = target.x_um[rows], target.z_um[rows]
            fill_near(self._kernel, self._phase, source, *points, (out[0, rows], out[1, rows]))

        for _ in in_parallel(fill, _blocks(len(target))):
            pulse()
        return out

    def field(
        self, source: Boundary, u: Matrix, v: Matrix, x_um: Floats, z_um: Floats, pulse: Pulse
    ) -> Matrix:
        """The double layer of `u` less the single layer of `v`, a column for each of theirs."""
        if self._far:
            single, double = self._far.sent_by(source)
            sent = product(double, u) - product(single, v)

        def evaluate(rows: slice) -> Matrix:
            x, z = x_um[rows], z_um[rows]
            out = np.zeros((2, len(x), len(source)), dtype=np.complex64)
            fill_near(self._kernel, self._phase, source, x, z, (out[0], out[1]))
            near = _thin_product(out[1], u) - _thin_product(out[0], v)
            return near + _thin_product(self._far.at(x, z), sent) if self._far else near

        parts = [np.zeros((0, u.shape[1]), dtype=np.complex64)]
        for part in in_parallel(evaluate, _blocks(len(x_um))):
            parts.append(part)
            pulse()
        return np.concatenate(parts)


def product(left: Matrix, right: Matrix) -> Matrix:
    """By SciPy's BLAS, which also solves: NumPy's has its own threads, and the two would fight."""
    return np.asarray(cgemm(1, right.T, left.T).T)


def _thin_product(left: Matrix, right: Matrix) -> Matrix:
    """Without BLAS, for use inside a thread."""
    return np.stack([(left * column).sum(axis=1) for column in right.T], axis=1)


def _blocks(rows: int) -> list[slice]:
    return [slice(first, first + ROWS_A_JOB) for first in range(0, rows, ROWS_A_JOB)]
