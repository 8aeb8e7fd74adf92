import threading
from pathlib import Path

import pytest
from PySide6.QtWidgets import QComboBox, QLineEdit, QTableWidget

from geyserdesigner.climate.source import weather_for
from geyserdesigner.design.file import load_design
from geyserdesigner.design.model import Design
from geyserdesigner.gui import engine
from geyserdesigner.gui.file_dialogs import documents_folder
from geyserdesigner.gui.question import QuestionDialog
from geyserdesigner.gui.weather_import import WeatherImport
from geyserdesigner.tables.questions import AmbiguousInput, Choice, Question

SUN = [6.4, 6.7, 6.4, 5.6, 5.0, 4.6, 4.3, 4.5, 5.6, 5.8, 5.5, 6.0]


@pytest.fixture
def months_without_a_site(tmp_path):
    path = tmp_path / "months.csv"
    rows = [f"{month},{sun},19" for month, sun in enumerate(SUN, start=1)]
    path.write_text("\n".join(["Month,GHI (kWh/m2/day),Air temperature (C)", *rows]))
    return path


def typing(user, *texts):
    def answer(dialog):
        for text in texts:
            assert dialog.isVisible()
            dialog.findChild(QLineEdit).setText(text)
            user.click("OK", dialog)

    return answer


def test_a_dropped_file_is_read_once_its_questions_are_answered(
    user, months_without_a_site, tmp_path
):
    user.will_answer(typing(user, "south", "100", "-1,3"), typing(user, "36.8"))
    user.drop(months_without_a_site)
    user.wait_until(lambda: user.design.climate.weather is not None or bool(user.unexpected))
    weather = user.result().weather
    assert (weather.latitude, weather.longitude) == (-1.3, 36.8)
    assert weather.monthly_ghi_kwh_m2_day == pytest.approx(SUN, abs=0.02)
    assert weather.name in user.field("climate.weather").note.text()
    user.will_answer(tmp_path / "home.geyser")
    user.press("Ctrl+S")
    assert load_design(tmp_path / "home.geyser").climate.weather == weather
    user.press("Ctrl+Z")
    assert user.design == Design()


def test_giving_up_on_a_question_changes_nothing(user, months_without_a_site):
    user.will_answer(months_without_a_site, "Cancel")
    user.editor("climate.weather").button.click()
    user.wait_until(lambda: not user.answers)
    assert not user.window.document.modified and user.window.weather_import.isHidden()


def test_a_file_that_is_not_weather_is_explained(user, tmp_path):
    (tmp_path / "photo.jpg").write_bytes(b"\xff\xd8\xff\xe0" + bytes(range(256)))
    user.will_answer("OK")
    user.drop(tmp_path / "photo.jpg")
    user.wait_until(lambda: bool(user.told))
    assert "photo.jpg" in user.told[0] and not user.window.document.modified


def test_a_slow_import_can_be_cancelled(user, monkeypatch, tmp_path):
    go, weather = threading.Event(), weather_for(Design().climate)
    monkeypatch.setattr(engine, "read_year", lambda *_: go.wait() and weather)
    user.drop(tmp_path / "large.csv")
    user.click("Cancel", user.window.weather_import)
    go.set()
    user.qtbot.wait(50)
    assert not user.window.document.modified


def test_a_choice_is_asked_beside_a_preview(qtbot):
    choices = (Choice("dmy", "Day first"), Choice("mdy", "Month first"))
    question = Question("date_order", "Which?", choices, (("Date", "GHI"), ("01/02/03", "5")))
    dialog = QuestionDialog(None, AmbiguousInput("The dates are unclear.", question))
    qtbot.addWidget(dialog)
    dialog.show()
    assert dialog.findChild(QTableWidget).item(0, 0).text() == "01/02/03"
    qtbot.keyClicks(dialog.findChild(QComboBox), "M")
    qtbot.keyClick(dialog, "\r")
    assert dialog.answer == "mdy"


def test_the_first_import_does_not_start_in_the_programs_folder(user, tmp_path, monkeypatch):
    folders = []
    monkeypatch.chdir(tmp_path)
    user.will_answer(lambda dialog: (folders.append(dialog.directory().path()), dialog.reject()))
    WeatherImport(user.window.document).choose()
    assert Path(folders[0]) == documents_folder() != tmp_path
