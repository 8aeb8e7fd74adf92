from itertools import product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from geyserdesigner import Design, InputError, load_design, save_design, simulate
from geyserdesigner.common.progress import Cancelled
from geyserdesigner.design.examples import example_paths
from geyserdesigner.studies.sizing import trials
from geyserdesigner.studies.sizing.compare import compare_designs
from geyserdesigner.studies.sizing.first import first_search, recommended
from geyserdesigner.studies.sizing.search import designs_to_try, size

COUNTS, VOLUMES, TILTS, WRAPS = (1, 2, 3), (150, 300), (30, 50), (50, 100)
SMALL = Design().with_values(
    {
        "sizing.panels_m": [],
        "sizing.counts": COUNTS,
        "sizing.volumes_l": VOLUMES,
        "sizing.tilts_deg": TILTS,
        "sizing.insulations_mm": WRAPS,
        "sizing.overheated_h": 700,
        "sizing.flattery": 1,
        "money.tariff": "time-of-day",
    }
)
KEYS = ("collector.count", "tank.volume_l", "collector.tilt_deg", "tank.insulation_thickness_mm")
ONE_TANK = {"sizing.volumes_l": [200], "sizing.insulations_mm": [50], "sizing.tilts_deg": [45]}


def searched(values):
    return size(SMALL.with_values(values))


def sizes_of(design):
    return tuple(map(design.value, KEYS))


@pytest.fixture(scope="module")
def every():
    """Each design of the small catalogue, through `simulate`."""
    return {
        sizes: simulate(SMALL.with_values(dict(zip(KEYS, sizes, strict=True))))
        for sizes in product(COUNTS, VOLUMES, TILTS, WRAPS)
    }


def test_every_figure_is_that_of_a_fresh_simulation(every):
    field = size(SMALL).field
    assert len(field) == len(every) == designs_to_try(SMALL)
    for number in range(len(field)):
        result, row = every[sizes_of(field.design_of(number))], field.as_json(number)
        expected = {
            "solar_fraction": result.solar_fraction,
            "worst_month": min(result.monthly_solar_fraction),
            "cost": result.money.cost,
            "yearly_saving": result.money.yearly_saving,
            "net_present_value": result.money.net_present_value,
            "roof_kg": result.hardware.roof_kg,
            "overheated_h": result.overheated_hours,
        }
        assert {name: row[name] for name in expected} == approx(expected)


@settings(max_examples=12)
@given(
    st.sampled_from(["year", "worst-month", "saving"]),
    st.floats(0.4, 0.99),
    st.floats(2.5, 8),
    st.floats(1200, 2500),
)
def test_the_search_returns_what_trying_every_design_returns(every, aim, wanted, roof_m2, budget):
    aims = {"aim": aim, "solar_fraction": wanted, "roof_m2": roof_m2, "budget": budget}
    outcome = searched({f"sizing.{name}": value for name, value in aims.items()})

    def share(one):
        return min(one.monthly_solar_fraction) if aim == "worst-month" else one.solar_fraction

    allowed = [
        one
        for one in every.values()
        if one.plant.gross_area_m2 <= roof_m2
        and one.money.cost <= budget
        and one.overheated_hours <= 700
        and one.energy_kwh["unmet"] <= 0.002 * one.energy_kwh["demand"]
    ]
    enough = [one for one in allowed if share(one) >= wanted]
    if aim == "saving":
        best = max(allowed, key=lambda one: one.money.net_present_value)
    elif enough:
        best = min(enough, key=lambda one: (one.money.cost, -share(one)))
    else:
        best = max(allowed, key=share)
    assert outcome.aim_met == (aim == "saving" or bool(enough))
    assert sizes_of(outcome.design) == sizes_of(best.design)
    unbeaten = {
        sizes_of(one.design)
        for one in allowed
        if not any(o.money.cost <= one.money.cost and share(o) > share(one) for o in allowed)
    }
    assert {sizes_of(outcome.field.design_of(n)) for n in outcome.field.front()} == unbeaten


