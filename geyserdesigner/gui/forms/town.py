"""The town's field, which lists matching towns as it is typed in."""

from PySide6.QtCore import QEvent, QObject, QPoint, Qt, QTimer
from PySide6.QtGui import QHideEvent, QKeyEvent
from PySide6.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem, QWidget

from geyserdesigner.climate.globe import coordinates_label
from geyserdesigner.climate.places import Place, search_places
from geyserdesigner.design.inputs import Input
from geyserdesigner.gui.document import Document
from geyserdesigner.gui.forms.simple import LineEditor
from geyserdesigner.gui.theme import set_style
from geyserdesigner.gui.worker import Worker

_MOST_LISTED = 10
_ARRIVALS = (QEvent.Type.FocusIn, QEvent.Type.MouseButtonRelease)
_MOVES: dict[int, int] = {Qt.Key.Key_Up: -1, Qt.Key.Key_Down: 1}


class TownList(QTreeWidget):
    """Floats over the window under a field, which keeps the keyboard."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.places: list[Place] = []
        self.setAccessibleName("Matching towns")
        self.setHeaderLabels(["Town", "Country", "People", "Position"])
        self.setRootIsDecorated(False)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.header().setStretchLastSection(False)
        self.hide()

    @property
    def place(self) -> Place:
        return self.places[self.currentIndex().row()]

    def show_under(self, field: QWidget, places: list[Place]) -> None:
        self.places = places
        self.clear()
        self.addTopLevelItems([_item(place) for place in places])
        if places:
            self.setParent(field.window())
            set_style(self, "QTreeView::item { padding: 3px 6px; }")
            self.setCurrentIndex(self.model().index(0, 0))
            self.move(field.mapTo(field.window(), QPoint(0, field.height() + 1)))
            self._fit()
            self.raise_()
        self.setVisible(bool(places))

    def move_highlight(self, rows: int) -> None:
        row = (self.currentIndex().row() + rows) % len(self.places)
        self.setCurrentIndex(self.model().index(row, 0))

    def _fit(self) -> None:
        self.ensurePolished()
        self.header().resizeSections()
        height = self.header().sizeHint().height() + self.sizeHintForRow(0) * len(self.places)
        frame = 2 * self.frameWidth()
        self.resize(self.header().length() + frame, height + frame)


def _item(place: Place) -> QTreeWidgetItem:
    town = ", ".join(filter(None, (place.name, place.region)))
    position = coordinates_label(place.latitude, place.longitude)
    item = QTreeWidgetItem([town, place.country, f"{place.population:,}", position])
    item.setTextAlignment(2, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
    return item


class TownEditor(LineEditor):
    """Half a name is not a town, so the design changes only on a click, Enter or leaving."""

    def __init__(self, declared: Input, document: Document) -> None:
        super().__init__(declared, document)
        self.towns = TownList(self)
        self._unsettled = False
        self._worker = Worker(self)
        self._worker.done.connect(lambda places: self.towns.show_under(self.line, places))
        self.towns.clicked.connect(lambda: self._settle(self.towns.place.label))
        self.line.installEventFilter(self)

    def edited(self, text: str) -> None:
        self._unsettled = True
        self._worker.submit(lambda _: search_places(text, _MOST_LISTED))

    def placeholder(self) -> str:
        return "type a name to search"

    def refresh(self) -> None:
        self._close_list()
        super().refresh()
        self._select_settled()

    def leave(self) -> None:
        self.finish()
        super().leave()

    def escape(self) -> None:
        super().escape()
        self.refresh()

    def finish(self) -> None:
        if not self._unsettled:
            return
        text = self.line.text().strip()
        listed = self.towns.isVisible() and not self._worker.busy
        places = [self.towns.place] if listed else search_places(text, 1)
        # An unknown name goes in as it is, to be marked with the nearest spellings.
        self._settle(places[0].label if places else text)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() in _ARRIVALS and not self._unsettled:
            # After the click has placed the cursor, so that typing starts a new search.
            QTimer.singleShot(0, self, self._select_settled)
        if not isinstance(event, QKeyEvent) or event.type() != QEvent.Type.KeyPress:
            return False
        if event.key() in _MOVES and self.towns.isVisible():
            self.towns.move_highlight(_MOVES[event.key()])
        return event.key() in _MOVES

    def hideEvent(self, event: QHideEvent) -> None:
        self.towns.hide()

    def _settle(self, name: str) -> None:
        self._close_list()
        if name:
            self.choose(name)
        self.refresh()

    def _select_settled(self) -> None:
        if self.line.hasFocus() and not self._unsettled:
            self.line.selectAll()

    def _close_list(self) -> None:
        self._unsettled = False
        self._worker.cancel()
        self.towns.hide()
