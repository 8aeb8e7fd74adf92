"""Asking where to save, and which file to read."""

import re
from collections.abc import Mapping
from pathlib import Path

from PySide6.QtCore import QLocale, QStandardPaths
from PySide6.QtWidgets import QFileDialog, QWidget

from geyserdesigner.gui.dialogs import ACCEPT, REJECT, ask

POINT_CSV = "CSV with a decimal point: 1.5 (*.csv)"
COMMA_CSV = "CSV with a decimal comma: 1,5 (*.csv)"


def csv_filters() -> dict[str, str]:
    """First comes the one that this computer's Excel expects."""
    filters = [POINT_CSV, COMMA_CSV]
    return dict.fromkeys(filters[::-1] if QLocale().decimalPoint() == "," else filters, ".csv")


def documents_folder() -> Path:
    """Or else home. A dialog with nowhere to start opens in the program's own folder."""
    name = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
    return Path(name) if name and Path(name).is_dir() else Path.home()


def ask_which(parent: QWidget, title: str, kinds: str, start: Path | None = None) -> Path | None:
    """`kinds` is the first file filter."""
    folder, filters = str(start or documents_folder()), f"{kinds};;All files (*)"
    name, _ = QFileDialog.getOpenFileName(parent, title, folder, filters)
    return Path(name) if name else None


def file_name(title: str, suffix: str) -> str:
    """A name that Windows accepts.

    >>> file_name('Khan: "east" roof?', ".geyser")
    'Khan east roof.geyser'
    """
    words = re.sub(r'[<>:"/\\|?*\x00-\x1f]', " ", title).split()
    return (" ".join(words)[:60].strip(". ") or "Design") + suffix


def ask_where(
    parent: QWidget, title: str, start: Path, suffixes: Mapping[str, str]
) -> tuple[Path, str] | None:
    """A path that ends in one of the `suffixes`, which go by file filter, and the filter chosen."""
    name, chosen = QFileDialog.getSaveFileName(parent, title, str(start), ";;".join(suffixes))
    if not name:
        return None
    chosen = chosen if chosen in suffixes else next(iter(suffixes))
    if Path(name).suffix.lower() in suffixes.values():
        return Path(name), chosen
    # The file dialog has not asked about this name, only about the one without the suffix.
    path, buttons = Path(name + suffixes[chosen]), {"Replace": ACCEPT, "Cancel": REJECT}
    if path.exists() and ask(parent, f"Replace {path.name}?", buttons) != "Replace":
        return None
    return path, chosen
