"""What the loop booked, read out of its lanes and into the order of time."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from geyserdesigner.common.year import Floats
from geyserdesigner.simulation.kernel.records import Entry
from geyserdesigner.simulation.kernel.stretches import ENTRY_FIELDS, SUMMED_FIELDS

_PLACES = {name: place for place, name in enumerate(Entry.__annotations__)}


@dataclass(frozen=True, eq=False)
class Ledger:
    """The summed fields of `Entry`, along the last axis of `sums`. A name gives one's rows."""

    sums: Floats

    def __getitem__(self, name: str) -> Floats:
        return self.sums[..., _PLACES[name]]

    @cached_property
    def totals(self) -> dict[str, float]:
        return dict(zip(list(_PLACES)[:SUMMED_FIELDS], self.sums.sum(axis=0).tolist(), strict=True))

    @property
    def needed_wh(self) -> Floats:
        """Heat that was bought, or gone without."""
        return self["tank_backup_wh"] + self["inline_backup_wh"] + self["unmet_wh"]


@dataclass(frozen=True, eq=False)
class FullLedger(Ledger):
    """With a row for each period, of every field and of the layers.

    In `periods`, time runs down each lane in turn. Its first `run_up` are not part of the result.
    """

    periods: Floats
    run_up: int = 0

    def __getitem__(self, name: str) -> Floats:
        return self.periods[:, _PLACES[name]].T.flatten()[self.run_up :]

    @cached_property
    def layers_c(self) -> NDArray[np.float32]:
        """The layers' temperatures as each period ended."""
        by_lane = self.periods[:, ENTRY_FIELDS:].transpose(2, 0, 1).astype(np.float32, order="C")
        return by_lane.reshape(-1, by_lane.shape[2])[self.run_up :]

    @property
    def first_charge_wh(self) -> float:
        """In the battery as the run-up ended."""
        return float(self.periods[self.run_up - 1, _PLACES["charge_wh"], 0])
