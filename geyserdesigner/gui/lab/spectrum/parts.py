"""The files that make up one coating's spectrum. Each is read with its own answers."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from geyserdesigner.charts.figures.coating_words import wavelengths_text
from geyserdesigner.coatings.files.units import QUANTITIES
from geyserdesigner.coatings.from_spectrum import coating_from_spectrum
from geyserdesigner.coatings.joining import join
from geyserdesigner.coatings.reading import Measurement, read_scans, read_spectrum
from geyserdesigner.common.errors import InputError
from geyserdesigner.common.notices import Notice
from geyserdesigner.design.coating import Coating

_GAP = "spectrum_gap"
_UNIT = re.compile(r" [(\[]?(%|%R|R%)[)\]]?$")


@dataclass(frozen=True)
class Part:
    """`samples` names those in the file that could be reflectance, and `sample` the one read."""

    path: Path
    answers: Mapping[str, Any]
    measurement: Measurement
    samples: tuple[str, ...]
    sample: str

    @property
    def _stem(self) -> str:
        return self.path.stem.replace("_", " ")

    @property
    def name(self) -> str:
        return _UNIT.sub("", self.sample) if len(self.samples) > 1 else self._stem

    def coating(self) -> Coating | None:
        """None if the file alone is not enough for one."""
        found = self.measurement
        try:
            return coating_from_spectrum(self.name, found.spectrum, found.source)
        except InputError:
            return None


@dataclass
class Batch:
    """Different samples that came together. Each in turn goes into the library."""

    parts: Sequence[Part]
    added: list[Coating] = field(default_factory=list)

    @property
    def current(self) -> Part | None:
        return next(iter(self.parts[len(self.added) :]), None)


def read_part(path: Path, answers: Mapping[str, Any]) -> Part:
    measurement = read_spectrum(path, **answers)
    scans = read_scans(path, answers.get("decimal_mark"))
    samples = tuple(scan.name for scan in scans if scan.quantity in (*QUANTITIES, None))
    read = (name for name in samples if measurement.source.endswith(f" ({name})."))
    return Part(path, answers, measurement, samples, next(read, ""))


def joined(parts: Sequence[Part]) -> Measurement:
    """Raises `InputError` if they cannot be one spectrum."""
    each = [part.measurement for part in parts]
    spectrum, at_joins = join([measurement.spectrum for measurement in each])
    notices = [notice for one in each for notice in one.notices if notice.code != _GAP]
    gaps = [Notice(_GAP, f"There is no data over {wavelengths_text(g)}.") for g in spectrum.gaps_um]
    source = " ".join(measurement.source for measurement in each)[:3000]
    return Measurement(spectrum, source, (*notices, *at_joins, *gaps))


def are_different_samples(parts: Sequence[Part]) -> bool:
    try:
        joined(parts)
    except InputError:
        return True
    return False


def widens(parts: Sequence[Part], new: Part) -> bool:
    """Whether it reaches well beyond the others, as an infrared scan does a solar one."""
    lows, highs = zip(*(part.measurement.spectrum.range_um for part in parts), strict=True)
    low_um, high_um = new.measurement.spectrum.range_um
    return low_um < min(lows) / 2 or high_um > 2 * max(highs)
