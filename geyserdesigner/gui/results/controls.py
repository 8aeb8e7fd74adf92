"""The controls above the charts. None of them changes the design."""

from PySide6.QtCore import QDate, QLocale, QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import (
    QComboBox,
    QDateEdit,
    QHBoxLayout,
    QLineEdit,
    QSlider,
    QToolButton,
    QWidget,
)

from geyserdesigner.charts.figures.calendar import clear_day, clock
from geyserdesigner.common.errors import InputError
from geyserdesigner.common.year import CALENDAR_YEAR, DAYS, MONTH_NAMES
from geyserdesigner.design.kinds import Number
from geyserdesigner.design.weather import Weather
from geyserdesigner.gui.forms.look import snug
from geyserdesigner.gui.forms.units import entry_of, text_of
from geyserdesigner.gui.style import plain_label

_NEW_YEAR = QDate(CALENDAR_YEAR, 1, 1)


def _toggle(name: str) -> QToolButton:
    button = QToolButton()
    button.setObjectName("month")
    button.setText(name)
    button.setCheckable(True)
    return button


def labelled(*parts: str | QWidget) -> QWidget:
    """A row of controls and the words between them. A list takes up any spare width."""
    group = QWidget()
    row = QHBoxLayout(group)
    snug(row, 6)
    for part in parts:
        widget = plain_label(part, wrap=False) if isinstance(part, str) else part
        row.addWidget(widget, isinstance(part, QComboBox))
    return group


class MonthPicker(QWidget):
    """Each month is switched on or off. With none on, the whole year counts."""

    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        row = QHBoxLayout(self)
        snug(row, 0)
        self.whole_year, *self.buttons = map(_toggle, ("All", *MONTH_NAMES))
        self.whole_year.setAccessibleName("All year")
        self.whole_year.setChecked(True)
        self.whole_year.clicked.connect(self._clear)
        row.addWidget(self.whole_year)
        for button in self.buttons:
            button.clicked.connect(self._announce)
            row.addWidget(button)

    @property
    def months(self) -> list[int]:
        return self._switched_on() or list(range(12))

    def _switched_on(self) -> list[int]:
        return [month for month, button in enumerate(self.buttons) if button.isChecked()]

    def _clear(self) -> None:
        for button in self.buttons:
            button.setChecked(False)
        self._announce()

    def _announce(self) -> None:
        self.whole_year.setChecked(not self._switched_on())
        self.changed.emit()


class DayPicker(QWidget):
    """A date and a slider that move together. It offers a clear day until one is chosen."""

    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._chosen = False
        self.date = QDateEdit(_NEW_YEAR)
        self.date.setAccessibleName("Date")
        self.date.setLocale(QLocale(QLocale.Language.English, QLocale.Country.UnitedKingdom))
        self.date.setDateRange(_NEW_YEAR, _NEW_YEAR.addDays(DAYS - 1))
        self.date.setDisplayFormat("d MMM")
        self.date.setKeyboardTracking(False)
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.slider.setMaximum(DAYS - 1)
        self.slider.setPageStep(7)
        self.slider.setAccessibleName("Day of the year")
        row = QHBoxLayout(self)
        snug(row, 8)
        row.addWidget(plain_label("Day", wrap=False))
        row.addWidget(self.date)
        row.addWidget(self.slider, 1)
        self.slider.valueChanged.connect(self._choose)
        self.date.dateChanged.connect(lambda date: self._choose(date.dayOfYear() - 1))

    def day(self, weather: Weather) -> int:
        if not self._chosen:
            self._show(clear_day(weather))
        return self.slider.value()

    def _choose(self, day: int) -> None:
        self._chosen = True
        self._show(day)
        self.changed.emit()

    def _show(self, day: int) -> None:
        with QSignalBlocker(self.slider), QSignalBlocker(self.date):
            self.slider.setValue(day)
            self.date.setDate(_NEW_YEAR.addDays(day))


class StartPicker(QComboBox):
    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName("Start")
        for hour in range(5, 16):
            self.addItem(f"from {clock(hour)}", float(hour))
        self.setCurrentIndex(self.findData(9.0))


class NumberEntry(QLineEdit):
    """`value` is the last good number typed, or None when blank. `reason` says what is wrong."""

    changed = Signal()

    def __init__(self, name: str, kind: Number) -> None:
        super().__init__()
        self.setObjectName("number")
        self.setAccessibleName(name)
        self.kind, self.reason = kind, ""
        self.value: float | None = None
        self.setFixedWidth(self.fontMetrics().horizontalAdvance("0" * 8) + 10)
        self.setAlignment(Qt.AlignmentFlag.AlignRight)
        self.textEdited.connect(self._read)

    def reset(self, kind: Number) -> None:
        self.kind, self.reason, self.value = kind, "", None
        self.clear()

    def show_units(self) -> None:
        self.reason = ""
        self.setText("" if self.value is None else text_of(self.kind, self.value))

    def _read(self, text: str) -> None:
        try:
            typed = entry_of(self.kind, text)
            self.value, self.reason = (self.kind.check(typed) if text.strip() else None), ""
        except InputError as error:
            self.reason = str(error)
        self.changed.emit()
