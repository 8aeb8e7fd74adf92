"""Read a scan, whatever its maker. The format is told from the content, not the name."""

import re
import struct
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from geyserdesigner.common.errors import InputError
from geyserdesigner.common.files import AnyPath, read_bytes
from geyserdesigner.common.notices import Notice
from geyserdesigner.surfaces.files import dektak, gwyddion, mitutoyo, zygo
from geyserdesigner.surfaces.files.answers import Answers, damaged
from geyserdesigner.surfaces.files.plain import read_plain
from geyserdesigner.surfaces.scan import Scan
from geyserdesigner.tables.sheets import Sheet, read_sheets

SIZE_LIMIT_MB = 100
_BINARY: list[tuple[tuple[bytes, ...], str, Callable[[bytes, str, Answers], Scan]]] = [
    (zygo.MARKS, "Zygo", zygo.read_binary),
    ((dektak.MARK,), "Dektak", dektak.read_opdx),
    ((gwyddion.NATIVE_MARK,), "Gwyddion", gwyddion.read_native),
    ((gwyddion.SIMPLE_MARK,), "Gwyddion", gwyddion.read_simple),
]
_CONVERT = "Export it as XYZ text, or open it in Gwyddion and save it as .gwy"
# By a pattern that their bytes start with.
_UNREAD = {
    rb"\x89HDF": "an HDF5 file, such as Zygo's .datx. Export it from Mx as .dat or .xyz",
    rb"\xd0\xcf\x11\xe0": "an old Excel workbook. Save it as xlsx",
    rb"\\\*File list": "a NanoScope file. Open it in Gwyddion, and save it as .gwy or as text",
    rb"(?s)PK\x03\x04.*main\.xml": f"an X3P file, which is not read. {_CONVERT}",
    rb"[ab](ISO|BCR|NIST)-": f"an SDF file, which is not read. {_CONVERT}",
    rb"DIGITAL SURF|DSCOMPRESSED": f"a Digital Surf file, which is not read. {_CONVERT}",
}
# How bytes that are not what their header promised show themselves.
_DAMAGE = (
    ValueError, LookupError, TypeError, AttributeError, ArithmeticError, RecursionError,
    StopIteration, struct.error,
)  # fmt: skip


def read_scan(path: AnyPath, **answers: Any) -> Scan:
    """A line or an area from Dektak, Gwyddion, Zygo or Mitutoyo, or from a plain table.

    Where a file is in doubt this raises `AmbiguousInput`: call again with the answer as the
    keyword that its question names. Those are `x_unit`, `height_unit`, `step_um`, `column` and
    `decimal_mark`. An answer overrules the file.
    """
    with np.errstate(all="ignore"):
        scan = _read(path, Answers(**answers))
    if not scan.missing_share:
        return scan
    message = (
        f"{np.isnan(scan.heights_um).sum():,} of the {scan.heights_um.size:,} points were not "
        "measured. The RMS height leaves them out, and the spectrum bridges them."
    )
    return replace(scan, notices=(*scan.notices, Notice("missing_points", message)))


def _read(path: AnyPath, answers: Answers) -> Scan:
    name, data = Path(path).name, read_bytes(path, SIZE_LIMIT_MB)
    for marks, maker, read in _BINARY:
        if data.startswith(marks):
            return _unless_damaged(name, maker, read, data, name, answers)
    for mark, advice in _UNREAD.items():
        if re.match(mark, data):
            raise InputError(f"{name} is {advice}.")
    del data
    sheets = read_sheets(path, SIZE_LIMIT_MB)
    if zygo.is_text(sheets[0]):
        return _unless_damaged(name, "Zygo", zygo.read_text, sheets[0], answers)
    if sheet := mitutoyo.find_sheet(sheets):
        return _unless_damaged(name, "Mitutoyo", mitutoyo.read_surftest, sheet, answers)
    return read_plain(max(sheets, key=_text_length), answers)


def _text_length(sheet: Sheet) -> int:
    """Not its rows, since a grid may be wide; and not the tabs of cells that only have a format."""
    return sum(len(line.strip()) for line in sheet.lines)


def _unless_damaged(name: str, maker: str, read: Callable[..., Scan], *arguments: Any) -> Scan:
    try:
        return read(*arguments)
    except InputError:
        raise
    except _DAMAGE as error:
        raise damaged(name, maker) from error
