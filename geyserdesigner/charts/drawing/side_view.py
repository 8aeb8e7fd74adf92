"""The side view: the ground, and the collector with its mounting and mirror."""

import math

from geyserdesigner.charts import palette
from geyserdesigner.charts.drawing import symbols
from geyserdesigner.charts.drawing.layout import Layout, fit, seasonal_tilts, tracks
from geyserdesigner.charts.drawing.loop import draw_loop
from geyserdesigner.charts.drawing.plumbing import PLUMBING_PX, draw_plumbing
from geyserdesigner.charts.drawing.sheet import Sheet, heading
from geyserdesigner.charts.drawing.space import Box
from geyserdesigner.charts.drawing.tank import Water, draw_tank
from geyserdesigner.charts.drawing.words import compass, figure, metres
from geyserdesigner.charts.numbers import with_unit
from geyserdesigner.common.units import metric_value, shown_value
from geyserdesigner.design.sections import conditions as has
from geyserdesigner.simulation.plant import Plant

_DEPTH_M = 0.08
_TRACKERS = {"one-axis": "Rolls about\nits long axis", "two-axis": "Follows\nthe sun"}


def draw_side_view(sheet: Sheet, plant: Plant, water: Water) -> None:
    panel, design = sheet.panel, plant.design
    room = Box(panel.left + 30, panel.top + 40, panel.right - PLUMBING_PX, panel.bottom - 22)
    layout = fit(plant, room)
    _ground(sheet, plant, layout)
    _scale_bar(sheet, layout.px_m)
    if has.faces_the_sun(design):
        sheet.title(_title(plant))
        _mounting(sheet, plant, layout)
        _angles_and_length(sheet, plant, layout)
        if plant.circuit and has.has_pipes(design):
            draw_loop(sheet, plant, plant.circuit, layout)
        _collector(sheet, plant, layout)
    else:
        sheet.title("No collector")
    draw_plumbing(sheet, plant, layout)
    draw_tank(sheet, plant, water, layout.tank, layout.px_m, end_on=plant.vessel.lying)
    corner = panel.at(0, 1) + 16 + 32j
    if has.faces_the_sun(design) and sheet.space.is_free(Box.around(corner, 34, 34)):
        symbols.sun(sheet, corner)


def _title(plant: Plant) -> str:
    design, circuit = plant.design, plant.circuit
    follows = design.collector.mounting == "two-axis"
    title = "At rest" if follows else f"Faces {compass(plant.azimuth_deg)}"
    if not (circuit and has.has_pipes(design)):
        return title
    fluid = f"{design.system.glycol_fraction:.0%} glycol" if has.has_glycol(design) else "water"
    fluid = "absorbing fluid" if has.absorbs_directly(design) else fluid
    length, bore = figure(circuit.pipe_length_m), figure(circuit.pipe_inner_mm)
    return f"{title}; {fluid} in {length} m of {bore} mm pipe"


def _ground(sheet: Sheet, plant: Plant, layout: Layout) -> None:
    left, tank = layout.bounds.left - 14, layout.tank
    if layout.floor_y > layout.roof_y:
        _hatched(sheet, left, layout.head.real + 8, layout.roof_y)
        left = tank.left - 8
    _hatched(sheet, left, tank.right + 8, layout.floor_y)
    for across in (0.25, 0.75):
        top = tank.at(across, 0.2)
        sheet.line([top, complex(top.real, layout.floor_y)], palette.RULE, 2)


def _hatched(sheet: Sheet, left: float, right: float, y: float) -> None:
    xs = range(int(left) + 5, int(right) + 1, 7)
    sheet.strokes([complex(x, y) + end for x in xs for end in (0, -4 + 4j)], palette.RULE, 0.8)
    sheet.line([complex(left, y), complex(right, y)], palette.MUTED)
    sheet.space.take(Box(left, y, right, y + 4))


def _scale_bar(sheet: Sheet, px_m: float) -> None:
    most = shown_value(80 / px_m, "m")
    decade = 10 ** math.floor(math.log10(most))
    length_m = metric_value(max(n * decade for n in (1, 2, 5) if n * decade <= most), "m")
    x, y, half = sheet.panel.left + 2, sheet.panel.bottom - 8, length_m * px_m / 2
    sheet.box(Box(x, y, x + half, y + 3), palette.MUTED, palette.MUTED)
    sheet.box(Box(x + half, y, x + 2 * half, y + 3), palette.PAPER, palette.MUTED)
    sheet.label(with_unit(length_m, "m"), complex(x + 2 * half, y + 1), 1, palette.MUTED)


