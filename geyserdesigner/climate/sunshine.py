"""Days of sun from a month's mean, hours from a day's total, and their beam and diffuse parts."""

import numpy as np

from geyserdesigner.climate.chance import daily_quantiles, persistent, standard_normals
from geyserdesigner.climate.sun import SunPath
from geyserdesigner.common.numerics import exprel
from geyserdesigner.common.year import DAYS, FIRST_DAY_OF_MONTH, Floats

# The correlation of one day's clearness with the next: Graham, Hollands and Unny (1988).
_DAY_TO_DAY = 0.29
# A fit: days in the 16 TMY3 years that ship with EnergyPlus spread less than Bendt's.
_SPREAD_KEPT = 0.78
_DULLEST_DAY = 0.05
_DULLEST_HOUR = 0.02

# Fits to the same years, by the day's clearness: the power of the sun's height that an hour's
# clearness follows, and its standard deviation about that. Broken cloud spreads it most.
_DAY_CLEARNESS = (0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8)
_LOW_SUN_POWER = (0.0, 0.0, 0.10, 0.20, 0.32, 0.33, 0.29, 0.22)
_HOURLY_SPREAD = (0.036, 0.080, 0.114, 0.151, 0.149, 0.109, 0.057, 0.028)
# Keeping each day's total takes away some spread and persistence, which these put back.
_SPREAD_LEFT = 0.75
_HOUR_TO_HOUR = 0.6


def top_of_atmosphere_w_m2(sun: SunPath) -> Floats:
    """Each hour's mean sun on a level surface above the atmosphere, in 365 rows of 24."""
    return _height(sun) * (sun.extraterrestrial_w_m2 * sun.daylit).reshape(DAYS, 24)


def days_from_months(monthly_wh_m2_day: Floats, sun: SunPath, seed: int) -> Floats:
    """Each day's sun in Wh/m², in runs of clear and dull days that keep each month's mean."""
    starts = FIRST_DAY_OF_MONTH[1:]
    above = np.split(top_of_atmosphere_w_m2(sun).sum(axis=1), starts)
    quantiles = np.split(daily_quantiles(seed, "sun", _DAY_TO_DAY), starts)
    return np.concatenate(list(map(_month_of_days, monthly_wh_m2_day, above, quantiles)))


def hours_from_days(daily_wh_m2: Floats, sun: SunPath, seed: int) -> Floats:
    """Each hour's sun in W/m², with passing cloud, keeping each day's total.

    Sun beyond what is above the atmosphere is twilight, and is put around noon.
    """
    above = top_of_atmosphere_w_m2(sun)
    direct_wh_m2 = np.minimum(daily_wh_m2, above.sum(axis=1))
    clearness = _ratio(direct_wh_m2, above.sum(axis=1))
    hourly = _hourly_clearness(clearness, _height(sun), standard_normals(seed, "cloud", 24, DAYS))
    ceiling = np.maximum(_clearest_hour(_height(sun)), np.minimum(1.1 * clearness, 1)[:, None])
    ghi = _share_out(direct_wh_m2, above * np.clip(hourly, _DULLEST_HOUR, ceiling), above * ceiling)
    return (ghi + (daily_wh_m2 - direct_wh_m2)[:, None] * _twilight_shares(sun)).ravel()


def beam_and_diffuse(ghi_w_m2: Floats, sun: SunPath) -> tuple[Floats, Floats]:
    """Direct normal and diffuse sun that add up to the global with the sun where `sun` has it."""
    above, ghi = top_of_atmosphere_w_m2(sun), ghi_w_m2.reshape(DAYS, 24)
    clearness = np.minimum(_ratio(ghi, above), 1)
    beam_share = 1 - erbs_diffuse_share(clearness)
    dni = _ratio(np.minimum(ghi, above) * beam_share, _height(sun))
    return dni.ravel(), (ghi - dni * _height(sun)).ravel()


