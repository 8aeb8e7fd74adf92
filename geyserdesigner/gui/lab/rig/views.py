"""The three views of a test: its efficiency, its log over time, and its file."""

from collections.abc import Mapping, Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QSizePolicy,
    QTableWidget,
    QTableWidgetItem,
    QVBoxLayout,
    QWidget,
)

from geyserdesigner.charts import palette
from geyserdesigner.charts.figure import Figure
from geyserdesigner.charts.figures import log_efficiency, log_time
from geyserdesigner.charts.figures.coating_words import share_text
from geyserdesigner.charts.numbers import with_unit
from geyserdesigner.common.units import shown_unit
from geyserdesigner.common.units_text import in_units
from geyserdesigner.gui.forms.look import snug
from geyserdesigner.gui.lab.fields import Combo
from geyserdesigner.gui.lab.panes import Panes
from geyserdesigner.gui.lab.rig import words
from geyserdesigner.gui.lab.rig.study import Candidate, Study
from geyserdesigner.gui.lab.table import FigureTable
from geyserdesigner.gui.lab.widgets import heading, row
from geyserdesigner.gui.style import plain_label
from geyserdesigner.gui.theme import colour_cell
from geyserdesigner.logs.examination import Attempt
from geyserdesigner.logs.log import Source
from geyserdesigner.simulation.result import Result
from geyserdesigner.tables.table import Table

_YEAR = {
    "Collector": "Each has the area of the design's own.",
    "Yearly heat": "What the collector puts into the tank.",
    "From the sun": "The share of backup that the sun saves.",
}
_UNCERTAINTY = {
    "Figure": "The two parts of its uncertainty add in quadrature.",
    "Value": "By least squares.",
    "Statistical": "Half the 95% interval, from the scatter of the points.",
    "Instrument": "The effect of the errors given under Instruments.",
}
_PUBLISHED = {"Surface and sun": "Each was tested under three strengths of sun."} | {
    symbol: f"{meaning}." for symbol, _, meaning, _ in words.FIGURES.values()
}
_ABOUT_PUBLISHED = (
    "F_R and U_L are worked out here from each line. Slopes and U_L are in {}. An F_R above 1 "
    "is impossible, so the pair at 700 W/m² is drawn and run through the year."
)
_TALLY = {"Rows": "The first reason that applies.", "Count": "In the whole log."}


class Figures(FigureTable):
    """A row has a swatch only if it is given a colour."""

    def __init__(self, name: str, headings: Mapping[str, str]) -> None:
        super().__init__(name)
        self._headings = headings
        self.setSelectionMode(self.SelectionMode.NoSelection)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 4)

    def fill(self, rows: Sequence[Sequence[str]], colours: Sequence[str] = ()) -> None:
        self.show_rows(self._headings, rows, colours)


class _Beside(Panes):
    """A chart, with a column of so many characters' width beside it."""

    def __init__(self, side_name: str, characters: int) -> None:
        super().__init__()
        self.chart, self.side = self.add_chart("Chart", 0), QWidget()
        self.side.setMinimumWidth(self.fontMetrics().horizontalAdvance("0" * characters))
        self.side.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.column = QVBoxLayout(self.side)
        snug(self.column, 3)
        self.parts.add(side_name, self.side, 1)
        self.parts.share_width(1, 0)


class EfficiencyView(_Beside):
    def __init__(self) -> None:
        super().__init__("Figures", 58)
        self.years = Figures("The collectors in the open design", _YEAR)
        self.uncertainty = Figures("The fitted figures and their uncertainty", _UNCERTAINTY)
        self._title, self.about = plain_label("", "heading"), plain_label("", "caption")
        self.published = Figures("The published lines", _PUBLISHED)
        self._fitted = heading("")
        tables = (self.years, self._fitted, self.uncertainty, self.published)
        for widget in (self._title, *tables, self.about):
            self.column.addWidget(widget)
        self.column.addStretch(1)

    def show_study(self, study: Study, chosen: Candidate) -> None:
        tested = [one.tested for one in study.candidates if one.tested]
        unfitted = Figure(log_efficiency.TITLE, "There is no fit yet, for the reason above.")
        self.chart.show_figure(log_efficiency.efficiency(tested) if tested else unfitted)
        years = [_year_row(one.name, one.year) for one in study.candidates if one.year]
        if years and study.base:
            area = with_unit(study.base.plant.area_m2, "m²")
            self._title.setText(f"A year in the open design, at its {area}")
            self.years.fill([*years, _year_row("Present collector", study.base)])
        fit = chosen.attempt.fit if chosen.attempt else None
        self.uncertainty.fill(words.uncertainty_rows(fit) if fit else [])
        example = chosen.attempt is None
        self._fitted.setText("The paper's six lines" if example else "The fit and its uncertainty")
        self.published.fill(words.published_rows())
        published = in_units(_ABOUT_PUBLISHED.format(shown_unit("W/m²K")))
        self.about.setText(words.about_fit(fit) if fit else published * example)
        for widget in (self._title, self.years):
            widget.setVisible(bool(years))
        self._fitted.setVisible(example or fit is not None)
        self.uncertainty.setVisible(fit is not None)
        self.published.setVisible(example)
        self.parts.offer(self.side, bool(tested))


