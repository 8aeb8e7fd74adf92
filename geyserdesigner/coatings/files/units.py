"""Turn a file's readings into micrometres and fractions of reflectance, or ask what they are."""

from dataclasses import dataclass

import numpy as np

from geyserdesigner.coatings.files.scan import Scan, says_wavelength, scale_in, x_unit_in
from geyserdesigner.common.errors import InputError
from geyserdesigner.common.notices import Notice
from geyserdesigner.common.year import Floats
from geyserdesigner.design import kinds
from geyserdesigner.design.spectrum import (
    POINT_LIMIT,
    REFLECTANCE_LIMITS,
    WAVELENGTH_LIMITS_UM,
    Spectrum,
)

X_UNITS = {"nm": "Nanometres", "um": "Micrometres", "cm-1": "Wavenumbers, cm⁻¹"}
SCALES = {"percent": "Percent, 0 to 100", "fraction": "Fractions, 0 to 1"}
QUANTITIES = {"reflectance": "Reflectance", "absorptance": "Absorptance or emittance, 1 − R"}
DECIMAL_MARKS = {"point": "A point", "comma": "A comma"}
_TO_UM = {
    "nm": lambda x: x / 1000,
    "um": lambda x: x,
    "cm-1": lambda x: 10_000 / x,
    "ev": lambda x: 1.239842 / x,
    "angstrom": lambda x: x / 10_000,
}
_PLAUSIBLE_MIDDLE_UM = (0.15, 150.0)
# UV-Vis-NIR instruments stop here, and an FTIR's wavenumbers run further.
_LONGEST_NM = 3400
_MOST_DROPPED_SHARE = 0.25


@dataclass(frozen=True)
class Answers:
    """What a person says of a file. Each counts only where the file leaves it in doubt."""

    x_unit: str | None = None
    scale: str | None = None
    quantity: str | None = None
    decimal_mark: str | None = None

    def __post_init__(self) -> None:
        known = {
            "x_unit": X_UNITS,
            "scale": SCALES,
            "quantity": QUANTITIES,
            "decimal_mark": DECIMAL_MARKS,
        }
        for name, options in known.items():
            if (answer := getattr(self, name)) is not None:
                word = str(answer).replace("µ", "u").replace("μ", "u")
                object.__setattr__(self, name, kinds.Choice(options).check(word))


def spectrum_from(scan: Scan, answers: Answers) -> tuple[Spectrum, list[Notice]]:
    """The reflectance that a scan shows, and a warning for each thing assumed or left out."""
    if not 2 <= len(scan.x) <= POINT_LIMIT:
        raise InputError(
            f"{scan.file} has {len(scan.x):,} readings. A spectrum needs 2 to {POINT_LIMIT:,}."
        )
    notices: list[Notice] = []
    absorbed = _quantity(scan, answers) == "absorptance"
    wavelength_um = wavelengths_um(scan, answers.x_unit, notices)
    values = scan.y / (100 if _scale(scan, answers, notices) == "percent" else 1)
    if absorbed:
        values = 1 - values
        notices.append(_assumed(scan, "gives absorptance, so reflectance is taken as the rest"))
    kept = _possible(scan, wavelength_um, values, notices)
    unique_um, which = np.unique(wavelength_um[kept].round(8), return_inverse=True)
    if len(unique_um) < 2:
        raise InputError(f"{scan.file} has only one wavelength. Check that it is a spectrum.")
    means = np.bincount(which, values[kept]) / np.bincount(which)
    return Spectrum(unique_um, means.round(8), _holes(unique_um)), notices


def _assumed(scan: Scan, what: str) -> Notice:
    return Notice("assumed_unit", f"{scan.file} {what}.")


def _quantity(scan: Scan, answers: Answers) -> str:
    quantity = scan.quantity or answers.quantity
    if quantity is None:
        cause = "does not say what was measured, and transmittance or absorbance would not do"
        raise scan.ask(cause, "quantity", "What are its values?", QUANTITIES)
    if quantity not in QUANTITIES:
        raise InputError(
            f"{scan.file} holds {quantity} ({kinds.quoted(scan.y_label)}), not "
            "reflectance. Measure the coating with an integrating sphere, and export %R."
        )
    return quantity


