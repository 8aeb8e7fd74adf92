"""How the window looks, the same on every system, and the small widgets that all of it uses."""

from html import escape

from PySide6.QtCore import Qt, SignalInstance
from PySide6.QtGui import QIcon, QResizeEvent
from PySide6.QtWidgets import QApplication, QLabel, QPlainTextEdit, QProgressBar, QSizePolicy

from geyserdesigner.charts.palette import ACCENT, GRID
from geyserdesigner.common.resources import resource
from geyserdesigner.gui.theme import set_style, window_palette

PROGRAM = "Geyser Designer"
_THIN_BAR = f"""
QProgressBar {{ border: none; background: {GRID}; max-height: 4px; }}
QProgressBar::chunk {{ background: {ACCENT}; }}
"""


def apply_style(app: QApplication) -> None:
    app.setStyle("Fusion")
    app.setPalette(window_palette())
    app.setWindowIcon(QIcon(str(resource("icons", "geyser-designer.svg"))))


def plain_label(text: str = "", role: str = "", *, wrap: bool = True) -> QLabel:
    """A label that never reads its text as markup. `role` names it for a style sheet."""
    label = QLabel()
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setText(text)
    label.setWordWrap(wrap)
    label.setIndent(0)
    label.setObjectName(role)
    return label


def passage(name: str) -> QPlainTextEdit:
    """Text to read. It never scrolls sideways, since two bars can bring each other without end."""
    made = QPlainTextEdit(readOnly=True)
    made.setAccessibleName(name)
    made.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    return made


class CutLabel(QLabel):
    """Plain text that takes what width it is given. What does not fit is in the tooltip."""

    def __init__(self, role: str = "") -> None:
        super().__init__(indent=0)
        self.wordings: tuple[str, ...] = ("",)
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setObjectName(role)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)

    def say(self, *wordings: str) -> None:
        """The first that fits is shown, or else the last with its lines cut short."""
        self.wordings = wordings
        self.choose()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.choose()

    def choose(self) -> None:
        whole = self.wordings[0]
        fitting = (text for text in self.wordings if self._cut(text) == text)
        self.setText(next(fitting, self._cut(self.wordings[-1])))
        self.setToolTip("" if self.text() == whole else f"<p>{escape(whole)}</p>")

    def _cut(self, text: str) -> str:
        cut, right = self.fontMetrics().elidedText, Qt.TextElideMode.ElideRight
        return "\n".join(cut(line, right, self.width()) for line in text.split("\n"))


class ProgressBar(QProgressBar):
    """It follows a signal that gives the share done."""

    def __init__(self, name: str, progressed: SignalInstance) -> None:
        super().__init__(textVisible=False)
        self.setAccessibleName(name)
        set_style(self, _THIN_BAR)
        progressed.connect(self._advance)

    def _advance(self, share: float) -> None:
        self.setValue(round(100 * share))
