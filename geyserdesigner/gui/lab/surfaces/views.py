"""The views of the light: reflectance, the field, and the map over D and G."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np
from PySide6.QtCore import Signal

from geyserdesigner.charts.figure import Figure
from geyserdesigner.charts.figures import surface_light
from geyserdesigner.common.errors import InputError
from geyserdesigner.common.progress import Progress
from geyserdesigner.gui.lab.fields import NumberField
from geyserdesigner.gui.lab.panes import Panes
from geyserdesigner.gui.lab.surfaces.pointing import HandledChart
from geyserdesigner.gui.lab.surfaces.solver import Slot
from geyserdesigner.gui.lab.widgets import button
from geyserdesigner.surfaces.limits import WAVELENGTH_UM
from geyserdesigner.surfaces.recipe import Model, Recipe
from geyserdesigner.surfaces.study import Light, Picture, Study, map_around, map_scales_um
from geyserdesigner.surfaces.wave.field import field_of

_NO_FIELD = (
    "See where the light goes, from Maxwell's equations at one wavelength. "
    "Press “Draw the field”. It takes some seconds."
)
_NO_MAP = "The map is of the fractal model. Under “Use”, choose D and G in place of the stretch."
_NO_SURFACE = "There is no surface until the inputs are put right."


class ReflectanceView(Panes):
    def __init__(self) -> None:
        super().__init__()
        self.profile = self.add_chart("Surface", 0, 4)
        self.reflectance = self.add_chart("Spectrum", 0, 5)
        self.angles = self.add_chart("Angle", 1)
        self.parts.share_width(3, 2)

    def draw(self, study: Study) -> None:
        self.profile.show_figure(surface_light.profile(study.recipe))
        self.reflectance.show_figure(surface_light.reflectance(study))
        self.angles.show_figure(surface_light.angles(study))


class FieldView(Panes):
    def __init__(self) -> None:
        super().__init__()
        self.slot, self.charts = (
            Slot("Solving…", 4),
            [self.add_chart(name, 0) for name in ("TE", "TM")],
        )
        self.wavelength = NumberField("Wavelength", WAVELENGTH_UM, 1)
        self.draw_button = button("Draw the field", self.solve)
        self._job: Callable[[Progress], Picture] | None = None
        self._wrong = ""
        inputs = ("Wavelength", self.wavelength, "µm")
        self.add_controls(*inputs, self.draw_button, self.slot.activity, None)
        self.wavelength.returnPressed.connect(self.draw_button.click)

    def want(self, recipe: Recipe | None, light: Light) -> None:
        key, self._wrong = None, "" if recipe else _NO_SURFACE
        try:
            key = (recipe, self.wavelength.value(), light.angle_deg) if recipe else None
        except InputError as error:
            self._wrong = str(error)
        self._job = partial(_picture, *key) if key else None
        self.slot.want(key)

    def solve(self) -> None:
        if self._job and not (self.slot.value or self.slot.busy):
            self.slot.start(self._job)
            self.draw()

    def draw(self) -> None:
        slot = self.slot
        self.draw_button.setEnabled(not (self._wrong or slot.value or slot.busy))
        reason = self._wrong or slot.fault or ("Solving…" if slot.busy else _NO_FIELD)
        figures = [Figure(surface_light.FIELD_TITLE, reason)]
        figures = surface_light.fields(slot.value) if slot.value else figures
        self.parts.offer(self.charts[1], bool(slot.value))
        for chart, figure in zip(self.charts, figures, strict=False):
            chart.show_figure(figure)


class MapView(Panes):
    """It is worked out only while it is in sight. A click on it gives a model."""

    picked = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.slot, self.chart = Slot("Mapping…", 8), self.add_chart("Map", 0, chart=HandledChart())
        self._shown: tuple[Model, Light] | str = ""
        self.add_controls(self.slot.activity, None)
        self.chart.item.picked.connect(self._pick)

    def want(self, recipe: Recipe | None, light: Light, *, in_sight: bool) -> None:
        if recipe is None or not isinstance(model := recipe.shape, Model):
            self._shown = _NO_MAP if recipe else _NO_SURFACE
            self.slot.want(None)
            return
        self._shown, lengths = (model, light), (model.shortest_um, model.longest_um)
        key = (recipe.base, recipe.layer, lengths, map_scales_um(model.scale_um), light)
        self.slot.want(key, partial(map_around, recipe, model, light) if in_sight else None)

    def draw(self) -> None:
        if isinstance(self._shown, str):
            figure = Figure(surface_light.MAP_TITLE, self._shown)
        elif self.slot.value is None:
            reason = self.slot.fault and f"There is no map. {self.slot.fault}"
            figure = Figure(surface_light.MAP_TITLE, reason or "Tracing rays…")
        else:
            hint = "Click to try another surface."
            figure = surface_light.over_d_and_g(self.slot.value, *self._shown, hint)
        self.chart.show_figure(figure)

    def _pick(self, x: float, y: float) -> None:
        if not isinstance(self._shown, str) and (found := self.slot.value):
            dimension = round(min(max(y, 1), 2), 2)
            scale_um = float(np.clip(float(f"{10**x:.2g}"), *found.scales_um[[0, -1]]))
            self.picked.emit(replace(self._shown[0], dimension=dimension, scale_um=scale_um))


def _picture(recipe: Recipe, wavelength_um: float, angle_deg: float, progress: Progress) -> Picture:
    found = field_of(recipe.surface, wavelength_um, angle_deg, progress=progress)
    return Picture(wavelength_um, angle_deg, found)
