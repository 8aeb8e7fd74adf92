"""The results' style sheet."""

from geyserdesigner.charts import palette as p
from geyserdesigner.gui.forms.look import OUTLINES, SCROLL_BARS

MARGIN, NARROW_MARGIN = 16, 10

BUTTONS = f"""
#primary, #use {{ border: 1px solid {p.ACCENT}; border-radius: 4px; }}
#primary {{ background: {p.ACCENT}; color: {p.PAPER}; font-weight: 600; padding: 4px 12px; }}
#primary:hover, #primary:focus {{ background: {p.ACCENT_STRONG}; }}
#primary:disabled {{ background: {p.RULE}; border-color: {p.RULE}; }}
#use {{ background: {p.PAPER}; color: {p.ACCENT}; padding: 2px 9px; }}
#use:hover, #use:focus {{ background: {p.ACCENT_TINT}; }}
#use:disabled {{ color: {p.MUTED}; background: {p.PANEL}; border-color: {p.GRID}; }}
"""

STYLE_SHEET = f"""{BUTTONS}{OUTLINES}{SCROLL_BARS}
ResultsPane {{ background: {p.PAPER}; }}
#caption, #waiting {{ color: {p.MUTED}; }}
#figure:disabled {{ color: {p.RULE}; }}
#reason {{ color: {p.WRONG}; }}
QTextEdit, QPlainTextEdit {{ background: transparent; border: none; }}
QLineEdit#number, Aims QLineEdit {{
    border: 1px solid {p.RULE}; border-radius: 3px; padding: 2px 3px;
}}
QLineEdit#number:focus, Aims QLineEdit:focus {{ border-color: {p.ACCENT}; }}
Aims QLineEdit[wrong="true"] {{ border-color: {p.WRONG}; }}

NoticeBar {{ background: {p.CAUTION_TINT}; border-radius: 4px; }}
#paper {{ background: {p.PAPER}; }}
#charts::tab {{
    background: {p.PAPER}; color: {p.MUTED}; padding: 2px 6px; border: 1px solid {p.GRID};
}}
#charts::tab:selected {{ color: {p.ACCENT}; background: {p.ACCENT_TINT}; }}
Card {{ border: 1px solid {p.RULE}; border-radius: 5px; }}
Card[chosen="true"] {{ border-color: {p.ACCENT}; background: {p.ACCENT_WASH}; }}
#title, #amount {{ font-weight: 600; }}
#amount {{ font-size: 17px; }}
#amount:disabled {{ color: {p.RULE}; }}
#why {{ color: {p.MUTED}; font-size: 11px; }}
#badge {{ color: {p.ACCENT}; font-size: 11px; }}
QTableWidget {{ border: none; background: {p.PAPER}; }}
QTableWidget QHeaderView, QTableWidget QHeaderView::section {{
    background: {p.PAPER}; border: none; font-weight: 600;
}}
QTableWidget QHeaderView::section {{ padding: 2px 3px; }}

#link, #month {{ border: 1px solid transparent; border-radius: 3px; padding: 2px 3px; }}
#link {{ color: {p.ACCENT}; }}
#link:disabled {{ color: {p.MUTED}; }}
#month {{ padding: 2px 0; }}
#month:checked {{ color: {p.ACCENT}; background: {p.ACCENT_TINT}; }}
#link:hover, #link:focus, #month:hover, #month:focus {{ border-color: {p.ACCENT}; }}

WarningStrip {{ background: {p.PANEL}; border-radius: 4px; }}
WarningStrip[warning="true"] {{ background: {p.CAUTION_TINT}; }}
#warnings::tab {{
    background: transparent; color: {p.CAUTION}; padding: 1px 6px; margin-right: 4px;
    border: 1px solid {p.CAUTION_RULE}; border-radius: 3px;
}}
#warnings::tab:selected {{ color: {p.MUTED}; background: {p.PAPER}; border-color: {p.RULE}; }}
#warnings[warning="true"]::tab:selected {{
    color: {p.PAPER}; background: {p.CAUTION}; border-color: {p.CAUTION};
}}

Chooser {{ border-bottom: 1px solid {p.GRID}; }}
#views::tab {{
    background: transparent; color: {p.MUTED}; padding: 8px 6px 6px 6px;
    border: none; border-bottom: 2px solid transparent;
}}
#views::tab:hover {{ color: {p.INK}; }}
#views::tab:selected {{ color: {p.ACCENT}; border-bottom-color: {p.ACCENT}; }}
"""
