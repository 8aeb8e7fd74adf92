"""The working for a direct-absorption panel, from the light in its fluid to its loss."""

from collections.abc import Iterator

from geyserdesigner.absorbing.optics import source_of
from geyserdesigner.collectors.direct import NUSSELT, Channel
from geyserdesigner.collectors.materials import GLASS, WETTED_GLASS_M
from geyserdesigner.collectors.steady import SteadyPoint
from geyserdesigner.physics.top_loss import Network
from geyserdesigner.simulation.working.plate import ABSORBER, LOSS
from geyserdesigner.simulation.working.step import Group, Step, put

_U = "W/m²K"


def light_steps(group: Group, channel: Channel) -> Iterator[Step]:
    way, fluid = channel.passage, channel.fluid
    note = f"Down through {fluid.depth_mm:g} mm and back, by Beer and Lambert. {source_of(fluid)}"
    yield group.stated("Absorbed in the fluid", "α_f", way.down + way.up, "", note)
    floor = channel.floor_kept * way.floor
    note = "Less what the floor loses through the back."
    yield group.stated("Absorbed by the floor", "α_b", floor, "", note)
    numbers = put("{} × ({} + {})", channel.transmittance, way.down + way.up, floor)
    equation = "τα = τ·(α_f + α_b)"
    yield group.worked("Share of the sun absorbed", equation, numbers, channel.tau_alpha)


def channel_steps(channel: Channel, point: SteadyPoint) -> Iterator[Step]:
    factors = point.factors
    if factors.top is None:
        yield LOSS.stated("Loss coefficient", "U_L", factors.loss_w_m2k, _U, "Typed in.")
    else:
        yield from _losses(channel, factors.top, point)
    note = "The heat arises in the fluid, with no fin or wall to cross."
    yield ABSORBER.stated("Efficiency factor", "F′", factors.efficiency_factor, "", note)


def _losses(channel: Channel, top: Network, point: SteadyPoint) -> Iterator[Step]:
    note = "Found by iteration: the loss depends on it, and it on the useful heat."
    yield LOSS.stated("Mean fluid temperature", "T_f", point.absorber_c, "°C", note)
    film_w_m2k = channel.film_w_m2k
    numbers = put("{} × {} / (2 × {})", NUSSELT, channel.conductivity_w_mk, channel.depth_m)
    yield LOSS.worked("Film coefficient", "h_f = Nu·k / (2·depth)", numbers, film_w_m2k, _U)
    layers = [put("1/{} + {}/{}", film_w_m2k, WETTED_GLASS_M, GLASS.conductivity_w_mk)]
    layers += [put("1/({} + {})", *pair) for pair in (*top.gaps_w_m2k, top.outside_w_m2k)]
    yield LOSS.worked(
        "Top loss",
        "U_t = 1 / (1/h_f + t/k + Σ 1/(h_c + h_r))",
        f"1 / ({' + '.join(layers)})",
        top.coefficient_w_m2k,
        _U,
        "The film, the wetted glass, then convection and radiation in each gap and outside.",
    )
    note = "Through the film, the insulation and the casing."
    yield LOSS.stated("Back loss", "U_b", channel.back_w_m2k, _U, note)
    yield LOSS.stated("Edge loss", "U_e", channel.edge_w_m2k, _U, "Through the warm sides.")
    numbers = put("{} + {} + {}", top.coefficient_w_m2k, channel.back_w_m2k, channel.edge_w_m2k)
    loss_w_m2k = point.factors.loss_w_m2k
    yield LOSS.worked("Loss coefficient", "U_L = U_t + U_b + U_e", numbers, loss_w_m2k, _U)
