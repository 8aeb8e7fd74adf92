"""Send dropped files to the part of the window that reads them."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QMimeData

from geyserdesigner.design.file import SUFFIX
from geyserdesigner.design.kinds import quoted
from geyserdesigner.gui.dialogs import ACCEPT, REJECT, ask, tell
from geyserdesigner.gui.lab.file_kinds import KINDS, WEATHER, FileKind, kinds_of

if TYPE_CHECKING:
    from geyserdesigner.gui.window import MainWindow

_MOST_FILES = 6


def dropped_files(data: QMimeData) -> list[Path]:
    urls = data.urls()
    if len(urls) > _MOST_FILES or not all(url.isLocalFile() for url in urls):
        return []
    return [Path(url.toLocalFile()) for url in urls]


def take_dropped(window: "MainWindow", paths: Sequence[Path]) -> None:
    if len(paths) == 1 and paths[0].suffix.lower() == SUFFIX:
        window.files.open_path(paths[0])
        return
    found = [kinds_of(path) for path in paths]
    kinds = [kind for kind in KINDS if all(kind in each for each in found)]
    if len(paths) > 1 and not (kinds := [kind for kind in kinds if kind.several]):
        tell(window, "Drop one file at a time. Only spectra can go together.")
        return
    # Any reader can say why a file cannot be opened, or is not a table at all.
    kind = _chosen(window, paths[0], kinds or [WEATHER])
    if kind is WEATHER:
        window.workspaces.show_design()
        window.weather_import.start(paths[0])
    elif kind is not None:
        window.workspaces.take_files(paths, kind)


def _chosen(window: "MainWindow", path: Path, kinds: Sequence[FileKind]) -> FileKind | None:
    """A file that could be of several kinds is for the page in sight, or else is asked about."""
    if len(kinds) == 1:
        return kinds[0]
    lab = window.workspaces.lab
    if lab is not None and lab.isVisible() and (own := [k for k in lab.page.takes if k in kinds]):
        return own[0]
    buttons = {kind.name: ACCEPT for kind in kinds} | {"Cancel": REJECT}
    answer = ask(window, f"What does {quoted(path.name)} hold?", buttons)
    return next((kind for kind in kinds if kind.name == answer), None)
