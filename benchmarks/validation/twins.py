"""One site's year of the twin: ours, the peers', and each rerun that isolates a difference."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from benchmarks.energyplus import STEPS_PER_HOUR, TwinYear, run_twin
from geyserdesigner import simulate
from geyserdesigner.climate.mounting import mount_of
from geyserdesigner.climate.plane import Exposure, light_through, sun_on_axes
from geyserdesigner.climate.sky import sky_of
from geyserdesigner.common.year import MONTH_OF_HOUR, Floats, monthly_sums
from geyserdesigner.physics.angle_response import ground_angle_deg, sky_angle_deg
from geyserdesigner.simulation.machine import year_by_month
from geyserdesigner.simulation.result import Result
from tests.sam import sam_model, twin
from tests.skies import epw, typical_year

# Each name, with a part of its weather file's.
SITES = {
    "Chicago": "Chicago-OHare",
    "Newark": "Newark",
    "Washington": "Dulles",
    "San Francisco": "San.Francisco",
    "Golden": "Golden",
    "Oklahoma City": "Oklahoma.City",
    "Fresno": "Fresno",
    "Miami": "Miami",
    "Phoenix": "Phoenix",
}
CUT_OFF_DEG = 60
WATER_KWH_LK = 4.182 / 3600


@dataclass(frozen=True, eq=False)
class Share:
    """1 − backup ÷ demand, from twelve months of each."""

    backup: Floats
    demand: Floats

    @property
    def year(self) -> float:
        return float(1 - self.backup.sum() / self.demand.sum())

    @property
    def months(self) -> Floats:
        return 1 - self.backup / self.demand


def share_of(result: Result) -> Share:
    return Share(result.monthly_kwh("backup_w"), result.monthly_kwh("demand_w"))


class Site:
    def __init__(self, name: str) -> None:
        self.name = name
        self.result = self.rerun({})
        self.ours = share_of(self.result)
        self.energyplus_year: TwinYear = run_twin(twin(), epw(SITES[name]))
        self.energyplus = Share(self.energyplus_year.backup_kwh, self.energyplus_year.demand_kwh)
        model = sam_model(twin(), epw(SITES[name]))
        model.execute()
        self.sam_hours = {key: np.array(each) for key, each in model.Outputs.export().items()}
        self.sam = Share(*(monthly_sums(self.sam_hours[key]) for key in ("Q_aux", "Q_auxonly")))

    def rerun(self, values: dict[str, int]) -> Result:
        return simulate(twin().with_values(values), typical_year(SITES[self.name]))

    @cached_property
    def finer(self) -> Result:
        """With EnergyPlus's step."""
        return self.rerun({"solver.steps_per_hour": STEPS_PER_HOUR})

    @cached_property
    def cut_light_w_m2(self) -> Floats:
        """Our light after the angle response, without any that arrives beyond the cut-off."""
        design, weather = self.result.design, self.result.weather
        mount = mount_of(design.collector, weather.latitude)
        exposure = Exposure(weather, mount, design.horizon, design.climate.albedo)
        light, tilt_deg = light_through(exposure, self.result.plant.curve.angles), mount.tilt_deg
        beam_deg = np.degrees(np.arccos(sun_on_axes(weather, mount)[0]))
        return sky_of(weather).year(
            light.beam * (beam_deg <= CUT_OFF_DEG)
            + light.sky * (sky_angle_deg(tilt_deg) <= CUT_OFF_DEG)
            + light.ground * (ground_angle_deg(tilt_deg) <= CUT_OFF_DEG)
        )

    @cached_property
    def like_peers(self) -> Share:
        """Ours with the finer step and the cut light."""
        sunlight = replace(self.finer.sunlight, effective_w_m2=self.cut_light_w_m2)
        months = year_by_month(self.finer.plant, sunlight)
        return Share(months.needed_wh, months["demand_wh"])

    @cached_property
    def sam_surplus_kwh(self) -> Floats:
        """In each hour, the heat that SAM delivers, loses and stores, less that it collects."""
        hours = self.sam_hours
        warmed_k = np.diff(hours["T_tank"], prepend=hours["T_tank"][0])
        stored_kwh = warmed_k * twin().tank.volume_l * WATER_KWH_LK
        return hours["Q_deliv"] + hours["Q_loss"] + stored_kwh - hours["Q_useful"]

    @cached_property
    def sam_balanced(self) -> Share:
        """SAM with each month's surplus taken out of the heat that it delivered in that month."""
        delivered, demand = self.sam_hours["Q_deliv"], self.sam_hours["Q_auxonly"]
        kept = 1 - monthly_sums(self.sam_surplus_kwh) / monthly_sums(delivered)
        backup = np.maximum(demand - delivered * kept[MONTH_OF_HOUR], 0)
        return Share(monthly_sums(backup), self.sam.demand)
