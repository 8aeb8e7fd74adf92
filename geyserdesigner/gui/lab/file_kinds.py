"""What a dropped file is, told from its name and its first lines. It needs no heavy library."""

import re
import zipfile
import zlib
from dataclasses import dataclass
from pathlib import Path

from geyserdesigner.common.files import marked_encoding

_HEAD_BYTES = 16_000
_SHARED_SUFFIXES = ".csv .txt .tsv .xlsx .asc .dat"
_WORKBOOK_TEXT = ("xl/sharedStrings.xml", "xl/worksheets/sheet1.xml")
# At the start of a line that has this as a whole cell.
_CELL = r'^(?=(.*[,;\t "])?{}([,;\t "]|$))'
_ZYGO = b"\x88\x1b\x03"


@dataclass(frozen=True)
class FileKind:
    """Only files of this kind end in `suffixes`. `signs` is a pattern that their text has.

    Files that end in `unread` are of this kind too, but its reader only says how to export them.
    """

    name: str
    suffixes: str
    signs: str
    several: bool = False
    unread: str = ""

    @property
    def filter(self) -> str:
        """For a file dialog."""
        patterns = " ".join(f"*{end}" for end in f"{_SHARED_SUFFIXES} {self.suffixes}".split())
        return f"{self.name} ({patterns});;All files (*)"


WEATHER = FileKind(
    "Weather",
    ".epw .tm2 .tm3 .json",
    r"latitude|\b(ghi|dni|dhi|t2m)\b|nasa/power|pvgis|\b[gh]\([hi]\)|dry.?bulb|^\W*(year|month)\b",
)
SPECTRUM = FileKind(
    "Spectrum",
    ".jdx .dx .jcamp",
    r"wave ?(length|number)|wellen(l|zahl)|reflect[ai]|%\s?[rt]\b|jcamp|spectr(um|o)|^\W*nm\b|cm-1",
    several=True,
    unread=".sp .spc .spa",
)
CONSTANTS = FileKind(
    "Optical constants",
    ".nk",
    rf"{_CELL.format('n')}(?=.*wave|wl\b)|{_CELL.format('n')}{_CELL.format('k')}|^n\nk$"
    r"|refractive index|extinction coeff",
)
LOG = FileKind(
    "Collector test",
    ".log",
    r"inlet|outlet|\bte?_?(in|out)\b|flow ?rate|mass ?flow|vorlauf|r.{1,2}cklauf|sensor ?\d",
)
SCAN = FileKind(
    "Surface scan",
    ".gwy .gsf .xyz .opdx",
    r"stylus|dektak|mitutoyo|surftest|zygo|profilomet|roughness|^# (channel|width):|\bcut-?off",
    unread=".x3p .sdf .sur .datx",
)
KINDS = (WEATHER, SPECTRUM, CONSTANTS, LOG, SCAN)
# The first's files have the second's signs too: a test log holds weather, for one.
_OUTRANKS = {CONSTANTS: SPECTRUM, LOG: WEATHER}


def kinds_of(path: Path) -> list[FileKind]:
    """Every kind that the file could be. With none, it cannot be opened or is not a table."""
    suffix = path.suffix.lower()
    if named := [kind for kind in KINDS if suffix in f"{kind.suffixes} {kind.unread}".split()]:
        return named
    try:
        head = _head(path)
    except (OSError, ValueError, RuntimeError, EOFError, zipfile.BadZipFile, zlib.error):
        return []
    if head.startswith(_ZYGO):
        return [SCAN]
    text = head.decode(marked_encoding(head) or "latin-1", errors="replace").lower()
    if not text.strip() or text.rstrip("\0").count("\0") > 8 or head.startswith(b"\xff\xd8"):
        return []
    text = text.replace("\r", "\n").removeprefix("\xef\xbb\xbf")
    found = [kind for kind in KINDS if re.search(kind.signs, text, re.MULTILINE)]
    outranked = [_OUTRANKS.get(kind) for kind in found]
    return [kind for kind in found if kind not in outranked] or list(KINDS)


def _head(path: Path) -> bytes:
    if not path.is_file():
        return b""
    if not zipfile.is_zipfile(path):
        with path.open("rb") as file:
            return file.read(_HEAD_BYTES)
    with zipfile.ZipFile(path) as book:
        parts = [book.open(n).read(_HEAD_BYTES) for n in _WORKBOOK_TEXT if n in book.namelist()]
    return re.sub(rb"(<[^<>]*>)+", b"\n", b"".join(parts))