class LogView(_Beside):
    def __init__(self) -> None:
        super().__init__("Days and rows", 32)
        self._attempt: Attempt | None = None
        self._days: dict[int, str] = {}
        self.day = Combo("Day to show")
        self.tally = Figures("What became of the rows", _TALLY)
        self._hint = plain_label("", "caption")
        self.column.addLayout(row("Show", self.day))
        self.column.addWidget(self._hint)
        self.column.addSpacing(6)
        self.column.addWidget(self.tally)
        self.column.addStretch(1)
        self.day.activated.connect(self._draw)
        self.chart.item.clicked.connect(self._zoom)

    def show_attempt(self, attempt: Attempt) -> None:
        if attempt is self._attempt:
            return
        self._attempt, days = attempt, log_time.days_of(attempt.readings)
        if days != self._days or not self.day.count():
            self._days = days
            self.day.clear()
            for day, name in ({None: "The whole log"} | (days if len(days) > 1 else {})).items():
                self.day.addItem(name, day)
        self.day.setEnabled(len(days) > 1)
        self._hint.setText("Click the chart to see that day, and again to go back.")
        self._hint.setVisible(len(days) > 1)
        tally = attempt.steady.tally if attempt.steady else {}
        order = sorted(tally, key=lambda reason: (bool(reason), -tally[reason]))
        rows = [
            [reason.label if reason else "Steady, and used", f"{tally[reason]:,}"]
            for reason in order
        ]
        self.tally.fill(rows, [log_time.reason_colour(reason) for reason in order])
        self.tally.setVisible(bool(rows))
        self.parts.offer(self.side, bool(rows) or len(days) > 1)
        self._draw()

    def _draw(self) -> None:
        if attempt := self._attempt:
            reasons = attempt.steady.reasons if attempt.steady else None
            figure = log_time.over_time(attempt.readings, reasons, self.day.currentData())
            self.chart.show_figure(figure)

    def _zoom(self, position: int) -> None:
        if self.day.isEnabled():
            day = int(self.chart.figure.at[position] // 24)
            self.day.setCurrentIndex(
                0 if self.day.currentIndex() else max(self.day.findData(day), 0)
            )
            self._draw()


class FileView(QTableWidget):
    """The first rows, with what each column is taken for above its header."""

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName("The first rows of the file")
        self.setEditTriggers(self.EditTrigger.NoEditTriggers)
        self.setHorizontalScrollMode(self.ScrollMode.ScrollPerPixel)
        self.setTabKeyNavigation(False)
        self.setShowGrid(False)
        self.verticalHeader().hide()
        self.verticalHeader().setMinimumSectionSize(1)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 7)
        self.horizontalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)

    def show_table(self, table: Table, sources: Mapping[str, Source]) -> None:
        lines = [line[:200] for line in table.preview]
        roles = {
            one.header: words.name_of(f"{role}_column")
            for role, one in reversed([*sources.items()])
            if f"{role}_column" in words.OPTIONS
        }
        self.setColumnCount(len(lines[0]))
        self.setRowCount(len(lines))
        self.setHorizontalHeaderLabels([roles.get(header, "not used") for header in lines[0]])
        for number, line in enumerate(lines):
            for column, text in enumerate(line):
                cell, font = QTableWidgetItem(text[:60]), self.font()
                font.setBold(number == 0)
                cell.setFont(font)
                if lines[0][column] not in roles:
                    colour_cell(cell, Qt.ItemDataRole.ForegroundRole, palette.FAINT)
                self.setItem(number, column, cell)
        self.resizeColumnsToContents()


def _year_row(name: str, year: Result) -> list[str]:
    heat = with_unit(year.energy_kwh["collected"], "kWh", 0)
    return [name, heat, share_text(year.solar_fraction)]
