"""All that has been found out about one surface, for the window and the report."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from geyserdesigner.common.errors import InputError
from geyserdesigner.common.notices import Notice
from geyserdesigner.common.progress import Progress
from geyserdesigner.common.year import Floats
from geyserdesigner.design.coating import ANGLES_DEG, Coating
from geyserdesigner.surfaces.coating import coating_of_results
from geyserdesigner.surfaces.figures import (
    Absorption,
    absorptance_map,
    in_infrared,
    in_sunlight,
)
from geyserdesigner.surfaces.fractal import FractalFit
from geyserdesigner.surfaces.power import PowerSpectrum
from geyserdesigner.surfaces.recipe import Model, Recipe
from geyserdesigner.surfaces.scan import Scan
from geyserdesigner.surfaces.wave.field import Field

MAP_DIMENSIONS = np.linspace(1.05, 1.95, 10)
_MAP_SCALES_UM = np.geomspace(1 / 16, 4, 13)
# Few enough to follow a slider.
_ROUGH_WAVELENGTHS, _ROUGH_RAYS = 15, 200
_MOST_SAMPLING_ERROR = 0.005


@dataclass(frozen=True)
class Light:
    """`angle_deg` is one of `ANGLES_DEG`."""

    angle_deg: int = 0
    polarisation: str = "both"

    @property
    def row(self) -> int:
        return ANGLES_DEG.index(self.angle_deg)


@dataclass(frozen=True, eq=False)
class Measured:
    scan: Scan
    spectrum: PowerSpectrum
    fit: FractalFit

    @property
    def model(self) -> Model | None:
        """The fit, to the figures that are worth showing. None if it gives no D and G."""
        fit = self.fit
        values = (fit.dimension, fit.scale_um, fit.shortest_um, fit.longest_um)
        digits = zip(values, (4, 3, 3, 3), strict=True)
        rounded = [float(f"{value:.{count}g}") for value, count in digits if value is not None]
        return Model(*rounded) if len(rounded) == len(values) else None


@dataclass(frozen=True, eq=False)
class Picture:
    wavelength_um: float
    angle_deg: float
    found: Field


@dataclass(frozen=True, eq=False)
class Map:
    """Absorptance by rays, with a row for each of `MAP_DIMENSIONS` and a column for each G."""

    scales_um: Floats = field(repr=False)
    absorptance: Floats = field(repr=False)
    notices: tuple[Notice, ...]


@dataclass(frozen=True, eq=False)
class Study:
    """`rays` and `waves` are in sunlight at `ANGLES_DEG`. `rays` may be `rough`.

    A typed `emittance` takes the place of `infrared`. With neither, `no_emittance` says why.
    """

    recipe: Recipe
    light: Light
    rays: Absorption
    rough: bool = False
    waves: Absorption | None = None
    infrared: Absorption | None = None
    emittance: float | None = None
    no_emittance: str = ""
    measured: Measured | None = None
    picture: Picture | None = None
    map: Map | None = None

    @property
    def solar(self) -> Absorption:
        """The best that there is."""
        return self.waves or self.rays

    @property
    def notices(self) -> list[Notice]:
        """Doubts about rays no longer matter once there are waves."""
        heat = self.infrared and self.infrared.reflectance  # Its coverage goes with its figure.
        parts = (self.solar, heat, self.picture and self.picture.found)
        found = (notice for part in parts if part for notice in part.notices)
        return list(dict.fromkeys([*found, *self._too_few_wavelengths()]))

    def _too_few_wavelengths(self) -> Iterator[Notice]:
        """The rays' finer spectrum tells how much is lost between the waves' wavelengths."""
        if self.waves is None or self.rough:
            return
        fine, solved_um = self.rays.reflectance, self.waves.reflectance.wavelength_um
        sampled = np.interp(solved_um, fine.wavelength_um, fine.of()[0])
        error = abs(1 - np.average(sampled, weights=self.waves.weights) - self.rays.value())
        if error > _MOST_SAMPLING_ERROR:
            yield Notice(
                "wave_few_wavelengths",
                f"The spectrum varies between the {len(solved_um)} wavelengths that were solved. "
                f"To judge by the rays, that moves the absorptance by about {error:.3f}.",
            )

    @cached_property
    def coating(self) -> Coating | None:
        """None while the rays are rough, or there is no emittance."""
        if (self.rough and not self.waves) or (self.emittance is None and not self.infrared):
            return None
        return coating_of_results("Surface", self.solar, self.infrared, emittance=self.emittance)


def by_rays(recipe: Recipe, progress: Progress, *, rough: bool = False) -> Absorption:
    if not rough:
        return in_sunlight(recipe.surface, ANGLES_DEG, "rays", progress=progress)
    return in_sunlight(
        recipe.surface, ANGLES_DEG, "rays",
        wavelengths=_ROUGH_WAVELENGTHS, rays=_ROUGH_RAYS, progress=progress,
    )  # fmt: skip


def by_waves(recipe: Recipe, progress: Progress) -> Absorption:
    return in_sunlight(recipe.surface, ANGLES_DEG, "wave", progress=progress)


def for_emittance(recipe: Recipe, progress: Progress) -> Absorption:
    found = in_infrared(recipe.surface, progress=progress)
    if found is None:
        end_um = recipe.surface.range_um[1]
        raise InputError(f"The optical constants stop at {end_um:.3g} µm, short of the infrared.")
    return found


def map_scales_um(scale_um: float) -> tuple[float, ...]:
    """The paper's range of G and more, moved by factors of ten until it takes this G in."""
    low, high = _MAP_SCALES_UM[[0, -1]]
    tens = 0.0
    if scale_um and not low <= scale_um <= high:
        tens = round(float(np.log10(scale_um / np.sqrt(low * high))))
    return tuple((_MAP_SCALES_UM * 10.0**tens).tolist())


def map_around(recipe: Recipe, model: Model, light: Light, progress: Progress) -> Map:
    """With the recipe's materials, and the model's lengths."""
    scales_um = map_scales_um(model.scale_um)
    values, notices = absorptance_map(
        recipe.surface, MAP_DIMENSIONS.tolist(), scales_um, (model.shortest_um, model.longest_um),
        angle_deg=light.angle_deg, polarisation=light.polarisation, progress=progress,
    )  # fmt: skip
    return Map(np.array(scales_um), values, notices)
