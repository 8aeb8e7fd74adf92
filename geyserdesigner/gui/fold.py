"""The button that opens a form's seldom-needed inputs."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QToolButton


class Fold(QToolButton):
    """It says how many of the inputs behind it have been changed."""

    def __init__(self, title: str) -> None:
        super().__init__()
        self._title = title
        self.setCheckable(True)
        self.setObjectName("link")
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.setIconSize(QSize(9, 9))
        self.toggled.connect(self._point)
        self._point(False)
        self.count_changes(0)

    def count_changes(self, count: int) -> None:
        self.setText(f"{self._title} ({count} changed)" if count else self._title)

    def _point(self, opened: bool) -> None:
        self.setArrowType(Qt.ArrowType.DownArrow if opened else Qt.ArrowType.RightArrow)
