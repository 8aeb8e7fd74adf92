"""Read a fluid's spectrum: its extinction, or its transmittance or absorbance along a path."""

import math
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from geyserdesigner.absorbing.optics import WAVELENGTHS_NM, water_per_cm
from geyserdesigner.coatings.files.scan import Scan, scale_in, scan_named
from geyserdesigner.coatings.files.units import SCALES, Answers, wavelengths_um
from geyserdesigner.coatings.reading import read_scans
from geyserdesigner.common.errors import InputError
from geyserdesigner.common.files import AnyPath
from geyserdesigner.common.notices import Notice
from geyserdesigner.common.year import Floats
from geyserdesigner.design import kinds
from geyserdesigner.tables.cells import words
from geyserdesigner.tables.questions import flag

QUANTITIES = {
    "transmittance": "Transmittance",
    "absorbance": "Absorbance, −log₁₀ T",
    "per-cm": "Extinction coefficient, 1/cm",
    "per-mm": "Extinction coefficient, 1/mm",
    "per-m": "Extinction coefficient, 1/m",
}
BLANKS = {"air": "Air, or an empty cell", "water": "The same cell with water in it"}
_PER_CM = {"per-cm": 1.0, "per-mm": 10.0, "per-m": 0.01}
_PER_LENGTH = re.compile(r"\b(?:1|per) (cm|mm|m)\b|\b(cm|mm|m) 1\b")
_OPTIONS: dict[str, Any] = {
    "quantity": kinds.Choice(QUANTITIES),
    "path_mm": kinds.Number(0.001, 1000, "mm"),
    "blank": kinds.Choice(BLANKS),
}
# A spectrophotometer cannot tell less light than this from none.
_DARKEST = 1e-4
_MOST_PER_CM = 1e6
# Noise takes a clear sample a little past 100%. So much gain along a path is no longer noise.
_MOST_GAIN, _MOST_BAD_SHARE = 0.2, 0.25


@dataclass(frozen=True)
class FluidSpectrum:
    """Rows of wavelength in nm and extinction in 1/cm, and what was assumed in reading them."""

    name: str
    extinction: tuple[tuple[float, ...], ...]
    notices: tuple[Notice, ...]

    @property
    def values(self) -> dict[str, Any]:
        """For `Rig.with_values`: the fluid as it was measured, undiluted."""
        return {"name": self.name, "extinction": self.extinction, "fraction": 1.0}


def read_fluid(path: AnyPath, *, sample: str | None = None, **answers: Any) -> FluidSpectrum:
    """One sample's spectrum from 300 to 2,600 nm, from an instrument's export or a table.

    Where the file leaves a doubt this raises `AmbiguousInput`: call again with the answer as the
    keyword that its question names. Those are `sample`, `quantity`, `path_mm`, `blank`, `x_unit`,
    `scale` and `decimal_mark`. Transmittance and absorbance always need `path_mm` and `blank`.
    """
    own = {name: _checked(name, answers.pop(name, None)) for name in _OPTIONS}
    given, notices = Answers(**answers), list[Notice]()
    scan = _chosen(_scans(path, given.decimal_mark), sample)
    if len(scan.x) < 2:
        raise InputError(f"{scan.file} has too few readings. A spectrum needs two or more.")
    wavelength_nm = (1000 * wavelengths_um(scan, given.x_unit, notices)).round(5)
    inside = (wavelength_nm >= WAVELENGTHS_NM[0]) & (wavelength_nm <= WAVELENGTHS_NM[-1])
    if len(np.unique(wavelength_nm[inside].round(1))) < 2:
        raise InputError(f"{scan.file} needs two readings or more between 300 and 2,600 nm.")
    wavelength_nm, readings = wavelength_nm[inside], scan.y[inside]
    water = np.interp(wavelength_nm, WAVELENGTHS_NM, water_per_cm())
    quantity = _quantity(scan, own["quantity"])
    if quantity in _PER_CM:
        per_cm = readings * _PER_CM[quantity]
        _refuse_if_many(scan, (per_cm < 0) | (per_cm > _MOST_PER_CM), notices)
    else:
        depths = _optical_depths(scan, readings, quantity, given.scale, notices)
        path_cm, blank = _cell(scan, own)
        per_cm = depths / path_cm + (water if blank == "water" else 0)
        # Where no light came through, the fluid is at least as dark as its water.
        per_cm = np.where(depths >= -math.log(_DARKEST), np.maximum(per_cm, water), per_cm)
    rows = _thinned(wavelength_nm, np.clip(per_cm, 0, _MOST_PER_CM))
    return FluidSpectrum(Path(path).stem[:200], rows, tuple(notices))


