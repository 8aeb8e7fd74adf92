"""Works on the surface in the background, and offers only results that are of it as it is now."""

from collections.abc import Hashable
from functools import partial
from typing import Any

from PySide6.QtCore import QObject, Signal

from geyserdesigner.common.errors import InputError
from geyserdesigner.gui.lab.activity import Activity
from geyserdesigner.gui.worker import Job
from geyserdesigner.surfaces.figures import Absorption
from geyserdesigner.surfaces.recipe import Recipe
from geyserdesigner.surfaces.study import (
    Light,
    Study,
    by_rays,
    by_waves,
    for_emittance,
)


class Slot(QObject):
    """One kind of result, kept by what it was made from. Its `activity` is the page's to place.

    `value` and `fault` are those of the `key` that is wanted now, and no other.
    """

    changed = Signal()

    def __init__(self, doing: str, kept: int) -> None:
        super().__init__()
        self.activity, self._doing, self._kept = Activity(), doing, kept
        self.key: Hashable = None
        self.fault = ""
        self._known: dict[Hashable, Any] = {}
        self.activity.cancelled.connect(lambda: self._fail("You cancelled it."))

    @property
    def value(self) -> Any:
        return self._known.get(self.key)

    @property
    def busy(self) -> bool:
        return self.activity.worker.busy

    def want(self, key: Hashable, job: Job | None = None) -> None:
        """Work on another key is given up. With a `job`, a result that is missing is made."""
        if key != self.key:
            self.key, self.fault = key, ""
            self.activity.worker.cancel()
        if job and key is not None and not (self.value or self.fault or self.busy):
            self.start(job)

    def start(self, job: Job) -> None:
        self.fault = ""
        self.activity.run(self._doing, job, self._keep, self._fail)

    def _keep(self, value: object) -> None:
        self._known = dict([*self._known.items(), (self.key, value)][-self._kept :])
        self.changed.emit()

    def _fail(self, reason: object) -> None:
        self.fault = str(reason)
        self.changed.emit()


class Solver(QObject):
    """A few rays at once, and then all of them. Waves, which take seconds, only when asked."""

    changed = Signal()

    def __init__(self, preview: Activity) -> None:
        super().__init__()
        self.recipe: Recipe | None = None
        self._preview = preview
        self._emittance: float | None = None
        self._rough: tuple[Recipe, Absorption | InputError] | None = None
        self.rays = Slot("Tracing rays…", 8)
        self.heat = Slot("Solving for the emittance…", 64)
        self.waves = Slot("Solving in sunlight…", 64)
        for slot in (self.rays, self.heat, self.waves):
            slot.changed.connect(self._advance)
        preview.cancelled.connect(
            lambda: self._previewed(self.recipe, InputError("You cancelled it."))
        )

    @property
    def fault(self) -> str:
        """Why there is no study of the recipe."""
        recipe, rough = self._rough or (None, None)
        refused = recipe == self.recipe and isinstance(rough, InputError)
        return str(rough) if refused else self.rays.fault

    @property
    def busy(self) -> bool:
        return self._preview.worker.busy or self.rays.busy or self.heat.busy

    @property
    def emittance_waits(self) -> bool:
        """Whether it is needed, and is neither known nor being solved for."""
        return self.heat.key is not None and not (self.heat.value or self.heat.busy)

    def want(self, recipe: Recipe | None, emittance: float | None) -> None:
        if recipe != self.recipe:  # An equal one has not yet worked out its surface.
            self.recipe = recipe
        self._emittance = emittance
        self._advance()

    def solve(self) -> None:
        if self.recipe:
            self.waves.start(partial(by_waves, self.recipe))

    def need_emittance(self) -> None:
        """However long it takes, and even if it was cancelled."""
        if self.recipe and self.emittance_waits:
            self.heat.start(partial(for_emittance, self.recipe))
        self._advance()

    def study(self, light: Light) -> Study | None:
        """While a slider moves, it may be a moment behind, and then it has rough rays alone."""
        recipe, rough = self._rough or (None, None)
        if recipe is None or not isinstance(rough, Absorption):
            return None
        if recipe != self.recipe:
            return Study(recipe, light, rough, rough=True, emittance=self._emittance)
        return Study(
            recipe, light, self.rays.value or rough, self.rays.value is None,
            self.waves.value, self.heat.value, self._emittance, self.heat.fault,
        )  # fmt: skip

    def _advance(self) -> None:
        recipe, (previewed, rough) = self.recipe, self._rough or (None, None)
        ready = recipe == previewed and isinstance(rough, Absorption)

        self.waves.want(recipe)
        self.rays.want(recipe, partial(by_rays, recipe) if recipe and ready else None)
        self.heat.want(recipe if self._emittance is None else None)
        # A preview is left to finish, or none ever would while a slider moves.
        if recipe and recipe != previewed and not self._preview.worker.busy:
            then = partial(self._previewed, recipe)
            self._preview.run("Tracing rays…", partial(by_rays, recipe, rough=True), then, then)
        self.changed.emit()

    def _previewed(self, recipe: Recipe | None, found: Absorption | InputError) -> None:
        self._rough = (recipe, found) if recipe else None
        self._advance()
