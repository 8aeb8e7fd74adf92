"""Read reflectance from a spectrophotometer's or an FTIR's export, whoever made it."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from geyserdesigner.coatings.files.columns import table_scans
from geyserdesigner.coatings.files.jcamp import is_jcamp, jcamp_scans
from geyserdesigner.coatings.files.scan import Scan, scan_named
from geyserdesigner.coatings.files.units import QUANTITIES, Answers, spectrum_from
from geyserdesigner.coatings.joining import join
from geyserdesigner.common.errors import InputError
from geyserdesigner.common.files import AnyPath, marked_encoding, read_bytes
from geyserdesigner.common.notices import Notice
from geyserdesigner.design.kinds import quoted
from geyserdesigner.design.spectrum import Spectrum
from geyserdesigner.tables.questions import AmbiguousInput, Choice, Question
from geyserdesigner.tables.sheets import read_sheets

SIZE_LIMIT_MB = 20
_INSTRUMENTS_OWN = (".sp", ".spc", ".spa")


@dataclass(frozen=True)
class Measurement:
    """A sample's spectrum, a sentence on where it came from, and what was assumed in reading it."""

    spectrum: Spectrum
    source: str
    notices: tuple[Notice, ...]


def read_spectrum(
    *paths: AnyPath, sample: str | Sequence[str] | None = None, **answers: str | None
) -> Measurement:
    """One sample's reflectance, from one file or from several that are joined.

    Where a file is in doubt this raises `AmbiguousInput`: call again with the answer as the
    keyword that its question names. Those are `x_unit`, `scale`, `quantity`, `decimal_mark` and
    `sample`, which is a name or a number from 1, or a list of them when several files need one.
    """
    given, wanted = Answers(**answers), [sample] if isinstance(sample, str) else sample or []
    scans = [
        scan for path in paths for scan in _chosen(read_scans(path, given.decimal_mark), wanted)
    ]
    read = [spectrum_from(scan, given) for scan in scans]
    spectrum, notices = join([spectrum for spectrum, _ in read])
    notices = [notice for _, found in read for notice in found] + notices
    notices += [
        Notice("spectrum_gap", f"There is no data from {low:.3g} to {high:.3g} µm.")
        for low, high in spectrum.gaps_um
    ]
    origins = " and ".join(f"{scan.file} ({scan.name})" for scan in scans)
    return Measurement(spectrum, f"Measured: {origins[:2000]}.", tuple(notices))


def read_scans(path: AnyPath, decimal_mark: str | None = None) -> list[Scan]:
    """Every sample in a file, whatever was measured, each with a name of its own."""
    _refuse_binary(Path(path))
    scans: list[Scan] = []
    failures = []
    for sheet in read_sheets(path, SIZE_LIMIT_MB):
        try:
            with np.errstate(all="ignore"):
                scans += jcamp_scans(sheet) if is_jcamp(sheet) else table_scans(sheet, decimal_mark)
        except InputError as error:
            # A workbook's sheet of notes is no fault, but a spectrum that cannot be read is.
            if "no rows of numbers" not in str(error) and "needs a column" not in str(error):
                raise
            failures.append(error)
    if not scans:
        raise failures[0]
    counts = Counter(scan.name for scan in scans)
    return [
        scan
        if scan.name and counts[scan.name] == 1
        else replace(scan, name=f"{scan.name} #{number}".strip())
        for number, scan in enumerate(scans, start=1)
    ]


def _refuse_binary(path: Path) -> None:
    """These formats share no mark, and some instruments write text under the same names."""
    if path.suffix.lower() in _INSTRUMENTS_OWN:
        data = read_bytes(path, SIZE_LIMIT_MB)
        if marked_encoding(data) is None and b"\0" in data.rstrip(b"\0"):
            raise InputError(
                f"{path.name} is in an instrument's own format, which is not read. Open it in "
                "the instrument's program, and export it as CSV, ASCII text or JCAMP-DX."
            )


def _chosen(scans: list[Scan], wanted: Sequence[str]) -> list[Scan]:
    if len(scans) == 1:
        return scans
    found = (scan_named(scans, name) for name in wanted)
    if picked := list(dict.fromkeys(filter(None, found))):
        return picked
    usable = [scan for scan in scans if scan.quantity in (*QUANTITIES, None)]
    reflecting = [scan for scan in usable if scan.quantity == "reflectance"]
    file = scans[0].file
    if not usable:
        held = " and ".join(sorted({str(scan.quantity) for scan in scans}))
        raise InputError(
            f"{file} holds {held} in its {len(scans)} samples, and no reflectance. "
            "Measure the coating with an integrating sphere, and export %R."
        )
    if len(reflecting or usable) == 1 and not wanted:
        return reflecting or usable
    cause = f"{file} has {len(scans)} samples"
    cause += f", and none is {quoted(wanted[0])}." if wanted else "."
    choices = tuple(Choice(scan.name, scan.name) for scan in usable)
    raise AmbiguousInput(cause, Question("sample", "Which is meant?", choices, scans[0].preview))
