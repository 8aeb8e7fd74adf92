"""Every page, tab and sub-tab of the window in turn, found from the window itself."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QTabBar, QWidget

FEW_SIZES = {"sizing.volumes_l": [200, 300], "sizing.tilts_deg": [30], "sizing.counts": [1, 2]}


def every_view(user):
    """Opens each, and yields its name and the part of the window that it fills."""
    yield from design_views(user)
    window = user.window
    window.workspaces.show_coatings()
    lab = window.workspaces.lab
    for name, page in lab.pages.items():
        lab.open_page(name)
        yield from _with_its_tabs(user, f"Coatings, {name}", page, lab)
    yield "Coatings", window
    window.workspaces.show_design()


def design_views(user):
    window = user.window
    window.document.apply({"horizon.obstacles": [[180, 10, 6, 8]], **FEW_SIZES})
    for number, page in enumerate(window.forms.pages):
        window.forms.open_page(number)
        page.advanced.setChecked(True)
        QApplication.processEvents()
        yield page.plan.title, window.forms
    window.results.pins.add(user.design)
    window.size_it()
    for name, view in window.results.views.items():
        window.results.open_view(name)
        _settle(user, window.results)
        switch = view.parts.switch
        for index in range(switch.count() if switch.isVisible() else 0) or [0]:
            switch.setCurrentIndex(index)
            yield from _with_its_tabs(user, f"{name} {index + 1}", view, window.results)
    yield "Results", window.results
    window.results.pins.remove(window.results.pins.all[0])
    window.show_guide()
    QApplication.processEvents()
    yield "Guide", window.guide
    window.guide.put_away()


def in_sight(part, kind=QWidget):
    return [each for each in part.findChildren(kind) if each.isVisible() and not each.isWindow()]


def takes_focus(widget):
    return widget.focusPolicy() != Qt.FocusPolicy.NoFocus and widget.focusProxy() is None


def describe(name, widget):
    text = widget.text() if hasattr(widget, "text") else widget.objectName()
    return f"{name}: {type(widget).__name__} {widget.accessibleName() or text}"


def _with_its_tabs(user, name, part, owner):
    _settle(user, owner)
    yield name, part
    for bar in in_sight(part, QTabBar):
        first = bar.currentIndex()
        for index in (each for each in range(bar.count()) if each != first):
            bar.setCurrentIndex(index)
            _settle(user, owner)
            yield f"{name}, {bar.tabText(index)}", part
        bar.setCurrentIndex(first)


def _settle(user, owner):
    QApplication.processEvents()
    user.wait_until(lambda: not owner.busy)
    QApplication.processEvents()
