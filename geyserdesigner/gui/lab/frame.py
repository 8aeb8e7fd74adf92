"""The two sides of a page, and how they make do with a small screen."""

from PySide6.QtCore import QSize
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QFrame, QHBoxLayout, QVBoxLayout, QWidget

from geyserdesigner.gui.forms.look import snug
from geyserdesigner.gui.lab.look import NARROW_STYLE
from geyserdesigner.gui.results.look import MARGIN, NARROW_MARGIN
from geyserdesigner.gui.small_screen import Scroller

_SIDE_CHARACTERS, _NARROW_SIDE_CHARACTERS = 56, 49
# With less room than this, a page is narrow.
_WIDE_CHARACTERS, _TALL_LINES = 170, 30
_LEAST_SIZE = QSize(860, 340)


class Frame(QWidget):
    """Inputs go in `side`, which scrolls; its buttons in `foot`; and results in `body`.

    Any widget in it that has a method `set_narrow` is told when the room changes.
    """

    def __init__(self) -> None:
        super().__init__()
        self.side, self.foot, self.body = QVBoxLayout(), QVBoxLayout(), QVBoxLayout()
        self.narrow = False
        self._lay_out()

    def resizeEvent(self, event: QResizeEvent) -> None:
        font = self.fontMetrics()
        wide = self.width() >= font.horizontalAdvance("0" * _WIDE_CHARACTERS)
        narrow = not wide or self.height() < _TALL_LINES * font.lineSpacing()
        if narrow != self.narrow:
            self.narrow = narrow
            self.suit_room()

    def minimumSizeHint(self) -> QSize:
        """Not its parts' own, or a wide page would hold the window open and never turn narrow."""
        return _LEAST_SIZE

    def set_narrow(self, narrow: bool) -> None:
        self.setStyleSheet(NARROW_STYLE if narrow else "")
        characters = _NARROW_SIDE_CHARACTERS if narrow else _SIDE_CHARACTERS
        self._left.setFixedWidth(self.fontMetrics().horizontalAdvance("0" * characters))
        edge, margin = (7, NARROW_MARGIN) if narrow else (12, MARGIN)
        self.side.setContentsMargins(edge, edge, edge, 4)
        self.foot.setContentsMargins(edge, 6, edge, edge)
        self.body.setContentsMargins(margin, 4 if narrow else edge, margin, 2 if narrow else 8)

    def suit_room(self) -> None:
        for widget in (self, *self.findChildren(QWidget)):
            if hasattr(widget, "set_narrow"):
                widget.set_narrow(self.narrow)

    def _lay_out(self) -> None:
        inputs, self._left, right = QWidget(), QFrame(), QFrame()
        inputs.setLayout(self.side)
        right.setObjectName("body")
        right.setLayout(self.body)
        column, row = QVBoxLayout(self._left), QHBoxLayout(self)
        scroller = Scroller(inputs)
        scroller.setObjectName("inputs")
        column.addWidget(scroller, 1)
        column.addLayout(self.foot)
        row.addWidget(self._left)
        row.addWidget(right, 1)
        snug(row, 0)
        snug(column, 0)
        for layout in (self.side, self.foot, self.body):
            layout.setSpacing(6)
