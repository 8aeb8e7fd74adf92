import pytest
from pytest import approx

from geyserdesigner import Design, simulate
from geyserdesigner.catalogue.systems import SYSTEMS
from geyserdesigner.design.model import INPUTS
from geyserdesigner.simulation.bill_of_materials import installed_cost, materials_of
from geyserdesigner.simulation.plant import plant_of


def plant(values):
    return plant_of(Design().with_values(values))


def bill(values):
    return {item.key.removeprefix("prices."): item for item in materials_of(plant(values))}


@pytest.mark.parametrize("system", SYSTEMS, ids=lambda entry: entry.name)
def test_the_price_is_the_sum_of_lines_that_the_form_shows(system):
    built = plant(system.values)
    items = materials_of(built)
    assert installed_cost(built) == approx(sum(one.quantity * one.unit_price for one in items))
    assert [one.key for one in items if not INPUTS[one.key].applies(built.design)] == []


def test_quantities_are_those_of_the_design():
    size = {"collector.count": 3, "collector.covers": 2, "mirror.width_m": 0.5}
    items = bill(size | {"tank.length_m": 1, "system.pipe_length_m": 7, "prices.glass_m2": 10})
    assert items["absorber_m2"].quantity == approx(7.2)
    assert (items["glass_m2"].cost, items["glass_m2"].placeholder) == (approx(144), False)
    assert (items["mirror_m2"].quantity, items["pipe_m"].quantity) == approx((1.8, 7))
    # 50 mm all round a cylinder 1 m long, with an outer radius of 0.2538 m.
    assert items["insulation_m3"].quantity == approx(0.3190 - 0.2024, abs=1e-3)
    assert not {"pump", "glycol_l", "tracker_m2", "pv_w"} & set(items)


def test_glycol_is_its_share_of_the_loop():
    values = {"system.circulation": "pumped", "system.fluid": "glycol"}
    loop_l = simulate(Design().with_values(values)).hardware.loop_fluid_l
    assert bill(values)["glycol_l"].quantity == approx(0.4 * loop_l)


def test_a_better_coating_costs_more():
    names = ("Black paint", "Black chrome", "TiNOX")
    paint, chrome, tinox = (installed_cost(plant({"coating.name": name})) for name in names)
    assert (chrome - paint, tinox - paint) == approx((2.4 * 14, 2.4 * 26))


def test_an_in_line_heater_is_bought_unless_the_house_has_one():
    gas = {"backup.kind": "inline", "backup.fuel": "gas"}
    assert "heater" not in bill(gas | {"money.present_heater": "gas-inline"})
    assert "heater" in bill(gas | {"money.present_heater": "gas"})


def test_a_typed_coating_is_named_by_its_figures():
    items = bill({"coating.absorptance": 0.93, "coating.emittance": 0.07})
    assert items["highly_selective_m2"][0] == "Coating: α 0.93, ε 0.07"
