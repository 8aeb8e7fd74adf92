"""What stands above a page's charts: figures in large type, and remarks on them."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from geyserdesigner.charts.figures.coating_words import label_of
from geyserdesigner.charts.numbers import with_unit
from geyserdesigner.coatings.library import Coating, coating_of
from geyserdesigner.gui.forms.look import set_state, snug
from geyserdesigner.gui.small_screen import Scroller
from geyserdesigner.gui.style import plain_label
from geyserdesigner.gui.units import UnitLabel
from geyserdesigner.simulation.result import Result

UNKNOWN = "–"
_MOST_LINES, _MOST_LINES_NARROW = 6, 2


class Headline(QWidget):
    """A figure in large type, under its name and over a remark. `brief` is for a narrow page."""

    def __init__(self, name: str, brief: str = "") -> None:
        super().__init__()
        self._names = name, brief or name
        self._caption = UnitLabel(name, "caption")
        self.figure = plain_label("", "figure", wrap=False)
        self.remark = plain_label("", "remark")
        self.remark.setAlignment(Qt.AlignmentFlag.AlignTop)
        column = QVBoxLayout(self)
        snug(column, 0)
        column.addWidget(self._caption)
        column.addWidget(self.figure)
        column.addWidget(self.remark, 1)

    def show_figure(self, text: str, remark: str = "", *, known: bool = True) -> None:
        self.figure.setText(text)
        self.figure.setEnabled(known)
        self.remark.setText(remark)

    def set_narrow(self, narrow: bool) -> None:
        self._caption.setText(self._names[narrow])


class YearlyHeat(Headline):
    """What every page comes to: the open design's heat with what the page has made."""

    def __init__(self) -> None:
        super().__init__("Yearly heat in the open design", "Yearly heat")

    def show_collector(self, year: Result, base: Result) -> None:
        self._show(year, base, "now", in_use=year.design == base.design)

    def show_coating(
        self, coating: Coating | None, year: Result | None, base: Result | None
    ) -> None:
        if coating is None or year is None or base is None:
            needs = "a collector that is described by how it is built" if coating else "α and ε"
            self.show_figure(UNKNOWN, f"It needs {needs}", known=False)
            return
        used = coating_of(base.design.coating)
        in_use = replace(coating, name=used.name) == used
        self._show(year, base, f"with {label_of(used)}", in_use=in_use)

    def _show(self, year: Result, base: Result, present: str, *, in_use: bool) -> None:
        heat_kwh, now_kwh = (round(one.energy_kwh["collected"]) for one in (year, base))
        change = with_unit(abs(heat_kwh - now_kwh), "kWh", 0)
        beside = f"{change} {'more' if heat_kwh > now_kwh else 'less'} than"
        remark = f"{'The same as' if heat_kwh == now_kwh else beside} {present}"
        self.show_figure(with_unit(heat_kwh, "kWh", 0), "Now in the design" if in_use else remark)


class Headlines(QWidget):
    """Side by side, in equal widths unless `shares` are given."""

    def __init__(self, *each: Headline, shares: Sequence[int] = ()) -> None:
        super().__init__()
        self._each = each
        line = QHBoxLayout(self)
        snug(line, 10)
        for headline, share in zip(each, shares or [1] * len(each), strict=True):
            line.addWidget(headline, share)

    def withhold(self) -> None:
        for headline in self._each:
            headline.show_figure(UNKNOWN, known=False)


class Remarks(Scroller):
    """Sentences about a result, on a tinted ground. With none it is hidden, and many scroll."""

    def __init__(self) -> None:
        self._label = plain_label("", "remarks")
        super().__init__(self._label)
        self._most_lines = _MOST_LINES
        self._label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self._label.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setAccessibleName("Remarks")
        self.hide()

    def text(self) -> str:
        return self._label.text()

    def say(self, sentences: Iterable[str], *, warning: bool = False) -> None:
        self._label.setText("\n".join(sentences))
        set_state(self._label, "warning", warning)
        self.setAccessibleDescription(self.text())
        self.setVisible(bool(self.text()))
        self._fit()

    def say_stale(self, reason: object) -> None:
        self.say([f"Not up to date. {reason}"], warning=True)

    def set_narrow(self, narrow: bool) -> None:
        self._most_lines = _MOST_LINES_NARROW if narrow else _MOST_LINES
        self._fit()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()

    def _fit(self) -> None:
        self._label.ensurePolished()
        margins, line = self._label.contentsMargins(), self.fontMetrics().lineSpacing()
        most = margins.top() + self._most_lines * line
        wanted, bars = self._label.heightForWidth(self.width()), Qt.ScrollBarPolicy
        scrolls = wanted > most + margins.bottom() + line // 2
        self.setFixedHeight(most if scrolls else max(wanted, 0))
        self.setVerticalScrollBarPolicy(
            bars.ScrollBarAlwaysOn if scrolls else bars.ScrollBarAlwaysOff
        )
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus if scrolls else Qt.FocusPolicy.NoFocus)
