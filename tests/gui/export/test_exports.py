import csv
from xml.etree import ElementTree

import pdfplumber
import pytest
from PySide6.QtCore import QPoint, QTimer
from PySide6.QtGui import QContextMenuEvent, QImage
from PySide6.QtPrintSupport import QPrinter
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from geyserdesigner.gui.export.chart import ChartMenu
from geyserdesigner.gui.export.preview import Preview, printed
from geyserdesigner.gui.file_dialogs import COMMA_CSV
from geyserdesigner.report.pages.book import finished


def page_texts(path):
    with pdfplumber.open(path) as pdf:
        return [page.extract_text(x_tolerance=1) for page in pdf.pages]


def export(user, what, answer):
    user.will_answer(answer)
    user.menu("File", "Export", what)
    user.wait_until(lambda: not user.window.exports.task.busy)


def test_a_proposal_has_the_details_and_the_very_last_keystroke(user, tmp_path):
    def fill_in(dialog):
        QTest.keyClicks(dialog.name, "<b>Sun & Co</b>")
        user.click("Save", dialog)

    user.will_answer(fill_in)
    user.menu("File", "Installer")
    user.type("customer.name", "Flat 4")
    user.type("tank.volume_l", "275")
    export(user, "Customer proposal", tmp_path / "offer")
    first, _ = page_texts(tmp_path / "offer.pdf")
    assert all(words in first for words in ("<b>Sun & Co</b>", "Flat 4", "Tank 275 L"))
    assert f"{user.result().solar_fraction:.0%}" in first
    assert user.window.exports.strip.label.text() == "Saved offer.pdf"


def test_the_window_answers_while_pages_are_painted_and_can_cancel(user, tmp_path):
    exports = user.window.exports
    user.will_answer(tmp_path / "report.pdf")
    user.menu("File", "Export", "Engineering")

    def cancel_part_way(share):
        if exports.task._steps is not None and share > 0.2:
            QTimer.singleShot(0, lambda: exports.task.busy and user.click("Cancel", exports.strip))

    exports.task.progressed.connect(cancel_part_way)
    user.wait_until(lambda: not exports.task.busy)
    exports.task.progressed.disconnect(cancel_part_way)
    assert not (tmp_path / "report.pdf").exists()
    assert not exports.strip.isVisible()


def test_the_hours_take_the_decimal_mark_chosen(user, tmp_path):
    def choose(dialog):
        dialog.selectNameFilter(COMMA_CSV)
        dialog.focusWidget().setText(str(tmp_path / "hours.csv"))
        dialog.accept()

    export(user, "Hours", choose)
    second = (tmp_path / "hours.csv").read_text("utf-8-sig").splitlines()[1].split(";")
    assert "," in second[2]
    assert float(second[2].replace(",", ".")) == pytest.approx(
        user.result().weather.air_c[0], abs=1e-4
    )


def test_a_wrong_entry_or_a_locked_file_is_explained(user, tmp_path, monkeypatch):
    def locked(*_):
        raise PermissionError(13, "Permission denied")

    user.type("tank.volume_l", "5")
    export(user, "Workbook", "OK")
    assert "One entry is wrong" in user.told[-1]
    user.type("tank.volume_l", "200")
    monkeypatch.setattr("pathlib.Path.replace", locked)
    user.will_answer(tmp_path / "hours.csv")
    export(user, "Hours", "OK")
    assert "Close it in other programs" in user.told[-1]


def test_the_preview_shows_either_report_and_prints_the_pages_asked_for(user, tmp_path):
    preview = Preview(user.window, user.window.exports)
    preview.show()
    user.wait_until(lambda: 0 in preview.pages.images)
    assert len(preview.pages.book.pages) == 2
    preview.kind.setCurrentText("Engineering report")
    user.wait_until(lambda: 0 in preview.pages.images)
    book, printer = preview.pages.book, QPrinter(QPrinter.PrinterMode.HighResolution)
    preview.reject()
    printer.setOutputFileName(str(tmp_path / "printed.pdf"))
    printer.setFromTo(2, 3)
    finished(printed(book, printer))
    ends = [text.rpartition("Page ")[2] for text in page_texts(tmp_path / "printed.pdf")]
    assert ends == [f"{number} of {len(book.pages)}" for number in (2, 3)]


def test_a_chart_is_copied_and_saved_as_pictures_and_data(user, tmp_path):
    view = user.window.results.views[user.window.results.view_name]
    user.wait_until(lambda: bool(view.charts and view.charts[0].figure.panels))
    port, at = view.charts[0].viewport(), QPoint(50, 50)
    QApplication.sendEvent(port, QContextMenuEvent(QContextMenuEvent.Reason.Mouse, at, at))
    menu = view.charts[0].findChild(ChartMenu)
    menu.close()
    user.will_answer(*(tmp_path / f"chart.{suffix}" for suffix in ("png", "svg", "csv")))
    for action in menu.actions():
        action.trigger()
    image = QImage(str(tmp_path / "chart.png"))
    assert image.size() == QApplication.clipboard().image().size()
    across = {image.pixelColor(x, image.height() // 2).name() for x in range(image.width())}
    assert "#f2a900" in across
    assert "Energy by month" in "".join(
        ElementTree.parse(tmp_path / "chart.svg").getroot().itertext()
    )
    rows = csv.DictReader((tmp_path / "chart.csv").read_text("utf-8-sig").splitlines())
    backup_kwh = sum(float(row["Backup (kWh)"]) for row in rows)
    assert backup_kwh == pytest.approx(user.result().energy_kwh["backup"])


def test_a_proposal_with_no_firm_says_where_to_give_one(user, tmp_path):
    export(user, "Customer proposal", tmp_path / "offer")
    assert "File > Installer's details" in user.window.exports.strip.label.text()
