"""The working for a flat plate, from its glass and losses to its efficiency factor."""

from collections.abc import Iterator

from geyserdesigner.collectors.plate import CASING_FILM_W_M2K, Plate
from geyserdesigner.collectors.steady import SteadyPoint
from geyserdesigner.design.sections.method import Conditions
from geyserdesigner.physics.absorber import fin_parameter_per_m
from geyserdesigner.physics.film import LAMINAR_UP_TO, TURBULENT_FROM, Film
from geyserdesigner.physics.top_loss import Network
from geyserdesigner.simulation.working.step import Group, Step, put

LOSS = Group("Collector's loss")
ABSORBER = Group("From absorber to fluid")
_U = "W/m²K"


def plate_steps(plate: Plate, point: SteadyPoint, at: Conditions) -> Iterator[Step]:
    factors = point.factors
    if factors.top is None:
        yield LOSS.stated("Loss coefficient", "U_L", factors.loss_w_m2k, _U, "Typed in.")
    else:
        yield from _top(factors.top, point, at)
        yield from _back_and_sides(plate, factors.top, factors.loss_w_m2k)
    yield from _fin(plate, factors.loss_w_m2k)
    if factors.film is not None:
        yield from _film(plate, factors.film, point, typed=at.nusselt is not None)
    yield from _efficiency_factor(plate, point)


def _top(top: Network, point: SteadyPoint, at: Conditions) -> Iterator[Step]:
    yield LOSS.stated(
        "Mean plate temperature", "T_p", point.absorber_c, "°C",
        "Found by iteration: the loss depends on it, and it on the useful heat.",
    )  # fmt: skip
    wind_w_m2k, sky_w_m2k = top.outside_w_m2k
    numbers = put("2.8 + 3 × {}", at.wind_m_s)
    yield LOSS.worked("Wind coefficient", "h_w = 2.8 + 3u", numbers, wind_w_m2k, _U)
    for number, (convection, radiation) in enumerate(top.gaps_w_m2k, start=1):
        yield LOSS.stated(
            f"Convection across gap {number}", f"h_c{number}", convection, _U,
            f"By Hollands, with the glass above it at {top.covers_c[number - 1]:.1f} °C.",
        )  # fmt: skip
        yield LOSS.stated(
            f"Radiation across gap {number}", f"h_r{number}", radiation, _U,
            "σ(T₁² + T₂²)(T₁ + T₂) / (1/ε₁ + 1/ε₂ − 1), for the two faces in kelvin.",
        )  # fmt: skip
    yield LOSS.stated(
        "Radiation to the sky", "h_s", sky_w_m2k, _U,
        "εσ(T² + T_a²)(T + T_a), from the outer face to a sky at air temperature.",
    )  # fmt: skip
    names = [f"1/(h_c{n} + h_r{n})" for n in range(1, len(top.gaps_w_m2k) + 1)]
    layers = [put("1/({} + {})", *pair) for pair in (*top.gaps_w_m2k, top.outside_w_m2k)]
    yield LOSS.worked(
        "Top loss",
        f"U_t = 1 / ({' + '.join([*names, '1/(h_w + h_s)'])})",
        f"1 / ({' + '.join(layers)})",
        top.coefficient_w_m2k,
        _U,
    )


def _back_and_sides(plate: Plate, top: Network, loss_w_m2k: float) -> Iterator[Step]:
    inputs = plate.inputs
    wall = (inputs.insulation_conductivity_w_mk, CASING_FILM_W_M2K)
    numbers = put("1 / ({}/{} + 1/{})", inputs.back_insulation_mm / 1000, *wall)
    yield LOSS.worked("Back loss", "U_b = 1 / (t/k + 1/h)", numbers, plate.back_w_m2k, _U)
    if plate.side_m2:
        areas = (plate.side_m2, plate.length_m * plate.width_m)
        yield LOSS.worked(
            "Edge loss",
            "U_e = (A_sides/A_panel) / (t/k + 1/h)",
            put("({}/{}) / ({}/{} + 1/{})", *areas, inputs.edge_insulation_mm / 1000, *wall),
            plate.edge_w_m2k,
            _U,
        )
    numbers = put("{} + {} + {}", top.coefficient_w_m2k, plate.back_w_m2k, plate.edge_w_m2k)
    yield LOSS.worked("Loss coefficient", "U_L = U_t + U_b + U_e", numbers, loss_w_m2k, _U)


