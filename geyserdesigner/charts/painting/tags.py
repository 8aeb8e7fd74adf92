"""Tagged points, and where their words go so that they cover as little as can be."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QPainter, QPen

from geyserdesigner.charts import palette
from geyserdesigner.charts.colours import qcolour
from geyserdesigner.charts.figure import Style, Tag
from geyserdesigner.charts.painting.layout import Frame
from geyserdesigner.charts.painting.lettering import CENTRE, LINE, Lettering, kept_within, small
from geyserdesigner.charts.painting.marks import LINE_WIDTHS, points_of
from geyserdesigner.common.year import Floats

_SIDES = ((-1, 1), (0, 1), (1, 1), (1, -1), (0, -1), (-1, -1), (1, 0), (-1, 0))
# Words that stand further off than the first of these are joined to their point by a line.
_GAPS, _MINOR_GAP = (6.0, 16.0, 28.0), 3.0
_RING = 4.5
# The costs of a place, against one for each unit of line that its words would cover.
_OTHER_SIDE, _ON_THE_GRID, _PER_GAP, _ON_A_RING = 0.5, 1.0, 0.25, 60.0
_NEARER_ANOTHER = 30.0


class Placed(NamedTuple):
    """With no `box`, the words found no room that an earlier tag's had not taken.

    `backed` words lie over cells or a shading, which may be of any colour.
    """

    tag: Tag
    point: QPointF
    box: QRectF | None
    backed: bool


def place_tags(frame: Frame, at: Floats) -> list[Placed]:
    """A tag keeps its own side if that is clear. A minor one never leaves it."""
    tags = frame.panel.tags
    points = [frame.point(tag.x, tag.y) for tag in tags]
    rings = [point for tag, point in zip(tags, points, strict=True) if not tag.minor]
    ink = line_dots(frame, at) if rings else np.empty((0, 2))
    grid = [frame.point(0, value).y() for value, _ in frame.y.ticks]
    cells = any(trace.style is Style.CELLS for trace in frame.panel.traces)
    backed = cells or frame.panel.shading is not None
    placed: list[Placed] = []
    for tag, point in zip(tags, points, strict=True):
        taken = [each.box.adjusted(-2, 3, 2, -3) for each in placed if each.box]
        costs = [
            (cost + _covered(box, ink, rings, grid) + _misleading(box, point, rings), box)
            for cost, box in _places(tag, point, frame.box)
            if not any(map(box.intersects, taken))
        ]
        best = min(costs, key=lambda each: each[0])[1] if costs and tag.text else None
        placed.append(Placed(tag, point, best, backed))
    return placed


def line_dots(frame: Frame, at: Floats) -> Floats:
    """Points about a unit apart, along every line of the panel."""
    box, dots = frame.box, [np.empty((0, 2))]
    for trace in (each for each in frame.panel.traces if each.style in LINE_WIDTHS):
        x, y = points_of(trace, at)
        across = box.left() + box.width() * (x - frame.x.low) / (frame.x.high - frame.x.low)
        down = box.bottom() - box.height() * (y - frame.y.low) / (frame.y.high - frame.y.low)
        dots.append(_along(np.column_stack([across, down]), box.width() + box.height()))
    return np.concatenate(dots)


def paint_tags(painter: QPainter, placed: list[Placed]) -> None:
    for tag, point, box, backed in placed:
        if box is not None:
            if backed:
                painter.setPen(Qt.PenStyle.NoPen)
                painter.setBrush(qcolour(palette.PAPER))
                painter.drawRoundedRect(box.adjusted(-3, 0, 3, 0), 3, 3)
            _paint_words(painter, tag, point, box)
    for tag, point, *_ in placed:
        if tag.minor:
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(qcolour(tag.colour))
            painter.drawEllipse(point, 2.5, 2.5)
        else:
            paint_ring(painter, point, tag.colour)


def paint_ring(painter: QPainter, centre: QPointF, colour: str) -> None:
    painter.setPen(QPen(qcolour(colour), 2))
    painter.setBrush(qcolour(palette.PAPER))
    painter.drawEllipse(centre, _RING, _RING)


def _lettering(tag: Tag) -> Lettering:
    return small(not tag.minor)


def _places(tag: Tag, point: QPointF, room: QRectF) -> Iterator[tuple[float, QRectF]]:
    """Each place that the words could take, and its cost before what it covers."""
    lettering = _lettering(tag)
    half = lettering.width(tag.text) / 2
    for gap in (_MINOR_GAP,) if tag.minor else _GAPS:
        for side in (tag.side,) if tag.minor else (tag.side, *_SIDES):
            rise = side[1] * (LINE / 2 + gap - 3)
            box = lettering.box(tag.text, point + QPointF(side[0] * (half + gap), -rise))
            if box.top() < room.top() or box.bottom() > room.bottom():
                box.translate(0, 2 * rise)
            yield _OTHER_SIDE * (side != tag.side) + _PER_GAP * gap, kept_within(box, room)


def _covered(box: QRectF, ink: Floats, rings: list[QPointF], grid: list[float]) -> float:
    letters, middle = box.adjusted(-2, 1, 2, -1), box.center()
    half = letters.width() / 2, letters.height() / 2
    under = (np.abs(ink - (middle.x(), middle.y())) <= half).all(axis=1)
    near = box.adjusted(-_RING, 3 - _RING, _RING, _RING - 3)
    struck = any(abs(y - middle.y()) < LINE / 3 for y in grid)
    return float(under.sum() + _ON_A_RING * sum(map(near.contains, rings)) + _ON_THE_GRID * struck)


def _misleading(box: QRectF, own: QPointF, rings: list[QPointF]) -> float:
    """Words are taken for the name of the nearest ring."""
    apart = _distance(box, own) + _RING
    return _NEARER_ANOTHER * any(_distance(box, ring) < apart for ring in rings if ring != own)


def _distance(box: QRectF, point: QPointF) -> float:
    return QLineF(point, _nearest(box, point)).length()


def _nearest(box: QRectF, point: QPointF) -> QPointF:
    return kept_within(QRectF(point, point), box).topLeft()


def _along(corners: Floats, most_a_leg: float) -> Floats:
    legs = np.diff(corners, axis=0)
    drawn = np.isfinite(legs).all(axis=1)
    starts, legs = corners[:-1][drawn], legs[drawn]
    counts = np.ceil(np.clip(np.hypot(*legs.T), 1, most_a_leg)).astype(int)
    leg = np.repeat(np.arange(len(legs)), counts)
    shares = (np.arange(len(leg)) - (counts.cumsum() - counts)[leg]) / counts[leg]
    return np.asarray(starts[leg] + shares[:, None] * legs[leg])


def _paint_words(painter: QPainter, tag: Tag, point: QPointF, box: QRectF) -> None:
    nearest = _nearest(box.adjusted(-1, 1, 1, -1), point)
    if (nearest - point).manhattanLength() > 2 * _GAPS[0]:
        painter.setPen(QPen(qcolour(tag.colour), 0.8))
        painter.drawLine(point, nearest)
    _lettering(tag).write(painter, box, tag.text, palette.INK if tag.minor else tag.colour, CENTRE)
