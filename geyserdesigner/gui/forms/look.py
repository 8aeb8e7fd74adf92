"""The forms' style sheet, and the small widgets that they share."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QBoxLayout, QGridLayout, QToolButton, QWidget

from geyserdesigner.charts.palette import (
    ACCENT,
    DISABLED,
    FAINT,
    HAIRLINE,
    INK,
    MUTED,
    PAPER,
    RULE,
    WRONG,
    WRONG_TINT,
)

# Qt outlines these in a shade of the ground, which is lost when the ground is dark.
OUTLINES = f"""
QCheckBox::indicator:unchecked, QAbstractItemView::indicator:unchecked {{
    width: 11px; height: 11px; border: 1px solid {FAINT}; border-radius: 2px; background: {PAPER};
}}
QCheckBox::indicator:unchecked:focus {{ border: 2px solid {ACCENT}; width: 9px; height: 9px; }}
QCheckBox::indicator:unchecked:disabled {{ border-color: {HAIRLINE}; }}
QSlider::groove:horizontal {{ height: 4px; border-radius: 2px; background: {RULE}; }}
QSlider::handle:horizontal {{
    width: 14px; margin: -5px 0; border-radius: 7px; background: {ACCENT};
}}
QSlider::handle:horizontal:disabled {{ background: {DISABLED}; }}
QSlider {{ min-height: 20px; }}
"""

SCROLL_BARS = f"""
QScrollBar, QScrollBar::handle:disabled {{ background: transparent; }}
QScrollBar:vertical {{ width: 9px; }}
QScrollBar:horizontal {{ height: 9px; }}
QScrollBar::handle {{ background: {RULE}; border-radius: 4px; }}
QScrollBar::handle:vertical {{ min-height: 12px; }}
QScrollBar::handle:horizontal {{ min-width: 12px; }}
QScrollBar::add-line, QScrollBar::sub-line {{ width: 0; height: 0; }}
QScrollBar::add-page, QScrollBar::sub-page {{ background: none; }}
"""

STYLE_SHEET = f"""{OUTLINES}{SCROLL_BARS}
QLineEdit {{
    border: 1px solid {RULE}; border-radius: 3px; padding: 2px 3px; background: {PAPER};
}}
QLineEdit:focus {{ border-color: {ACCENT}; }}
QLineEdit[wrong="true"] {{ border-color: {WRONG}; background: {WRONG_TINT}; }}
QTableView QLineEdit {{ border-radius: 0; padding: 0; }}
#heading {{ font-weight: 600; }}
#rule {{ background: {HAIRLINE}; }}
#note {{ padding: 2px 0 4px 0; }}
#unit, #note, #caption {{ color: {MUTED}; }}
#caption {{ font-size: 8pt; }}
#reason {{ color: {WRONG}; }}
#help {{ color: {MUTED}; border-top: 1px solid {HAIRLINE}; padding: 6px 12px; }}
#problem {{ color: {WRONG}; background: {WRONG_TINT}; padding: 6px 12px; }}
#link {{ color: {ACCENT}; border: 1px solid transparent; border-radius: 3px; padding: 1px 2px; }}
#link:hover, #link:focus {{ border-color: {ACCENT}; }}
#link:disabled {{ color: {DISABLED}; }}
QTabBar {{ border-bottom: 1px solid {HAIRLINE}; }}
QTabBar::tab {{
    background: transparent; color: {MUTED}; padding: 8px 4px 6px 4px;
    border: none; border-bottom: 2px solid transparent;
}}
QTabBar::tab:hover {{ color: {INK}; }}
QTabBar::tab:selected {{ color: {ACCENT}; border-bottom-color: {ACCENT}; }}
"""


def link_button(text: str, accessible_name: str = "") -> QToolButton:
    """A quiet button in the accent colour."""
    button = QToolButton()
    button.setObjectName("link")
    button.setText(text)
    button.setAccessibleName(accessible_name or text)
    button.setCursor(Qt.CursorShape.PointingHandCursor)
    return button


def snug(layout: QBoxLayout | QGridLayout, spacing: int = 4) -> None:
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(spacing)


def mark_wrong(widget: QWidget, wrong: bool) -> None:
    set_state(widget, "wrong", wrong)


def set_state(widget: QWidget, name: str, state: bool) -> None:
    """Set a property that a style sheet selects by."""
    if bool(widget.property(name)) != state:
        widget.setProperty(name, state)
        widget.style().unpolish(widget)
        widget.style().polish(widget)
