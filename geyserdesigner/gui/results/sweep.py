"""The tab that tries many values of one input."""

from typing import Any

from PySide6.QtCore import QSignalBlocker, Qt, QTimer
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QSizePolicy, QWidget

from geyserdesigner.charts.figure import Figure
from geyserdesigner.charts.figures.sweep import input_name, swept
from geyserdesigner.charts.numbers import round_step, round_ticks
from geyserdesigner.common.errors import InputError
from geyserdesigner.common.units import metric_value
from geyserdesigner.design.kinds import Number
from geyserdesigner.design.model import INPUTS
from geyserdesigner.gui.forms.look import link_button, snug
from geyserdesigner.gui.forms.units import text_of
from geyserdesigner.gui.results.controls import NumberEntry, labelled
from geyserdesigner.gui.results.view import View
from geyserdesigner.gui.style import ProgressBar, plain_label
from geyserdesigner.gui.units import UnitLabel
from geyserdesigner.gui.worker import Job
from geyserdesigner.simulation.result import Result
from geyserdesigner.studies import sweep as study

_SLOW_MS = 300
_MOST_STEPS = 30


def _combo(name: str) -> QComboBox:
    combo = QComboBox(maxVisibleItems=24, minimumContentsLength=12)
    combo.setAccessibleName(name)
    combo.setStyleSheet("QComboBox { combobox-popup: 0; }")
    combo.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    return combo


def _round_values(low: float, high: float, whole: bool) -> list[float]:
    """Values that a person would type, since a click puts one in the design."""
    step = max(round_step(high - low, _MOST_STEPS), whole)
    between = (float(f"{value:.10g}") for value, _ in round_ticks(low, high, step))
    return sorted({low, high, *(value for value in between if low < value < high)})


class WhatIf(View):
    def build(self) -> None:
        self._made: tuple[Result, study.Sweep] | None = None
        self._key = ""
        self._usual = (0.0, 1.0)
        self.inputs, self.outputs = _combo("Input to vary"), _combo("Result to show")
        self.low, self.high = (NumberEntry(name, Number(0, 1)) for name in ("From", "To"))
        self.unit = UnitLabel("", "caption")
        for name, output in study.OUTPUTS.items():
            self.outputs.addItem(output.label, name)
        self._lay_out()
        self.inputs.currentIndexChanged.connect(self.refresh)
        self.low.changed.connect(self.refresh)
        self.high.changed.connect(self.refresh)
        self.outputs.currentIndexChanged.connect(self._draw)
        self.charts[0].item.clicked.connect(self._adopt)
        self._watch_progress()

    def job(self, result: Result) -> Job:
        self._offer_inputs(result)
        key = self.inputs.currentData()
        self._suggest_range(result, key)
        low = self._usual[0] if self.low.value is None else self.low.value
        high = self._usual[1] if self.high.value is None else self.high.value
        kind = self.low.kind
        for entry, end in zip((self.low, self.high), self._usual, strict=True):
            entry.setPlaceholderText(text_of(kind, end))
        ends = [float(text_of(kind, end)) for end in (low, high)]
        reason = self.low.reason or self.high.reason
        if not reason and ends[0] >= ends[1]:
            reason = f"The range must rise, but it goes from {ends[0]:g} to {ends[1]:g}."
        if reason:
            return lambda _: reason
        between = _round_values(ends[0], ends[1], kind.whole)[1:-1]
        values = [low, *(metric_value(value, kind.unit) for value in between), high]
        return lambda progress: (result, study.sweep(result, key, values, progress))

    def present(self, made: Any) -> None:
        if isinstance(made, str):
            self._made = None
            self.charts[0].show_figure(Figure("What if", made))
        else:
            self._made = made
            self._draw()

    def fit(self) -> None:
        self.stack_controls()

    def _lay_out(self) -> None:
        varied = labelled("Vary", self.inputs, "from", self.low, "to", self.high, self.unit)
        self.controls.addWidget(varied, 2)
        self.controls.addWidget(labelled("Show", self.outputs), 1)
        self.unit.setFixedWidth(self.fontMetrics().horizontalAdvance("Btu/h·ft²·°F²") + 2)
        self.add_chart("What if", 0).viewport().setCursor(Qt.CursorShape.PointingHandCursor)
        self.progress = ProgressBar("Trying each value", self.worker.progressed)
        self.cancel = link_button("Cancel")
        self._working = QWidget(visible=False)
        policy = QSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
        policy.setRetainSizeWhenHidden(True)
        self._working.setSizePolicy(policy)
        working, foot = QHBoxLayout(self._working), QHBoxLayout()
        snug(working, 8)
        working.addWidget(self.progress, 1)
        working.addWidget(self.cancel)
        foot.addWidget(plain_label("Click a point to use its value.", "caption", wrap=False), 2)
        foot.addWidget(self._working, 1)
        self.column.addLayout(foot)

    def _watch_progress(self) -> None:
        self._slow = QTimer(self, singleShot=True, interval=_SLOW_MS)
        self._slow.timeout.connect(self._working.show)
        self.worker.busy_changed.connect(self._set_busy)
        self.cancel.clicked.connect(self._give_up)

    def _set_busy(self, busy: bool) -> None:
        if busy:
            self._slow.start()
        else:
            self._slow.stop()
            self._working.hide()

    def _give_up(self) -> None:
        self.worker.cancel()
        self.present("Cancelled. Change the input, the range or the design to start again.")

    def _offer_inputs(self, result: Result) -> None:
        offered, combo = study.sweepable(result.design), self.inputs
        if [one.key for one in offered] == [combo.itemData(row) for row in range(combo.count())]:
            return
        with QSignalBlocker(combo):
            combo.clear()
            for declared in offered:
                combo.addItem(input_name(declared), declared.key)
            combo.setCurrentIndex(max(combo.findData(self._key), 0))

    def _suggest_range(self, result: Result, key: str) -> None:
        """The range stays while it holds the design, so a clicked point does not slide away."""
        kind, now = INPUTS[key].kind, study.value_in_use(result, key)
        assert isinstance(kind, Number)
        if key != self._key:
            self.low.reset(kind)
            self.high.reset(kind)
            self.unit.setText(kind.unit)
        elif now is None or self._usual[0] <= now <= self._usual[1]:
            return
        self._key, self._usual = key, study.usual_range(result, key)

    def _draw(self) -> None:
        if self._made:
            self.charts[0].show_figure(swept(*self._made, self.outputs.currentData()))

    def _adopt(self, index: int) -> None:
        if self._made is None or self.result is None:
            return
        sweep = self._made[1]
        values = {sweep.key: INPUTS[sweep.key].check(float(sweep.values[index]))}
        try:
            self.result.design.with_values(values)
        except InputError:  # The chart has no point there, and its note says why.
            return
        self.values_chosen.emit(values)
