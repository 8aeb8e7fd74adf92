import numpy as np
import pytest
from pvlib import atmosphere, irradiance

from geyserdesigner.climate.perez import diffuse_terms


def test_the_terms_give_pvlibs_light_on_any_plane_under_any_sky():
    chance, count = np.random.default_rng(0), 20_000
    dhi, dni = chance.uniform(1, 500, count), 1000 * chance.random(count) ** 3
    zenith, tilt = chance.uniform(0, 90, (2, count))
    bearing, above = chance.uniform(0, 360, count), chance.uniform(1320, 1410, count)
    airmass = atmosphere.get_relative_airmass(zenith)
    expected = irradiance.perez(tilt, bearing, dhi, dni, above, zenith, 180, airmass)

    circumsolar, dome, band = diffuse_terms(dhi, dni, above, zenith)
    facing = np.maximum(irradiance.aoi_projection(tilt, bearing, zenith, 180), 0)
    slope = np.radians(tilt)
    light = circumsolar * facing + dome * (1 + np.cos(slope)) / 2 + band * np.sin(slope)
    assert np.maximum(light, 0) == pytest.approx(expected, abs=1e-8)
