"""Cash over the system's life, in today's money. Each year's falls at its end."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from geyserdesigner.common.year import Floats
from geyserdesigner.design.model import Design
from geyserdesigner.design.sections.money import Finance
from geyserdesigner.simulation.bill_of_materials import battery_cost


@dataclass(frozen=True, eq=False)
class Years:
    """Factors for years 0 to the last. Year 0 is the day of purchase, when nothing runs yet."""

    running: Floats
    energy_price: Floats
    new_battery: Floats
    discount: Floats


@lru_cache(maxsize=16)
def years_of(finance: Finance) -> Years:
    year = np.arange(finance.lifetime_years + 1)
    running = (year > 0).astype(float)
    worn_out = (year % finance.battery_years == 0) & (year < finance.lifetime_years)
    return Years(
        running=running,
        energy_price=running * (1 + finance.escalation) ** (year - 1.0),
        new_battery=running * worn_out,
        discount=(1 + finance.discount_rate) ** (-1.0 * year),
    )


def outlay(finance: Finance, cost: float) -> float:
    """What is left to pay after the subsidy, which is never more than the price."""
    return max(cost * (1 - finance.subsidy_share) - finance.subsidy, 0.0)


def cash_flow(design: Design, cost: float, bill_saving: float) -> Floats:
    """Money in, less money out, in each year from 0. `bill_saving` is the first year's."""
    finance = design.money
    years = years_of(finance)
    flow = bill_saving * years.energy_price - finance.upkeep * cost * years.running
    if design.battery.capacity_wh:
        flow -= battery_cost(design) * years.new_battery
    flow[0] = -outlay(finance, cost)
    return flow


def present_value(finance: Finance, by_year: Floats) -> float:
    return float(by_year @ years_of(finance).discount)


def net_present_values(design: Design, costs: Floats, bill_savings: Floats) -> Floats:
    """Of many variants of a design at once. All share its battery."""
    finance = design.money
    years = years_of(finance)
    return (
        present_value(finance, cash_flow(design, 0, 0))
        + present_value(finance, years.energy_price) * bill_savings
        - present_value(finance, years.running) * finance.upkeep * costs
        - [outlay(finance, cost) for cost in costs.tolist()]
    )


def payback_years(flow: Floats) -> float | None:
    """When the running total turns positive for good. None if it does not within the life.

    >>> payback_years(np.array([-250.0, 100, 100, 100])), payback_years(np.array([-250.0, 100]))
    (2.5, None)
    """
    total = np.cumsum(flow)
    owing = np.flatnonzero(total < 0)
    if not owing.size:
        return 0.0
    last = int(owing[-1])
    return None if last == len(flow) - 1 else last - float(total[last] / flow[last + 1])
