"""The page's own controls: a slider with its number, and a material with a typed index."""

from collections.abc import Callable
from contextlib import suppress
from functools import lru_cache

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from geyserdesigner.coatings.materials import Material
from geyserdesigner.common.errors import InputError
from geyserdesigner.gui.lab.fields import NumberField, Slider, TextField
from geyserdesigner.gui.lab.films.picker import MaterialPicker
from geyserdesigner.gui.lab.widgets import row
from geyserdesigner.surfaces.surface import constant_index

# The same text must give the same material, or every result would be thought out of date.
_material_of: Callable[[str], Material] = lru_cache(maxsize=64)(constant_index)


class NumberSlider(Slider):
    """In hundredths. Its `field` holds the value, and may go beyond the slider's ends."""

    def __init__(self, field: NumberField, low: float, high: float) -> None:
        super().__init__(field.accessibleName(), round(100 * low), round(100 * high))
        self.field = field
        self.follow()
        field.changed.connect(self.follow)
        self.valueChanged.connect(self._moved)

    def follow(self) -> None:
        self.blockSignals(True)
        with suppress(InputError):
            self.setValue(round(100 * self.field.value()))
        self.blockSignals(False)

    def _moved(self, hundredths: int) -> None:
        self.field.show_value(hundredths / 100)
        self.field.changed.emit()


class MaterialChoice(QWidget):
    """A typed index takes the place of the list's material, until another is picked."""

    changed = Signal()

    def __init__(self, name: str, material: str, others: list[Material]) -> None:
        super().__init__()
        self.picker = MaterialPicker(name, material, others)
        self.index = TextField(f"{name}: typed index", 40)
        self.index.setPlaceholderText("n+kj")
        self.index.setToolTip("One index for every wavelength, such as 2.6+0.6j")
        self.index.setFixedWidth(self.fontMetrics().horizontalAdvance("0" * 9) + 10)
        self.setLayout(row(self.picker, "or", self.index))
        self.picker.setPlaceholderText("The typed index")
        self.picker.changed.connect(self._picked)
        self.index.textEdited.connect(self._typed)

    def value(self) -> str | Material:
        """Raises `InputError` while the typed index is wrong."""
        if text := self.index.text().strip():
            return _material_of(text)
        assert self.picker.material is not None
        return self.picker.material

    def _picked(self) -> None:
        self.index.clear()
        self.changed.emit()

    def _typed(self, text: str) -> None:
        if text.strip():
            self.picker.setCurrentIndex(-1)
            self.changed.emit()
        else:
            self.picker.choose(self.picker.material)
