"""A tank that stays lukewarm for long, and what the weekly hot cycle costs."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from geyserdesigner.common.notices import Notice
from geyserdesigner.common.year import HOURS
from geyserdesigner.design.sections import conditions as has
from geyserdesigner.simulation.kernel.records import HOT_CYCLE_C
from geyserdesigner.simulation.warnings.trials import backup_kwh, year_with
from geyserdesigner.simulation.warnings.wording import counted, degrees

if TYPE_CHECKING:
    from geyserdesigner.simulation.result import Result

_GROWS_FROM_C, _GROWS_TO_C = 20.0, 45.0
# The tank is seen only as each hour ends, a little after its heater has stopped.
_HOT_C = HOT_CYCLE_C - 1
# A week, and a day's grace for a weekly cycle that has to wait for its timer.
_LONGEST_SPELL_H = 8 * 24
_TOLERATED_GROWTH_H = 48


def legionella(result: "Result") -> Iterator[Notice]:
    risk = _risk(result.layers_c, has.has_hot_cycle(result.design))
    if risk is None:
        return
    longest_h, lukewarm_h = risk
    how_long = (
        f"never reaches {degrees(HOT_CYCLE_C)}"
        if longest_h == HOURS
        else f"goes up to {counted(longest_h / 24, 'day')} without reaching {degrees(HOT_CYCLE_C)}"
    )
    advice, key = _advice(result)
    yield Notice(
        "legionella",
        f"The tank {how_long}, and meanwhile holds water at "
        f"{_GROWS_FROM_C:g} to {degrees(_GROWS_TO_C)}, where legionella grows, for "
        f"{counted(lukewarm_h, 'hour')} a year. {advice}",
        key,
    )


def hot_cycle(result: "Result") -> Iterator[Notice]:
    if has.has_hot_cycle(result.design):
        without = year_with(result, {"backup.hot_cycle": False})
        cost = _a_year(backup_kwh(result.ledger) - backup_kwh(without))
        yield Notice(
            "hot_cycle",
            f"The weekly hot cycle takes {cost}. The results include it.",
            "backup.hot_cycle",
        )


def long_spells(
    hot: NDArray[np.bool_], lukewarm: NDArray[np.bool_]
) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    """Each long spell between hot hours, and its lukewarm hours. December runs into January."""
    hot_hours = np.flatnonzero(hot)
    if not len(hot_hours):
        return np.array([HOURS]), np.array([np.count_nonzero(lukewarm)])
    spell_h = np.diff(hot_hours, append=hot_hours[0] + HOURS) - 1
    long = spell_h > _LONGEST_SPELL_H
    starts, spell_h = hot_hours[long], spell_h[long]
    so_far = np.cumsum(np.tile(lukewarm, 2))
    return spell_h, so_far[starts + spell_h] - so_far[starts]


def _risk(layers_c: NDArray[np.float32], cycled: bool) -> tuple[int, int] | None:
    """The longest spell without heat and the lukewarm hours in all of them, if they are a risk.

    All the water leaves by the top of the tank, so that is where it must get hot.
    """
    count = layers_c.shape[1]
    lukewarm = _is_lukewarm(layers_c[:, count // 4]) | _is_lukewarm(layers_c[:, count // 2])
    hot = layers_c[:, -1] >= _HOT_C
    # A year is not a whole number of weeks, so a cycle that works can seem to skip at New Year.
    hot[-1] |= cycled and hot[-_LONGEST_SPELL_H:].any()
    spell_h, lukewarm_h = long_spells(hot, lukewarm)
    if not len(spell_h) or lukewarm_h.max() < _TOLERATED_GROWTH_H:
        return None
    return int(spell_h.max()), int(lukewarm_h.sum())


def _is_lukewarm(water_c: NDArray[np.float32]) -> NDArray[np.bool_]:
    return (water_c >= _GROWS_FROM_C) & (water_c <= _GROWS_TO_C)


def _advice(result: "Result") -> tuple[str, str]:
    design = result.design
    if design.tank.max_c < HOT_CYCLE_C:
        return "Raise the tank's limit above 60 °C, then use the weekly hot cycle.", "tank.max_c"
    if not has.has_backup(design):
        return "Fit a backup heater in the tank, and set it to 60 °C.", "backup.kind"
    obstacle, key = _obstacle(result)
    if design.backup.hot_cycle:
        return f"The weekly hot cycle cannot finish: {obstacle}.", key
    cycled = year_with(result, {"backup.hot_cycle": True})
    if _risk(cycled.layers_c, cycled=True):
        return f"Switch on the weekly hot cycle and, so that it can finish, {obstacle}.", key
    cost = _a_year(backup_kwh(cycled) - backup_kwh(result.ledger))
    return f"Switch on the weekly hot cycle, which would take {cost}.", "backup.hot_cycle"


def _obstacle(result: "Result") -> tuple[str, str]:
    """What is most likely to keep a hot cycle from finishing."""
    design = result.design
    if design.backup.timer:
        return "give the timer more hours", "backup.timer"
    if design.supply.power_cuts and result.plant.heater.electric:
        return "use gas or LPG, which power cuts do not stop", "backup.fuel"
    if result.ledger["level"].min() < design.supply.low_level:
        return "keep the tank full through the water cuts", "supply.water_cuts"
    return "use a stronger heater", "backup.power_w"


def _a_year(extra_kwh: float) -> str:
    if extra_kwh < 1:
        return "less than 1 kWh a year of extra backup heat"
    return f"{extra_kwh:,.0f} kWh a year of extra backup heat"
