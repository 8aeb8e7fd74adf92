"""The workspace's style sheets."""

from geyserdesigner.charts import palette as p
from geyserdesigner.gui.forms.look import OUTLINES, SCROLL_BARS
from geyserdesigner.gui.results.look import MARGIN


def switch_style() -> str:
    return f"""
QToolButton {{
    color: {p.ACCENT}; background: {p.PAPER}; border: 1px solid {p.ACCENT};
    padding: 1px 16px; font-weight: 600;
}}
#design {{ border-top-left-radius: 4px; border-bottom-left-radius: 4px; border-right: none; }}
#coatings {{ border-top-right-radius: 4px; border-bottom-right-radius: 4px; }}
QToolButton:hover, QToolButton:focus {{ background: {p.ACCENT_TINT}; }}
QToolButton:checked {{ color: {p.PAPER}; background: {p.ACCENT}; }}
"""


def workspace_style() -> str:
    return f"""{OUTLINES}{SCROLL_BARS}
#body {{ background: {p.PAPER}; border-left: 1px solid {p.GRID}; }}
#inputs {{ border: none; border-bottom: 1px solid {p.GRID}; }}
#header {{ border-bottom: 1px solid {p.RULE}; }}
#heading {{ font-weight: 600; }}
#paper {{ background: {p.PAPER}; }}
#caption, #remark, #unit {{ color: {p.MUTED}; }}
#reason {{ color: {p.WRONG}; }}
#figure {{ font-size: 20pt; font-weight: 600; }}
#fit #figure {{ font-size: 16pt; }}
#figure:disabled {{ color: {p.MUTED}; font-weight: 400; }}
#remarks {{ background: {p.PANEL}; border-radius: 4px; padding: 6px 10px; }}
#remarks[warning="true"] {{ background: {p.CAUTION_TINT}; }}
#verdict {{ font-size: 13pt; font-weight: 600; }}
#invitation {{ color: {p.MUTED}; font-size: 11pt; }}
#card {{ background: {p.PAPER}; border: 1px solid {p.GRID}; border-radius: 4px; }}

QLineEdit {{
    border: 1px solid {p.RULE}; border-radius: 3px; padding: 2px 3px; background: {p.PAPER};
}}
QLineEdit:focus {{ border-color: {p.ACCENT}; }}
QLineEdit[wrong="true"] {{ border-color: {p.WRONG}; background: {p.WRONG_TINT}; }}
QComboBox QLineEdit {{ border: none; padding: 0; }}
QPlainTextEdit {{ background: transparent; border: none; }}
QTreeView {{ border: 1px solid {p.RULE}; border-radius: 3px; }}
QTableView {{ border: none; }}
QTreeView::item:selected, QTableView::item:selected {{
    background: {p.ACCENT_TINT}; color: {p.INK};
}}
QHeaderView {{ background: {p.PAPER}; }}
QHeaderView::section {{
    background: {p.PAPER}; color: {p.MUTED}; padding: 2px 4px;
    border: none; border-bottom: 1px solid {p.GRID};
}}
QProgressBar {{ border: none; background: {p.GRID}; max-height: 4px; }}
QProgressBar::chunk {{ background: {p.ACCENT}; }}

#link {{ color: {p.ACCENT}; border: 1px solid transparent; border-radius: 3px; padding: 1px 2px; }}
#link:hover, #link:focus {{ border-color: {p.ACCENT}; }}
#link:disabled {{ color: {p.RULE}; }}
QPushButton#main, QPushButton#other {{
    border: 1px solid {p.ACCENT}; border-radius: 3px; padding: 4px 12px;
}}
QPushButton#main {{ color: {p.PAPER}; background: {p.ACCENT}; }}
QPushButton#other {{ color: {p.ACCENT}; background: {p.PAPER}; }}
QPushButton#main:hover, QPushButton#main:focus {{ background: {p.ACCENT_STRONG}; }}
QPushButton#other:hover, QPushButton#other:focus {{ background: {p.ACCENT_TINT}; }}
QPushButton#main:disabled, QPushButton#other:disabled {{
    color: {p.LOSS}; background: {p.PANEL}; border-color: {p.RULE};
}}

QTabWidget::pane {{ border: none; border-top: 1px solid {p.GRID}; top: -1px; }}
QTabBar::tab {{
    background: transparent; color: {p.MUTED}; padding: 7px 9px 5px 9px;
    border: none; border-bottom: 2px solid transparent;
}}
#pages::tab {{ padding: 8px {MARGIN - 4}px 6px {MARGIN - 4}px; font-weight: 600; }}
QTabBar::tab:hover {{ color: {p.INK}; }}
QTabBar::tab:selected {{ color: {p.ACCENT}; border-bottom-color: {p.ACCENT}; }}
#charts::tab {{ padding: 2px 6px; border: 1px solid {p.GRID}; }}
#charts::tab:selected {{ background: {p.ACCENT_TINT}; }}
"""


NARROW_STYLE = """
#figure { font-size: 14pt; }
#fit #figure { font-size: 12pt; }
#verdict { font-size: 10pt; }
#remark { font-size: 8pt; }
#remarks { padding: 3px 6px; }
QTabWidget > QTabBar::tab { padding: 4px 6px 3px 6px; }
"""
