"""The direct-absorption panel, from its curve to its year, price and size."""

import math

import pytest

from geyserdesigner import load_design, simulate
from geyserdesigner.absorbing.network import run
from geyserdesigner.absorbing.rig import Rig, rig_from, values_for
from geyserdesigner.collectors.build import curve_of, model_of
from geyserdesigner.collectors.hydraulics import slot
from geyserdesigner.common.errors import InputError
from geyserdesigner.design.file import save_design
from geyserdesigner.design.model import Design
from geyserdesigner.simulation.bill_of_materials import materials_of
from geyserdesigner.simulation.plant import plant_of
from geyserdesigner.studies.coatings import require_coating
from geyserdesigner.studies.sizing.search import size

DIRECT = Design().with_values(values_for(Rig()))
INK = Rig(name="Ink", extinction=((300, 2), (2600, 2)), fraction=1)


def test_a_grey_fluid_absorbs_by_beer_and_lambert_under_two_sheets():
    model = model_of(Design().with_values(values_for(INK)), 45)
    assert model.tau_alpha == pytest.approx(0.815 * (1 - 0.6 * math.exp(-2.4)), abs=0.003)


def test_with_no_cover_it_is_the_rig():
    rig = Rig(sun="astm", glass_transmittance=0.9, sky_c=20, air_c=20, inlet_c=40, floor_mm=170)
    found = run(rig, "direct")
    model = model_of(DIRECT.with_values({"collector.covers": 0, "collector.cover_emittance": 1}), 0)
    assert model.tau_alpha == pytest.approx(found.budget.optical_efficiency, abs=0.001)
    # 4.4 m/s gives a panel the 16 W/m²K that 1 m/s gives the small rig.
    top_w = model.top(found.fluid_c, 20, 4.4).loss_w_m2 * rig.lit_area_m2("direct")
    assert top_w == pytest.approx(found.budget.convection_w + found.budget.radiation_w, rel=0.03)


def test_the_channel_resists_as_plane_poiseuille_flow():
    assert slot(2, 1, 0.002, 10).viscous_per_m3 == pytest.approx(12 * 2 / 0.002**3)
    assert curve_of(DIRECT, 45).fluid_l == pytest.approx(2 * 1.2 * 6 + 0.91, abs=0.01)


@pytest.mark.parametrize("circulation", ["thermosiphon", "pumped"])
def test_the_fluid_never_meets_the_tank_s_water(circulation):
    design = DIRECT.with_values({"system.circulation": circulation, "system.fluid": "water"})
    result = simulate(design)
    bill = {item.key: item for item in materials_of(result.plant)}
    assert {"prices.exchanger_l", "prices.channel_m2", "prices.vessel"} <= set(bill)
    assert not {"prices.absorber_m2", "prices.selective_m2", "prices.glycol_l"} & set(bill)
    assert bill["prices.absorbing_fluid_l"].quantity == result.hardware.loop_fluid_l / 2
    poorer = {"system.mantle_u_w_m2k": 30, "system.exchanger_effectiveness": 0.1}
    assert simulate(design.with_values(poorer)).solar_fraction < result.solar_fraction - 0.02


def test_a_darker_fluid_gives_a_better_year():
    years = [simulate(DIRECT.with_values({"fluid.fraction": x})) for x in (0, 0.1, 0.5)]
    assert years[0].solar_fraction < years[1].solar_fraction < years[2].solar_fraction


def test_the_colloid_freezes_as_its_glycerol_does_and_the_advice_cures_it():
    neat = plant_of(DIRECT.with_values({"fluid.fraction": 1})).circuit.liquid
    assert neat.freezes_c == pytest.approx(-9.76, abs=0.2)  # CoolProp, for 30% glycerol
    cold = DIRECT.with_values({"climate.place": "Berlin"})
    (notice,) = [one for one in simulate(cold).notices if one.code == "freezing"]
    share = notice.message.partition("antifreeze share of ")[2].partition(",")[0]
    cured = simulate(cold.with_values({notice.key: share}))
    assert "freezing" not in {one.code for one in cured.notices}


def test_a_measured_fluid_travels_in_the_design_and_can_be_replaced(tmp_path):
    bare = Design().with_values({"system.circulation": "none"})
    design = bare.with_values(values_for(INK, bare))
    save_design(design, tmp_path / "ink.geyser")
    assert rig_from(load_design(tmp_path / "ink.geyser")) == INK
    assert design.with_values(values_for(Rig())) == DIRECT


def test_it_is_sized_like_any_other():
    few = {"sizing.volumes_l": [200], "sizing.tilts_deg": [35], "sizing.insulations_mm": [50]}
    found = size(DIRECT.with_values(few | {"sizing.solar_fraction": 0.6})).design
    assert found.collector.kind == "direct-absorption"
    assert simulate(found).solar_fraction >= 0.6


def test_coatings_cannot_be_compared_on_it():
    with pytest.raises(InputError, match="no coating"):
        require_coating(DIRECT)
