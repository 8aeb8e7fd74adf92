"""The design point's calculation, step by step, so that it can be checked by hand."""

from collections.abc import Iterator

from geyserdesigner.collectors.steady import SteadyPoint
from geyserdesigner.simulation.design_point import (
    HEATING_HOURS,
    area_needed_m2,
    heat_wanted_w,
    operating_point,
)
from geyserdesigner.simulation.plant import Plant
from geyserdesigner.simulation.working.collector import SUN, absorbed_steps, heat_steps
from geyserdesigner.simulation.working.step import Step, put
from geyserdesigner.simulation.working.tank import tank_steps

__all__ = ["Step", "working"]


def working(plant: Plant) -> list[Step]:
    """In order, with the steps of each group together."""
    design = plant.design
    steps = list(tank_steps(plant.vessel, design.design_point.tank_above_air_k))
    if plant.curve:
        point = operating_point(plant)
        steps += absorbed_steps(design.collector, point)
        steps += _areas(plant, point, plant.curve.area_m2)
        steps += heat_steps(design, plant.curve, point)
    return steps


def _areas(plant: Plant, point: SteadyPoint, each_m2: float) -> Iterator[Step]:
    at, wanted_w = plant.design.design_point, heat_wanted_w(plant)
    if at.heat_wanted_w is None:
        equation = f"Q_wanted = a mean day's demand / {HEATING_HOURS} hours"
        numbers = put("{} / {}", 1000 * plant.draws.kwh_per_day, HEATING_HOURS)
        yield SUN.worked("Heat wanted", equation, numbers, wanted_w, "W")
    needed_m2 = area_needed_m2(plant, point)
    if needed_m2 is not None:
        yield SUN.worked(
            "Area needed",
            f"A_needed = Q_wanted / (G·{'τα' if point.model else 'η₀'})",
            put("{} / ({} × {})", wanted_w, at.irradiance_w_m2, point.tau_alpha),
            needed_m2,
            "m²",
            "For a collector that lost no heat, so a real one needs more.",
        )
    numbers = put("{} × {}", plant.design.collector.count, each_m2)
    yield SUN.worked("Area fitted", "A = number × area of each", numbers, point.area_m2, "m²")
