"""The menu of any chart or drawing: copy it, or save it as a picture or as its data."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QPoint, QRectF, QSizeF
from PySide6.QtGui import QGuiApplication, QPainter
from PySide6.QtWidgets import QGraphicsWidget, QMenu, QWidget

from geyserdesigner.charts.chart import Chart, paint_figure
from geyserdesigner.charts.drawing.system import SystemDrawing, paint_system
from geyserdesigner.charts.figure import Column
from geyserdesigner.common.errors import InputError
from geyserdesigner.common.files import write_atomically
from geyserdesigner.gui.dialogs import tell
from geyserdesigner.gui.file_dialogs import (
    COMMA_CSV,
    ask_where,
    csv_filters,
    documents_folder,
    file_name,
)
from geyserdesigner.report.delimited import csv_of
from geyserdesigner.report.pictures import Picture, png_of

_LEAST = QSizeF(560, 340)


def offer_chart(parent: QWidget, item: QGraphicsWidget, at: QPoint) -> None:
    size = item.size().expandedTo(_LEAST)
    if isinstance(item, Chart) and item.figure.panels:
        picture = Picture(item.figure.title, partial(paint_figure, item.figure), size)
        ChartMenu(parent, picture, item.figure.table()).popup(at)
    elif isinstance(item, SystemDrawing) and (result := item.result):

        def paint(painter: QPainter, box: QRectF) -> None:
            paint_system(painter, box, result)

        ChartMenu(parent, Picture("System drawing", paint, size), []).popup(at)


class ChartMenu(QMenu):
    """It keeps the chart as it was when the menu opened."""

    _folder: Path | None = None

    def __init__(self, parent: QWidget, picture: Picture, columns: list[Column]) -> None:
        for earlier in parent.findChildren(ChartMenu):
            earlier.deleteLater()
        super().__init__(parent)
        self._owner, self._title = parent, picture.title
        png, svg = {"PNG picture (*.png)": ".png"}, {"SVG drawing (*.svg)": ".svg"}
        self.addAction("&Copy", lambda: QGuiApplication.clipboard().setImage(picture.image()))
        self.addAction("Save as &PNG…", lambda: self._save(png, lambda _: png_of(picture.image())))
        self.addAction("Save as &SVG…", lambda: self._save(svg, lambda _: picture.svg()))
        if columns:

            def data(chosen: str) -> bytes:
                return csv_of(columns, decimal_comma=chosen == COMMA_CSV)

            self.addAction("Save its &data…", lambda: self._save(csv_filters(), data))

    def _save(self, suffixes: dict[str, str], make: Callable[[str], bytes]) -> None:
        name = file_name(self._title, next(iter(suffixes.values())))
        start = (ChartMenu._folder or documents_folder()) / name
        if where := ask_where(self._owner, "Save the chart", start, suffixes):
            path, chosen = where
            ChartMenu._folder = path.parent
            try:
                write_atomically(path, make(chosen))
            except InputError as error:
                tell(self._owner, str(error))
