"""File > Export, Preview and Print. The reports' own code is loaded when one is first wanted."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QSettings
from PySide6.QtWidgets import QWidget

from geyserdesigner.common.files import write_atomically
from geyserdesigner.common.progress import Progress
from geyserdesigner.gui import engine
from geyserdesigner.gui.dialogs import tell
from geyserdesigner.gui.export.strip import ExportStrip
from geyserdesigner.gui.export.task import Task
from geyserdesigner.gui.file_dialogs import (
    COMMA_CSV,
    ask_where,
    csv_filters,
    documents_folder,
    file_name,
)
from geyserdesigner.report.choices import KINDS

if TYPE_CHECKING:
    from geyserdesigner.gui.window import MainWindow
    from geyserdesigner.report.context import Context
    from geyserdesigner.report.pages.book import Book
    from geyserdesigner.simulation.result import Result
    from geyserdesigner.studies.sizing.outcome import Outcome

_NO_FIRM = "To head it with your firm's name, use File > Installer's details."


class Exports:
    """The engineering report takes in `search` and `pinned`, where the window has set them."""

    def __init__(self, window: "MainWindow", settings: QSettings) -> None:
        self._window, self.settings = window, settings
        self.search: Outcome | None = None
        self.pinned: Sequence[Result] = ()
        self.task = Task(window)
        self.strip = ExportStrip(self.task)
        self.task.failed.connect(lambda reason: tell(window, reason))

    def stop(self) -> None:
        self.task.cancel()

    def edit_details(self) -> None:
        from geyserdesigner.gui.export.details import edit_details

        edit_details(self._window, self.settings)

    def preview(self, *, then_print: bool = False) -> None:
        from geyserdesigner.gui.export.preview import Preview

        if self._ready():
            dialog = Preview(self._window, self, then_print=then_print)
            dialog.exec()
            dialog.deleteLater()

    def print(self) -> None:
        self.preview(then_print=True)

    def save_pdf(self, kind: str) -> None:
        from geyserdesigner.report.pages.printing import pdf_steps

        if self._ready() and (path := self.where_for_pdf(self._window, kind)):

            def paint(book: "Book") -> None:
                note = _NO_FIRM if kind == "proposal" and not book.report.author else ""
                self.task.in_steps(
                    pdf_steps(book),
                    lambda pdf: write_apart(self.task, self.strip, path, lambda _: pdf, note),
                )

            self.strip.label.setText(f"Making {path.name}…")
            self.make_book(self.task, kind, paint)

    def save_workbook(self) -> None:
        from geyserdesigner.report.export import xlsx_bytes

        suffixes = {"Excel workbook (*.xlsx)": ".xlsx"}
        if self._ready() and (where := self._where(self._window, "Workbook", suffixes)):
            context = self._context_maker()
            self._write(where[0], lambda progress: xlsx_bytes(context(progress)))

    def save_hours(self) -> None:
        from geyserdesigner.report.export import csv_bytes

        if self._ready() and (where := self._where(self._window, "Hours", csv_filters())):
            context, comma = self._context_maker(), where[1] == COMMA_CSV
            self._write(where[0], lambda step: csv_bytes(context(step), decimal_comma=comma))

    def make_book(self, task: Task, kind: str, then: Callable[["Book"], object]) -> None:
        from geyserdesigner.gui.export.details import paper_of
        from geyserdesigner.report.documents import report_of
        from geyserdesigner.report.pages.book import set_book

        context, paper = self._context_maker(), paper_of(self.settings)
        task.apart(
            lambda progress: report_of(context(progress), kind),
            lambda report: task.in_steps(set_book(report, paper), then),
        )

    def where_for_pdf(self, parent: QWidget, kind: str) -> Path | None:
        where = self._where(parent, KINDS[kind], {"PDF (*.pdf)": ".pdf"})
        return where[0] if where else None

    def _context_maker(self) -> Callable[[Progress], "Context"]:
        """For the design as it is now, which the window's result may not have caught up with."""
        from geyserdesigner.report.context import Context
        from geyserdesigner.report.installer import remembered

        design, search, pinned = self._window.document.design, self.search, tuple(self.pinned)
        coatings, surface = self._window.workspaces.compared, self._window.workspaces.bench.surface
        return lambda progress: Context(
            engine.run_year(design),
            remembered(),
            search,
            pinned,
            progress=progress,
            coatings=coatings,
            surface=surface,
        )

    def _ready(self) -> bool:
        window = self._window
        window.forms.finish_editing()
        if self.task.busy:
            tell(window, "An export is still being made. Wait for it, or cancel it.")
        elif wrong := window.document.draft.pending:
            tell(window, "One entry is wrong, so the figures would not be yours. Correct it first.")
            window.forms.reveal(next(iter(wrong)))
        else:
            return True
        return False

    def _where(
        self, parent: QWidget, what: str, suffixes: dict[str, str]
    ) -> tuple[Path, str] | None:
        document = self._window.document
        usual = self.settings.value("report/folder") or documents_folder()
        folder = document.path.parent if document.path else Path(str(usual))
        name = file_name(document.design.name, f" - {what.lower()}{next(iter(suffixes.values()))}")
        if where := ask_where(parent, f"Export the {what.lower()}", folder / name, suffixes):
            self.settings.setValue("report/folder", str(where[0].parent))
        return where

    def _write(self, path: Path, make: Callable[[Progress], bytes]) -> None:
        self.strip.label.setText(f"Making {path.name}…")
        write_apart(self.task, self.strip, path, make)


def write_apart(
    task: Task, strip: ExportStrip, path: Path, make: Callable[[Progress], bytes], note: str = ""
) -> None:
    def job(progress: Progress) -> None:
        data = make(progress)
        progress(1.0)  # The last chance to cancel.
        write_atomically(path, data)

    task.apart(job, lambda _: strip.say_saved(path, note))
