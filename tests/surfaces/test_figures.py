from dataclasses import replace

import numpy as np
import pytest

from geyserdesigner.coatings.materials import material_from
from geyserdesigner.coatings.stack import Stack, absorptance_by_angle, coating_from_stack
from geyserdesigner.common.errors import InputError
from geyserdesigner.surfaces.coating import coating_of_results, results_for_coating
from geyserdesigner.surfaces.figures import absorptance_map, in_infrared, in_sunlight
from geyserdesigner.surfaces.profile import flat, weierstrass_mandelbrot
from geyserdesigner.surfaces.reflectance import reflectance_of
from geyserdesigner.surfaces.surface import Layer, Surface, constant_index

PAPERS = weierstrass_mandelbrot(1.85, 1.5)


def coating_from_surface(name, surface, method="wave", emittance=None, **options):
    solar, infrared = results_for_coating(name, surface, method, emittance=emittance, **options)
    return coating_of_results(name, solar, infrared, emittance=emittance), solar.notices


def reaching(high_um):
    ends_um = np.array([0.3, high_um])
    return material_from("Oxide", "Made up", (ends_um, np.full(2, 2.6)), (ends_um, np.full(2, 0.6)))


def test_the_profile_is_the_sum_of_the_papers_cosines():
    x_um = np.linspace(0, 80, 50)
    expected = 1.5**0.85 * sum(f**-0.15 * np.cos(2 * np.pi * f * x_um) for f in (0.1, 0.15, 0.225))
    assert PAPERS.heights_um(x_um) == pytest.approx(expected)
    assert PAPERS.z_um == pytest.approx(PAPERS.heights_um(PAPERS.x_um), abs=1e-9)
    assert weierstrass_mandelbrot(1.5, 1, 1, 10).harmonics.tolist() == [4, 6, 9, 14, 20, 30]


@pytest.mark.parametrize(
    ("values", "words"),
    [
        ((2.3, 1), "dimension"),
        ((1.5, -1), "scale"),
        ((1.5, float("nan")), "scale"),
        ((1.5, 1, 10, 4), "more than the longest"),
        ((1.5, 1, 0.001, 1000), "limit"),
        ((2, 1000), "slope"),
    ],
)
def test_impossible_fractals_are_refused(values, words):
    with pytest.raises(InputError, match=words):
        weierstrass_mandelbrot(*values)


@pytest.mark.parametrize("method", ["rays", "wave"])
@pytest.mark.parametrize(("metal", "expected"), [("copper", 0.197), ("aluminium", 0.080)])
def test_flat_metals_have_their_known_absorptance(method, metal, expected):
    found = in_sunlight(Surface(flat(0.3), metal), 0, method)
    assert found.value() == pytest.approx(expected, abs=0.003)
    assert not found.notices


def test_a_flat_surface_makes_the_coating_that_the_thin_film_solver_does():
    coating, _ = coating_from_surface("Iron", Surface(flat(0.3), "iron"), "rays")
    peer = coating_from_stack("Iron", Stack("iron"))
    assert coating.absorptance == pytest.approx(peer.absorptance, abs=0.002)
    assert coating.emittances == pytest.approx(peer.emittances, abs=0.003)
    by_angle = np.array(coating.angle_ratios) * coating.absorptance
    assert by_angle == pytest.approx(absorptance_by_angle(Stack("iron")), abs=0.002)


def test_a_coating_keeps_the_doubts_of_its_rays():
    coating, notices = coating_from_surface(
        "Rough", Surface(PAPERS, "copper"), "rays", emittance=0.2
    )
    assert [notice.code for notice in notices] == ["rays_metal"]
    assert notices[0].message in coating.source
    assert (coating.emittance, coating.assumed) == (0.2, ("emittance",))


def test_figures_that_the_constants_do_not_reach_are_withheld():
    assert in_infrared(Surface(PAPERS, reaching(2.5))) is None
    with pytest.raises(InputError, match="Type the emittance"):
        coating_from_surface("Oxide", Surface(PAPERS, reaching(2.5)))
    with pytest.raises(InputError, match="90% of the sun"):
        in_sunlight(Surface(PAPERS, reaching(1.1)))
    part = in_sunlight(Surface(PAPERS, reaching(1.8)), 0, "rays")
    assert [notice.code for notice in part.notices] == ["partial_coverage"]


@pytest.mark.parametrize(
    ("surface", "wavelength_um", "codes"),
    [
        (Surface(PAPERS, "magnetite"), 0.55, []),
        (Surface(PAPERS, "magnetite"), 2.0, ["rays_fine_texture"]),
        (Surface(PAPERS, "copper"), 0.55, ["rays_metal"]),
        (Surface(PAPERS, "copper", Layer("silica", 0.08)), 0.55, ["rays_metal"]),
        (Surface(PAPERS, "silica"), 0.55, ["rays_clear_ridges"]),
        (Surface(flat(), "copper"), 10, []),
    ],
)
def test_rays_say_when_they_cannot_be_trusted(surface, wavelength_um, codes):
    found = reflectance_of(surface, wavelength_um, 0, "rays")
    assert [notice.code for notice in found.notices] == codes


def test_a_map_holds_each_surfaces_absorptance_and_rises_with_the_scale():
    surface = Surface(flat(), "magnetite")
    values, _ = absorptance_map(surface, [1.3, 1.85], [0, 0.3, 1.5])
    assert values[:, 0] == pytest.approx(in_sunlight(surface, 0, "rays").value(), abs=0.002)
    own = in_sunlight(replace(surface, profile=PAPERS), 0, "rays")
    assert values[1, 2] == pytest.approx(own.value(), abs=0.002)
    assert (np.diff(values) > 0).all()


@pytest.mark.parametrize("text", ["", "abc", "2.6-0.6j", "nan", "0", "1e9"])
def test_a_bad_index_is_refused(text):
    with pytest.raises(InputError):
        constant_index(text)
