import numpy as np
import pytest

from geyserdesigner import Design, load_design, simulate
from geyserdesigner.common.progress import Cancelled
from geyserdesigner.common.resources import resource
from geyserdesigner.studies import sweep


def test_each_point_is_a_year_of_that_design():
    found = sweep.sweep(simulate(Design()), "tank.volume_l", [100, 400])
    alone = simulate(Design().with_values({"tank.volume_l": 400}))
    assert found.outputs["solar_fraction"][1] == 100 * alone.solar_fraction


def test_a_longer_prototype_is_hotter_and_less_efficient_and_its_risers_matter_little():
    result = simulate(load_design(resource("examples", "islamabad-prototype.geyser")))
    length = sweep.sweep(result, "collector.length_m", [0.5, 1.5, 2.5]).outputs
    assert length["outlet_c"] == pytest.approx([40.6, 51.1, 60.1], abs=0.4)
    assert length["efficiency"] == pytest.approx([64.2, 60.0, 56.1], rel=0.015)
    assert (
        np.ptp(sweep.sweep(result, "collector.riser_inner_mm", [8, 20]).outputs["outlet_c"]) < 0.5
    )


def test_a_value_that_the_design_cannot_take_is_a_gap_with_a_reason():
    found = sweep.sweep(simulate(Design()), "collector.risers", [10, 400])
    assert np.isnan(found.outputs["backup"]).tolist() == [False, True]
    assert "do not fit" in found.refusal


def test_every_numeric_input_has_a_range_that_can_be_run():
    result = simulate(Design().with_values({"pv.peak_w": 100, "battery.capacity_wh": 500}))
    inputs = sweep.sweepable(result.design)
    assert tuple(one.key for one in inputs[:3]) == sweep.FIRST
    for declared in inputs:
        values = sweep.usual_range(result, declared.key)
        assert np.isfinite(sweep.sweep(result, declared.key, values).outputs["demand"]).any()


def test_it_can_be_cancelled():
    def stop(share):
        raise Cancelled

    with pytest.raises(Cancelled):
        sweep.sweep(simulate(Design()), "tank.volume_l", [100], stop)


def test_no_price_is_offered_since_no_output_depends_on_one():
    sections = {declared.section for declared in sweep.sweepable(Design())}
    assert "tank" in sections
    assert not sections & {"money", "prices", "sizing"}