def wavelengths_um(scan: Scan, answer: str | None, notices: list[Notice]) -> Floats:
    def converted(unit: str) -> Floats:
        with np.errstate(all="ignore"):
            return np.asarray(_TO_UM[unit](scan.x))

    def is_plausible(unit: str | None) -> bool:
        low, high = _PLAUSIBLE_MIDDLE_UM
        return unit is not None and bool(low <= np.median(converted(unit)) <= high)

    stated = x_unit_in(scan.x_label)
    for unit in filter(is_plausible, (stated, answer)):
        return converted(str(unit))
    span = f"runs from {scan.x.min():g} to {scan.x.max():g}"
    possible = {unit: label for unit, label in X_UNITS.items() if is_plausible(unit)}
    if not possible:
        raise InputError(
            f"{scan.file}: the first column {span}, which is not light in nm, µm or cm⁻¹. "
            "Put the wavelengths first."
        )
    guess = "um" if scan.x.max() < 100 else None
    if scan.x.min() >= 100 and (scan.x.max() <= _LONGEST_NM or says_wavelength(scan.x_label)):
        guess = "nm"
    if stated or answer or guess not in possible:
        cause = f"{span}, which cannot be in {stated or answer}" if stated or answer else span
        raise scan.ask(cause, "x_unit", "In what unit?", possible)
    notices.append(_assumed(scan, f"{span} with no unit: taken as {X_UNITS[guess].lower()}"))
    return converted(guess)


def _scale(scan: Scan, answers: Answers, notices: list[Notice]) -> str:
    """Judged by a high reading, not the highest, which may be noise at the end of the range."""
    stated, high = scale_in(scan.y_label), float(np.percentile(scan.y, 90))
    looks = "fraction" if high <= 1.1 else "percent" if high > 2 else None
    if stated and (looks == stated or (looks is None and stated == "percent")):
        return stated
    if answers.scale:
        return answers.scale
    if stated or looks is None:
        cause = f"has readings up to about {high:.3g}" + (
            f", but is marked {stated}" * bool(stated)
        )
        raise scan.ask(cause, "scale", "Are they percent or fractions?", SCALES)
    notices.append(_assumed(scan, f"reads up to about {high:.3g}, with no unit: taken as {looks}"))
    return looks


def _possible(
    scan: Scan, wavelength_um: Floats, values: Floats, notices: list[Notice]
) -> np.ndarray:
    (shortest, longest), (least, most) = WAVELENGTH_LIMITS_UM, REFLECTANCE_LIMITS
    kept = (wavelength_um >= shortest) & (wavelength_um <= longest)
    kept &= (values >= least) & (values <= most)
    dropped = f"{scan.file}: {(~kept).sum():,} of {len(kept):,} readings"
    if kept.mean() < 1 - _MOST_DROPPED_SHARE:
        raise InputError(
            f"{dropped} are far outside 0 to 100% or are at no real wavelength. Check the units, "
            "and that the instrument's reference was taken."
        )
    if not kept.all():
        notices.append(Notice("bad_readings", f"{dropped} are impossible and were left out."))
    if (past := ((values[kept] < -0.01) | (values[kept] > 1.01)).mean()) > 0.02:
        message = f"{scan.file}: {past:.0%} of the readings are below 0 or above 100%."
        notices.append(Notice("bad_readings", f"{message} Check the reference standard."))
    return kept


def _holes(wavelength_um: Floats) -> tuple[tuple[float, float], ...]:
    """Wide steps that stand out from those beside them. An evenly coarse table has none."""
    steps = np.diff(np.log(wavelength_um))
    beside = np.maximum(np.append(steps[1:], 0), np.append(0, steps[:-1]))
    holes = np.flatnonzero((steps > np.log(1.25)) & (steps > 10 * beside) & (beside > 0))
    return tuple((wavelength_um[index], wavelength_um[index + 1]) for index in holes)
