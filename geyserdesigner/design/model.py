"""A design: every input's value. An edit makes a new one."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, fields, replace
from typing import Any

from geyserdesigner.common.errors import InputError
from geyserdesigner.design.inputs import Input, declare
from geyserdesigner.design.kinds import Text, quoted, suggestion
from geyserdesigner.design.rules import conflicts
from geyserdesigner.design.sections.backup import Backup, Battery, Pv
from geyserdesigner.design.sections.collector import Collector
from geyserdesigner.design.sections.customer import Customer
from geyserdesigner.design.sections.fluid import Fluid
from geyserdesigner.design.sections.household import Demand, Supply
from geyserdesigner.design.sections.method import Conditions, Solver
from geyserdesigner.design.sections.money import Finance
from geyserdesigner.design.sections.optics import CoatingChoice, Mirror
from geyserdesigner.design.sections.prices import Prices
from geyserdesigner.design.sections.site import Climate, Horizon
from geyserdesigner.design.sections.sizing import Sizing
from geyserdesigner.design.sections.system import System
from geyserdesigner.design.sections.tank import Tank


def _section(kind: type, title: str) -> Any:
    return field(default=kind(), metadata={"title": title})


@dataclass(frozen=True, kw_only=True)
class Design:
    """`Design()` is the built-in example. Change it with `with_values`."""

    name: str = declare("Family home", "Name", Text(), basic=True, help="What to call the design.")
    customer: Customer = _section(Customer, "Customer")
    climate: Climate = _section(Climate, "Climate")
    horizon: Horizon = _section(Horizon, "Shade")
    demand: Demand = _section(Demand, "Hot water")
    supply: Supply = _section(Supply, "Water and power supply")
    system: System = _section(System, "Collector loop")
    collector: Collector = _section(Collector, "Collector")
    coating: CoatingChoice = _section(CoatingChoice, "Coating")
    fluid: Fluid = _section(Fluid, "Absorbing fluid")
    mirror: Mirror = _section(Mirror, "Booster mirror")
    tank: Tank = _section(Tank, "Tank")
    backup: Backup = _section(Backup, "Backup heater")
    pv: Pv = _section(Pv, "PV panel")
    battery: Battery = _section(Battery, "Battery")
    money: Finance = _section(Finance, "Money")
    prices: Prices = _section(Prices, "Prices of parts")
    sizing: Sizing = _section(Sizing, "Sizing")
    design_point: Conditions = _section(Conditions, "Design point")
    solver: Solver = _section(Solver, "Solver")

    def value(self, key: str) -> Any:
        """The value of a dotted key such as `tank.volume_l`. None means that it is left out."""
        declared = find_input(key)
        return getattr(getattr(self, declared.section) if declared.section else self, declared.name)

    def with_values(self, values: Mapping[str, Any]) -> "Design":
        """A new design with these dotted keys changed, then validated together.

        None leaves out an optional input. Raises `InputError` if the result is not valid.
        """
        design = self._unreconciled(values)
        for error in conflicts(design):
            raise error
        return design

    def _unreconciled(self, values: Mapping[str, Any]) -> "Design":
        """Each value is checked alone. The rules between them may be broken."""
        given = {key: find_input(key).check(value) for key, value in values.items()}
        by_section: dict[str, dict[str, Any]] = defaultdict(dict)
        for key, value in (_displaced(given) | given).items():
            by_section[INPUTS[key].section][INPUTS[key].name] = value
        changes = by_section.pop("", {})
        for name, section_changes in by_section.items():
            changes[name] = _with_fallbacks(name, replace(getattr(self, name), **section_changes))
        return replace(self, **changes)


def layered(*layers: Mapping[str, Any]) -> Design:
    """The defaults with each set of values laid over the last, validated together at the end."""
    design = Design()
    for values in layers:
        design = design._unreconciled(values)
    return design.with_values({})


def _declared(kind: Any, prefix: str = "") -> Iterator[Input]:
    for entry in fields(kind):
        if "input" in entry.metadata:
            yield replace(entry.metadata["input"], key=prefix + entry.name)
        else:
            yield from _declared(entry.default, f"{entry.name}.")


INPUTS = {declared.key: declared for declared in _declared(Design)}
SECTION_TITLES = {
    entry.name: entry.metadata["title"] for entry in fields(Design) if "title" in entry.metadata
}


def inputs_of(section: str) -> list[Input]:
    return [declared for declared in INPUTS.values() if declared.section == section]


def find_input(key: str) -> Input:
    if key in INPUTS:
        return INPUTS[key]
    section, _, name = str(key).rpartition(".")
    moved = [known for known, declared in INPUTS.items() if declared.name == name]
    nearby = [declared.name for declared in inputs_of(section)]
    hint = (
        suggestion(str(key), moved)
        or (moved and f' Did you mean "{moved[0]}"?')
        or (section and suggestion(name, nearby).replace('"', f'"{section}.', 1))
        or suggestion(str(key), INPUTS)
    )
    raise InputError(f"{quoted(key)} is not an input.{hint}", str(key))


def _displaced(given: Mapping[str, Any]) -> dict[str, None]:
    return {
        f"{INPUTS[key].section}.{name}": None
        for key, value in given.items()
        if value is not None
        for name in INPUTS[key].displaces
    }


# Optional inputs with a default, each with the inputs that can stand in for it.
_FALLBACKS = [
    (declared, [rival.name for rival in inputs_of(declared.section) if name in rival.displaces])
    for declared in INPUTS.values()
    if declared.auto and declared.default is not None
    for name in [declared.name]
]


def _with_fallbacks(name: str, section: Any) -> Any:
    """Bring back a default, such as the town, once nothing stands in for it."""
    for declared, rivals in _FALLBACKS:
        if declared.section == name and all(
            getattr(section, other) is None for other in (declared.name, *rivals)
        ):
            section = replace(section, **{declared.name: declared.default})
    return section
