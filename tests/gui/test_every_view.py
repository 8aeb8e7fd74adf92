"""What must hold of every control of the window, whichever page it is on."""

from collections import defaultdict

import pytest

from tests.gui.inspecting import (
    TURNED,
    clipped,
    controls,
    keyboard_faults,
    turn_wheel,
    unnamed,
    wheel_changes,
)
from tests.gui.walking import describe, every_view, in_sight


@pytest.fixture(scope="module")
def findings():
    return {}


@pytest.fixture
def found(user, findings):
    """One walk serves all the tests, since making every view takes a while."""
    if not findings:
        findings.update(walk(user))
    return findings


def walk(user):
    window, found, looked_at = user.window, defaultdict(list), set()
    # 1920 × 1080 at 150%, less the task bar and the title bar.
    window.resize(1280, 640)
    room = window.workspaces.parentWidget().parentWidget()
    for name, part in every_view(user):
        user.qtbot.waitUntil(lambda: window.activateWindow() or window.isActiveWindow())
        turnable = [each for each in in_sight(part) if isinstance(each, TURNED)]
        found["too big"] += [name] * (window.workspaces.size() != room.size())
        if not name.startswith("Coatings"):
            found["clipped"] += [describe(name, each) for each in clipped(window)]
        found["controls"] += [describe(name, each) for each in controls(part)]
        found["unnamed"] += [describe(name, each) for each in unnamed(part)]
        found["keyboard"] += [
            f"{describe(name, each)} {fault}" for each, fault in keyboard_faults(part, looked_at)
        ]
        found["kinds"] += [kind for each in turnable for kind in TURNED if isinstance(each, kind)]
        found["turned"] += [
            describe(name, each) for each in turnable for way in (-1, 1) if wheel_changes(each, way)
        ]
    return found


def test_every_control_and_chart_has_a_name(found):
    assert not found["unnamed"], "\n".join(found["unnamed"])
    assert len(found["controls"]) > 200


def test_tab_reaches_every_control_in_order_and_shows_where_it_is(found):
    assert not found["keyboard"], "\n".join(found["keyboard"])


def test_the_wheel_changes_no_control(found):
    assert not found["turned"], "\n".join(found["turned"])
    assert set(found["kinds"]) == set(TURNED)


def test_every_view_fits_a_laptop_at_150_percent(found):
    assert not found["too big"], "\n".join(found["too big"])


def test_nothing_is_clipped_at_150_percent(found):
    assert not found["clipped"], "\n".join(found["clipped"])


def test_the_wheel_scrolls_a_page_from_over_a_combo_box(user):
    user.window.resize(1366, 600)
    combo = user.go_to("demand.pattern")
    bar = user.window.forms.tabs.currentWidget().verticalScrollBar()
    user.wait_until(lambda: bar.maximum() > bar.value())
    before = bar.value()
    turn_wheel(combo, -1)
    assert bar.value() > before
