"""The working for the tank's size, its loss and its insulation."""

from collections.abc import Iterator

from geyserdesigner.physics.cylinder import film_resistance_k_w, shell_resistance_k_w
from geyserdesigner.simulation.vessel import Vessel
from geyserdesigner.simulation.working.step import Group, Step, put

BARE = Group("Bare tank")
INSULATED = Group("Insulated tank")


def tank_steps(vessel: Vessel, above_air_k: float) -> Iterator[Step]:
    tank, length_m = vessel.tank, vessel.length_m
    inner_m, outer_m = vessel.inner_radius_m, vessel.outer_radius_m
    numbers = put("√({} / (π × {}))", tank.volume_l / 1000, length_m)
    yield BARE.worked("Inner radius", "r_i = √(V / (π·l))", numbers, inner_m, "m")
    wall_m = tank.wall_thickness_mm / 1000
    numbers = put("{} + {}", inner_m, wall_m)
    yield BARE.worked("Outer radius", "r_o = r_i + t_wall", numbers, outer_m, "m")
    inside = _film(BARE, "Inside film", "i", inner_m, length_m, tank.inside_h_w_m2k)
    wall = _shell(BARE, "Wall", "wall", "i", inner_m, wall_m, length_m, tank.wall_conductivity_w_mk)
    outside = _film(BARE, "Outside film", "o", outer_m, length_m, tank.outside_h_w_m2k)
    note = "Through the cylinder's side alone. The year counts its ends and fittings too."
    bare_w = vessel.bare_side_w_k * above_air_k
    yield from _loss(BARE, "Q_bare", [inside, wall, outside], above_air_k, bare_w, note)
    yield from _insulated(vessel, [inside, wall], above_air_k)


def _insulated(vessel: Vessel, within: list[Step], above_air_k: float) -> Iterator[Step]:
    tank, length_m, outer_m = vessel.tank, vessel.length_m, vessel.outer_radius_m
    thickness_m, wool_w_mk = vessel.insulation_m, tank.insulation_conductivity_w_mk
    solved = tank.insulation_thickness_mm is None
    note = "Found by iteration, to give the wanted cut in loss." if solved else "Typed in."
    yield INSULATED.stated("Insulation thickness", "t_ins", thickness_m, "m", note)
    jacket_m = outer_m + thickness_m
    numbers = put("{} + {}", outer_m, thickness_m)
    yield INSULATED.worked("Jacket's radius", "r_j = r_o + t_ins", numbers, jacket_m, "m")
    layers = [
        _shell(INSULATED, "Insulation", "ins", "o", outer_m, thickness_m, length_m, wool_w_mk),
        _film(INSULATED, "Jacket's film", "j", jacket_m, length_m, tank.outside_h_w_m2k),
    ]
    loss_w = vessel.side_w_k * above_air_k
    note = "" if tank.u_value_w_m2k is None else "The year uses the typed U-value instead."
    yield from _loss(INSULATED, "Q_ins", within + layers, above_air_k, loss_w, note)
    numbers = put("1 − {} / {}", loss_w, vessel.bare_side_w_k * above_air_k)
    yield INSULATED.worked("Cut in loss", "cut = 1 − Q_ins / Q_bare", numbers, vessel.loss_cut)


def _film(group: Group, title: str, at: str, radius_m: float, length_m: float, h: float) -> Step:
    return group.worked(
        title,
        f"R_{at} = 1 / (h·2π·r_{at}·l)",
        put("1 / ({} × 2 × π × {} × {})", h, radius_m, length_m),
        film_resistance_k_w(radius_m, length_m, h),
        "K/W",
    )


def _shell(
    group: Group,
    title: str,
    name: str,
    on: str,
    radius_m: float,
    thickness_m: float,
    length_m: float,
    conductivity_w_mk: float,
) -> Step:
    """Written with the thickness, since the ratio of two rounded radii would lose a thin wall."""
    return group.worked(
        title,
        f"R_{name} = ln(1 + t_{name}/r_{on}) / (2π·k·l)",
        put("ln(1 + {}/{})", thickness_m, radius_m)
        + put(" / (2 × π × {} × {})", conductivity_w_mk, length_m),
        shell_resistance_k_w(radius_m, radius_m + thickness_m, length_m, conductivity_w_mk),
        "K/W",
    )


def _loss(
    group: Group, symbol: str, layers: list[Step], above_air_k: float, loss_w: float, note: str
) -> Iterator[Step]:
    """The layers that this group brings in, then the heat through them all in series."""
    yield from (layer for layer in layers if layer.group == group.name)
    names = " + ".join(layer.symbol for layer in layers)
    values = " + ".join(put("{}", layer.value) for layer in layers)
    numbers = f"{put('{}', above_air_k)} / ({values})"
    yield group.worked("Heat lost", f"{symbol} = ΔT / ({names})", numbers, loss_w, "W", note)
