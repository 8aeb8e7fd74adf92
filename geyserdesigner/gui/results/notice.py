"""A line of caution within a view, with links to the inputs that it is about."""

from collections.abc import Iterable, Mapping

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QFrame, QHBoxLayout, QToolButton

from geyserdesigner.common.notices import Notice
from geyserdesigner.design.model import INPUTS
from geyserdesigner.gui.forms.look import link_button
from geyserdesigner.gui.units import UnitLabel

_MOST_LINKS = 2


def go_to(key: str | None) -> dict[str, str]:
    return {key: f"Go to “{INPUTS[key].label}”"} if key in INPUTS else {}


def offer_link(link: QToolButton, text: str) -> None:
    """With no text, it is hidden."""
    link.setText(text)
    link.setAccessibleName(text)
    link.setVisible(bool(text))


class NoticeBar(QFrame):
    input_requested = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self._keys: list[str] = []
        self.message = UnitLabel(wrap=True)
        self.links = [link_button("") for _ in range(_MOST_LINKS)]
        self._both, row = QHBoxLayout(self), QHBoxLayout()
        self._both.setContentsMargins(10, 4, 6, 4)
        self._both.addWidget(self.message, 1)
        self._both.addLayout(row)
        row.addStretch()
        for index, link in enumerate(self.links):
            link.clicked.connect(lambda _=False, i=index: self.input_requested.emit(self._keys[i]))
            row.addWidget(link)
        self.hide()

    def stack(self, stacked: bool) -> None:
        """Put the links under the message, where there is little width."""
        way = QHBoxLayout.Direction
        self._both.setDirection(way.TopToBottom if stacked else way.LeftToRight)
        self._both.setSpacing(0 if stacked else 6)

    def say(self, message: str, links: Mapping[str, str]) -> None:
        """`links` has the words for each input's key. With no message, the bar is hidden."""
        self._keys = list(links)
        self.message.setText(message)
        for link, text in zip(self.links, [*links.values(), *[""] * _MOST_LINKS], strict=False):
            offer_link(link, text)
        self.setVisible(bool(message))


class PlaceholderLink(QToolButton):
    """Seen while any sum rests on a placeholder. It leads to the first such price."""

    input_requested = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self._key = ""
        self.setObjectName("link")
        self.setText("Some prices are placeholders")
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.clicked.connect(lambda: self.input_requested.emit(self._key))
        self.hide()

    def show_notices(self, notices: Iterable[Notice]) -> None:
        keys = (notice.key for notice in notices if notice.code == "placeholder_prices")
        self._key = next(keys, None) or ""
        self.setVisible(bool(self._key))