def _fin(plate: Plate, loss_w_m2k: float) -> Iterator[Step]:
    sheet = (plate.inputs.plate_conductivity_w_mk, plate.inputs.plate_thickness_mm / 1000)
    per_m = fin_parameter_per_m(loss_w_m2k, *sheet)
    numbers = put("{} / {}", plate.width_m, plate.inputs.risers)
    yield ABSORBER.worked("Riser pitch", "W = width / risers", numbers, plate.pitch_m, "m")
    if not plate.fin_length_m:
        yield ABSORBER.stated("Fin efficiency", "F", 1.0, "", "The risers touch: there is no fin.")
        return
    numbers = put("({} − {}) / 2", plate.pitch_m, plate.outside_m)
    yield ABSORBER.worked("Fin length", "L = (W − D) / 2", numbers, plate.fin_length_m, "m")
    numbers = put("√({} / ({} × {}))", loss_w_m2k, *sheet)
    yield ABSORBER.worked("Fin parameter", "m = √(U_L / (k·δ))", numbers, per_m, "1/m")
    numbers = put("tanh({0} × {1}) / ({0} × {1})", per_m, plate.fin_length_m)
    fin = plate.fin_efficiency(loss_w_m2k)
    yield ABSORBER.worked("Fin efficiency", "F = tanh(m·L) / (m·L)", numbers, fin)


def _film(plate: Plate, film: Film, point: SteadyPoint, typed: bool) -> Iterator[Step]:
    each_kg_s = point.panel_flow_kg_s / plate.inputs.risers
    yield ABSORBER.worked(
        "Reynolds number",
        "Re = 4·ṁ_riser / (π·D_i·μ)",
        put("4 × {} / (π × {} × {})", each_kg_s, plate.bore_m, film.viscosity_pa_s),
        film.reynolds,
        note=f"In one riser, with the fluid at its mean of {point.fluid_c:.1f} °C.",
    )
    if typed:
        yield ABSORBER.stated("Nusselt number", "Nu", film.nusselt, "", "Typed in.")
    elif film.reynolds <= LAMINAR_UP_TO:
        graetz = film.reynolds * film.prandtl * plate.bore_m / plate.length_m
        yield ABSORBER.worked(
            "Nusselt number",
            "Nu = 3.66 + 0.0668·Gz / (1 + 0.04·Gz^(2/3))",
            put("3.66 + 0.0668 × {0} / (1 + 0.04 × {0}^(2/3))", graetz),
            film.nusselt,
            note=f"Laminar, by Hausen. Gz = Re·Pr·D_i / length, and Pr is {film.prandtl:.4g}.",
        )
    else:
        turbulent = film.reynolds >= TURBULENT_FROM
        note = "Turbulent, by Gnielinski." if turbulent else "Between laminar and turbulent."
        yield ABSORBER.stated("Nusselt number", "Nu", film.nusselt, "", note)
    numbers = put("{} × {} / {}", film.nusselt, film.conductivity_w_mk, plate.bore_m)
    yield ABSORBER.worked("Film coefficient", "h_fi = Nu·k / D_i", numbers, film.h_w_m2k, _U)


def _efficiency_factor(plate: Plate, point: SteadyPoint) -> Iterator[Step]:
    factors, inputs = point.factors, plate.inputs
    if factors.film is None:
        formula = "length / condenser conductance"
        numbers = put("{} / {}", plate.length_m, inputs.condenser_w_k)
    else:
        formula = "1 / (π·D_i·h_fi)"
        numbers = put("1 / (π × {} × {})", plate.bore_m, factors.film.h_w_m2k)
    if inputs.bond_conductance_w_mk:
        formula += " + 1/C_b"
        numbers += put(" + 1/{}", inputs.bond_conductance_w_mk)
    riser_mk_w = plate.riser_mk_w(factors.film)
    yield ABSORBER.worked("Resistance of a riser", f"R = {formula}", numbers, riser_mk_w, "mK/W")
    fin = plate.fin_efficiency(factors.loss_w_m2k)
    values = (plate.pitch_m, plate.outside_m, fin, factors.loss_w_m2k, riser_mk_w)
    yield ABSORBER.worked(
        "Efficiency factor",
        "F′ = 1 / (W / (D + (W − D)·F) + W·U_L·R)",
        put("1 / ({0} / ({1} + ({0} − {1}) × {2}) + {0} × {3} × {4})", *values),
        factors.efficiency_factor,
    )
