import numpy as np
import pytest
from scipy.linalg import expm

from geyserdesigner.design.sections.tank import Tank
from geyserdesigner.simulation.kernel.standing import standing_table
from geyserdesigner.simulation.vessel import layers_of, vessel_of


@pytest.mark.parametrize("lying", [False, True])
@pytest.mark.parametrize("count", [2, 10, 100])
@pytest.mark.parametrize("per_w_k", [1e-4, 0.05, 30.0])
def test_standing_is_the_exact_solution_of_loss_and_conduction(lying, count, per_w_k):
    layers, heated = layers_of(vessel_of(Tank(), lying), count), count // 2
    steps = np.diff(np.eye(count), axis=0)
    rates = per_w_k * (np.diag(layers.loss_w_k) + steps.T * layers.conduction_w_k @ steps)
    exact = expm(-rates)
    trickled = np.linalg.solve(rates, (np.eye(count) - exact)[heated])

    table = standing_table(layers.conduction_w_k, layers.loss_w_k, per_w_k, heated)
    assert table[:count, :count] == pytest.approx(exact, abs=1e-11)
    assert table[:count, count] == pytest.approx(trickled, abs=1e-9)
    assert table.sum(axis=0) == pytest.approx(1, abs=1e-11)


def test_a_tank_that_passes_no_heat_stays_as_it_is():
    table = standing_table(np.zeros(2), np.zeros(3), 0.1, 1)
    assert table.tolist() == [[1, 0, 0, 0], [0, 1, 0, 1], [0, 0, 1, 0], [0, 0, 0, 0]]
