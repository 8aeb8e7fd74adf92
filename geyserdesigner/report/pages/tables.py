"""A table as pieces, one for each row, so that a page can end between any two."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate

from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QPainter

from geyserdesigner.charts import palette
from geyserdesigner.report.blocks import Row, Table
from geyserdesigner.report.pages.piece import Piece, Placed, depth, rule, write
from geyserdesigner.report.pages.text import NOTE, Text, Type

_PAD, _INSET = 2.4, 5.0
# A table with no more rows than this is kept whole.
_SHORT = 14
_TYPES = {
    "plain": Type(11),
    "quiet": Type(11, palette.MUTED),
    "strong": Type(11, bold=True),
    "group": Type(11, palette.ACCENT, bold=True),
}


def table_pieces(table: Table, width: float) -> Iterator[Piece]:
    shares = [each / sum(table.widths) for each in table.widths]
    edges = list(accumulate((share * width for share in shares), initial=0.0))
    header = _header(table, edges) if table.header else None
    opening = [
        *([_caption(table.caption, width)] if table.caption else []),
        *filter(None, [header]),
    ]
    count = len(table.rows)
    whole = table.whole or count <= _SHORT
    rows = [
        replace(
            _row(row, table.aligns, edges),
            header=header,
            clings=at < count - 1 and (whole or _at_an_end(table.rows, at)),
        )
        for at, row in enumerate(table.rows)
    ]
    for at, piece in enumerate([*opening, *rows] if rows else []):
        yield piece if at else replace(piece, above=14, header=None)


def _at_an_end(rows: Sequence[Row], at: int) -> bool:
    """Neither the first rows nor the last, of the table or of a group, are left alone on a page."""
    before, own, after, beyond = (
        0 <= near < len(rows) and rows[near].kind == "group" for near in range(at - 1, at + 3)
    )
    return at < 2 or at >= len(rows) - 3 or own or (not after and (before or beyond))


def _cells(cells: Sequence[str], style: Type, aligns: str, edges: list[float]) -> list[Placed]:
    return [
        (Text(cell, style, right - left - 2 * _INSET, align), left + _INSET, _PAD)
        for cell, align, left, right in zip(cells, aligns, edges, edges[1:], strict=False)
        if cell
    ]


def _caption(caption: str, width: float) -> Piece:
    text = Text(caption, Type(13, bold=True), width)
    return Piece(text.height + 4, lambda p, box: write(p, box, [(text, 0, 0)]), clings=True)


def _header(table: Table, edges: list[float]) -> Piece:
    cells = _cells(table.header, Type(10, palette.MUTED, bold=True), table.aligns, edges)
    bottom = depth(cells) + 1
    cells = [(text, x, bottom - text.height) for text, x, _ in cells]

    def paint(painter: QPainter, box: QRectF) -> None:
        painter.fillRect(box, QColor(palette.PANEL))
        rule(painter, box, box.bottom(), palette.RULE)
        write(painter, box, cells)

    return Piece(bottom + _PAD + 1, paint, clings=True)


def _row(row: Row, aligns: str, edges: list[float]) -> Piece:
    grouping = row.kind == "group"
    cells = _cells(row.cells, _TYPES[row.kind], aligns, [0, edges[-1]] if grouping else edges)
    if row.note:
        note = Text(row.note, NOTE, edges[-1] - edges[1] - 2 * _INSET)
        cells.append((note, edges[1] + _INSET, depth(cells[1:]) or _PAD))

    def paint(painter: QPainter, box: QRectF) -> None:
        rule(painter, box, box.bottom(), palette.RULE if grouping else palette.GRID)
        write(painter, box, cells)

    return Piece(depth(cells) + _PAD, paint, above=7 if grouping else 0)
