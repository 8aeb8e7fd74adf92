"""Join spectra of one sample from different instruments."""

from collections.abc import Sequence

import numpy as np

from geyserdesigner.common.errors import InputError
from geyserdesigner.common.notices import Notice
from geyserdesigner.design.spectrum import Spectrum
from geyserdesigner.physics.radiation import SOLAR_RANGE_UM

# One instrument often stops at 2.5 µm and the next starts a step or two later.
_BRIDGED_RATIO = 1.05
_INFRARED_UM = 1.0
_NOTABLE_STEP = 0.05
# Two that share more of their joint range, on a logarithmic scale, are of different samples.
_MOST_SHARED = 0.7


def join(spectra: Sequence[Spectrum]) -> tuple[Spectrum, list[Notice]]:
    """In any order. Two that overlap meet at 2.5 µm if both pass it, and otherwise half way,
    since each instrument is noisiest at its ends."""
    whole, *rest = sorted(spectra, key=lambda spectrum: spectrum.range_um)
    notices: list[Notice] = []
    for longer in rest:
        whole = _joined(whole, longer, notices)
    return whole, notices


def _joined(shorter: Spectrum, longer: Spectrum, notices: list[Notice]) -> Spectrum:
    (first, end), (start, last) = shorter.range_um, longer.range_um
    adds_infrared = first < _INFRARED_UM <= start and last * _BRIDGED_RATIO >= end
    reaches_further = last > end * _BRIDGED_RATIO and start > first * _BRIDGED_RATIO
    differs = np.log(end / start) < _MOST_SHARED * np.log(max(last, end) / first)
    if start < end and not (adds_infrared or (reaches_further and differs)):
        raise InputError(
            f"One spectrum runs from {first:.3g} to {end:.3g} µm and another from {start:.3g} to "
            f"{last:.3g} µm, so one lies within the other, or nearly. Join a solar-range and an "
            "infrared measurement of one sample, and give different samples one at a time."
        )
    solar_end_um = SOLAR_RANGE_UM[1]
    seam_um = solar_end_um if start < solar_end_um < min(end, last) else float(np.sqrt(start * end))
    below, above = shorter.wavelength_um <= seam_um, longer.wavelength_um > seam_um
    gaps = [gap for gap in shorter.gaps_um if gap[1] <= seam_um]
    gaps += [gap for gap in longer.gaps_um if gap[0] > seam_um]
    sides = float(shorter.wavelength_um[below][-1]), float(longer.wavelength_um[above][0])
    in_a_gap = any(low <= seam_um < high for low, high in (*shorter.gaps_um, *longer.gaps_um))
    if start > end * _BRIDGED_RATIO or in_a_gap:
        gaps.append(sides)
    elif abs(step := _near(longer, seam_um) - _near(shorter, seam_um)) > _NOTABLE_STEP:
        message = f"The spectra differ by {abs(step):.2f} in reflectance where they meet"
        advice = "Check that both are of one sample, against calibrated references."
        notices.append(Notice("spectra_disagree", f"{message}, at {seam_um:.3g} µm. {advice}"))
    return Spectrum(
        np.concatenate([shorter.wavelength_um[below], longer.wavelength_um[above]]),
        np.concatenate([shorter.reflectance[below], longer.reflectance[above]]),
        tuple(gaps),
    )


def _near(spectrum: Spectrum, wavelength_um: float) -> float:
    around_um = wavelength_um * np.linspace(0.99, 1.01, 11)
    return float(np.interp(around_um, spectrum.wavelength_um, spectrum.reflectance).mean())
