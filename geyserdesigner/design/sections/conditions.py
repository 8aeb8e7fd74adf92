"""When an input bears on a design. Forms hide the inputs that do not."""

from typing import Any

from geyserdesigner.design.inputs import Condition

PLATES = ("flat-plate", "heat-pipe-plate", "unglazed")
GLAZED_PLATES = ("flat-plate", "heat-pipe-plate")
TUBES = ("water-in-glass", "heat-pipe-tubes")
HEAT_PIPES = ("heat-pipe-plate", "heat-pipe-tubes")
RATED = ("srcc", "keymark")
DIRECT = "direct-absorption"


def has_collector(design: Any) -> bool:
    return design.system.circulation != "none"


def collector_is(*kinds: str) -> Condition:
    return lambda design: has_collector(design) and design.collector.kind in kinds


def has_pv(design: Any) -> bool:
    return design.pv.peak_w > 0


def faces_the_sun(design: Any) -> bool:
    return has_collector(design) or has_pv(design)


def tracks(design: Any) -> bool:
    return faces_the_sun(design) and design.collector.mounting in ("one-axis", "two-axis")


def pumped(design: Any) -> bool:
    return design.system.circulation == "pumped"


def close_coupled(design: Any) -> bool:
    """Tubes and heat pipes without a pump plug straight into the tank."""
    return design.system.circulation == "thermosiphon" and (
        design.collector.kind in TUBES + HEAT_PIPES
    )


def has_pipes(design: Any) -> bool:
    return has_collector(design) and not close_coupled(design)


def panels_in_series(design: Any) -> int:
    return int(design.collector.in_series) if has_pipes(design) else 1


def piped_thermosiphon(design: Any) -> bool:
    return has_pipes(design) and not pumped(design)


def absorbs_directly(design: Any) -> bool:
    return has_collector(design) and design.collector.kind == DIRECT


def chooses_loop_fluid(design: Any) -> bool:
    return has_pipes(design) and not absorbs_directly(design)


def has_glycol(design: Any) -> bool:
    return chooses_loop_fluid(design) and design.system.fluid == "glycol"


def undrinkable(design: Any) -> bool:
    """The loop holds something that must be kept from the tank's water."""
    return has_glycol(design) or absorbs_directly(design)


def has_mantle(design: Any) -> bool:
    return undrinkable(design) and not pumped(design)


def drains_back(design: Any) -> bool:
    return pumped(design) and design.system.drain_back


def has_mirror(design: Any) -> bool:
    return has_collector(design) and design.mirror.width_m > 0


def has_backup(design: Any) -> bool:
    return design.backup.kind != "none"


def has_element(design: Any) -> bool:
    """A PV panel heats through an element in the tank, whatever the backup is."""
    return design.backup.kind == "element" or has_pv(design)


def has_hot_cycle(design: Any) -> bool:
    return has_backup(design) and design.backup.hot_cycle


def has_battery(design: Any) -> bool:
    return design.battery.capacity_wh > 0


def has_cistern(design: Any) -> bool:
    return design.supply.feed == "cistern"
