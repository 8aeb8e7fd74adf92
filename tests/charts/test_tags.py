import numpy as np
import pytest
from PySide6.QtCore import QRectF

from geyserdesigner.charts.figure import Axis, Figure, Panel, Style, Tag, Trace
from geyserdesigner.charts.figures.cash_flow import cash_flow
from geyserdesigner.charts.figures.efficiency import efficiency
from geyserdesigner.charts.painting.layout import Layout
from geyserdesigner.charts.painting.tags import place_tags
from tests.charts.varied import year_with


def placed(figure, width=400, height=300):
    frame = Layout(figure, QRectF(0, 0, width, height)).frames[0]
    return frame, place_tags(frame, figure.at)


def rising(*tags):
    at = np.array([0.0, 10.0])
    return Figure("Rising", "", Axis("x"), at, panels=[Panel(Axis("y"), [Trace("y", at)], tags)])


def crossed(figure, frame, box):
    for trace in (each for each in frame.panel.traces if each.style.name != "UNDRAWN"):
        at = figure.at if trace.x is None else trace.x
        xs = np.linspace(at[0], at[-1], 2000)
        ys = np.interp(xs, at, trace.values)
        if any(box.adjusted(0, 2, 0, -2).contains(point) for point in map(frame.point, xs, ys)):
            return True
    return False


def test_words_keep_their_side_where_it_is_clear_and_leave_it_where_a_line_runs(qapp):
    figure = rising(Tag(3, 3, "Clear", side=(1, -1)), Tag(7, 7, "Crossed", side=(1, 1)))
    frame, (clear, moved) = placed(figure)
    assert clear.box.left() > clear.point.x() and clear.box.top() > clear.point.y()
    assert not crossed(figure, frame, moved.box)


def test_close_points_all_keep_their_words(qapp):
    _, tags = placed(rising(*(Tag(x, x, "Best value", side=(-1, 1)) for x in (5, 5.2, 5.4))))
    boxes = [tag.box.adjusted(0, 3, 0, -3) for tag in tags]
    assert sum(one.intersects(other) for one in boxes for other in boxes) == len(boxes)


@pytest.mark.parametrize("price", [0.15, 0.4, 1.0])
@pytest.mark.parametrize("size", [(320, 220), (490, 280), (660, 400)])
@pytest.mark.parametrize("chart", [cash_flow, efficiency])
def test_no_line_runs_through_the_payback_or_the_design_point(qapp, chart, size, price):
    figure = chart(year_with({"money.electricity_price": price}))
    frame, (tag,) = placed(figure, *size)
    assert frame.box.contains(tag.box) and not crossed(figure, frame, tag.box)


def test_words_leave_a_side_on_which_they_would_seem_to_name_another_point(qapp):
    tag = Tag(8, 3, "A long name", side=(-1, 0))
    frame, (alone,) = placed(rising(tag))
    per_unit = frame.point(0, 0).y() - frame.point(0, 1).y()
    just_above = 3 + (alone.box.height() / 2 + 5) / per_unit
    _, (moved, other) = placed(rising(tag, Tag(7, just_above, "")))
    assert not alone.box.adjusted(0, -4, 0, 0).contains(other.point)
    assert moved.box != alone.box


def test_words_over_coloured_cells_have_a_backing(qapp):
    cells = Trace("y", np.ones((2, 2)), style=Style.CELLS)
    panel = Panel(Axis("y"), [cells], [Tag(0, 1, "Here")])
    _, (over_cells,) = placed(Figure("Map", "", Axis("x"), np.arange(2.0), panels=[panel]))
    _, (plain,) = placed(rising(Tag(3, 3, "Here")))
    assert over_cells.backed and not plain.backed
