"""A 1366 × 768 laptop at 150%."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QFont, QFontDatabase
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QWidget

from geyserdesigner.common.resources import resource
from geyserdesigner.gui.small_screen import SMALLEST
from tests.gui.conftest import discard
from tests.gui.inspecting import clipped, keyboard_faults, turn_wheel, unnamed
from tests.gui.walking import describe, design_views, in_sight


@pytest.fixture(scope="module", params=["DejaVu Sans", "Geyser Sans"])
def spare_windows(request, qapp):
    """In a wider face than the Segoe UI of Windows, and in a taller one."""
    for path in resource("fonts").glob("*.ttf"):
        QFontDatabase.addApplicationFont(str(path))
    if request.param not in QFontDatabase.families():
        pytest.skip(f"{request.param} is not installed")
    usual, windows = qapp.font(), []
    qapp.setFont(QFont(request.param, 9))
    yield windows
    for window in windows:
        discard(window)
    qapp.setFont(usual)


@pytest.fixture
def pane(user):
    user.window.resize(SMALLEST)
    QApplication.processEvents()
    return user.window.results


def squeezed(widget):
    layout = QWidget.layout(widget)
    return layout is not None and layout.minimumSize().width() > widget.width()


def opened(user, name):
    pane = user.window.results
    pane.chooser.listed.setCurrentText(name)
    user.wait_until(lambda: not pane.busy)
    QApplication.processEvents()
    return pane.views[name]


def test_every_view_fits_with_nothing_clipped_and_all_in_reach(user, pane):
    window, faults, looked_at = user.window, [], set()
    room = window.workspaces.parentWidget().parentWidget()
    window.document.apply({"mirror.width_m": 0.5, "money.currency": "PKR"})
    names = []
    for name, part in design_views(user):
        user.qtbot.waitUntil(lambda: window.activateWindow() or window.isActiveWindow())
        names.append(name)
        faults += [f"{name} is too big"] * (window.workspaces.size() != room.size())
        faults += [f"{describe(name, each)} is clipped" for each in clipped(window)]
        faults += [f"{describe(name, each)} has no name" for each in unnamed(part)]
        if part is not window.forms:  # The forms are the same at any size.
            found = keyboard_faults(part, looked_at)
            faults += [f"{describe(name, each)} {fault}" for each, fault in found]
    assert not faults, "\n".join(faults)
    assert window.size() == SMALLEST and {"Backup 4", "Money 4", "Mirror 2"} <= set(names)


def test_no_controls_overlap_at_the_least_width_that_shows_tabs(user, pane):
    window = user.window
    window.document.apply({"money.currency": "PKR"})
    while not pane.chooser.tabs.isVisible() and window.width() <= 1280:
        window.resize(window.width() + 10, 650)
        QApplication.processEvents()
    assert window.width() <= 1280, "which is 1920 at 150%"
    faults = [
        describe(name, each)
        for name, part in design_views(user)
        for each in (*clipped(window), *filter(squeezed, in_sight(part)))
    ]
    assert not faults, "\n".join(faults)


def test_a_button_without_room_for_its_words_counts_as_clipped(user, pane):
    pane.size_button.resize(40, pane.size_button.height())
    assert list(clipped(user.window)) == [pane.size_button]
    pane.size_button.updateGeometry()


def test_a_narrow_window_shows_one_chart_at_a_time_and_a_wide_one_all(user, pane):
    view = opened(user, "Backup")
    switch = view.parts.switch
    QTest.mouseClick(switch, Qt.MouseButton.LeftButton, pos=switch.tabRect(2).center())
    assert [chart.isVisible() for chart in view.charts] == [False, False, True, False]
    assert not view.flow.isVisible()
    user.window.resize(1366, 700)
    QApplication.processEvents()
    assert all(each.isVisible() for each in (*view.charts, view.flow, pane.chooser.tabs))
    assert pane.chooser.tabs.tabText(pane.chooser.tabs.currentIndex()) == "Backup"


def test_a_chart_of_several_plots_scrolls_and_is_not_squashed(user, pane):
    view = opened(user, "Day by day")
    view.parts.switch.setCurrentIndex(0)
    chart, bar = view.charts[0], view.parts.verticalScrollBar()
    user.wait_until(lambda: bar.maximum() > 0)
    assert min(frame.box.height() for frame in chart.item.frames) > 25
    bar.setValue(0)
    turn_wheel(view.parts, -1)
    assert bar.value() > 0


def test_a_warning_is_folded_until_it_is_asked_for(user, pane):
    strip = pane.warnings
    assert not strip.message.isVisible()
    user.click("Read", strip)
    QApplication.processEvents()
    assert strip.message.isVisible() and strip.message.toPlainText() == strip.chosen.message
    assert not list(clipped(user.window))
    user.click("Hide", strip)
    assert not strip.message.isVisible()


def test_a_wrong_entry_at_the_foot_of_a_page_stays_in_sight_with_its_reason(user, pane):
    key = "sizing.solar_fraction"
    user.go_to(key)
    field, page = user.field(key), user.window.forms.tabs.currentWidget()
    page.verticalScrollBar().setValue(field.geometry().bottom() - page.viewport().height())
    user.press("Ctrl+A")
    user.keys("80")
    user.reason(key)
    QApplication.processEvents()
    assert field.visibleRegion().boundingRect() == field.rect()
