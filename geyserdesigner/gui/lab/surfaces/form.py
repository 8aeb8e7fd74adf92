"""The inputs that say what the surface is made of, and how it is lit."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QVBoxLayout, QWidget

from geyserdesigner.coatings.materials import Material
from geyserdesigner.design.coating import ANGLES_DEG, FIGURE_LIMITS
from geyserdesigner.design.kinds import Number
from geyserdesigner.gui.forms.look import snug
from geyserdesigner.gui.lab.fields import Combo, NumberField, Slider
from geyserdesigner.gui.lab.memory import Kept
from geyserdesigner.gui.lab.surfaces.controls import MaterialChoice
from geyserdesigner.gui.lab.widgets import group, heading, labelled
from geyserdesigner.gui.style import plain_label
from geyserdesigner.surfaces.limits import THICKNESS_UM
from geyserdesigner.surfaces.recipe import Model, Recipe, Stretch
from geyserdesigner.surfaces.study import Light
from geyserdesigner.surfaces.surface import Layer

_BUILDS = (
    ("One opaque material", "solid"),
    ("A coating on a textured substrate", "textured"),
    ("A textured coating on a flat substrate", "flat"),
)
_POLARISATIONS = (
    ("Unpolarised, as sunlight is", "both"),
    ("TE: electric field along the grooves", "te"),
    ("TM: electric field across the grooves", "tm"),
)


class Form(QWidget):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        others: list[Material] = []
        self.build = Combo("What the surface is made of", _BUILDS)
        self.material = MaterialChoice("Material", "Magnetite", others)
        self.substrate = MaterialChoice("Substrate", "Copper", others)
        self.thickness = NumberField("The coating's thickness", THICKNESS_UM, 1)
        self.emittance = NumberField("Emittance to assume", Number(*FIGURE_LIMITS))
        self.angle = Slider("Angle from square on", 0, len(ANGLES_DEG) - 2)
        self.polarisation = Combo("Polarisation", _POLARISATIONS)
        self._angle_text = plain_label("", wrap=False)
        self._lay_out()
        self._follow()
        for signal in (
            *(each.changed for each in (self.material, self.substrate)),
            *(each.changed for each in (self.thickness, self.emittance)),
            *(each.currentIndexChanged for each in (self.build, self.polarisation)),
            self.angle.valueChanged,
        ):
            signal.connect(self._follow)

    def recipe(self, shape: Model | Stretch) -> Recipe:
        """Raises `InputError` while an input is wrong."""
        build = self.build.currentData()
        if build == "solid":
            return Recipe(shape, self.material.value())
        layer = Layer(self.material.value(), self.thickness.value(), build == "flat")
        return Recipe(shape, self.substrate.value(), layer)

    def kept(self) -> dict[str, Kept]:
        return {
            "build": self.build, "thickness_um": self.thickness, "emittance": self.emittance,
            "material": self.material.picker, "index": self.material.index,
            "substrate": self.substrate.picker, "substrate_index": self.substrate.index,
            "angle": self.angle, "polarisation": self.polarisation,
        }  # fmt: skip

    def light(self) -> Light:
        return Light(ANGLES_DEG[self.angle.value()], self.polarisation.currentData())

    def _follow(self) -> None:
        self._coating_rows.setVisible(self.build.currentData() != "solid")
        self._angle_text.setText(f"{self.light().angle_deg}°")
        self.changed.emit()

    def _lay_out(self) -> None:
        self.thickness.setToolTip("Straight down. On a flat substrate, from the deepest valley")
        self._angle_text.setFixedWidth(self.emittance.width())
        self._coating_rows = group(
            labelled("Thickness", self.thickness, "µm", None),
            labelled("Substrate", self.substrate),
        )
        column = QVBoxLayout(self)
        snug(column, 6)
        column.addWidget(heading("Made of"))
        column.addWidget(self.build)
        column.addLayout(labelled("Material", self.material))
        column.addWidget(self._coating_rows)
        column.addLayout(labelled("Emittance to assume", self.emittance, None))
        column.addWidget(heading("Light in the charts"))
        column.addLayout(labelled("Angle", self.angle, self._angle_text))
        column.addLayout(labelled("Polarisation", self.polarisation))
