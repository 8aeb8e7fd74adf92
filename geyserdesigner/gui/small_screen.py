"""Making do with a small screen. Every view fits `SMALLEST`, and under that the window scrolls."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QFrame, QScrollArea, QVBoxLayout, QWidget

# 1366 × 768 at 150%, less the task bar and the title bar.
SMALLEST = QSize(910, 440)
_SHORT_LINES = 33


def is_short(side: QWidget) -> bool:
    """Whether one side of the window is too low for all that stands above or below its pages."""
    return side.height() < _SHORT_LINES * side.fontMetrics().lineSpacing()


def open_at(window: QWidget, wanted: QSize) -> None:
    """Give a dialog this size, or as much of it as leaves room on the screen for a title bar."""
    window.resize(wanted.boundedTo(window.screen().availableSize() * 0.92))


class Scroller(QScrollArea):
    """No frame and no stop for Tab. It scrolls only where `body` has less than it needs."""

    def __init__(self, body: QWidget, *, sideways: bool = False) -> None:
        super().__init__(widgetResizable=True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        if not sideways:
            self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setWidget(body)


def scrolling(contents: QWidget) -> QScrollArea:
    holder = _Holder()
    layout = QVBoxLayout(holder)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.addWidget(contents)
    return Scroller(holder, sideways=True)


class _Holder(QWidget):
    def heightForWidth(self, width: int) -> int:
        """A scroll area would otherwise give it the height it likes, not the least it needs."""
        return self.minimumSizeHint().height()
