"""A textured surface's solar absorptance and thermal emittance."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import partial

import numpy as np
from numpy.typing import ArrayLike

from geyserdesigner.coatings import figures
from geyserdesigner.common.errors import InputError
from geyserdesigner.common.notices import Notice
from geyserdesigner.common.progress import Progress, part_of, unwatched
from geyserdesigner.common.year import Floats
from geyserdesigner.design.coating import RATED_C
from geyserdesigner.physics.constants import ZERO_C_K
from geyserdesigner.physics.radiation import SOLAR_RANGE_UM, planck_weights, solar_weights
from geyserdesigner.surfaces.profile import LONGEST_UM, SHORTEST_UM, weierstrass_mandelbrot
from geyserdesigner.surfaces.rays import RAYS
from geyserdesigner.surfaces.reflectance import Reflectance, reflectance_of
from geyserdesigner.surfaces.surface import Surface
from geyserdesigner.surfaces.wave.solution import MEMORY_LIMIT_GB

THERMAL_RANGE_UM = (SOLAR_RANGE_UM[1], 100.0)
WAVELENGTHS = {"rays": 60, "wave": 15}
_Weigh = Callable[[Floats], Floats]
_planck_weights = partial(planck_weights, temperature_k=RATED_C + ZERO_C_K)


@dataclass(frozen=True, eq=False)
class Absorption:
    """A `reflectance`, and the share of the sun or of a black body that each wavelength bears."""

    reflectance: Reflectance
    weights: Floats = field(repr=False)
    notices: tuple[Notice, ...]

    @property
    def coverage(self) -> float:
        """The share of the radiation that the optical constants cover."""
        return min(round(float(self.weights.sum()), 9), 1.0)

    def by_angle(self, polarisation: str = "both") -> Floats:
        """Absorptance, or emittance, at each of `reflectance.angles_deg`."""
        mean = self.reflectance.of(polarisation) @ self.weights / self.weights.sum()
        return np.clip(1 - mean, 0, 1)

    def value(self, polarisation: str = "both") -> float:
        """At the first angle."""
        return float(self.by_angle(polarisation)[0])


def in_sunlight(
    surface: Surface,
    angles_deg: ArrayLike = 0.0,
    method: str = "wave",
    *,
    wavelengths: int | None = None,
    progress: Progress = unwatched,
    memory_gb: float = MEMORY_LIMIT_GB,
    rays: int = RAYS,
) -> Absorption:
    """Solar absorptance under ASTM G173, from `wavelengths` of them (`WAVELENGTHS` by default).

    Raises `InputError` if the optical constants cover too little of the sun. A whole angle
    response, such as `design.coating.ANGLES_DEG`, takes the wave solver twice as long as one
    angle, but a solve for each angle where the period is under 24 wavelengths.
    """
    count = wavelengths or WAVELENGTHS.get(method, 2)
    grid_um = _grid(surface, SOLAR_RANGE_UM, solar_weights, figures.LEAST_SOLAR_COVERAGE, count)
    if grid_um is None:
        raise InputError(
            "The optical constants run from {:.3g} to {:.3g} µm, and a solar absorptance needs "
            "{:.0%} of the sun's energy between 0.3 and 2.5 µm. Choose another material, or one "
            "wavelength.".format(*surface.range_um, figures.LEAST_SOLAR_COVERAGE)
        )
    found = reflectance_of(
        surface, grid_um, angles_deg, method,
        progress=progress, memory_gb=memory_gb, weigh=solar_weights, rays=rays,
    )  # fmt: skip
    return _absorption(found, solar_weights(grid_um), "sunlight")


def in_infrared(
    surface: Surface,
    method: str = "wave",
    *,
    progress: Progress = unwatched,
    memory_gb: float = MEMORY_LIMIT_GB,
) -> Absorption | None:
    """Emittance square on at 100 °C. None if the optical constants do not reach far enough."""
    grid_um = infrared_grid_um(surface)
    if grid_um is None:
        return None
    found = reflectance_of(
        surface, grid_um, 0.0, method, progress=progress, memory_gb=memory_gb, weigh=_planck_weights
    )
    return _absorption(found, _planck_weights(grid_um), f"a black body's heat at {RATED_C:g} °C")


def infrared_grid_um(surface: Surface) -> Floats | None:
    """The wavelengths for an emittance. None if the optical constants cover too little heat."""
    least, count = figures.LEAST_THERMAL_COVERAGE, 2 * WAVELENGTHS["wave"]
    return _grid(surface, THERMAL_RANGE_UM, _planck_weights, least, count)


def absorptance_map(
    surface: Surface,
    dimensions: Sequence[float],
    scales_um: Sequence[float],
    lengths_um: tuple[float, float] = (SHORTEST_UM, LONGEST_UM),
    *,
    angle_deg: float = 0.0,
    method: str = "rays",
    polarisation: str = "both",
    progress: Progress = unwatched,
) -> tuple[Floats, tuple[Notice, ...]]:
    """Solar absorptance with a row for each D and a column for each G, and one notice of a kind.

    The surface gives the materials only. By waves, each cell is a whole spectrum's work.
    """
    profiles = [weierstrass_mandelbrot(d, g, *lengths_um) for d in dimensions for g in scales_um]
    values, notices = np.zeros(len(profiles)), dict[str, Notice]()
    # The steepest goes first, so that a map too big for memory is refused at once.
    order = sorted(range(len(profiles)), key=lambda cell: -profiles[cell].steepest_slope)
    for done, cell in enumerate(order):
        found = in_sunlight(
            replace(surface, profile=profiles[cell]), angle_deg, method,
            wavelengths=WAVELENGTHS["wave"], rays=RAYS // 2,
            progress=part_of(progress, done / len(order), (done + 1) / len(order)),
        )  # fmt: skip
        values[cell] = found.value(polarisation)
        notices = {notice.code: notice for notice in found.notices} | notices
    return values.reshape(len(dimensions), len(scales_um)), tuple(notices.values())


def _grid(
    surface: Surface, range_um: tuple[float, float], weigh: _Weigh, least: float, count: int
) -> Floats | None:
    """Wavelengths that crowd where the energy is. None if they would cover too little of it."""
    low, high = max(surface.range_um[0], range_um[0]), min(surface.range_um[1], range_um[1])
    fine_um = np.geomspace(low, high, 400)
    if low >= high or (weights := weigh(fine_um)).sum() < least:
        return None
    # With straight lines between points, the error is least if they go as the cube root of weight.
    marks = np.append(0, np.cumsum(np.cbrt(weights[1:] + weights[:-1]) + 1e-9))
    grid_um = np.interp(np.linspace(0, marks[-1], max(count, 2)), marks, fine_um)
    return np.unique(grid_um.round(4).clip(low, high))


def _absorption(found: Reflectance, weights: Floats, radiation: str) -> Absorption:
    notices = found.notices
    if weights.sum() < 0.99:
        message = f"The optical constants cover {weights.sum():.1%} of {radiation}."
        notices += (Notice("partial_coverage", f"{message} The figure is the mean over that."),)
    return Absorption(found, weights, notices)