def test_the_recommended_design_meets_its_aim_after_saving(tmp_path):
    outcome = searched({"sizing.solar_fraction": 0.9, "sizing.coatings": "black paint, TiNOX"})
    save_design(outcome.design, tmp_path / "best.geyser")
    again = load_design(tmp_path / "best.geyser")
    assert again == outcome.design
    assert again.sizing.coatings == ("black paint", "TiNOX")
    assert simulate(again).solar_fraction >= 0.9


@pytest.mark.parametrize(
    ("limit", "binding", "words"),
    [
        ({"sizing.roof_m2": 3}, ("roof_area",), "covers 4.8 m²"),
        ({"sizing.roof_kg": 150}, ("roof_weight",), "No design is within the limits"),
        ({"sizing.budget": 1300}, ("budget",), "costs USD 1,"),
        ({"sizing.overheated_h": 100}, ("overheating",), "overheats for"),
        ({"backup.power_w": 20, "sizing.counts": [1]}, ("unmet_demand",), "unmet"),
        ({"sizing.counts": [1]}, (), "None of the sizes tried reaches 92%"),
    ],
)
def test_an_aim_out_of_reach_names_the_limit_that_binds(limit, binding, words):
    loose = {"sizing.solar_fraction": 0.92, "sizing.overheated_h": 8760}
    outcome = searched(ONE_TANK | loose | limit)
    assert (outcome.aim_met, outcome.binding) == (False, binding)
    assert words in outcome.verdict
    assert outcome.notices[0].code == "aim_not_met"
    assert outcome.design.collector.count == 1


def test_a_lossy_tank_cannot_win_by_swelling_its_own_reference():
    lists = {"sizing.insulations_mm": [5, 50], "sizing.counts": [1], "sizing.solar_fraction": 0.3}
    gamed, honest = (searched(ONE_TANK | lists | {"sizing.flattery": cap}) for cap in (1, 0.02))
    assert gamed.design.tank.insulation_thickness_mm == 5
    assert honest.design.tank.insulation_thickness_mm == 50
    assert honest.field.limits_broken(gamed.best) == ["lossy_tank"]


def test_a_freezing_climate_gets_a_frost_proof_kind_or_a_warning():
    cold = ONE_TANK | {"climate.place": "Chicago", "sizing.solar_fraction": 0.3}
    assert "kind_freezes" in [notice.code for notice in searched(cold).notices]
    outcome = searched(cold | {"sizing.kinds": "heat-pipe-tubes, pumped-direct, pumped-glycol"})
    assert (outcome.aim_met, outcome.design.system.fluid) == (True, "glycol")
    assert not {"freezing", "weak_glycol", "kind_freezes"} & {
        notice.code for notice in outcome.notices
    }


def test_a_heat_pump_with_a_battery_and_a_subsidy_is_valued_as_a_simulation_values_it():
    extras = {"pv.peak_w": 400, "battery.capacity_wh": 900, "money.subsidy_share": 0.3}
    outcome = searched(ONE_TANK | extras | {"backup.fuel": "heat-pump"})
    row, result = outcome.field.as_json(outcome.best), simulate(outcome.design)
    assert row["net_present_value"] == approx(result.money.net_present_value)
    assert row["outlay"] == approx(result.money.outlay)
    assert row["worst_month"] == approx(min(result.monthly_solar_fraction))


def test_every_kind_is_adopted_as_it_was_tried():
    lists = {"kinds": "all, water-in-glass", "counts": 1, "tubes": 20, "pv_sizes_w": 800}
    own = {"sizing.coatings": "Black paint", "backup.timer": "4-22", "prices.all_in": 5}
    field = searched(ONE_TANK | own | {f"sizing.{key}": one for key, one in lists.items()}).field
    assert len(field) == 8
    for number in range(8):
        result = simulate(field.design_of(number))
        assert result.solar_fraction == approx(field.trials.solar_fraction[number])
        assert result.money.cost == approx(field.trials.cost[number])
        assert result.money.cost > 500
        assert result.design.backup.timer == ("04:00-22:00",)


