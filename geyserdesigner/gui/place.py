"""Where the user was: the open page of the forms, tab of results, and workspace."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QSettings

if TYPE_CHECKING:
    from geyserdesigner.gui.window import MainWindow


def restore_place(window: "MainWindow", settings: QSettings) -> None:
    """Each is kept by its title, and one that no longer exists is passed over."""
    forms, workspaces = window.forms, window.workspaces
    if (page := settings.value("place/page")) in forms.titles:
        forms.open_page(forms.titles.index(page))
    window.results.first_view = str(settings.value("place/view", ""))
    workspaces.first_page = str(settings.value("place/coatings", ""))
    if settings.value("place/workspace") == "coatings":
        workspaces.show_coatings()


def remember_place(window: "MainWindow", settings: QSettings) -> None:
    forms, results, workspaces = window.forms, window.results, window.workspaces
    settings.setValue("place/page", forms.titles[forms.tabs.currentIndex()])
    settings.setValue("place/workspace", "coatings" if workspaces.currentIndex() else "design")
    if results.view_name:
        settings.setValue("place/view", results.view_name)
    if lab := workspaces.lab:
        settings.setValue("place/coatings", list(lab.pages)[lab.tabs.currentIndex()])
