"""What a test comes to: its figures in large type, what is doubtful in them, and the views."""

from PySide6.QtWidgets import QTabWidget, QVBoxLayout, QWidget

from geyserdesigner.common.notices import Notice
from geyserdesigner.common.units import shown_unit
from geyserdesigner.common.units_text import in_units
from geyserdesigner.gui.forms.look import snug
from geyserdesigner.gui.lab.headlines import UNKNOWN, Headline, Headlines, Remarks, YearlyHeat
from geyserdesigner.gui.lab.rig import words
from geyserdesigner.gui.lab.rig.study import Candidate, Study
from geyserdesigner.gui.lab.rig.views import EfficiencyView, FileView, LogView
from geyserdesigner.gui.style import plain_label
from geyserdesigner.logs import examples

# These say how the file was read, and cast no doubt on the figures.
_MILD = ("assumed_unit", "assumed_steady", "damaged_lines")


class Answer(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.title, self.remarks = plain_label("", "verdict"), Remarks()
        self.figures = {
            name: Headline(f"{meaning}, {symbol}", symbol)
            for name, (symbol, _, meaning, _) in words.FIGURES.items()
        }
        self.worth = YearlyHeat()
        self._headlines = Headlines(*self.figures.values(), self.worth, shares=(3, 3, 3, 3, 4))
        self.efficiency, self.log, self.file = EfficiencyView(), LogView(), FileView()
        self.tabs = QTabWidget()
        self.tabs.tabBar().setAccessibleName("Views of the test")
        self.tabs.addTab(self.efficiency, "Efficiency")
        self.tabs.addTab(self.log, "Log and steady periods")
        self.tabs.addTab(self.file, "File")
        column = QVBoxLayout(self)
        snug(column, 6)
        for widget in (self.title, self._headlines, self.remarks):
            column.addWidget(widget)
        column.addWidget(self.tabs, 1)
        self._fitted: bool | None = None

    def show_study(self, study: Study, chosen: Candidate) -> None:
        attempt = chosen.attempt
        self.title.setText(_title(study, chosen))
        self.title.setVisible(bool(self.title.text()))
        self._show_headlines(study, chosen)
        self._remark_on(chosen)
        self.efficiency.side.setEnabled(True)
        self.efficiency.show_study(study, chosen)
        self.tabs.tabBar().setVisible(attempt is not None)
        if attempt:
            self.log.show_attempt(attempt)
        # The views turn only when a fit comes or goes, and otherwise stay where the user put them.
        if (fitted := chosen.tested is not None) != self._fitted or attempt is None:
            self.tabs.setCurrentWidget(self.efficiency if fitted else self.log)
        self._fitted = fitted

    def withhold(self, reason: str) -> None:
        """The inputs have moved on from the figures."""
        self.remarks.say([reason], warning=True)
        self.title.hide()
        self.efficiency.side.setEnabled(False)
        self._headlines.withhold()

    def _show_headlines(self, study: Study, chosen: Candidate) -> None:
        self._headlines.setVisible(chosen.tested is not None)
        if chosen.tested is None:
            return
        line, fit = chosen.tested.line, chosen.tested.fit
        for name, (_, unit, _, decimals) in words.FIGURES.items():
            value, headline = getattr(line, name), self.figures[name]
            if value is None:
                headline.show_figure(UNKNOWN, "" if line.tau_alpha else "Give τα", known=False)
                continue
            doubt = words.plus_minus(getattr(fit, name).uncertainty, unit, decimals) if fit else ""
            sound = fit is None or not line.notices
            remark = f"{doubt} {shown_unit(unit)}".strip()
            headline.show_figure(words.bare(value, unit, decimals), remark, known=sound)
        if chosen.year and study.base:
            self.worth.show_collector(chosen.year, study.base)
        else:
            self.worth.show_figure(UNKNOWN, known=False)

    def _remark_on(self, chosen: Candidate) -> None:
        attempt, why_not = chosen.attempt, [in_units(chosen.why_not)] * bool(chosen.why_not)
        if attempt is None:
            self.remarks.say([*why_not, in_units(examples.NOTE)], warning=bool(why_not))
        elif attempt.problem:
            self.remarks.say([words.explained(attempt.problem)], warning=True)
        elif attempt.fit:
            notices = attempt.fit.notices
            said = [*why_not, *map(_worded, notices)]
            grave = bool(why_not) or any(notice.code not in _MILD for notice in notices)
            self.remarks.say(said, warning=grave)


def _worded(notice: Notice) -> str:
    """What is said of the file itself stays in the file's units."""
    message = words.without_flags(notice.message)
    return message if notice.code in _MILD else in_units(message)


def _title(study: Study, chosen: Candidate) -> str:
    if chosen.attempt is None:
        return f"Example: {chosen.name.lower()}, as tested by Ayieko et al."
    if chosen.tested is None:
        asked = words.option_of(chosen.attempt.problem) == "area_m2"
        state = (
            "Give the collector's area to fit this log"
            if asked
            else "No efficiency can be fitted yet"
        )
    else:
        state = "This fit is impossible" if chosen.tested.line.notices else ""
    return ": ".join(filter(None, [chosen.name * (len(study.candidates) > 1), state]))
