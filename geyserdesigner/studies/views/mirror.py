"""What a booster mirror is measured against."""

from geyserdesigner.design.sections.conditions import has_mirror
from geyserdesigner.simulation.result import Result
from geyserdesigner.simulation.run import simulate


def without_mirror(result: Result) -> Result | None:
    """The same year with the mirror taken away, or None if there is none."""
    if not has_mirror(result.design):
        return None
    return simulate(result.design.with_values({"mirror.width_m": 0}), result.weather)
