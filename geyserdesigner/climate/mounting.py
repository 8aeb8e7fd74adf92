"""Which way the collector faces in each hour: fixed, changed by season, or tracking."""

from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from geyserdesigner.climate.directions import Frame
from geyserdesigner.climate.sky import Sky, sky_of
from geyserdesigner.common.numerics import read_only
from geyserdesigner.common.year import DAYS, HOURS, Floats
from geyserdesigner.design.sections.collector import Collector
from geyserdesigner.design.weather import Weather

_JUNE_SOLSTICE_DAY, _DECEMBER_SOLSTICE_DAY = 171, 354
# How far apart a tracker's stations are.
_ROLL_STEP_DEG, _TILT_STEP_DEG, _BEARING_STEP_DEG = 5, 6, 15


@dataclass(frozen=True)
class Mount:
    """A mounting, with nothing in it that does not bear on its kind, so that it can key a cache."""

    kind: str
    tilt_deg: float
    azimuth_deg: float
    swing_deg: float = 0.0
    max_rotation_deg: float = 0.0


@dataclass(frozen=True, eq=False)
class Pose:
    """A plane through the year. `frame` holds one plane, or one for each of the sky's hours.

    Sums over the whole sky change slowly as a plane turns, so they are made only for a few
    `stations`. `station` is the nearest of these, and `tilt_deg` the tilt, in all 8,760 hours.
    """

    frame: Frame
    stations: Frame
    station: NDArray[np.intp]
    tilt_deg: Floats


def facing(collector: Collector, latitude: float) -> tuple[float, float]:
    """The nominal tilt and compass bearing in degrees, with those left out filled in.

    A two-axis tracker has neither input. It rests at night as if both were left out.

    >>> facing(Collector(), -26.2)
    (26.0, 0.0)
    """
    tilt, azimuth = collector.tilt_deg, collector.azimuth_deg
    if tilt is None or collector.mounting == "two-axis":
        tilt = min(max(round(abs(latitude)), 20), 60)
    if azimuth is None or collector.mounting == "two-axis":
        azimuth = 180 if latitude >= 0 else 0
    return float(tilt), float(azimuth)


def mount_of(collector: Collector, latitude: float) -> Mount:
    mount = Mount(collector.mounting, *facing(collector, latitude))
    if mount.kind == "seasonal":
        return replace(mount, swing_deg=collector.seasonal_swing_deg)
    if mount.kind == "one-axis":
        return replace(mount, max_rotation_deg=collector.max_rotation_deg)
    return mount


@lru_cache(maxsize=32)
def pose_of(weather: Weather, mount: Mount) -> Pose:
    sky = sky_of(weather)
    if mount.kind == "seasonal":
        return _seasonal(sky, mount, weather.latitude)
    if mount.kind == "one-axis":
        return _one_axis(sky, mount)
    if mount.kind == "two-axis":
        return _two_axis(sky, mount)
    frame = Frame.of(mount.tilt_deg, mount.azimuth_deg)
    return Pose(frame, frame, np.zeros(HOURS, np.intp), read_only(np.full(HOURS, mount.tilt_deg)))


def _seasonal(sky: Sky, mount: Mount, latitude: float) -> Pose:
    winter = _quarter_round(_DECEMBER_SOLSTICE_DAY) - _quarter_round(_JUNE_SOLSTICE_DAY)
    station = np.repeat(1 + (winter if latitude >= 0 else -winter), 24)
    tilts = np.clip(mount.tilt_deg + mount.swing_deg * np.array([-1.0, 0.0, 1.0]), 0, 90)
    stations = Frame.of(tilts, mount.azimuth_deg)
    return Pose(stations.pick(station[sky.hours]), stations, station, read_only(tilts[station]))


def _quarter_round(day: int) -> NDArray[np.intp]:
    """One on the 91 days centred on a day, and zero on the rest."""
    return ((np.arange(DAYS) - day + 45) % DAYS <= 90).astype(np.intp)


def _one_axis(sky: Sky, mount: Mount) -> Pose:
    """The axis runs up the slope, so risers and tubes keep their own tilt as the plane rolls."""
    from pvlib import tracking  # slow to import

    ideal = tracking.singleaxis(
        np.minimum(sky.zenith_deg, 90),
        sky.azimuth_deg,
        axis_tilt=mount.tilt_deg,
        axis_azimuth=mount.azimuth_deg,
        max_angle=mount.max_rotation_deg,
        backtrack=False,
    )
    roll = np.where(sky.daylit > 0, ideal["tracker_theta"], 0.0)
    steps, nearest = np.unique(np.round(roll / _ROLL_STEP_DEG), return_inverse=True)
    frame = Frame.of(mount.tilt_deg, mount.azimuth_deg, roll)
    stations = Frame.of(mount.tilt_deg, mount.azimuth_deg, np.r_[0, steps * _ROLL_STEP_DEG])
    return _tracker(sky, mount, frame, stations, nearest)


def _two_axis(sky: Sky, mount: Mount) -> Pose:
    risen = sky.daylit > 0
    tilt = np.where(risen, np.minimum(sky.zenith_deg, 90), mount.tilt_deg)
    azimuth = np.where(risen, sky.azimuth_deg, mount.azimuth_deg)
    cells = 360 * np.round(tilt / _TILT_STEP_DEG) + np.round(azimuth / _BEARING_STEP_DEG)
    used, nearest = np.unique(cells, return_inverse=True)
    stations = Frame.of(
        np.r_[mount.tilt_deg, used // 360 * _TILT_STEP_DEG],
        np.r_[mount.azimuth_deg, used % 360 * _BEARING_STEP_DEG],
    )
    return _tracker(sky, mount, Frame.of(tilt, azimuth), stations, nearest)


def _tracker(
    sky: Sky, mount: Mount, frame: Frame, stations: Frame, nearest: NDArray[np.intp]
) -> Pose:
    """The first station is where the tracker rests at night, and `nearest` counts from the next."""
    station, tilt_deg = np.zeros(HOURS, np.intp), np.full(HOURS, mount.tilt_deg)
    station[sky.hours], tilt_deg[sky.hours] = nearest + 1, frame.tilt_deg
    return Pose(frame, stations, station, read_only(tilt_deg))