def _scans(path: AnyPath, decimal_mark: str | None) -> list[Scan]:
    try:
        return read_scans(path, decimal_mark)
    except InputError as error:
        # The reader is shared with coatings, and asks for what they need.
        error.args = (str(error).replace("one of reflectance", "one of the fluid's readings"),)
        raise


def _checked(option: str, answer: Any) -> Any:
    try:
        return None if answer is None else _OPTIONS[option].check(answer)
    except InputError as error:
        raise InputError(f"{flag(option)}: {error}") from None


def _chosen(scans: list[Scan], wanted: str | None) -> Scan:
    if len(scans) == 1:
        return scans[0]
    if wanted is not None and (scan := scan_named(scans, str(wanted))):
        return scan
    cause = f"has {len(scans)} samples" + (f", and none is {kinds.quoted(wanted)}" * bool(wanted))
    raise scans[0].ask(cause, "sample", "Which is meant?", {s.name: s.name for s in scans})


def _quantity(scan: Scan, answer: str | None) -> str:
    label = words(scan.y_label.replace("⁻¹", "-1").replace("(/", "(1/"))
    if unit := _PER_LENGTH.search(label):
        return f"per-{unit[1] or unit[2]}"
    # "Extinction" alone is absorbance to a chemist, and a coefficient to a physicist.
    stated = None if re.search("extin[ck]|coeff|absorption", label) else scan.quantity
    if stated is not None and stated not in QUANTITIES:
        raise InputError(
            f"{scan.file} holds {stated} ({kinds.quoted(scan.y_label)}). Measure the light that "
            "passes through the fluid, and export %T or absorbance."
        )
    if quantity := stated or answer:
        return quantity
    cause = "does not say what was measured, or in what unit"
    raise scan.ask(cause, "quantity", "What are its values?", QUANTITIES)


def _cell(scan: Scan, answers: dict[str, Any]) -> tuple[float, str]:
    if answers["path_mm"] is None:
        cause = "was measured through a cell of some length"
        raise scan.ask(cause, "path_mm", "How long was the path, in mm?", {})
    if answers["blank"] is None:
        cause = "leaves out the water's own absorption if water was the reference"
        raise scan.ask(cause, "blank", "What was the reference?", BLANKS)
    return answers["path_mm"] / 10, answers["blank"]


def _optical_depths(
    scan: Scan, readings: Floats, quantity: str, scale: str | None, notices: list[Notice]
) -> Floats:
    if quantity == "absorbance":
        _refuse_if_many(scan, (readings < -math.log10(1 + _MOST_GAIN)) | (readings > 20), notices)
        return np.asarray(np.clip(readings, 0, 20) * math.log(10))
    # A dark fluid may pass under 1%, so small readings do not prove that they are fractions.
    scale = scale_in(scan.y_label) or scale or ("percent" if np.median(readings) > 2 else None)
    if scale is None:
        cause = f"has readings up to {readings.max():.3g}, with no unit"
        raise scan.ask(cause, "scale", "Are they percent or fractions?", SCALES)
    passed = readings / (100 if scale == "percent" else 1)
    _refuse_if_many(scan, (passed > 1 + _MOST_GAIN) | (passed < -_MOST_GAIN), notices)
    if dark := np.count_nonzero(passed <= _DARKEST):
        message = (
            f"{scan.file}: no light came through at {dark:,} of {len(passed):,} wavelengths, where "
            "the fluid may be darker than is shown. Measure again with a shorter path."
        )
        notices.append(Notice("bad_readings", message))
    return np.where(passed <= _DARKEST, -math.log(_DARKEST), -np.log(np.clip(passed, _DARKEST, 1)))


def _refuse_if_many(scan: Scan, bad: Any, notices: list[Notice]) -> None:
    said = f"{scan.file}: {bad.sum():,} of {len(bad):,} readings are impossible"
    if bad.mean() > _MOST_BAD_SHARE:
        raise InputError(f"{said}. Check what they measure, and their unit.")
    if bad.any():
        notices.append(Notice("bad_readings", f"{said}, and were brought within range."))


def _thinned(wavelength_nm: Floats, per_cm: Floats) -> tuple[tuple[float, float], ...]:
    """At most one mean for each step of the model's grid, with the two ends kept apart."""
    bins = np.searchsorted(WAVELENGTHS_NM, wavelength_nm - 2.5)
    bins[wavelength_nm == wavelength_nm.min()] = -1
    bins[wavelength_nm == wavelength_nm.max()] = len(WAVELENGTHS_NM)
    which = np.unique(bins, return_inverse=True)[1]
    means = (np.bincount(which, row) / np.bincount(which) for row in (wavelength_nm, per_cm))
    return tuple((round(float(nm), 2), float(f"{mu:.5g}")) for nm, mu in zip(*means, strict=True))