def _mounting(sheet: Sheet, plant: Plant, layout: Layout) -> None:
    foot, span = layout.foot, layout.head - layout.foot
    for share in (0.5,) if tracks(plant) else (0.04, 0.96):
        top = foot + share * span
        sheet.line([top, complex(top.real, layout.roof_y)], palette.RULE, 4 if tracks(plant) else 2)
    mounting = plant.design.collector.mounting
    if tracks(plant):
        pivot = foot + span / 2
        turn = sheet.arc(pivot, 17, plant.tilt_deg - 160, plant.tilt_deg - 20)
        for tip, before in ((turn[0], turn[1]), (turn[-1], turn[-2])):
            sheet.arrowhead(tip, (tip - before) / abs(tip - before), palette.MUTED)
        sheet.circle(pivot - 4 * layout.normal, 3.5, palette.PAPER)
        sheet.label(_TRACKERS[mounting], turn[9], 1, palette.MUTED)
    elif mounting == "seasonal":
        tilts_deg = seasonal_tilts(plant)
        for tilt_deg in tilts_deg:
            tip = foot + abs(span) * heading(tilt_deg)
            sheet.line([foot, tip], palette.RULE, dashed=True, solid=False)
        text = " to ".join(f"{figure(tilt_deg)}°" for tilt_deg in tilts_deg)
        sheet.label(f"{text} by season", tip, -1j, palette.MUTED)


def _angles_and_length(sheet: Sheet, plant: Plant, layout: Layout) -> None:
    foot, head, design = layout.foot, layout.head, plant.design
    if plant.curve:
        sheet.dimension(foot, head, 15 * layout.normal, metres(plant.curve.length_m))
    else:
        sheet.label("PV panel", (foot + head) / 2, layout.normal, gap=8)
    if design.collector.mounting != "two-axis":
        radius = min(max(0.3 * abs(head - foot), 14), 42)
        sheet.line([foot, foot + radius + 5], palette.RULE, 0.8)
        middle = sheet.arc(foot, radius, 0, plant.tilt_deg)[5]
        sheet.label(f"{figure(plant.tilt_deg)}°", middle, 1 if plant.tilt_deg > 12 else -1j)
    if layout.mirror:
        hinge, tip = layout.mirror
        sheet.line([hinge, tip], palette.ACCENT, 2.4)
        text = f"Mirror {metres(design.mirror.width_m)}\nopen {figure(design.mirror.angle_deg)}°"
        sheet.label(text, tip, -1j, palette.ACCENT)


def _collector(sheet: Sheet, plant: Plant, layout: Layout) -> None:
    kind, ends = plant.design.collector.kind, (layout.foot, layout.head)
    depth = max(_DEPTH_M * layout.px_m, 6)

    def band(colour: str, width: float, lift: float = 0, short: float = 0) -> None:
        inset = min(short, abs(ends[1] - ends[0]) / 2) * layout.slope
        shift = lift * layout.normal
        sheet.line([ends[0] + inset + shift, ends[1] - inset + shift], colour, width)

    if not plant.curve:
        band(palette.PV, 4)
        return
    if kind == "unglazed":
        band(palette.INK, 3.5)
    elif kind in has.TUBES:
        band(palette.MUTED, depth)
        band(palette.ACCENT_TINT, depth - 1.6, short=0.8)
        band(palette.INK, 0.4 * depth, short=2.5)
    else:
        band(palette.MUTED, depth + 1)
        band(palette.SUN_TINT, depth - 0.8, short=1)
        band(palette.ACCENT_TINT, depth / 2 - 0.4, depth / 4 - 0.2, short=1)
        band(palette.INK, 3.2 if kind == has.DIRECT else 1.6, short=1)
    if has.has_pipes(plant.design):
        if kind in has.TUBES + has.HEAT_PIPES:
            sheet.circle(layout.head, 0.5 * depth + 2.5, palette.GRID)
        else:
            sheet.circle(layout.foot, 2.6, palette.COLD)
        sheet.circle(layout.head, 2.6, palette.HOT)
