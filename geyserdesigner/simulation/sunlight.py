"""The light that reaches a design's collector and its PV panel."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from geyserdesigner.climate.longwave import sky_deficit_w_m2
from geyserdesigner.climate.mirror import light_with_mirror
from geyserdesigner.climate.mounting import mount_of, pose_of
from geyserdesigner.climate.plane import Exposure, light_on, light_through
from geyserdesigner.climate.pv import Panel, dc_power_w
from geyserdesigner.climate.reflector import Reflector
from geyserdesigner.climate.shade import OPEN
from geyserdesigner.climate.sky import sky_of
from geyserdesigner.collectors.curve import CollectorCurve
from geyserdesigner.common.notices import Notice
from geyserdesigner.common.numerics import read_only
from geyserdesigner.common.year import HOURS, Floats
from geyserdesigner.design.model import Design
from geyserdesigner.design.sections.conditions import has_mirror, has_pv
from geyserdesigner.design.weather import Weather
from geyserdesigner.physics.angle_response import AngleResponse

_NO_POWER = read_only(np.zeros(HOURS))
# A loss of light that is worth a warning.
_HEAVY_LOSS = 0.1
_TURNED_AWAY_DEG = 120


@dataclass(frozen=True, eq=False)
class Sunlight:
    """A year of light. Each array is read-only and holds the means of 8,760 hours.

    `incident_w_m2` is all the light on the collector's plane, with its shade and its mirror, and
    `effective_w_m2` is that after the angle response. `sky_deficit_w_m2` is how much less heat is
    radiated onto the plane than by a black body at air temperature. `tilt_deg` is the face's, from
    level. `pv_w` is DC, before the inverter. The year's `irradiation_kwh_m2` is that of an open
    site, less `shaded_kwh_m2`, plus `mirror_kwh_m2`, which can be negative.
    """

    incident_w_m2: Floats
    effective_w_m2: Floats
    sky_deficit_w_m2: Floats
    tilt_deg: Floats
    pv_w: Floats
    irradiation_kwh_m2: float
    shaded_kwh_m2: float
    mirror_kwh_m2: float
    notices: tuple[Notice, ...]


def sunlight_for(design: Design, weather: Weather, curve: CollectorCurve | None) -> Sunlight:
    """The light for a design whose collector has this curve. With no curve there is no mirror."""
    mount = mount_of(design.collector, weather.latitude)
    exposure = Exposure(weather, mount, design.horizon, design.climate.albedo)
    angles = curve.angles if curve else None
    return _sunlight(exposure, angles, _reflector(design, curve), _panel(design))


def _reflector(design: Design, curve: CollectorCurve | None) -> Reflector | None:
    if curve is None or not has_mirror(design):
        return None
    return Reflector(
        reach_m=design.mirror.width_m,
        hinge_m=curve.width_m * design.collector.count,
        slope_m=curve.length_m,
        opening_deg=design.mirror.angle_deg,
        at_top=design.mirror.edge == "top",
        reflectance=design.mirror.reflectance,
    )


def _panel(design: Design) -> Panel | None:
    if not has_pv(design):
        return None
    pv = design.pv
    return Panel(
        pv.peak_w, pv.losses, pv.temperature_coefficient_per_k, design.climate.wind_exposure
    )


@lru_cache(maxsize=128)
def _sunlight(
    exposure: Exposure, angles: AngleResponse | None, mirror: Reflector | None, panel: Panel | None
) -> Sunlight:
    weather, mount = exposure.weather, exposure.mount
    open_kwh_m2 = _kwh_m2(_hourly(replace(exposure, horizon=OPEN), None, None))
    bare_kwh_m2 = _kwh_m2(_hourly(exposure, None, None))
    incident_w_m2 = _hourly(exposure, mirror, None)
    shaded_kwh_m2 = max(open_kwh_m2 - bare_kwh_m2, 0.0)
    mirror_kwh_m2 = _kwh_m2(incident_w_m2) - bare_kwh_m2
    return Sunlight(
        incident_w_m2=incident_w_m2,
        effective_w_m2=_hourly(exposure, mirror, angles),
        sky_deficit_w_m2=sky_deficit_w_m2(weather, mount, exposure.horizon, mirror),
        tilt_deg=pose_of(weather, mount).tilt_deg,
        pv_w=dc_power_w(exposure, panel) if panel else _NO_POWER,
        irradiation_kwh_m2=_kwh_m2(incident_w_m2),
        shaded_kwh_m2=shaded_kwh_m2,
        mirror_kwh_m2=mirror_kwh_m2,
        notices=(
            *_facing_away(exposure, open_kwh_m2),
            *_heavy_shade(exposure, shaded_kwh_m2, open_kwh_m2),
            *_harmful_mirror(mirror_kwh_m2, bare_kwh_m2),
        ),
    )


@lru_cache(maxsize=128)
def _hourly(exposure: Exposure, mirror: Reflector | None, angles: AngleResponse | None) -> Floats:
    sky = sky_of(exposure.weather)
    if mirror:
        return sky.year(light_with_mirror(exposure, mirror, angles))
    return sky.year(light_through(exposure, angles).total)


def _kwh_m2(hourly_w_m2: Floats) -> float:
    return float(hourly_w_m2.sum()) / 1000


def _facing_away(exposure: Exposure, open_kwh_m2: float) -> Iterator[Notice]:
    """A bearing of 180° carried to a southern site is the usual cause."""
    equator_deg, name = (180.0, "south") if exposure.weather.latitude >= 0 else (0.0, "north")
    if abs((exposure.mount.azimuth_deg - equator_deg + 180) % 360 - 180) < _TURNED_AWAY_DEG:
        return
    turned = replace(exposure, mount=replace(exposure.mount, azimuth_deg=equator_deg), horizon=OPEN)
    best_kwh_m2 = _kwh_m2(light_on(turned).total)
    if best_kwh_m2 - open_kwh_m2 > _HEAVY_LOSS * best_kwh_m2:
        yield Notice(
            "facing_away",
            f"The collector faces away from the equator and gets "
            f"{1 - open_kwh_m2 / best_kwh_m2:.0%} less sun than it would facing {name} "
            f"({equator_deg:g}°). Check its bearing.",
            "collector.azimuth_deg",
        )


def _heavy_shade(exposure: Exposure, shaded_kwh_m2: float, open_kwh_m2: float) -> Iterator[Notice]:
    if shaded_kwh_m2 > _HEAVY_LOSS * open_kwh_m2:
        yield Notice(
            "heavy_shade",
            f"Shade takes {shaded_kwh_m2 / open_kwh_m2:.0%} of the year's sun. Raise the "
            "collector, or move it further from what shades it.",
            "horizon.obstacles" if exposure.horizon.obstacles else "horizon.points",
        )


def _harmful_mirror(mirror_kwh_m2: float, bare_kwh_m2: float) -> Iterator[Notice]:
    if -mirror_kwh_m2 > 0.001 * bare_kwh_m2:
        yield Notice(
            "mirror_shades",
            f"The mirror hides more light than it adds: the year's sun falls by "
            f"{-mirror_kwh_m2 / bare_kwh_m2:.1%}. Change its opening, or hinge it at the other "
            "edge.",
            "mirror.angle_deg",
        )
