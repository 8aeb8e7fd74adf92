"""A textured surface as a coating that a design can use."""

import numpy as np

from geyserdesigner.coatings.from_spectrum import coating_from_spectrum
from geyserdesigner.common.errors import InputError
from geyserdesigner.common.progress import Progress, part_of, unwatched
from geyserdesigner.design.coating import ANGLES_DEG, Coating
from geyserdesigner.design.spectrum import Spectrum
from geyserdesigner.surfaces.figures import (
    Absorption,
    in_infrared,
    in_sunlight,
    infrared_grid_um,
)
from geyserdesigner.surfaces.surface import Surface

METHOD_NAMES = {"rays": "rays", "wave": "Maxwell's equations"}
_SOLAR_SHARE = 0.9


def results_for_coating(
    name: str,
    surface: Surface,
    method: str = "wave",
    *,
    emittance: float | None = None,
    progress: Progress = unwatched,
) -> tuple[Absorption, Absorption | None]:
    """In sunlight and in the infrared. A bad name or emittance is refused before the long work.

    `emittance` takes the place of the computed one, and is needed where the optical constants
    stop short of the infrared. The method is for sunlight: heat always needs the wave solver.
    """
    Coating(name, 1.0, 1.0 if emittance is None else emittance, "")
    if emittance is None and infrared_grid_um(surface) is None:
        raise _no_emittance(surface)
    solar = in_sunlight(surface, ANGLES_DEG, method, progress=part_of(progress, 0, _SOLAR_SHARE))
    if emittance is not None:
        return solar, None
    return solar, in_infrared(surface, progress=part_of(progress, _SOLAR_SHARE, 1))


def coating_of_results(
    name: str, solar: Absorption, infrared: Absorption | None, *, emittance: float | None = None
) -> Coating:
    """At once, from `in_sunlight(surface, ANGLES_DEG)` and `in_infrared(surface)`.

    The results' doubts go into the coating's source, so that they stay with it.
    """
    found, surface = solar.reflectance, solar.reflectance.surface
    if emittance is None and infrared is None:
        raise _no_emittance(surface)
    if len(found.angles_deg) < 2:
        raise InputError("A coating needs its absorptance at angles from 0° to 90°.")
    parts = [solar, infrared] if infrared else [solar]
    spectra = [part.reflectance.spectrum() for part in parts]
    wavelength_um, first = np.unique(
        np.concatenate([each.wavelength_um for each in spectra]), return_index=True
    )
    spectrum = Spectrum(wavelength_um, np.concatenate([s.reflectance for s in spectra])[first])
    doubts = [n.message for part in parts for n in part.reflectance.notices]
    constants = "; ".join(material.source.split(". ")[0] for material in surface.materials)
    source = f"{_opening(found.method)}{surface.describe()}. Optical constants: {constants}."
    return coating_from_spectrum(
        name,
        spectrum,
        " ".join([source[:1500], *doubts])[:3000],
        emittance=emittance,
        by_angle=(found.angles_deg, solar.by_angle()),
    )


def method_of(coating: Coating) -> str | None:
    """The method that made a coating from a surface. None for any other coating."""
    return next((each for each in METHOD_NAMES if coating.source.startswith(_opening(each))), None)


def _opening(method: str) -> str:
    return f"Computed by {METHOD_NAMES[method]} for "


def _no_emittance(surface: Surface) -> InputError:
    return InputError(
        f"The optical constants stop at {surface.range_um[1]:.3g} µm, too short for an "
        "emittance. Type the emittance, or choose a material that reaches 12 µm.",
        "coating.emittance",
    )
