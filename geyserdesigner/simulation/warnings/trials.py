"""The same year with one thing changed, so that advice is tried before it is given."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from geyserdesigner.simulation.ledger import FullLedger, Ledger
from geyserdesigner.simulation.machine import year_by_hour
from geyserdesigner.simulation.plant import plant_of

if TYPE_CHECKING:
    from geyserdesigner.simulation.result import Result


def year_with(result: "Result", values: Mapping[str, Any]) -> FullLedger:
    """The values must leave the light on the collector as it was."""
    plant = plant_of(result.design.with_values(values), result.weather)
    return year_by_hour(plant, result.sunlight)


def backup_kwh(ledger: Ledger) -> float:
    return (ledger.totals["tank_backup_wh"] + ledger.totals["inline_backup_wh"]) / 1000
