"""The answer in large type, and where it is for."""

from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtGui import QFont
from PySide6.QtWidgets import QHBoxLayout, QSizePolicy, QVBoxLayout, QWidget

from geyserdesigner.charts import palette
from geyserdesigner.charts.numbers import with_unit, written
from geyserdesigner.design.sections.conditions import faces_the_sun
from geyserdesigner.gui.forms.look import snug
from geyserdesigner.gui.style import CutLabel, plain_label
from geyserdesigner.gui.theme import set_style

if TYPE_CHECKING:
    from geyserdesigner.simulation.result import Result

_NOT_APPLICABLE = "not applicable"
_A_YEAR = "a year"
# The size of a figure, and of words that stand in for one.
_TALL_PX, _SHORT_PX = (26, 19), (18, 14)
_FUELS = {"electricity": "electricity", "gas": "gas", "lpg": "LPG", "heat-pump": "electricity"}


class Headline(QWidget):
    """With little height, the caption stands beside the figure."""

    def __init__(self, colour: str, *names: str) -> None:
        super().__init__()
        self._short = False
        self.figure = plain_label("", "figure", wrap=False)
        self.name, self.caption = CutLabel(), CutLabel("caption")
        self.name.say(*names)
        self.setAttribute(Qt.WidgetAttribute.WA_StyledBackground)
        set_style(self, f"Headline {{ border-left: 3px solid {colour}; }}")
        # No text here may move its neighbours.
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self._lines = QVBoxLayout()
        self._lines.addWidget(self.figure)
        self._lines.addWidget(self.caption, 1)
        self._column = QVBoxLayout(self)
        self._column.setSpacing(0)
        self._column.addWidget(self.name)
        self._column.addLayout(self._lines)
        self.say("–")
        self.fit(short=False)

    def say(self, figure: str, *captions: str) -> None:
        """Of the `captions`, the first that fits is shown. Half of one could mislead."""
        self.figure.setText(figure)
        self.caption.say(*captions, " ")
        self._size_figure()

    def fit(self, *, short: bool) -> None:
        self._short, way = short, QVBoxLayout.Direction
        self._lines.setDirection(way.LeftToRight if short else way.TopToBottom)
        self._lines.setSpacing(6 if short else 0)
        self._column.setContentsMargins(9 if short else 11, 0, 0, 0)
        self._size_figure()

    def _size_figure(self) -> None:
        figure_px, words_px = _SHORT_PX if self._short else _TALL_PX
        font = self.figure.font()
        font.setPixelSize(words_px if self.figure.text()[0].isalpha() else figure_px)
        font.setWeight(QFont.Weight.DemiBold)
        self.figure.setFont(font)
        self.figure.setFixedHeight(figure_px + 6)


class Answer(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.sun = Headline(palette.SUN, "Hot water from the sun", "From the sun")
        self.backup = Headline(palette.BACKUP, "Backup")
        self.short = Headline(palette.UNMET, "Hours without hot water", "Hours of cold water")
        self.site = CutLabel("caption")
        self.site.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignTop)
        self.site.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self._row = QHBoxLayout(self)
        snug(self._row)
        for part in (self.sun, self.backup, self.short, self.site):
            self._row.addWidget(part)
        self.fit(narrow=False, short=False)

    def show_result(self, result: "Result") -> None:
        self.sun.say(*_from_the_sun(result))
        self.backup.say(*_backup(result))
        self.short.say(*_without_hot_water(result))
        self.site.say("\n".join(_site(result)))

    def fit(self, *, narrow: bool, short: bool) -> None:
        self.site.setVisible(not (narrow or short))
        for index, share in enumerate((9, 9, 8, 0) if narrow and short else (8, 9, 8, 7)):
            self._row.setStretch(index, share)
        for headline in (self.sun, self.backup, self.short):
            headline.fit(short=short)

    def set_current(self, current: bool) -> None:
        """Figures that are out of date are greyed."""
        for headline in (self.sun, self.backup, self.short):
            headline.figure.setEnabled(current)


def _from_the_sun(result: "Result") -> tuple[str, ...]:
    share, fuel = result.solar_fraction, result.fuel
    if share is None:
        return _NOT_APPLICABLE, "No hot water is needed"
    if not faces_the_sun(result.design):
        caption = "No collector or PV panel"
    elif fuel["kind"] is None:
        caption = f"of {written(result.energy_kwh['demand'], 0)} kWh a year"
    else:
        verb = "saves" if fuel["saved_kwh"] >= 0 else "costs"
        caption = f"{verb} {written(abs(fuel['saved_kwh']), 0)} kWh a year"
    # Rounding must not promise that the backup is never needed.
    percent = 100 * share if share > 0.9999 else min(100 * share, 99)
    return with_unit(percent, "%", 0), caption, caption.removesuffix(f" {_A_YEAR}")


def _backup(result: "Result") -> tuple[str, ...]:
    kind, bought_kwh = result.fuel["kind"], result.fuel["bought_kwh"]
    if kind is None:
        return "none", "No heater is fitted"
    heat, bought = written(result.energy_kwh["backup"], 0), written(bought_kwh, 0)
    fuel = _FUELS.get(kind, kind)
    if heat == bought:
        return f"{heat} kWh", f"of {fuel} a year", _A_YEAR
    return f"{heat} kWh", f"a year, from {bought} kWh of {fuel}", _A_YEAR


def _without_hot_water(result: "Result") -> tuple[str, ...]:
    if result.energy_kwh["demand"] <= 0:
        return _NOT_APPLICABLE, "No hot water is needed"
    wanted = with_unit(result.design.demand.temperature_c, "°C")
    return written(result.hours_without_hot_water, 0), f"a year, with {wanted} wanted", _A_YEAR


def _site(result: "Result") -> list[str]:
    weather = result.weather
    lines = [
        " ".join(weather.name.split()),
        f"{with_unit(weather.ghi_kwh_m2, 'kWh/m²', 0)} of sun a year",
    ]
    if any(notice.code == "estimated_climate" for notice in weather.notices):
        lines.append("The climate is an estimate")
    return lines
