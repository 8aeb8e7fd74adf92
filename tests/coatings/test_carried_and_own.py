from dataclasses import replace

import numpy as np
import pytest

from geyserdesigner.coatings import own
from geyserdesigner.coatings.from_spectrum import coating_from_spectrum
from geyserdesigner.coatings.library import LIBRARY, Coating, coating_of, values_for
from geyserdesigner.coatings.stack import EXAMPLE, coating_from_stack
from geyserdesigner.collectors.build import curve_of, model_of
from geyserdesigner.common.errors import InputError
from geyserdesigner.design.file import load_design, save_design
from geyserdesigner.design.model import INPUTS, Design
from geyserdesigner.design.spectrum import Spectrum
from geyserdesigner.physics.glazing import absorptance_ratio

CERMET = coating_from_stack('My "cermet"\n[tank]', EXAMPLE)
GAPPED = coating_from_spectrum(
    "Joined", Spectrum([0.3, 2.2, 3, 30], [0.1, 0.1, 0.9, 0.9], ((2.2, 3),)), "Measured."
)


@pytest.fixture(autouse=True)
def data_folder(tmp_path, monkeypatch):
    monkeypatch.setenv("GEYSER_DATA_DIR", str(tmp_path / "data"))


def using(coating, kind="flat-plate"):
    return Design().with_values(values_for(coating) | {"collector.kind": kind})


def test_the_papers_coatings_carry_their_range_and_what_was_assumed():
    kant = [coating for coating in LIBRARY if "Kant" in coating.source]
    assert [c.absorptance for c in kant] == [0.24, 0.77, 0.86, 0.796, 0.911, 0.959, 0.982, 0.985]
    assert {c.solar_range_um for c in kant} == {(0.3, 1.1), (0.35, 1.1)}
    assert [c.name for c in kant if not c.assumed] == ["Fractal CuMnO"]
    assert all(bool(c.assumed) == ("assumed" in c.source) for c in LIBRARY)


@pytest.mark.parametrize("coating", [CERMET, GAPPED, LIBRARY[1]], ids=["stack", "gap", "built-in"])
def test_a_saved_design_carries_its_coating_whole(tmp_path, coating):
    design = using(coating)
    save_design(design, tmp_path / "home.geyser")
    opened = load_design(tmp_path / "home.geyser")
    assert opened == design
    assert coating_of(opened.coating) == coating
    assert not INPUTS["coating.stored"].applies(design)


def test_naming_another_coating_drops_the_stored_one():
    assert using(CERMET).with_values({"coating.name": "TiNOX"}).coating.stored is None


def test_a_name_edited_in_the_file_wins_over_the_stored_coating():
    edited = Design().with_values(values_for(CERMET) | {"coating.name": "TiNOX"})
    assert coating_of(edited.coating).name == "TiNOX"


def test_a_typed_emittance_is_used_at_every_temperature():
    coating = coating_of(using(CERMET).with_values({"coating.emittance": 0.3}).coating)
    assert (coating.absorptance, coating.emittance_at(250)) == (CERMET.absorptance, 0.3)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("wavelength_um = [", "wavelength_um = [9,"),
        ("\nreflectance = [", '\nreflectance = ["x",'),
        ("angle_ratios = [", "angle_ratios = [1,"),
        ("emittances", "emitances"),
        ("source =", "assumed = 3\nsource ="),
        ("source =", "gaps_um = [1]\nsource ="),
    ],
)
def test_a_damaged_stored_coating_is_refused(tmp_path, old, new):
    save_design(using(CERMET), path := tmp_path / "home.geyser")
    path.write_bytes(path.read_bytes().replace(old.encode(), new.encode()))
    with pytest.raises(InputError, match=r"coating\.stored"):
        load_design(path)


def test_a_bare_plate_has_its_coatings_angle_response():
    curve = curve_of(using(CERMET, "unglazed"), 30)
    assert curve.angles.longitudinal[70] == pytest.approx(CERMET.angle_ratios[14])


def test_tubes_feel_the_angle_response_as_they_do_black_paints():
    paint = tuple(absorptance_ratio(np.cos(np.radians(np.arange(0, 91, 5)))))
    plain = Coating("Plain", 0.9, 0.05, "")
    usual, same, better = (
        model_of(using(replace(plain, angle_ratios=ratios), "heat-pipe-tubes"), 30).tau_alpha
        for ratios in (None, paint, (1,) * 19)
    )
    assert same == pytest.approx(usual, rel=0.002)
    assert better > 1.02 * usual


@pytest.mark.parametrize("kind", ["flat-plate", "heat-pipe-tubes"])
def test_a_hot_absorber_loses_heat_by_its_emittance_at_that_temperature(kind):
    constant = Coating("Constant", CERMET.absorptance, CERMET.emittance_at(250), "")
    own_loss, expected = (
        model_of(using(c, kind), 30).loss_w_m2(250, 20, 2, 0) for c in (CERMET, constant)
    )
    assert own_loss == pytest.approx(expected)


def test_the_users_coatings_are_kept_replaced_and_removed():
    own.add_coating(CERMET)
    own.add_coating(GAPPED)
    assert own.all_coatings() == ((*LIBRARY, CERMET, GAPPED), ())
    with pytest.raises(InputError, match="already has"):
        own.add_coating(replace(GAPPED, absorptance=0.5))
    own.add_coating(replace(GAPPED, absorptance=0.5), replacing=True)
    own.remove_coating(CERMET.name)
    assert [coating.absorptance for coating in own.own_coatings()] == [0.5]


def test_a_built_in_name_cannot_be_taken():
    with pytest.raises(InputError, match="built-in"):
        own.add_coating(replace(CERMET, name="tinox"))


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"format = 2\n", "newer"),
        (b"format = 1\n[[coating]\n", "line 2"),
        (b"\xff\x80\x81", "cannot be read"),
        (b'[[coating]]\nname = "x"\nabsorptance = 95\nemittance = 0.1\n', "coating 1.*absorptance"),
        (b"[coating]\n", r"\[\[coating\]\]"),
    ],
)
def test_a_library_that_cannot_be_read_is_never_overwritten(data, cause):
    own.library_path().parent.mkdir()
    own.library_path().write_bytes(data)
    with pytest.raises(InputError, match=cause):
        own.add_coating(CERMET)
    assert own.library_path().read_bytes() == data
    coatings, (notice,) = own.all_coatings()
    assert (coatings, notice.code) == (LIBRARY, "library_unreadable")


@pytest.mark.parametrize(("line_end", "last"), [(b"\r", b""), (b"\r\r\n", b""), (b"\r\n", b"\x1a")])
def test_the_library_is_read_as_an_editor_may_leave_it(line_end, last):
    own.add_coating(GAPPED)
    path = own.library_path()
    path.write_bytes(path.read_bytes().replace(b"\n", line_end) + last)
    assert own.own_coatings() == (GAPPED,)
