"""The inputs that make up for what a spectrum leaves out: an extension, or a typed figure."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QVBoxLayout, QWidget

from geyserdesigner.coatings.figures import Beyond, Extension
from geyserdesigner.design.coating import FIGURE_LIMITS
from geyserdesigner.design.kinds import Number
from geyserdesigner.gui.forms.look import snug
from geyserdesigner.gui.lab.assessment import Choices
from geyserdesigner.gui.lab.fields import Combo, NumberField
from geyserdesigner.gui.lab.memory import Kept
from geyserdesigner.gui.lab.widgets import heading, labelled

_WAYS = (("Leave out", "none"), ("Hold the last value", "hold"), ("A reflectance of", None))


class End:
    """The choice for one end of the spectrum."""

    def __init__(self, name: str, percent: float) -> None:
        self.way = Combo(name, _WAYS)
        self.percent = NumberField(f"Reflectance at {name.lower()}", Number(0, 100, "%"), percent)
        self._level = QWidget(visible=False)
        self._level.setLayout(labelled("", self.percent, "%", None))
        self.layout = QVBoxLayout()
        self.layout.addLayout(labelled(name, self.way))
        self.layout.addWidget(self._level)
        self.way.currentIndexChanged.connect(
            lambda: self._level.setVisible(self.way.currentData() is None)
        )

    def choice(self) -> Beyond:
        chosen: Beyond = self.way.currentData() or round(self.percent.value() / 100, 6)
        return chosen


class Shortfall(QWidget):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.short, self.long = End("Shorter wavelengths", 5), End("Longer wavelengths", 95)
        self.absorptance = NumberField("Absorptance to assume", Number(*FIGURE_LIMITS))
        self.emittance = NumberField("Emittance to assume", Number(*FIGURE_LIMITS))
        column = QVBoxLayout(self)
        snug(column, 6)
        column.addWidget(heading("Where there is no data"))
        for end in (self.short, self.long):
            column.addLayout(end.layout)
            end.way.currentIndexChanged.connect(self.changed)
            end.percent.changed.connect(self.changed)
        column.addLayout(labelled("Or assume", "α", self.absorptance, " ε", self.emittance, None))
        self.absorptance.changed.connect(self.changed)
        self.emittance.changed.connect(self.changed)

    def choices(self) -> Choices:
        """Raises `InputError` while a number is wrong."""
        extension = Extension(self.short.choice(), self.long.choice())
        return Choices(extension, self.absorptance.optional(), self.emittance.optional())

    def kept(self) -> dict[str, Kept]:
        return {
            "short": self.short.way, "short_percent": self.short.percent,
            "long": self.long.way, "long_percent": self.long.percent,
            "absorptance": self.absorptance, "emittance": self.emittance,
        }  # fmt: skip

    def reset(self) -> None:
        """One sample's assumptions must not pass to the next unasked."""
        self.blockSignals(True)
        self.short.way.setCurrentIndex(0)
        self.long.way.setCurrentIndex(0)
        self.absorptance.show_value(None)
        self.emittance.show_value(None)
        self.blockSignals(False)
