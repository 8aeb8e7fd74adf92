"""What must hold of every dialog: names, the keyboard, and a small screen."""

import pytest
from PySide6.QtCore import QSize
from PySide6.QtGui import QScreen
from PySide6.QtWidgets import QApplication

from geyserdesigner.gui.manual.window import show_manual
from geyserdesigner.gui.small_screen import SMALLEST
from tests.gui.dialogs import OPENERS
from tests.gui.inspecting import clipped, controls, keyboard_faults, unnamed
from tests.gui.walking import describe

TITLE_BAR = QSize(0, 24)


@pytest.fixture(autouse=True)
def small_screen(user, monkeypatch):
    monkeypatch.setattr(QScreen, "availableSize", lambda _: SMALLEST + TITLE_BAR)


def faults_of(user, dialog):
    user.qtbot.waitUntil(lambda: dialog.activateWindow() or dialog.isActiveWindow())
    if hasattr(dialog, "task"):
        user.wait_until(lambda: dialog.pages.book is not None)
    QApplication.processEvents()
    if not dialog.windowTitle() or not controls(dialog):
        yield "It has no title, or no controls"
    if dialog.size() != dialog.size().boundedTo(SMALLEST):
        yield f"It is {dialog.width()} by {dialog.height()}"
    yield from (describe("Clipped", each) for each in clipped(dialog))
    yield from (describe("No name", each) for each in unnamed(dialog))
    yield from (describe(fault, each) for each, fault in keyboard_faults(dialog, set()))


@pytest.mark.parametrize("name", OPENERS)
def test_a_dialog_fits_and_has_names_and_works_by_keyboard(user, name):
    faults = []

    def look(dialog):
        try:
            faults.extend(faults_of(user, dialog))
        finally:
            dialog.reject()

    user.will_answer(look)
    OPENERS[name](user.window)
    assert not faults, "\n".join(faults)


def test_so_does_the_manual(user):
    manual = show_manual(user.window, "docs/getting-started.md")
    manual.go("docs/results.md")
    faults = list(faults_of(user, manual))
    manual.close()
    assert not faults, "\n".join(faults)
