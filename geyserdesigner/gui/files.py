"""New, Open and Save, with the questions that keep work from being lost."""

from pathlib import Path

from PySide6.QtCore import QSettings

from geyserdesigner.common.errors import InputError
from geyserdesigner.design.file import SUFFIX, load_design
from geyserdesigner.design.model import INPUTS, Design
from geyserdesigner.gui.dialogs import ACCEPT, DISCARD, REJECT, ask, tell
from geyserdesigner.gui.document import Document
from geyserdesigner.gui.file_dialogs import ask_where, ask_which, documents_folder, file_name
from geyserdesigner.gui.forms.panel import FormsPanel

_DESIGNS = f"Designs (*{SUFFIX})"
_MOST_RECENT = 8


class Files:
    """Each method that returns a bool says whether the user's request went through."""

    def __init__(self, document: Document, forms: FormsPanel, settings: QSettings) -> None:
        self._document = document
        self._forms = forms
        self._settings = settings

    @property
    def recent(self) -> list[Path]:
        stored = self._settings.value("recent") or []
        # Some settings formats give a list of one back as its only item.
        return [Path(str(name)) for name in (stored if isinstance(stored, list) else [stored])]

    def new(self) -> None:
        if self.may_discard():
            self._document.replace(Design())

    def open(self) -> None:
        if path := ask_which(self._forms, "Open a design", _DESIGNS, self._folder()):
            self.open_path(path)

    def open_path(self, path: Path, *, as_copy: bool = False) -> None:
        path = path.absolute()
        if self._read(path) is None or not self.may_discard():
            return
        # Read again, because the user may just have saved over this very file.
        if design := self._read(path):
            self._document.replace(design, None if as_copy else path)
            if not as_copy:
                self._remember(path)

    def save(self) -> bool:
        path = self._document.path
        return self.save_as() if path is None else self._may_save() and self._write(path)

    def save_as(self) -> bool:
        if not self._may_save():
            return False
        path = self._ask_where()
        return path is not None and self._write(path)

    def may_discard(self) -> bool:
        """Whether the open design may be closed, after offering to save any changes."""
        self._forms.finish_editing()
        if not self._document.modified:
            return True
        answer = ask(
            self._forms,
            f'Save the changes to "{self._document.design.name}"?',
            {"Save": ACCEPT, "Don't save": DISCARD, "Cancel": REJECT},
        )
        return answer == "Don't save" or (answer == "Save" and self.save())

    def _read(self, path: Path) -> Design | None:
        try:
            return load_design(path)
        except InputError as error:
            tell(self._forms, f"{error}\n\nThe open design is unchanged.")
            return None

    def _may_save(self) -> bool:
        self._forms.finish_editing()
        draft = self._document.draft
        if not draft.pending:
            return True
        wrong = "\n".join(
            f"{INPUTS[key].label}: {reason}"
            for key, reason in draft.reasons.items()
            if key in draft.pending
        )
        answer = ask(
            self._forms,
            f"A wrong entry cannot be saved.\n\n{wrong}",
            {"Save the last good values": DISCARD, "Go back and correct": REJECT},
            default="Go back and correct",
        )
        if answer == "Go back and correct":
            self._forms.reveal(next(iter(draft.pending)))
        return answer != "Go back and correct"

    def _ask_where(self) -> Path | None:
        name = self._document.design.name
        start = self._document.path or self._folder() / file_name(name, SUFFIX)
        where = ask_where(self._forms, "Save the design", start, {_DESIGNS: SUFFIX})
        return where[0] if where else None

    def _write(self, path: Path) -> bool:
        try:
            self._document.save(path)
        except InputError as error:
            tell(self._forms, str(error))
            return False
        self._remember(path)
        return True

    def _remember(self, path: Path) -> None:
        paths = list(dict.fromkeys([path, *self.recent]))[:_MOST_RECENT]
        self._settings.setValue("recent", [str(each) for each in paths])

    def _folder(self) -> Path:
        recent = self.recent
        return recent[0].parent if recent else documents_folder()
