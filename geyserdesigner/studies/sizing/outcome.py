"""What a search found."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from geyserdesigner.common.notices import Notice
from geyserdesigner.common.units_text import in_units
from geyserdesigner.common.year import Floats
from geyserdesigner.design.model import Design
from geyserdesigner.design.sections import conditions as has
from geyserdesigner.design.sections.sizing import SYSTEM_KINDS
from geyserdesigner.studies.sizing.candidates import Family
from geyserdesigner.studies.sizing.limits import LABELS, Mask
from geyserdesigner.studies.sizing.sizes import Values
from geyserdesigner.studies.sizing.trials import Trials


@dataclass(frozen=True, eq=False)
class Field:
    """Every design tried. A design's number is its place in the arrays of `trials` and `broken`.

    `broken` has a mask for each limit in force, by the names of `limits.LABELS`.
    """

    design: Design
    families: list[Family]
    trials: Trials
    broken: dict[str, Mask]

    def __len__(self) -> int:
        return len(self.trials.cost)

    @property
    def allowed(self) -> Mask:
        """Which designs are within every limit."""
        return ~np.any(list(self.broken.values()), axis=0)

    @property
    def fraction(self) -> Floats:
        """The solar fraction that the aim speaks of: the year's, or the worst month's."""
        worst = self.design.sizing.aim == "worst-month"
        return self.trials.worst_month if worst else self.trials.solar_fraction

    def family(self, number: int) -> Family:
        return next(family for family in self.families if int(number) in family.numbers)

    def values(self, number: int) -> Values:
        """What to pass to `with_values` to adopt a design."""
        return self.family(number).values_of(int(number))

    def design_of(self, number: int) -> Design:
        return self.design.with_values(self.values(number))

    def limits_broken(self, number: int) -> list[str]:
        return [name for name, mask in self.broken.items() if mask[number]]

    def ruled_out_by(self, number: int) -> str:
        """The limits that it breaks, in words. Empty if there are none."""
        return " and ".join(LABELS[name] for name in self.limits_broken(number))

    def describe(self, number: int) -> str:
        """Such as "2 panels of 2 × 1 m at 35° on 4.0 m² of roof, with a tank of 200 L…"."""
        design, kind, trials = self.design_of(number), self.family(number).kind, self.trials
        opening = f"{SYSTEM_KINDS[kind]}: " if kind else ""
        coated = design.sizing.coatings and has.collector_is(*has.PLATES, *has.TUBES)(design)
        coating = f" in {design.coating.name}" if coated else ""
        tilt = (
            "" if design.collector.mounting == "two-axis" else f" at {trials.tilt_deg[number]:g}°"
        )
        wrap = f" in {trials.insulation_mm[number]:.3g} mm of insulation"
        return in_units(
            f"{opening}{array_text(design)}{coating}{tilt} "
            f"on {trials.area_m2[number]:,.1f} m² of roof, "
            f"with a tank of {design.tank.volume_l:,g} L"
            f"{wrap if design.tank.u_value_w_m2k is None else ''}",
            keep=[design.coating.name],
        )

    def front(self) -> NDArray[np.intp]:
        """The allowed designs that no other beats on both cost and `fraction`, cheapest first."""
        allowed = np.flatnonzero(self.allowed)
        order = allowed[np.lexsort((-self.fraction[allowed], self.trials.cost[allowed]))]
        best_before = np.maximum.accumulate(np.concatenate([[-np.inf], self.fraction[order]]))[:-1]
        return order[self.fraction[order] > best_before]

    def grid(self, family: Family | None = None) -> tuple[Floats, Floats, NDArray[np.intp]]:
        """Areas, volumes, and for each pair the number of its best design, or −1 if it has none.

        That is the one with the highest `fraction`, taking those within the limits first. Only
        the designs of `family` count, if it is given.
        """
        among = np.array(family.numbers if family else range(len(self)))
        areas_m2, row = np.unique(self.trials.area_m2[among].round(2), return_inverse=True)
        volumes_l, column = np.unique(self.trials.volume_l[among], return_inverse=True)
        order = np.lexsort((-self.fraction[among], ~self.allowed[among]))
        cells, firsts = np.unique((row * len(volumes_l) + column)[order], return_index=True)
        numbers = np.full((len(areas_m2), len(volumes_l)), -1, dtype=np.intp)
        numbers.flat[cells] = among[order[firsts]]
        return areas_m2, volumes_l, numbers

    def as_json(self, number: int) -> dict[str, Any]:
        return {
            "description": self.describe(number),
            "values": self.values(number),
            **{name: float(column[number]) for name, column in vars(self.trials).items()},
            "limits_broken": self.limits_broken(number),
        }


@dataclass(frozen=True)
class Choice:
    """`role` is "cheapest", "best_value" or "most_solar". `why` is a plain sentence or two."""

    role: str
    title: str
    number: int
    why: str


@dataclass(frozen=True, eq=False)
class Outcome:
    """`best` is the number of the recommended design or, if `aim_met` is false, the nearest.

    `binding` then names the limits in the way, and is empty if no size tried is enough. `verdict`
    says all that in words. `choices` holds those of the three that exist; they may share a design.
    `notices` are the search's own, then those of the best design's year and its prices.
    """

    field: Field
    best: int
    aim_met: bool
    binding: tuple[str, ...]
    verdict: str
    choices: tuple[Choice, ...]
    notices: tuple[Notice, ...]

    @property
    def design(self) -> Design:
        return self.field.design_of(self.best)

    def summary(self) -> dict[str, Any]:
        """What `geyser size --json` prints."""
        field = self.field
        return {
            "designs_tried": len(field),
            "designs_within_limits": int(field.allowed.sum()),
            "currency": field.design.money.currency,
            "aim": field.design.sizing.aim,
            "aim_met": self.aim_met,
            "binding": list(self.binding),
            "verdict": self.verdict,
            "best": field.as_json(self.best),
            "choices": {
                choice.role: {"title": choice.title, "why": choice.why}
                | field.as_json(choice.number)
                for choice in self.choices
            },
            "front": [field.as_json(number) for number in field.front().tolist()],
            "warnings": [notice.as_json() for notice in self.notices],
        }


def share_text(fraction: float) -> str:
    """Rounding must not promise that the backup is never needed.

    >>> share_text(0.997), share_text(1.0)
    ('99%', '100%')
    """
    return f"{fraction if fraction > 0.9999 else min(fraction, 0.99):z.0%}"


def array_text(design: Design) -> str:
    collector = design.collector
    if not has.has_collector(design):
        return f"{design.pv.peak_w:,g} W of PV" if has.has_pv(design) else "no collector"
    many = "s" if collector.count > 1 else ""
    if collector.kind in has.TUBES:
        return f"{collector.count} rack{many} of {collector.tubes} tubes"
    if collector.kind in has.RATED:
        return f"{collector.count} collector{many}"
    size = in_units(f"{collector.length_m:g} × {collector.width_m:g} m")
    return f"{collector.count} panel{many} of {size}"