def erbs_diffuse_share(clearness: Floats) -> Floats:
    """The diffuse share of an hour's sun: Erbs, Klein and Duffie (1982)."""
    middle = np.polyval([12.336, -16.638, 4.388, -0.1604, 0.9511], clearness)
    return np.select([clearness <= 0.22, clearness <= 0.8], [1 - 0.09 * clearness, middle], 0.165)


def bendt_daily_clearness(mean: float, quantiles: Floats) -> Floats:
    """Daily clearness at these quantiles of a month with this mean.

    The exponential distribution of Bendt, Collares-Pereira and Rabl (1981), up to the clearest
    day of Hollands and Huget (1983). Its ends are widened for means that they did not see.
    """
    low = min(_DULLEST_DAY, mean / 2)
    high = 0.6313 + 0.267 * mean - 11.9 * (max(mean, 0.3) - 0.75) ** 8
    high = max(high, mean + (1 - mean) / 10)
    slopes = np.sinh(np.linspace(-7, 7, 480))
    means = 1 / (slopes * exprel(-slopes)) - 1 / slopes
    slope = float(np.interp((mean - low) / (high - low), means, slopes)) or 1e-9
    return low + (high - low) * np.log1p(quantiles * np.expm1(slope)) / slope


def _hourly_clearness(daily: Floats, sun_height: Floats, draws: Floats) -> Floats:
    """Each hour's clearness: the day's, dimmed when the sun is low, with passing cloud.

    `sun_height` is the sine of the sun's elevation, by day and hour; `draws` are by hour and day.
    """
    shape = sun_height ** np.interp(daily, _DAY_CLEARNESS, _LOW_SUN_POWER)[:, None]
    level = daily * _ratio(sun_height.sum(axis=1), (shape * sun_height).sum(axis=1))
    spread = np.interp(daily, _DAY_CLEARNESS, _HOURLY_SPREAD) / _SPREAD_LEFT
    return level[:, None] * shape + spread[:, None] * persistent(draws, _HOUR_TO_HOUR).T


def _clearest_hour(sun_height: Floats) -> Floats:
    """A ceiling a little above a cloudless hour, falling with air mass as Meinel's beam does."""
    air_mass = 1 / np.maximum(sun_height, 0.05)
    return 0.27 + 0.8 * 0.7 ** (air_mass**0.678)


def _twilight_shares(sun: SunPath) -> Floats:
    """Each hour's share of a day's twilight: those within 2° of the sun's highest."""
    zenith = sun.zenith_deg.reshape(DAYS, 24)
    glow = np.maximum(zenith.min(axis=1, keepdims=True) + 2 - zenith, 0)
    return glow / glow.sum(axis=1, keepdims=True)


def _month_of_days(mean_wh_m2: float, above_wh_m2: Floats, quantiles: Floats) -> Floats:
    total = mean_wh_m2 * above_wh_m2.size
    direct = min(total, float(above_wh_m2.sum()))
    twilight = np.full(above_wh_m2.size, (total - direct) / above_wh_m2.size)
    if direct <= 0:
        return twilight
    mean = min(direct / float(above_wh_m2.sum()), 0.999)
    clearness = mean + _SPREAD_KEPT * (bendt_daily_clearness(mean, quantiles) - mean)
    ceiling = above_wh_m2 * min(1.0, 1.02 * clearness.max())
    return (
        twilight + _share_out(np.array([direct]), (above_wh_m2 * clearness)[None], ceiling[None])[0]
    )


def _share_out(totals: Floats, weights: Floats, ceilings: Floats) -> Floats:
    """Rows in proportion to `weights` that sum to `totals`, with no value over its ceiling."""
    shares = np.minimum(weights * _ratio(totals, weights.sum(axis=1))[:, None], ceilings)
    room = ceilings - shares
    return shares + room * _ratio(totals - shares.sum(axis=1), room.sum(axis=1)).clip(0, 1)[:, None]


def _height(sun: SunPath) -> Floats:
    return np.maximum(np.cos(np.radians(sun.zenith_deg)), 0).reshape(DAYS, 24)


def _ratio(part: Floats, whole: Floats) -> Floats:
    return np.divide(part, whole, out=np.zeros_like(whole), where=whole > 1e-9)
