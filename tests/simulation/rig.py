"""A plant on the bench: steady surroundings, and a tank that starts as the test wants."""

import numpy as np

from geyserdesigner import Design
from geyserdesigner.common.year import DAYS, HOURS
from geyserdesigner.simulation.kernel.records import Outdoors
from geyserdesigner.simulation.machine import Machine
from geyserdesigner.simulation.plant import plant_of
from tests.skies import steady


def bench(values, *, tank_c, hours=1, sun=0.0, air_c=20.0, mains_c=10.0, pv_w=0.0, **state):
    """The ledger of so many hours from midnight, and the machine as they left it."""
    values = {"backup.kind": "none", "demand.litres_per_day": 0} | values
    plant = plant_of(Design().with_values(values), steady())
    outdoors = Outdoors(
        *(np.full(HOURS, float(value)) for value in (air_c, 0, sun, 0, pv_w)),
        np.full(DAYS, mains_c),
        plant.draws.litres_by_day,
    )
    machine = Machine(plant, outdoors, 0)
    machine.layers_c[:] = tank_c
    machine.set(**state)
    return machine.run(0, hours), machine


FIRST_HOUR = {"demand.hourly_shares": [1] + [0] * 23}
RATED = {
    "system.circulation": "pumped",
    "system.pipe_length_m": 0,
    "system.switch_on_k": 0,
    "system.switch_off_k": 0,
    "collector.kind": "srcc",
    "collector.area_m2": 2,
    "collector.fr_tau_alpha": 0.7,
    "collector.fr_ul_w_m2k": 4,
    "collector.test_flow_kg_s": 0.04,
    "collector.heat_capacity_j_m2k": 0,
    "tank.volume_l": 20_000,
    "tank.u_value_w_m2k": 0,
}
