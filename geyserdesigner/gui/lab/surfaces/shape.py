"""The inputs that give the texture: a fractal model, or a stretch of a scan."""

from contextlib import suppress
from dataclasses import astuple
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QVBoxLayout, QWidget

from geyserdesigner.common.errors import InputError
from geyserdesigner.design.kinds import Number
from geyserdesigner.gui.forms.look import snug
from geyserdesigner.gui.lab.fields import Combo, NumberField
from geyserdesigner.gui.lab.surfaces.controls import NumberSlider
from geyserdesigner.gui.lab.widgets import group, labelled, row
from geyserdesigner.surfaces.limits import DIMENSION, LENGTH_UM, SCALE_UM
from geyserdesigner.surfaces.recipe import Model, Stretch
from geyserdesigner.surfaces.scan import POINT_LIMIT, STRETCH_UM, Scan
from geyserdesigner.surfaces.study import Measured

OWN, FITTED, STRETCH = "Your own D and G", "The scan's D and G", "A stretch of the scan"


class ShapeForm(QWidget):
    """Editing a fitted model makes it the user's own."""

    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.source, self._own = Combo("The surface to use"), Model()
        self._scan: Scan | None = None
        self._fitted: Model | None = None
        self.dimension = NumberField("Dimension D", DIMENSION)
        self.scale = NumberField("Scale G", SCALE_UM)
        self.shortest = NumberField("Shortest length", LENGTH_UM)
        self.longest = NumberField("Longest length", LENGTH_UM)
        self.sliders = NumberSlider(self.dimension, 1, 2), NumberSlider(self.scale, 0, 4)
        self.start = NumberField("The stretch's start", Number(0, 1e8, "µm"))
        self.length = NumberField("The stretch's length", LENGTH_UM)
        self.line = NumberField("The scan's line", Number(1, POINT_LIMIT, whole=True))
        self.finest = NumberField("Finest detail", LENGTH_UM)
        self._model_fields = (self.dimension, self.scale, self.shortest, self.longest)
        self._lay_out()
        self._use(OWN)
        self.source.textActivated.connect(self._use)
        for field in self._model_fields:
            field.changed.connect(self._model_edited)
        for field in (self.start, self.length, self.line, self.finest):
            field.changed.connect(self.changed)

    def shape(self) -> Model | Stretch:
        """Raises `InputError` while a number is wrong."""
        if self._scan is None or self.source.currentText() != STRETCH:
            return Model(*(field.value() for field in self._model_fields))
        row = int(self.line.value()) - 1
        return Stretch(
            self._scan, row, self.start.value(), self.length.value(), self.finest.optional()
        )

    def show_scan(self, measured: Measured | None) -> None:
        """A new scan is used at once. A new fit of the same scan changes only a fitted model."""
        scan, source = measured.scan if measured else None, self.source.currentText()
        self._fitted = measured.model if measured else None
        if measured is None:
            source = OWN
        elif scan is not self._scan:
            source = FITTED if measured.fit.is_fractal else STRETCH
            self._start_on(measured.scan)
        self._scan = scan
        self._use(STRETCH if source == FITTED and self._fitted is None else source)

    def show_model(self, model: Model) -> None:
        self._own = model
        self._use(OWN)

    def show_stretch(self, start_um: float, end_um: float) -> None:
        self.start.show_value(float(f"{start_um:.5g}"))
        self.length.show_value(float(f"{end_um - start_um:.4g}"))
        self.changed.emit()

    def recall(self) -> object:
        """The user's own model. A scan is not kept."""
        return list(astuple(self._own))

    def restore(self, stored: Any) -> None:
        pairs = zip(self._model_fields, stored, strict=True)
        self.show_model(Model(*(field.kind.check(value) for field, value in pairs)))

    def _start_on(self, scan: Scan) -> None:
        lines, whole_um = len(scan.heights_um), float(scan.x_um[-1])
        length_um = min(max(min(STRETCH_UM, 2000 * scan.step_um), 32 * scan.step_um), whole_um)
        self.line.kind = self.line.number = Number(1, lines, whole=True)
        self.line.show_value(lines // 2 + 1)
        self.start.show_value(0)
        self.length.show_value(float(f"{length_um:.3g}"))
        self.finest.show_value(None)
        self.finest.setPlaceholderText(f"{4 * scan.step_um:.3g}")
        self._line_row.setVisible(scan.is_area)

    def _use(self, source: str) -> None:
        self.source.clear()
        self.source.addItems([OWN, *[FITTED] * bool(self._fitted), *[STRETCH] * bool(self._scan)])
        self.source.setCurrentText(source)
        self._source_row.setVisible(self._scan is not None)
        self._model_rows.setVisible(source != STRETCH)
        self._stretch_rows.setVisible(source == STRETCH)
        model = self._fitted if self._fitted and source == FITTED else self._own
        for field, value in zip(self._model_fields, astuple(model), strict=True):
            field.show_value(value)
        for slider in self.sliders:
            slider.follow()
        self.changed.emit()

    def _model_edited(self) -> None:
        self.source.setCurrentText(OWN)
        with suppress(InputError):
            self._own = Model(*(field.value() for field in self._model_fields))
        self.changed.emit()

    def _lay_out(self) -> None:
        self.dimension.setToolTip(
            "From 1 to 2. The higher it is, the more of the roughness is fine"
        )
        self.scale.setToolTip("It sets the height of the roughness. 0 is flat")
        self.finest.setToolTip("Shorter waves are dropped. Blank is four of the scan's steps")
        self._source_row = group(labelled("Use", self.source))
        self._line_row = group(labelled("On line", self.line, None))
        self._model_rows = group(
            labelled("Dimension D", self.sliders[0], self.dimension),
            labelled("Scale G (µm)", self.sliders[1], self.scale),
            labelled("Lengths from", self.shortest, "to", self.longest, "µm", None),
        )
        self._stretch_rows = group(
            labelled("From", self.start, "for", self.length, "µm", None),
            labelled("Finest detail", self.finest, "µm", None),
            row(self._line_row),
        )
        column = QVBoxLayout(self)
        snug(column, 6)
        for part in (self._source_row, self._model_rows, self._stretch_rows):
            column.addWidget(part)
