"""The Money tab: what the design costs and saves, and how sure that is."""

from collections.abc import Iterator
from typing import Any

from PySide6.QtCore import QTimer
from PySide6.QtGui import QFont, QFontMetrics, QHideEvent
from PySide6.QtWidgets import QGridLayout, QVBoxLayout, QWidget

from geyserdesigner.charts.figures.cash_flow import cash_flow
from geyserdesigner.charts.numbers import with_unit
from geyserdesigner.gui.forms.look import snug
from geyserdesigner.gui.results.canvas import Sheet
from geyserdesigner.gui.results.money_sheet import bill_sheet, likely_sheet
from geyserdesigner.gui.results.notice import NoticeBar, go_to
from geyserdesigner.gui.results.view import View
from geyserdesigner.gui.sizing.pins import Pins
from geyserdesigner.gui.sizing.search import Search, failure_of
from geyserdesigner.gui.style import CutLabel
from geyserdesigner.gui.worker import Job, Worker
from geyserdesigner.simulation.result import Result
from geyserdesigner.studies.uncertainty import Uncertainty, uncertainty_of

# The range takes hundreds of years to find, so it waits for a pause in the typing.
_PAUSE_MS = 250
_SIZES_PX, _GAP_PX = range(17, 8, -1), 6
_TILES = (
    "Installed price",
    "Saving a year",
    "Payback",
    "Net present value",
    "A kWh of hot water",
    "CO₂ avoided",
)


class Amount(CutLabel):
    """A long sum is set smaller, since one that is cut short reads as another."""

    def __init__(self) -> None:
        super().__init__()
        self.setFixedHeight(_SIZES_PX[0] + 4)

    def choose(self) -> None:
        font = self.font()
        font.setWeight(QFont.Weight.DemiBold)
        for size in _SIZES_PX:
            font.setPixelSize(size)
            if QFontMetrics(font).horizontalAdvance(self.wordings[0]) + _GAP_PX <= self.width():
                break
        self.setFont(font)
        super().choose()


class Tile(QWidget):
    def __init__(self, name: str) -> None:
        super().__init__()
        title, self.figure, self.caption = CutLabel(), Amount(), CutLabel("why")
        title.say(name)
        column = QVBoxLayout(self)
        snug(column, 0)
        for label in (title, self.figure, self.caption):
            column.addWidget(label)


class Money(View):
    def __init__(self, search: Search, pins: Pins) -> None:
        super().__init__(search, pins)
        self.doubts = Worker(self)
        self.workers.append(self.doubts)
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._pause.timeout.connect(self._find_range)
        self.doubts.done.connect(lambda found: self._show_range(found or "No hot water is needed"))
        self.doubts.failed.connect(lambda error: self._show_range(failure_of(error).message))

    @property
    def busy(self) -> bool:
        return super().busy or self._pause.isActive()

    def build(self) -> None:
        self.tiles = {name: Tile(name) for name in _TILES}
        self.notice = NoticeBar()
        self.notice.input_requested.connect(self.input_requested)
        self.likely, self.bill = Sheet("Likely range", snug=True), Sheet("Bill of materials")
        figures, self._grid = QWidget(), QGridLayout()
        above = QVBoxLayout(figures)
        snug(above, 8)
        above.addLayout(self._grid)
        above.addWidget(self.notice)
        self.parts.add_above("Figures", figures)
        self.add_chart("Balance", 0)
        self.parts.add("Range", self.likely, 0, stretch=0)
        self.parts.add("Parts", self.bill, 1)
        self.parts.share_width(5, 4)

    def fit(self) -> None:
        across = len(self.tiles) // 2 if self.narrow else len(self.tiles)
        for number, tile in enumerate(self.tiles.values()):
            self._grid.addWidget(tile, *divmod(number, across))
            self._grid.setColumnStretch(number, number < across)
        self.notice.stack(self.narrow)
        self.likely.set_snug(not self.narrow)

    def job(self, result: Result) -> Job:
        self._pause.stop()
        self.doubts.cancel()
        return lambda _: (result, list(_headlines(result)), cash_flow(result), bill_sheet(result))

    def present(self, made: Any) -> None:
        result, headlines, figure, bill = made
        for tile, (amount, *captions) in zip(self.tiles.values(), headlines, strict=True):
            tile.figure.say(amount)
            tile.caption.say(*captions, " ")
        self.notice.say(" ".join(one.message for one in result.money.notices), _links(result))
        self.charts[0].show_figure(figure)
        self.bill.show_html(bill)
        self._show_range("Working it out…")
        self._pause.start()

    def hideEvent(self, event: QHideEvent) -> None:
        if self.busy:
            self._current = False
        self._pause.stop()
        super().hideEvent(event)

    def _find_range(self) -> None:
        if result := self.result:
            self.doubts.submit(lambda progress: uncertainty_of(result, progress))

    def _show_range(self, likely: Uncertainty | str) -> None:
        assert self.result is not None
        self.likely.show_html(likely_sheet(self.result, likely))


def _headlines(result: Result) -> Iterator[tuple[str, ...]]:
    """Each tile's figure, then its caption in ever fewer words."""
    money, life = result.money, result.design.money.lifetime_years
    source = "from its parts" if result.design.prices.all_in is None else "your quotation"
    subsidised = f"{money.text(money.outlay)} to pay"
    yield money.text(money.cost), subsidised if money.outlay < money.cost else source
    bill = money.text(money.present_bill)
    yield money.text(money.yearly_saving), f"bill now: {bill}", f"of {bill}"
    if money.payback_years is None:
        yield "None", f"within its {life} years"
    else:
        yield f"{money.payback_years:.1f} years", f"in a life of {life} years"
    yield money.text(money.net_present_value), f"over {life} years"
    yield money.text(money.cost_per_kwh), f"{money.text(money.present_cost_per_kwh)} at present"
    yield with_unit(money.co2_avoided_kg, "kg", 0), "a year"


def _links(result: Result) -> dict[str, str]:
    """The two entries that do most to make the figures true."""
    notices, placeholders = result.money.notices, result.money.placeholders
    key = (notices[0].key or "") if notices else ""
    links = {key: "Price the parts"} if key.startswith("prices.") else go_to(key)
    if result.design.prices.all_in is None and any(k.startswith("prices.") for k in placeholders):
        links["prices.all_in"] = "Type your quotation"
    return links
