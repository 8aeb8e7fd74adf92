"""The buttons, rows and cards that the pages are laid out with."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QFrame,
    QHBoxLayout,
    QLabel,
    QLayout,
    QPushButton,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

from geyserdesigner.gui.forms.look import link_button, snug
from geyserdesigner.gui.style import CutLabel, plain_label
from geyserdesigner.gui.units import UnitLabel

_LABEL_SAMPLE = "Shorter wavelengths "


def button(text: str, act: Callable[[], object], *, main: bool = False) -> QPushButton:
    made = QPushButton(text)
    made.setObjectName("main" if main else "other")
    made.clicked.connect(lambda: act())
    return made


def heading(text: str) -> QLabel:
    label = plain_label(text, "heading")
    label.setContentsMargins(0, 6, 0, 0)
    return label


def row(*parts: QWidget | str | None) -> QHBoxLayout:
    """Side by side. Text becomes a label, and None a stretch."""
    layout = QHBoxLayout()
    snug(layout, 6)
    for part in parts:
        if part is None:
            layout.addStretch(1)
        else:
            layout.addWidget(UnitLabel(part) if isinstance(part, str) else part)
    return layout


def labelled(text: str, *parts: QWidget | str | None) -> QHBoxLayout:
    """A row of a form. All such labels have one width."""
    label = plain_label(text)
    label.setFixedWidth(label.fontMetrics().horizontalAdvance(_LABEL_SAMPLE))
    return row(label, *parts)


def group(*rows: QLayout) -> QWidget:
    """Rows that are shown and hidden together."""
    widget = QWidget()
    column = QVBoxLayout(widget)
    snug(column, 6)
    for each in rows:
        column.addLayout(each)
    return widget


class Card(QFrame):
    """A file's name, some words about it, and a way to put it aside."""

    def __init__(self, removal: str) -> None:
        super().__init__()
        self.setObjectName("card")
        self.name, self.about = CutLabel("heading"), plain_label("", "caption")
        self.about.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.remove = link_button("Remove", removal)
        self.column, top = QVBoxLayout(self), row(self.name, self.remove)
        top.setStretch(0, 1)
        self.column.setContentsMargins(8, 4, 6, 6)
        self.column.setSpacing(2)
        self.column.addLayout(top)
        self.column.addWidget(self.about)

    def describe(self, name: str, about: str) -> None:
        self.name.say(name)
        self.about.setText(about)


class Invitation(QWidget):
    """Stands in for results: says why there are none, and offers the way to get them."""

    def __init__(self, text: str = "", *buttons: QPushButton) -> None:
        super().__init__()
        self.message = plain_label(text, "invitation")
        self.message.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.message.setFixedWidth(460)
        column = QVBoxLayout(self)
        column.setSpacing(14)
        column.addStretch(2)
        column.addLayout(row(None, self.message, None))
        column.addLayout(row(None, *buttons, None))
        column.addStretch(3)