def test_a_typed_flow_follows_the_area_and_a_typed_u_value_is_kept():
    twin = load_design(next(path for path in example_paths() if path.stem == "peer-twin"))
    lists = {"sizing.counts": [1, 4], "sizing.volumes_l": [300], "sizing.tilts_deg": [30]}
    field = size(twin.with_values(lists)).field
    one, four = field.design_of(0), field.design_of(1)
    assert four.system.flow_kg_s == approx(4 * one.system.flow_kg_s)
    assert four.tank.u_value_w_m2k == twin.tank.u_value_w_m2k


def test_the_map_holds_the_best_design_of_each_area_and_volume():
    field = searched({"sizing.overheated_h": 8760}).field
    areas_m2, volumes_l, numbers = field.grid()
    assert (areas_m2.tolist(), volumes_l.tolist()) == ([2.4, 4.8, 7.2], [150, 300])
    cell = np.isclose(field.trials.area_m2, 4.8) & (field.trials.volume_l == 150)
    assert field.fraction[numbers[1, 0]] == field.fraction[cell].max()


@pytest.mark.parametrize("people", [1, 4, 40, 2000])
def test_the_usual_search_is_of_a_useful_size(people):
    assert 300 <= designs_to_try(Design().with_values({"demand.people": people})) <= 4000


def test_progress_rises_to_one_and_a_cancel_stops_the_work(monkeypatch):
    shares, jobs, real = [], [], trials._try
    size(SMALL, progress=shares.append)
    assert (shares, shares[-1]) == (sorted(shares), approx(1))

    def cancel(share):
        if jobs:
            raise Cancelled

    monkeypatch.setattr(trials, "_try", lambda *job: jobs.append(1) or real(*job))
    long = SMALL.with_values({"sizing.tilts_deg": list(range(91))})
    with pytest.raises(Cancelled):
        size(long, progress=cancel)
    assert len(jobs) < 91 * len(COUNTS)


@pytest.mark.parametrize(
    ("values", "words"),
    [
        ({"demand.people": 0}, "nothing to size"),
        ({"sizing.coatings": "tar"}, 'sizing.coatings: "tar" is not in the library'),
        ({"sizing.volumes_l": "150,300"}, "comma"),
        ({"sizing.volumes_l": []}, "0 values"),
        ({"sizing.kinds": "drainback"}, 'Did you mean "drain-back"'),
        (
            dict.fromkeys(("sizing.counts", "sizing.volumes_l"), tuple(range(20, 220)))
            | {"sizing.tilts_deg": "1 2 3"},
            "limit is 200,000",
        ),
    ],
)
def test_bad_input_is_refused_with_its_cause(values, words):
    with pytest.raises(InputError, match=words):
        searched(values)


@pytest.mark.parametrize(
    "text", ["150 200 300", "150,200,300", "[150, 200, 300]", "150 L; 200L, 300"]
)
def test_a_list_reads_the_same_however_it_is_typed(text):
    assert Design().with_values({"sizing.volumes_l": text}).sizing.volumes_l == (150, 200, 300)


def test_three_answers_give_a_system_that_suits_the_town():
    result = simulate(recommended(first_search("Johannesburg", 2, "lpg", 38, "ZAR")))
    design = result.design
    assert (design.backup.fuel, design.money.lpg_price, design.sizing.kinds) == ("lpg", 38, None)
    assert result.solar_fraction >= 0.7
    assert 1 < result.money.payback_years < 15
    assert not {"freezing", "unmet_demand", "legionella"} & {one.code for one in result.notices}


def test_designs_are_compared_by_figure_and_by_the_inputs_that_differ(every):
    rows = {
        row.label: row for row in compare_designs([every[1, 150, 30, 50], every[2, 300, 30, 50]])
    }
    assert (rows["Hot water from the sun"].best, rows["Installed price"].best) == ((1,), (0,))
    assert {row.label: row.cells for row in rows.values() if row.group == "Inputs that differ"} == {
        "Collector: Number": ("1", "2"),
        "Tank: Volume": ("150 L", "300 L"),
    }
