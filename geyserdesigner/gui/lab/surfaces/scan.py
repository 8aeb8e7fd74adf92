"""The view of a scan: its heights, its power spectrum, and the fractal range."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import Signal

from geyserdesigner.charts.figures import surface_scan, surface_words
from geyserdesigner.common.errors import InputError
from geyserdesigner.gui.forms.look import link_button
from geyserdesigner.gui.lab.activity import Activity
from geyserdesigner.gui.lab.fields import NumberField
from geyserdesigner.gui.lab.headlines import Headline, Headlines, Remarks
from geyserdesigner.gui.lab.panes import Panes
from geyserdesigner.gui.lab.surfaces.pointing import HandledChart
from geyserdesigner.surfaces.fractal import fit_fractal
from geyserdesigner.surfaces.limits import LENGTH_UM
from geyserdesigner.surfaces.recipe import Stretch
from geyserdesigner.surfaces.study import Measured

# These figures run long, so their unit stands beside their name.
_IN_UM = ("Scale G", "Fractal range")


class ScanView(Panes):
    """`figures` and `remarks` are for the page to place. `fitted` follows each new `measured`."""

    fitted = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.measured: Measured | None = None
        self._stretch: Stretch | None = None
        self.headlines = [
            Headline(f"{name} (µm)" if name in _IN_UM else name) for name in surface_words.FIT_NAMES
        ]
        self.figures = Headlines(*self.headlines, shares=(4, 5, 6, 6, 5))
        self.figures.setObjectName("fit")  # These run long, and are set smaller.
        self.remarks, self.fitting = Remarks(), Activity()
        self.shortest = NumberField("The fractal range's shortest length", LENGTH_UM)
        self.longest = NumberField("The fractal range's longest length", LENGTH_UM)
        self.find_button = link_button("Find it for me")
        self.line = self.add_chart("Line", 0, 5, HandledChart())
        self.power = self.add_chart("Power", 0, 6, HandledChart())
        self.area = self.add_chart("Area", 1)
        self.parts.share_width(3, 2)
        fields = ("Fit from", self.shortest, "to", self.longest, "µm")
        self.add_controls(*fields, self.find_button, None)
        self.power.item.dragged.connect(self._dragged)
        self.find_button.clicked.connect(lambda: self._fit(None, None))
        self.shortest.changed.connect(self._typed)
        self.longest.changed.connect(self._typed)

    def show_scan(self, measured: Measured | None) -> None:
        self.fitting.worker.cancel()
        self._stretch = None
        self._present(measured, found=True)
        self.draw()

    def show_stretch(self, stretch: Stretch | None) -> None:
        if stretch != self._stretch:
            self._stretch = stretch
            self._draw_heights()

    def draw(self) -> None:
        self._draw_heights()
        self._draw_fit()

    def _draw_heights(self) -> None:
        if self.measured is None:
            return
        scan = self.measured.scan
        self.parts.offer(self.area, scan.is_area)
        self.line.show_figure(surface_scan.line(scan, self._stretch))
        if scan.is_area:
            self.area.show_figure(surface_scan.area(scan, self._stretch))

    def _draw_fit(self) -> None:
        if (measured := self.measured) is None:
            return
        results = surface_words.fit_results(measured)
        for name, headline, said in zip(
            surface_words.FIT_NAMES, self.headlines, results, strict=True
        ):
            figure = said.figure.removesuffix(" µm") if name in _IN_UM else said.figure
            headline.show_figure(figure, said.remark, known=figure != surface_words.UNKNOWN)
        notices = (*measured.fit.notices, *measured.scan.notices)
        self.remarks.say((notice.message for notice in notices), warning=True)
        self.power.show_figure(surface_scan.power(measured, "Drag its ends, or type them."))

    def _dragged(self, low: float, high: float) -> None:
        self.shortest.show_value(float(f"{10**-high:.3g}"))
        self.longest.show_value(float(f"{10**-low:.3g}"))
        self._typed()

    def _typed(self) -> None:
        try:
            self._fit(self.shortest.optional(), self.longest.optional())
        except InputError as error:
            self._refuse(error)

    def _fit(self, shortest_um: float | None, longest_um: float | None) -> None:
        if (measured := self.measured) is None:
            return

        def job(_: object) -> Measured:
            return replace(measured, fit=fit_fractal(measured.spectrum, shortest_um, longest_um))

        found = shortest_um is None and longest_um is None
        self.fitting.run("Fitting…", job, partial(self._present, found=found), self._refuse)

    def _present(self, measured: Measured | None, *, found: bool) -> None:
        self.measured = measured
        if measured and found:
            fit = measured.fit
            for field, um in ((self.shortest, fit.shortest_um), (self.longest, fit.longest_um)):
                field.show_value(um and float(f"{um:.3g}"))
        self.find_button.setEnabled(not found)
        self._draw_fit()
        self.fitted.emit()

    def _refuse(self, reason: object) -> None:
        self.fitting.worker.cancel()
        self._draw_fit()
        self.find_button.setEnabled(True)
        self.remarks.say(
            [f"The figures are still those of the shaded range. {reason}"], warning=True
        )
