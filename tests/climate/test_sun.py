import runpy

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pvlib import irradiance, solarposition

from geyserdesigner.climate.sun import sun_path
from geyserdesigner.common.resources import resource

SITES = {
    "Islamabad": (33.7, 73.05, 5.0),
    "Johannesburg": (-26.2, 28.0, 2.0),
    "Nairobi": (-1.3, 36.8, 3.0),
    "Kathmandu": (27.7, 85.3, 5.75),
    "Apia": (-13.8, -171.8, 13.0),
    "Tromsø": (69.6, 19.0, 1.0),
}


def pvlib_position(latitude, longitude, utc_offset_h, hours):
    times = pd.Timestamp("2021-01-01", tz="UTC") + pd.to_timedelta(hours - utc_offset_h, unit="h")
    return solarposition.spa_python(times, latitude, longitude)


@pytest.mark.parametrize("shift_h", [0.0, -0.32])
@pytest.mark.parametrize("site", SITES.values(), ids=SITES)
def test_the_sun_is_where_pvlib_puts_it(site, shift_h):
    path = sun_path(*site, shift_h)
    hours = np.flatnonzero(path.daylit > 0.9999)[::3]
    truth = pvlib_position(*site, hours + 0.5 + shift_h)
    apart_deg = irradiance.aoi(
        path.zenith_deg[hours], path.azimuth_deg[hours], truth["zenith"], truth["azimuth"]
    )
    assert hours.size > 1000
    assert apart_deg.max() < 0.01


@pytest.mark.parametrize("site", SITES.values(), ids=SITES)
def test_at_sunrise_and_sunset_the_sun_is_in_the_middle_of_the_sunlit_minutes(site):
    path = sun_path(*site)
    hours = np.flatnonzero((path.daylit > 0.1) & (path.daylit < 0.9))[::23]
    minutes = (hours[:, None] + (np.arange(60) + 0.5) / 60).ravel()
    elevation = pvlib_position(*site, minutes)["elevation"].to_numpy().reshape(-1, 60)
    assert path.daylit[hours] == pytest.approx((elevation > 0).mean(axis=1), abs=0.02)
    sunlit_mean = np.average(elevation, axis=1, weights=elevation > 0)
    assert 90 - path.zenith_deg[hours] == pytest.approx(sunlit_mean, abs=0.15)


@given(st.floats(-90, 90), st.floats(-180, 180), st.floats(-12, 14))
def test_everywhere_has_the_sun_up_for_about_half_the_year(latitude, longitude, utc_offset_h):
    path = sun_path(latitude, longitude, utc_offset_h)
    assert path.daylit.mean() == pytest.approx(0.5, abs=0.012)
    assert np.all(path.zenith_deg[path.daylit > 0] <= 90 + 1e-6)
    assert np.all((path.azimuth_deg >= 0) & (path.azimuth_deg <= 360))


def test_the_stored_almanac_is_what_its_script_makes_with_pvlib():
    made = runpy.run_path(str(resource("climate", "make_almanac.py")))["almanac"]()
    with np.load(resource("climate", "almanac.npz")) as stored:
        assert set(stored) == set(made)
        for name, values in made.items():
            assert stored[name] == pytest.approx(values, abs=1e-9), name
