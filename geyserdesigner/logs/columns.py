"""Which column serves for what: as the person says, or as the headers show, or else a question."""

from functools import cached_property

from geyserdesigner.logs.options import LogOptions
from geyserdesigner.tables import cells
from geyserdesigner.tables.questions import AmbiguousInput
from geyserdesigner.tables.rig_names import Guess, guess
from geyserdesigner.tables.table import Table

# By role: inlet, outlet, air, sun, flow and shade. A role with no column is left out.
Mapping = dict[str, Guess]

HOLDS = {
    "inlet": "inlet temperature",
    "outlet": "outlet temperature",
    "air": "air temperature",
    "sun": "irradiance",
    "flow": "flow",
    "shade": "shade",
}
_WITHOUT = {
    "sun": ", and no efficiency can be fitted without it. Log a pyranometer in the collector's "
    "plane, or give a lamp's constant irradiance with --sun-w-m2",
    "air": ". If it was constant, give it with --air-c",
    "flow": ". If it was constant, give it with --flow-kg-s",
}


def is_none(answer: str | None) -> bool:
    return answer is not None and answer.strip().lower() == "none"


def map_columns(table: Table, options: LogOptions) -> list[Mapping]:
    """One mapping for each collector in the file, of which there may be two."""
    return _Mapper(table, options).mappings()


class _Mapper:
    def __init__(self, table: Table, options: LogOptions) -> None:
        self.table, self.options = table, options

    @cached_property
    def guesses(self) -> list[Guess]:
        return [guess(column) for column in self.table.columns]

    def mappings(self) -> list[Mapping]:
        options, shared = self.options, {}
        # The sun comes first: without it, no other answer is worth asking for.
        if options.sun_w_m2 is None and not is_none(options.sun_column):
            shared["sun"] = self._one("sun", "sun_column")
        if options.air_c is None:
            shared["air"] = self._one("air", "air_column")
        if not is_none(options.shade_column) and (options.shade_column or self._all("shade")):
            shared["shade"] = self._one("shade", "shade_column")
        outlet, *others = self._outlets()
        first = shared | {"outlet": outlet, "inlet": self._one("inlet", "inlet_column", outlet)}
        if options.flow_kg_s is None and options.flow is None:
            first["flow"] = self._one("flow", "flow_column", outlet)
        found = [first, *(self._second(first, other) for other in others)]
        for mapping in found:
            self._refuse_twice(mapping)
        return found

    def _second(self, first: Mapping, outlet: Guess) -> Mapping:
        second = first | {"outlet": outlet}
        for role in ("inlet", "flow"):
            option = f"second_{role}_column"
            if role == "flow" and self.options.second_flow_kg_s is not None:
                second.pop(role, None)
            elif self._chosen(option) or (role in first and len(self._all(role)) > 1):
                second[role] = self._one(role, option, outlet)
        return second

    def _outlets(self) -> list[Guess]:
        first = self._chosen("outlet_column")
        alone = is_none(self.options.second_outlet_column)
        second = None if alone else self._chosen("second_outlet_column")
        found = [one for one in self._all("outlet") if one != second]
        if not (first or second or alone) and len(found) == 2:
            return found
        return [first or self._one("outlet", "outlet_column", among=found), *filter(None, [second])]

    def _one(
        self, role: str, option: str, beside: Guess | None = None, among: list[Guess] | None = None
    ) -> Guess:
        if chosen := self._chosen(option):
            return chosen
        found = self._all(role) if among is None else among
        best = max((one.rank for one in found), default=0)
        for likely in (
            [one for one in found if beside and one.label == beside.label],
            [one for one in found if one.rank == best],
            [one for one in found if one.rank == best and not one.label],
        ):
            if len(likely) == 1:
                return likely[0]
        raise self._ask(role, option, found)

    def _all(self, role: str) -> list[Guess]:
        """A logger's unused channels have names but no readings."""
        found = [one for one in self.guesses if one.role == role]
        return [one for one in found if self.table.sample(one.column)] or found

    def _chosen(self, option: str) -> Guess | None:
        wanted = getattr(self.options, option)
        return None if wanted is None else self.guesses[self.table.column(wanted, option).index]

    def _ask(self, role: str, option: str, found: list[Guess]) -> AmbiguousInput:
        table, holds = self.table, HOLDS[role]
        if found:
            cause = f"{table.name} has {len(found)} columns of {holds}."
        else:
            rows = f"{table.name} has {len(table):,} rows"
            cause = f"{rows} but no column named as {holds}{_WITHOUT.get(role, '')}."
            found = [one for one in self.guesses[:200] if self._might_hold(one, role)]
        choices = table.choices(one.column for one in found or self.guesses[:200])
        return table.ask(cause, option, f"Which column holds the {holds}?", choices)

    def _might_hold(self, one: Guess, role: str) -> bool:
        sample = self.table.sample(one.column)
        numeric = bool(sample) and all(cells.number(cell) is not None for cell in sample)
        foreign = one.column.unit and one.unit is None
        return numeric and one.role is None and one.could_be(role) and not foreign

    def _refuse_twice(self, mapping: Mapping) -> None:
        roles: dict[int, str] = {}
        for role, one in mapping.items():
            if (other := roles.setdefault(one.column.index, role)) != role:
                raise self.table.ask(
                    f'Column "{one.column.header}" cannot be both {HOLDS[other]} and '
                    f"{HOLDS[role]}.",
                    f"{role}_column",
                    f"Which column holds the {HOLDS[role]}?",
                    self.table.choices(self.table.columns),
                )
