"""The manual's window: contents and search on the left, a page on the right."""

from PySide6.QtCore import QSize, Qt, QUrl
from PySide6.QtGui import QDesktopServices, QKeySequence, QShortcut
from PySide6.QtWidgets import (
    QHBoxLayout,
    QLineEdit,
    QPushButton,
    QSplitter,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from geyserdesigner.gui.manual import pages
from geyserdesigner.gui.manual.text import ManualText
from geyserdesigner.gui.small_screen import open_at
from geyserdesigner.gui.style import PROGRAM, plain_label

_FIRST_SIZE = QSize(1120, 760)
_PLACE = Qt.ItemDataRole.UserRole


def show_manual(owner: QWidget, place: str) -> "Manual":
    """One manual serves a window, and goes when the window does."""
    manual = owner.findChild(Manual) or Manual(owner)
    manual.setWindowState(manual.windowState() & ~Qt.WindowState.WindowMinimized)
    manual.show()
    manual.go(place)
    manual.raise_()
    manual.activateWindow()
    manual.text.setFocus()
    return manual


class Manual(QWidget):
    def __init__(self, owner: QWidget) -> None:
        super().__init__(owner, Qt.WindowType.Window)
        self.place = ""
        self._past: list[tuple[str, int]] = []
        self.text, self.note = ManualText(), plain_label()
        self.query = QLineEdit(placeholderText="Search the manual", clearButtonEnabled=True)
        self.listing, self.back = QTreeWidget(), QPushButton("Back")
        self.listing.setHeaderHidden(True)
        self.listing.setWordWrap(True)
        self.listing.setIndentation(14)
        self.back.setEnabled(False)
        self.back.setToolTip("Alt+Left")
        self._lay_out()
        self._connect()
        self._list()

    def go(self, place: str) -> None:
        if self.place and place != self.place:
            self._past.append((self.place, self.text.verticalScrollBar().value()))
        self._show(place)

    def go_back(self) -> None:
        if self._past:
            place, scrolled = self._past.pop()
            self._show(place)
            self.text.verticalScrollBar().setValue(scrolled)

    def _lay_out(self) -> None:
        self.setWindowTitle(f"Manual – {PROGRAM}")
        self.text.setAccessibleName("Page of the manual")
        self.query.setAccessibleName("Search the manual")
        self.listing.setAccessibleName("Contents, or what the search found")
        self.note.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        left, top = QWidget(), QHBoxLayout()
        top.addWidget(self.back)
        top.addWidget(self.query, 1)
        side = QVBoxLayout(left)
        side.setContentsMargins(0, 0, 0, 0)
        side.addLayout(top)
        side.addWidget(self.listing)
        splitter = QSplitter(childrenCollapsible=False)
        splitter.addWidget(left)
        splitter.addWidget(self.text)
        splitter.setStretchFactor(1, 1)
        splitter.setSizes([280, 820])
        column = QVBoxLayout(self)
        column.addWidget(splitter, 1)
        column.addWidget(self.note)
        open_at(self, _FIRST_SIZE)

    def _connect(self) -> None:
        self.back.clicked.connect(self.go_back)
        self.text.anchorClicked.connect(self._follow)
        self.query.textChanged.connect(self._list)
        self.query.returnPressed.connect(lambda: self._open(self.listing.topLevelItem(0)))
        self.listing.currentItemChanged.connect(self._open)
        self.listing.itemClicked.connect(self._open)
        for keys, act in (
            ("Alt+Left", self.go_back),
            ("Ctrl+F", self.query.setFocus),
            ("Esc", self.close),
        ):
            QShortcut(QKeySequence(keys), self).activated.connect(act)

    def _show(self, place: str) -> None:
        self.place = place
        page, _, anchor = place.partition("#")
        if page != self.text.page:
            self.text.show_page(pages.text_of(page), page)
        self.text.scroll_to(anchor)
        self.text.mark(self.query.text().split(), anchor)
        self.back.setEnabled(bool(self._past))
        self._say("" if pages.file_of(page) else "This page is missing. Install the program again.")
        self._point_out()

    def _follow(self, url: QUrl) -> None:
        link = url.toString()
        if pages.is_outside(link):
            self._say(f"The program never goes online. The address, to copy, is {link}")
            return
        place = pages.resolved(link, self.text.page)
        path = pages.file_of(place)
        if path and path.suffix == ".md":
            self.go(place)
        elif path and path.suffix in (".pdf", ".png"):
            if not QDesktopServices.openUrl(QUrl.fromLocalFile(path)):
                self._say(f"No program here opens {path}")
        else:
            self._say(f"That file is {path}" if path else f"{place} comes with the source code.")

    def _open(self, item: QTreeWidgetItem | None) -> None:
        if item is not None:
            self.go(item.data(0, _PLACE))

    def _list(self) -> None:
        query = self.query.text().strip()
        items = _found(query) if query else _contents()
        self.listing.blockSignals(True)
        self.listing.clear()
        self.listing.setRootIsDecorated(not query)
        self.listing.setAlternatingRowColors(bool(query))
        self.listing.addTopLevelItems(items)
        self.listing.blockSignals(False)
        self._say("" if items else "No section holds all of those words.")
        if not query:
            self.text.mark([], "")
        self._point_out()

    def _point_out(self) -> None:
        """Highlight the open section in the list, or failing that its page."""
        flags = Qt.MatchFlag.MatchContains | Qt.MatchFlag.MatchRecursive
        items = {item.data(0, _PLACE): item for item in self.listing.findItems("", flags)}
        if item := items.get(self.place) or items.get(self.text.page):
            self.listing.blockSignals(True)
            self.listing.setCurrentItem(item)
            item.setExpanded(True)
            self.listing.blockSignals(False)

    def _say(self, text: str) -> None:
        self.note.setText(text)
        self.note.setVisible(bool(text))


def _contents() -> list[QTreeWidgetItem]:
    items = []
    for page, (first, *others) in pages.contents().items():
        items.append(item := _item(first.title, page))
        item.addChildren([_item(each.title, each.place) for each in others if each.level == 2])
    return items


def _found(query: str) -> list[QTreeWidgetItem]:
    items = []
    for section in pages.search(query):
        first = pages.contents()[section.place.partition("#")[0]][0]
        title = section.title if section is first else f"{first.title} › {section.title}"
        items.append(_item(title, section.place))
    return items


def _item(title: str, place: str) -> QTreeWidgetItem:
    item = QTreeWidgetItem([title])
    item.setData(0, _PLACE, place)
    return item
