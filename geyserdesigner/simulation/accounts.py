"""The year's totals of heat, electricity and fuel.

Each flow is summed on its own, so a balance's error is a real check on the loop.
"""

from typing import TYPE_CHECKING, Any

import numpy as np

from geyserdesigner.common.year import monthly_sums
from geyserdesigner.simulation.heater import heat_per_energy_bought
from geyserdesigner.simulation.ledger import Ledger

if TYPE_CHECKING:
    from geyserdesigner.simulation.result import Result


def energy_kwh(ledger: Ledger) -> dict[str, float]:
    wh = ledger.totals
    into_tank = wh["collected_wh"] + wh["tank_backup_wh"] + wh["pv_heat_wh"]
    out_of_tank = wh["delivered_wh"] + wh["tank_loss_wh"] + wh["dumped_wh"]
    return _in_kwh(
        demand=wh["demand_wh"],
        collected=wh["collected_wh"],
        delivered=wh["delivered_wh"],
        backup=wh["tank_backup_wh"] + wh["inline_backup_wh"],
        unmet=wh["unmet_wh"],
        tank_loss=wh["tank_loss_wh"],
        pipe_loss=wh["pipe_loss_wh"],
        dumped=wh["dumped_wh"],
        pump=wh["pump_wh"],
        pv_heat=wh["pv_heat_wh"],
        stored_change=wh["stored_change_wh"],
        balance_error=into_tank - out_of_tank - wh["stored_change_wh"],
    )


def electricity_kwh(result: "Result") -> dict[str, float]:
    design, ledger, wh = result.design, result.ledger, result.ledger.totals
    pv = float(result.sunlight.pv_w.sum())
    grid = float(result.series("grid_w").sum())
    backup = float(result.series("bought_w").sum()) * result.plant.heater.electric
    spilled = pv - wh["pv_used_wh"] - wh["battery_in_wh"]
    inverter_loss = (wh["pv_used_wh"] + wh["battery_out_wh"]) * (1 - design.pv.inverter_efficiency)
    battery_loss = wh["battery_in_wh"] * (1 - design.battery.efficiency)
    battery_change = float(ledger["charge_wh"][-1]) - ledger.first_charge_wh
    used = backup + wh["pump_wh"] + wh["pv_heat_wh"]
    return _in_kwh(
        pv=pv,
        grid=grid,
        backup=backup,
        pump=wh["pump_wh"],
        pv_heat=wh["pv_heat_wh"],
        spilled=spilled,
        inverter_loss=inverter_loss,
        battery_loss=battery_loss,
        battery_change=battery_change,
        balance_error=pv + grid - used - spilled - inverter_loss - battery_loss - battery_change,
    )


def fuel(result: "Result") -> dict[str, Any]:
    """What the backup buys, and what the sun saves of it, in kWh of its own fuel."""
    design, weather = result.design, result.weather
    if design.backup.kind == "none":
        return {"kind": None, "bought_kwh": 0.0, "saved_kwh": 0.0}
    ratio = heat_per_energy_bought(design, result.plant.heater, weather.air_c)
    monthly_ratio = monthly_sums(np.ones_like(ratio)) / monthly_sums(1 / ratio)
    sunless_wh = result.sunless["tank_backup_wh"] + result.sunless["inline_backup_wh"]
    saved_wh = (sunless_wh - monthly_sums(result.series("backup_w"))) / monthly_ratio
    return {"kind": design.backup.fuel} | _in_kwh(
        bought_kwh=float(result.series("bought_w").sum()), saved_kwh=float(saved_wh.sum())
    )


def _in_kwh(**wh: float) -> dict[str, Any]:
    return {name: value / 1000 + 0.0 for name, value in wh.items()}
