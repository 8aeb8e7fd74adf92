import math

import numpy as np
import pytest

from geyserdesigner import Design, InputError, simulate
from geyserdesigner.design.sections.tank import Tank
from geyserdesigner.simulation.vessel import layers_of, vessel_of


@pytest.mark.parametrize("lying", [True, False])
def test_the_layers_lose_what_the_whole_tank_does(lying):
    vessel = vessel_of(Tank(volume_l=300, length_m=1.152, u_value_w_m2k=1), lying)
    radius_m = math.sqrt(0.3 / (math.pi * 1.152))
    assert vessel.loss_w_k == pytest.approx(2 * math.pi * radius_m * (1.152 + radius_m))
    assert layers_of(vessel, 10).loss_w_k.sum() == pytest.approx(vessel.loss_w_k)


def test_a_lying_tanks_layers_hold_equal_volumes():
    edges = layers_of(vessel_of(Tank(), True), 10).edges
    heights = (np.arange(100_000) + 0.5) / 100_000
    volumes, _ = np.histogram(heights, edges, weights=np.sqrt(heights * (1 - heights)))
    assert volumes / volumes.sum() == pytest.approx(0.1, abs=1e-4)


def test_a_cut_that_no_thickness_reaches_is_refused():
    with pytest.raises(InputError, match="Even 500 mm") as refusal:
        simulate(Design().with_values({"tank.loss_cut": 0.995}))
    assert refusal.value.key == "tank.loss_cut"
