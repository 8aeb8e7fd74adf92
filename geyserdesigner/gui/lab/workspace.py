"""The Coatings workspace: a tab for each page, under a line about the open design."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QFrame,
    QHBoxLayout,
    QSizePolicy,
    QStackedWidget,
    QTabBar,
    QVBoxLayout,
    QWidget,
)

from geyserdesigner.charts.numbers import with_unit
from geyserdesigner.design.model import INPUTS
from geyserdesigner.design.sections.conditions import has_collector
from geyserdesigner.gui.dialogs import tell
from geyserdesigner.gui.forms.look import snug
from geyserdesigner.gui.lab.bench import Bench
from geyserdesigner.gui.lab.file_kinds import FileKind
from geyserdesigner.gui.lab.look import workspace_style
from geyserdesigner.gui.lab.memory import Memory
from geyserdesigner.gui.lab.page import Page
from geyserdesigner.gui.lab.pages import PAGES
from geyserdesigner.gui.results.look import MARGIN
from geyserdesigner.gui.style import CutLabel
from geyserdesigner.gui.theme import set_style
from geyserdesigner.gui.worker import Worker

_LONGEST_NAME = 32


class Workspace(QWidget):
    def __init__(self, bench: Bench) -> None:
        super().__init__()
        self.bench = bench
        set_style(self, workspace_style())
        self._memory = memory = Memory()
        memory.watch("Library", {"ticked": bench})
        self.pages = {
            name: make(bench, partial(memory.watch, name)) for name, make in PAGES.items()
        }
        self.tabs = QTabBar(drawBase=False, expanding=False, usesScrollButtons=False)
        self.tabs.setObjectName("pages")
        self.tabs.setAccessibleName("Pages of the Coatings workspace")
        self.design_line = CutLabel("caption")
        self._stack = QStackedWidget()
        self._lay_out()
        self.tabs.currentChanged.connect(self._stack.setCurrentIndex)
        bench.comparison_requested.connect(self._show_comparison)
        bench.files_chosen.connect(self.take_files)
        bench.result_changed.connect(self._describe_design)
        self._describe_design()

    @property
    def busy(self) -> bool:
        return any(worker.busy for worker in self.findChildren(Worker))

    @property
    def page(self) -> Page:
        return list(self.pages.values())[self.tabs.currentIndex()]

    def open_page(self, title: str) -> None:
        self.pages[title].prepare()
        self.tabs.setCurrentIndex(list(self.pages).index(title))

    def take_files(self, paths: Sequence[Path], kind: FileKind) -> None:
        for title, page in self.pages.items():
            if kind in page.takes:
                self.open_page(title)
                page.take_files(paths, kind)
                return
        tell(self, f"No page reads this kind of file: {kind.name.lower()}.")

    def stop(self) -> None:
        """Give up all work in the background, and keep what was typed for the next start."""
        self._memory.save()
        for worker in self.findChildren(Worker):
            worker.stop()

    def show_units(self) -> None:
        self._describe_design()

    def _lay_out(self) -> None:
        header = QFrame()
        header.setObjectName("header")
        header.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        row, column = QHBoxLayout(header), QVBoxLayout(self)
        row.setContentsMargins(0, 0, MARGIN, 0)
        row.setSpacing(MARGIN)
        row.addWidget(self.tabs)
        for title, page in self.pages.items():
            self.tabs.addTab(title)
            self._stack.addWidget(page)
            row.addWidget(page.work)
            row.addWidget(page.reading)
        self.design_line.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        row.addWidget(self.design_line, 1)
        snug(column, 0)
        column.addWidget(header)
        column.addWidget(self._stack, 1)

    def _show_comparison(self) -> None:
        self.tabs.setCurrentIndex(0)

    def _describe_design(self) -> None:
        result, coating = self.bench.result, self.bench.in_design
        if result is None:
            self.design_line.say("The open design cannot be computed")
            return
        parts = [result.weather.name]
        if has_collector(result.design):
            parts.append(f"{with_unit(result.plant.area_m2, 'm²')} collector")
            if coating and INPUTS["coating.name"].applies(result.design):
                parts.append(coating.name)
        if result.solar_fraction is not None:
            parts.append(f"{with_unit(100 * result.solar_fraction, '%', 1)} from the sun")
        cut = [part if len(part) <= _LONGEST_NAME else f"{part[:_LONGEST_NAME]}…" for part in parts]
        shorter = (" · ".join(cut[start:]) for start in range(len(cut)))
        self.design_line.say(f"Open design: {'  ·  '.join(cut)}", *shorter)
