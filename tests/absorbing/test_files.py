"""A fluid's own spectrum, and the log of its test."""

import math

import numpy as np
import pytest

from geyserdesigner.absorbing.log import read_log
from geyserdesigner.absorbing.measured import Readings, measured_efficiency
from geyserdesigner.absorbing.network import run
from geyserdesigner.absorbing.optics import absorbed_fraction
from geyserdesigner.absorbing.reading import read_fluid
from geyserdesigner.absorbing.rig import Rig
from geyserdesigner.common.errors import InputError
from geyserdesigner.tables.questions import AmbiguousInput

CELL = {"path_mm": 5, "blank": "air"}


@pytest.fixture
def written(tmp_path):
    def write(text):
        (path := tmp_path / "ink.csv").write_text(text, encoding="utf-8")
        return path

    return write


def flat(header, value, wavelengths=(300, 1000, 2600)):
    return f"Wavelength (nm),{header}\n" + "".join(f"{nm},{value}\n" for nm in wavelengths)


@pytest.mark.parametrize(
    ("header", "value", "answers"),
    [
        ("Extinction (1/cm)", 2, {}),
        ("Extinction coefficient [cm⁻¹]", 2, {}),
        ("mu (m^-1)", 200, {}),
        ("Absorption per mm", 0.2, {}),
        ("Extinction", 2, {"quantity": "per-cm"}),
        ("%T", 100 / math.e, CELL),
        ("Transmittance", 1 / math.e, CELL | {"scale": "fraction"}),
        ("Abs", math.log10(math.e), CELL),
    ],
)
def test_each_way_to_give_two_per_centimetre(written, header, value, answers):
    rig = Rig().with_values(read_fluid(written(flat(header, value)), **answers).values)
    assert rig.name == "ink"
    assert absorbed_fraction(rig, 10) == pytest.approx(1 - math.exp(-2), abs=1e-4)


def test_water_against_a_water_blank_is_water(written):
    path = written(flat("%T", 100, range(2600, 299, -1)))
    spectrum = read_fluid(path, path_mm=10, blank="water")
    assert len(spectrum.extinction) < 470
    assert absorbed_fraction(Rig(**spectrum.values), 3) == pytest.approx(0.169, abs=0.001)


def test_no_light_through_is_a_least_figure_with_a_warning(written):
    spectrum = read_fluid(written(flat("%T", 0)), **CELL)
    assert spectrum.extinction[0][1] == pytest.approx(math.log(1e4) / 0.5, rel=1e-4)
    assert "shorter path" in spectrum.notices[0].message


@pytest.mark.parametrize(
    ("header", "value", "answers", "option"),
    [
        ("Extinction", 2, {}, "quantity"),
        ("%T", 40, {}, "path_mm"),
        ("%T", 40, {"path_mm": 1}, "blank"),
        ("Transmittance", 0.5, CELL, "scale"),
        ("A1,B1", "1,2", {}, "sample"),
    ],
)
def test_a_doubt_becomes_a_question(written, header, value, answers, option):
    with pytest.raises(AmbiguousInput) as raised:
        read_fluid(written(flat(header, value)), **answers)
    assert raised.value.question.option == option


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (flat("%R", 5), "reflectance"),
        (flat("%T", 400), "impossible"),
        ("Wavelength (nm)\n300\n400\n500\n", "fluid's readings"),
        (flat("%T", 40, (3000, 4000, 5000)), "between 300 and 2,600"),
    ],
)
def test_the_wrong_measurement_is_refused(written, text, said):
    with pytest.raises(InputError, match=said):
        read_fluid(written(text), **CELL)


def test_a_surface_s_absorptance_is_recovered_from_its_readings():
    suns = np.array([600.0, 800, 1000])
    worn = [Rig(surface_absorptance=0.7, irradiance_w_m2=sun, inlet_c=40) for sun in suns]
    outlets = np.array([run(rig, "surface").outlet_c for rig in worn])
    readings = Readings(np.full(3, 40.0), outlets, np.full(3, 25.0), suns)
    assert measured_efficiency(Rig(), "surface", readings).each == pytest.approx(0.92 * 0.7)


def test_the_uncertainty_is_student_s_and_the_instruments_in_quadrature():
    # So fast a flow at air temperature loses next to nothing: η = ṁ·c_p·ΔT / (G·A).
    rig = Rig(flow_ml_s=10, length_mm=4040, floor_mm=300, floor_conductivity_w_mk=0.005)
    rises = np.array([1.9, 2.0, 2.1])
    readings = Readings(25 - rises / 2, 25 + rises / 2, np.full(3, 25.0), np.full(3, 1000.0))
    found, per_k = measured_efficiency(rig, "surface", readings), 10e-3 * 0.9982 * 4181 / 99.99
    assert found.optical_efficiency == pytest.approx(2 * per_k, rel=0.015)
    assert found.statistical == pytest.approx(4.303 * 0.1 * per_k / math.sqrt(3), rel=0.015)
    assert found.instrumental == pytest.approx(per_k * math.hypot(0.4, 0.4, 0.1), rel=0.015)


def test_a_log_is_read_in_its_own_units_without_its_gaps_or_its_night(written):
    text = (
        "G (W/m2);T_in (°F);T_out [K];Ambient\n900;77;304,15;20\n0;77;298,15;20\n900;;304,15;20\n"
    )
    readings = read_log(written(text + "800;77;303,15;21\n"))
    assert np.array(readings) == pytest.approx(np.array([[25, 25], [31, 30], [20, 21], [900, 800]]))


@pytest.mark.parametrize(
    ("header", "sun"),
    [
        ("Eintritt,Austritt,Umgebung,Einstrahlung", 900),
        ("Ti,To,Ta,I0", 900),
        ("Temp in,Temp out,Tamb,Solar", 900),
        ("Inlet,Outlet,Air,Irradiance (Btu/h/ft²)", 285.3),
        ("Inlet,Outlet,Air,G (kW/m²)", 0.9),
    ],
)
def test_a_log_may_be_headed_as_a_collector_tests_is(written, header, sun):
    readings = read_log(written(f"{header}\n25,31,20,{sun}\n25,31,20,{sun}\n"))
    assert np.array(readings)[:, 0] == pytest.approx([25, 31, 20, 900], rel=1e-4)


def test_swapped_thermometers_are_flagged_and_a_missing_column_is_named(written):
    swapped = read_log(written("Outlet,Inlet,Air,Sun\n25,31,25,900\n25,32,25,950\n"))
    assert measured_efficiency(Rig(), "direct", swapped).notices[0].code == "impossible_efficiency"
    with pytest.raises(InputError, match="no columns for the air"):
        read_log(written("Inlet,Outlet,Sun\n25,31,900\n25,32,950\n"))
    with pytest.raises(InputError, match='"Air" has no readings'):
        read_log(written("Inlet,Outlet,Air,Sun\n25,31,,900\n25,32,,950\n"))


@pytest.mark.parametrize("names", [("None", "Ink"), ("a1", "A1"), ("10", "1")])
def test_each_sample_that_is_offered_is_the_one_read_whatever_its_name(written, names):
    path = written(flat(",".join(names), "3,7"))
    with pytest.raises(AmbiguousInput) as raised:
        read_fluid(path, quantity="per-cm")
    offered = [choice.value for choice in raised.value.question.choices]
    found = [read_fluid(path, sample=name, quantity="per-cm") for name in offered]
    assert [one.extinction[0][1] for one in found] == [3, 7]
