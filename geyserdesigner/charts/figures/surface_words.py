"""How a textured surface's figures are written, in the window and the report alike."""

import math
from typing import NamedTuple

from geyserdesigner.charts.figures.coating_words import share_text
from geyserdesigner.charts.numbers import with_unit, written
from geyserdesigner.design.coating import RATED_C
from geyserdesigner.surfaces.scan import Scan
from geyserdesigner.surfaces.study import Light, Measured, Study
from geyserdesigner.surfaces.wave.solution import ENERGY_TOLERANCE

POLARISATIONS = {"both": "Unpolarised", "te": "TE", "tm": "TM"}
UNKNOWN = "–"
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


class Said(NamedTuple):
    figure: str
    remark: str = ""


def number_text(value: float) -> str:
    """To three figures, however small or large.

    >>> number_text(0.0123), number_text(2.5e-7), number_text(1e-5), number_text(0)
    ('0.0123', '2.5×10⁻⁷', '10⁻⁵', '0')
    """
    if value == 0 or 1e-3 <= abs(value) < 1e5:
        return written(value)
    digits, power = f"{value:.2e}".split("e")
    return f"{written(float(digits))}×10{str(int(power)).translate(_RAISED)}".removeprefix("1×")


def length_text(length_um: float) -> str:
    return f"{number_text(length_um)} µm"


def height_unit(reach_um: float) -> tuple[str, float]:
    """The unit that suits heights of this size, and how many of it make a micrometre."""
    return ("nm", 1000.0) if 0 < reach_um < 0.5 else ("µm", 1.0)


def height_text(height_um: float) -> str:
    unit, factor = height_unit(height_um)
    return with_unit(factor * height_um, unit)


def light_text(light: Light) -> str:
    angle = f"at {light.angle_deg}°" if light.angle_deg else "square on"
    return f"{POLARISATIONS[light.polarisation]} light, {angle}"


def scan_text(scan: Scan) -> str:
    rows, columns = scan.heights_um.shape
    if not scan.is_area:
        return f"A line of {columns:,} points over {length_text(scan.x_um[-1])}"
    size = f"{number_text(scan.x_um[-1])} × {length_text((scan.row_step_um or 0) * (rows - 1))}"
    return f"An area of {columns:,} × {rows:,} points over {size}"


def result_names() -> list[str]:
    return ["Solar absorptance α", f"Emittance ε at {RATED_C:g} °C", "Energy error"]


def results(study: Study) -> list[Said]:
    """One for each of `result_names`."""
    return [_absorptance(study), _emittance(study), _energy_error(study)]


FIT_NAMES = ("Dimension D", "Scale G", "Fractal range", "R²", "RMS height")


def fit_results(measured: Measured) -> list[Said]:
    """One for each of `FIT_NAMES`."""
    fit, rms = measured.fit, Said(height_text(measured.scan.rms_um), "With the tilt removed")
    if fit.shortest_um is None or fit.longest_um is None or fit.r_squared is None:
        return [Said(UNKNOWN, "Not fractal"), *[Said(UNKNOWN)] * 3, rms]
    dimension = UNKNOWN if fit.dimension is None else f"{fit.dimension:.3f}"
    decades = math.log10(fit.longest_um / fit.shortest_um)
    lengths = f"{number_text(fit.shortest_um)}–{length_text(fit.longest_um)}"
    return [
        Said(dimension, "Fractal" if fit.is_fractal else "Not fractal"),
        Said(UNKNOWN if fit.scale_um is None else length_text(fit.scale_um)),
        Said(lengths, f"{decades:.1f} decades" if fit.is_fractal else "Tried, but not fractal"),
        Said(f"{fit.r_squared:.3f}", "Of the averaged spectrum"),
        rms,
    ]


def _absorptance(study: Study) -> Said:
    rays = f"{study.rays.value():.3f}"
    if study.waves:
        return Said(f"{study.waves.value():.3f}", f"Rigorous. Rays gave {rays}")
    doubted = study.rays.reflectance.notices
    return Said(rays, "Rays, not to be trusted" if doubted else "By rays, a preview")


def _emittance(study: Study) -> Said:
    if study.emittance is not None:
        return Said(f"{study.emittance:.3f}*", "* Assumed: it was typed in")
    if study.infrared is None:
        return Said(UNKNOWN, "Not known" if study.no_emittance else "Not yet solved")
    covered = share_text(study.infrared.coverage, 0)
    return Said(f"{study.infrared.value():.3f}", f"Rigorous, over {covered} of the heat")


def _energy_error(study: Study) -> Said:
    error = study.waves.reflectance.worst_energy_error if study.waves else None
    if study.waves is None or error is None:
        return Said(UNKNOWN, "No rigorous solution yet")
    verdict = "Failed its checks" if study.waves.reflectance.notices else "Passed its checks"
    return Said(
        number_text(float(f"{abs(error):.1e}")), f"{verdict}. The limit is {ENERGY_TOLERANCE}"
    )
