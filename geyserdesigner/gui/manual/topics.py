"""Which part of the manual fits what the user is doing."""

from typing import TYPE_CHECKING

from geyserdesigner.gui.manual.pages import INDEX

if TYPE_CHECKING:
    from geyserdesigner.gui.window import MainWindow

# By the titles of the window's tabs.
FORMS = {
    "Climate": "getting-started.md#climate",
    "Household": "inputs.md#hot-water-demand",
    "Collector": "collectors.md",
    "Coating": "coatings.md#the-library",
    "Tank": "inputs.md#tank-tank",
    "Backup": "inputs.md#backup-heater-backup",
    "Money": "money.md",
    "More": "design-point.md",
}
VIEWS = {
    "Overview": "results.md",
    "Sizing": "sizing.md#in-the-window",
    "Compare": "sizing.md#comparing",
    "Money": "money.md#in-the-window",
    "Backup": "results.md#backup",
    "Day by day": "results.md#day-by-day",
    "Design point": "results.md#design-point",
    "Warm-up": "results.md#warm-up",
    "Mirror": "results.md#mirror",
    "Shade": "results.md#shade",
    "What if": "results.md#what-if",
}
LAB = {
    "Compare": "coatings.md#in-the-window",
    "Spectrum": "coatings.md#spectra",
    "Thin films": "coatings.md#thin-films",
    "Surfaces": "surfaces.md",
    "Collector tests": "collector-tests.md",
    "Fluids": "absorbing-fluids.md#in-the-window",
}
GUIDE = "getting-started.md#a-first-design"


def place_for(window: "MainWindow") -> str:
    topic = _topic(window)
    return f"docs/{topic}" if topic else INDEX


def _topic(window: "MainWindow") -> str | None:
    lab, focus, results = window.workspaces.lab, window.focusWidget(), window.results
    if lab is not None and lab.isVisible():
        return LAB.get(list(lab.pages)[lab.tabs.currentIndex()])
    if focus and window.guide is not None and window.guide.isAncestorOf(focus):
        return GUIDE
    if focus and results.warnings.isAncestorOf(focus):
        return "warnings.md"
    if focus and results.views and results.isAncestorOf(focus):
        return VIEWS.get(results.view_name)
    return FORMS.get(window.forms.titles[window.forms.tabs.currentIndex()])
