"""A report as it will be printed, with the ways to print or save it."""

from PySide6.QtCore import QSize
from PySide6.QtPrintSupport import QPrintDialog, QPrinter
from PySide6.QtWidgets import QDialog, QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from geyserdesigner.gui.dialogs import tell
from geyserdesigner.gui.export.actions import Exports, write_apart
from geyserdesigner.gui.export.details import combo_of, edit_details, paper_of
from geyserdesigner.gui.export.pages import Pages
from geyserdesigner.gui.export.strip import ExportStrip
from geyserdesigner.gui.export.task import Steps, Task
from geyserdesigner.gui.small_screen import open_at
from geyserdesigner.gui.style import plain_label
from geyserdesigner.report.choices import KINDS, PAPERS
from geyserdesigner.report.pages.book import Book
from geyserdesigner.report.pages.printing import pdf_steps, print_steps

_SIZE = QSize(900, 1000)


class Preview(QDialog):
    def __init__(self, parent: QWidget, exports: Exports, *, then_print: bool = False) -> None:
        super().__init__(parent)
        self.setWindowTitle("Preview")
        self._exports, self._settings, self._then_print = exports, exports.settings, then_print
        self.task, self.pages, self._count = Task(self), Pages(), plain_label(wrap=False)
        self.strip = ExportStrip(self.task)
        kind = str(self._settings.value("report/kind"))
        self.kind = combo_of(KINDS, kind if kind in KINDS else "proposal", "Report")
        self.paper = combo_of(PAPERS, paper_of(self._settings), "Paper")
        self._row = QHBoxLayout()
        self._row.addWidget(self.kind)
        self._row.addWidget(self.paper)
        self._row.addWidget(self._count, 1)
        self._button("Installer's &details…").clicked.connect(self._edit_details)
        self._save, self._print = self._button("&Save as PDF…"), self._button("&Print…")
        self._button("Close").clicked.connect(self.reject)
        column = QVBoxLayout(self)
        column.addLayout(self._row)
        column.addWidget(self.pages, 1)
        column.addWidget(self.strip)
        open_at(self, _SIZE)
        self.pages.setFocus()
        self._connect()
        self._make()

    def done(self, result: int) -> None:
        self.task.cancel()
        self.pages.show_book(None)
        super().done(result)

    def _button(self, text: str) -> QPushButton:
        button = QPushButton(text, autoDefault=False)
        self._row.addWidget(button)
        return button

    def _connect(self) -> None:
        self.kind.currentIndexChanged.connect(self._choose)
        self.paper.currentIndexChanged.connect(self._choose)
        self._save.clicked.connect(self._save_pdf)
        self._print.clicked.connect(self._ask_printer)
        self.task.busy_changed.connect(self._enable)
        for task in (self.task, self.pages.task):
            task.failed.connect(self._fail)

    def _fail(self, reason: str) -> None:
        if self.sender() is self.pages.task:
            self.pages.show_book(None)
        tell(self, reason)

    def _enable(self) -> None:
        for button in (self._save, self._print):
            button.setEnabled(self.pages.book is not None and not self.task.busy)

    def _choose(self) -> None:
        self._settings.setValue("report/kind", self.kind.currentData())
        self._settings.setValue("report/paper", self.paper.currentData())
        self._make()

    def _edit_details(self) -> None:
        if edit_details(self, self._settings):
            self.paper.setCurrentIndex(self.paper.findData(paper_of(self._settings)))
            self._make()

    def _make(self) -> None:
        self.pages.show_book(None)
        self._count.clear()
        self.strip.label.setText("Setting the pages…")
        self._exports.make_book(self.task, self.kind.currentData(), self._show)

    def _show(self, book: Book) -> None:
        self.pages.show_book(book)
        self._count.setText(f"{len(book.pages)} pages")
        self._enable()
        if self._then_print:
            self._then_print = False
            self._ask_printer()

    def _save_pdf(self) -> None:
        book = self.pages.book
        if book and (path := self._exports.where_for_pdf(self, self.kind.currentData())):
            self.strip.label.setText(f"Making {path.name}…")
            self.task.in_steps(
                pdf_steps(book), lambda pdf: write_apart(self.task, self.strip, path, lambda _: pdf)
            )

    def _ask_printer(self) -> None:
        if (book := self.pages.book) is None:
            return
        printer = QPrinter(QPrinter.PrinterMode.HighResolution)
        printer.setPageSize(book.paper)
        printer.setDocName(book.report.title)
        dialog = QPrintDialog(printer, self)
        dialog.setMinMax(1, len(book.pages))
        accepted = dialog.exec() == QDialog.DialogCode.Accepted
        dialog.deleteLater()
        if accepted:
            self.strip.label.setText("Printing…")
            self.task.in_steps(printed(book, printer), lambda _: None)


def printed(book: Book, printer: QPrinter) -> Steps:
    """The pages and copies that were asked for. The book has its own margins."""
    printer.setFullPage(True)
    ranges = printer.pageRanges()
    wanted = [at for at in range(len(book.pages)) if ranges.isEmpty() or ranges.contains(at + 1)]
    if printer.pageOrder() == QPrinter.PageOrder.LastPageFirst:
        wanted.reverse()
    copies = 1 if printer.supportsMultipleCopies() else printer.copyCount()
    yield from print_steps(book, printer, wanted * copies)
