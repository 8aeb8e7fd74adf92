"""Finding what is wrong with the controls that are in sight."""

from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QAccessible
from PySide6.QtTest import QTest
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QAbstractScrollArea,
    QAbstractSpinBox,
    QApplication,
    QComboBox,
    QDateEdit,
    QGraphicsView,
    QHeaderView,
    QLabel,
    QLineEdit,
    QPlainTextEdit,
    QScrollArea,
    QSlider,
    QTabBar,
    QTextBrowser,
    QTextEdit,
)
from shiboken6 import isValid

from geyserdesigner.gui.keyboard import bring_into_sight, tab_stops
from geyserdesigner.gui.style import CutLabel
from tests.gui.walking import describe, in_sight, takes_focus

TURNED = (QComboBox, QAbstractSpinBox, QSlider, QTabBar)
CONTROLS = (*TURNED, QAbstractButton, QLineEdit, QTextEdit, QPlainTextEdit, QGraphicsView)


def controls(part):
    """Not the parts of a control, such as a tab bar's arrows or a combo box's line."""
    return [
        widget
        for widget in in_sight(part)
        if (isinstance(widget, (*CONTROLS, QAbstractItemView)) or takes_focus(widget))
        and not isinstance(widget.parentWidget(), (*TURNED, QAbstractItemView, QLineEdit))
        and not isinstance(widget, (QHeaderView, QLabel))
    ]


def spoken_name(widget):
    if isinstance(widget, (QComboBox, QTabBar)):  # Qt would fall back on what is chosen
        return widget.accessibleName()
    return QAccessible.queryAccessibleInterface(widget).text(QAccessible.Text.Name)


def unnamed(part):
    return [each for each in controls(part) if not any(map(str.isalpha, spoken_name(each)))]


def focus_shows(widget):
    """By what is painted. A line of text has its caret."""
    if isinstance(widget, (QLineEdit, QAbstractSpinBox)):
        return True
    focused = widget.grab().toImage()
    widget.clearFocus()
    plain = widget.grab().toImage()
    widget.setFocus(Qt.FocusReason.TabFocusReason)
    return focused != plain


def tab_through(part, start):
    start.setFocus(Qt.FocusReason.TabFocusReason)
    QTest.keyClick(start, Qt.Key.Key_Backtab)
    press_tab(QApplication.focusWidget())
    seen = []
    while (widget := QApplication.focusWidget()) not in seen and part.isAncestorOf(widget):
        seen.append(widget)
        assert len(seen) < 400, f"Tab never leaves {describe('', widget)}"
        yield widget
        press_tab(widget)


def press_tab(widget):
    """Through all the sections of a date, or the links of a page."""
    for _ in range(100 if isinstance(widget, (QDateEdit, QTextBrowser)) else 1):
        if widget.hasFocus():
            QTest.keyClick(widget, Qt.Key.Key_Tab)


def goes_backwards(first, second):
    """To something wholly above, unless it is in a column further right."""
    one, other = (each.rect().translated(each.mapToGlobal(QPoint())) for each in (first, second))
    siblings = first.parentWidget() is second.parentWidget()
    return siblings and other.bottom() < one.top() and other.left() <= one.left()


def scrolled_away(widget):
    box, holder = widget.rect().translated(widget.mapToGlobal(QPoint())), widget
    while holder := holder.parentWidget():
        box &= holder.rect().translated(holder.mapToGlobal(QPoint()))
    return box.isEmpty()


def keyboard_faults(part, looked_at):
    wanted, seen = [widget for widget in controls(part) if widget.isEnabled()], []
    for widget in tab_through(part, next(tab_stops(part))):
        if len(wanted) > 1 and widget not in looked_at and not focus_shows(widget):
            yield widget, "does not show the focus"
        if scrolled_away(widget):
            yield widget, "is out of sight"
        if seen and goes_backwards(seen[-1], widget):
            yield widget, "is out of order"
        looked_at.add(widget)
        seen.append(widget)
    seen = list(filter(isValid, seen))
    # The arrow keys move within a group of which one is chosen, and a table hands on to its cell.
    groups = [each.group() for each in seen if isinstance(each, QAbstractButton) and each.group()]
    for widget in wanted:
        grouped = isinstance(widget, QAbstractButton) and widget.group() in groups
        if not grouped and not any(map(widget.isAncestorOf, seen)):
            yield widget, "is not reached"


def state(widget):
    if isinstance(widget, QAbstractSpinBox):
        return widget.text()
    return widget.value() if isinstance(widget, QSlider) else widget.currentIndex()


def turn_wheel(widget, notches):
    """Sent to the window, as the system sends it."""
    window = widget.window()
    centre = QPointF(widget.mapTo(window, widget.rect().center()))
    QTest.wheelEvent(window.windowHandle(), centre, QPoint(0, 120 * notches))


def wheel_changes(widget, notches):
    bring_into_sight(widget)
    before = state(widget), QApplication.focusWidget()
    turn_wheel(widget, notches)
    return (state(widget), QApplication.focusWidget()) != before


def clipped(part):
    """Whatever has less room than its words need, or sticks out of what holds it."""
    for widget in in_sight(part):
        holder = widget.parentWidget()
        room, scroller = holder.rect(), holder.parentWidget()
        if isinstance(scroller, QAbstractScrollArea) and scroller.viewport() is holder:
            if isinstance(scroller, QScrollArea) and widget.width() > room.width():
                yield widget
        elif not isinstance(holder, (*TURNED, QLineEdit)) and (
            (not room.contains(widget.geometry()) and widget.width() and widget.height())
            or _is_short_of_room(widget)
        ):
            yield widget


def _is_short_of_room(widget):
    if isinstance(widget, QLabel) and widget.wordWrap():
        return widget.heightForWidth(widget.width()) > widget.height()
    if isinstance(widget, CutLabel):
        return bool(widget.toolTip()) and widget.text().endswith("…")
    if isinstance(widget, (QLabel, QAbstractButton, QTabBar)):
        needed = widget.sizeHint()
        return needed.width() > widget.width() or needed.height() > widget.height() + 4
    return False
