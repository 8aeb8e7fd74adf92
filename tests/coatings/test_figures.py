import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from geyserdesigner.coatings.figures import Extension, absorptance, coverage_notices, emittance
from geyserdesigner.coatings.from_spectrum import coating_from_spectrum
from geyserdesigner.coatings.joining import join
from geyserdesigner.common.errors import InputError
from geyserdesigner.design.spectrum import Spectrum


def grey(low_um, high_um, reflectance):
    return Spectrum(np.geomspace(low_um, high_um, 50), np.full(50, reflectance))


@given(st.floats(0, 1))
def test_a_grey_surface_absorbs_and_emits_what_it_does_not_reflect(reflectance):
    spectrum = grey(0.3, 30, reflectance)
    assert absorptance(spectrum).value == pytest.approx(1 - reflectance, abs=1e-9)
    assert emittance(spectrum).value == pytest.approx(1 - reflectance, abs=1e-9)


def test_a_step_emits_the_black_body_fraction_below_its_edge():
    step = Spectrum([0.3, 5.0, 5.0001, 2000], [0, 0, 1, 1])
    assert emittance(step, temperature_c=400 - 273.15).value == pytest.approx(0.0667, abs=2e-4)


def test_too_little_coverage_withholds_the_figure_and_says_so():
    visible = grey(0.4, 0.7, 0.2)
    assert absorptance(visible).value is None
    assert absorptance(visible).coverage == pytest.approx(0.433, abs=0.001)
    assert [n.code for n in coverage_notices(visible)] == [
        "absorptance_withheld",
        "emittance_withheld",
    ]
    with pytest.raises(InputError, match=r"43\.3% of sunlight"):
        coating_from_spectrum("Paint", visible, "Measured.")


def test_an_extension_counts_only_where_chosen_and_is_reported():
    spectrum = grey(0.3, 1.1, 0.05)
    covered = absorptance(spectrum).coverage
    assert absorptance(spectrum, Extension(short="hold")).value is None
    assert absorptance(spectrum, Extension(long="hold")).value == pytest.approx(0.95)
    typed = Extension(long="0,5")
    assert absorptance(spectrum, typed).value == pytest.approx(0.95 * covered + 0.5 * (1 - covered))
    assert "taken as 0.5 at longer" in next(coverage_notices(spectrum, typed)).message


def test_an_extension_cannot_stand_in_for_a_whole_measurement():
    assert emittance(grey(0.3, 2.5, 0.05), Extension("hold", "hold")).value is None


def test_a_percentage_is_not_an_extension():
    with pytest.raises(InputError, match="from 0 to 1"):
        Extension(long=95)


def test_a_gap_between_two_files_is_not_counted_as_measured():
    joined, _ = join([grey(2.5, 25, 0.9), grey(0.3, 1.1, 0.05)])
    assert joined.gaps_um == ((1.1, 2.5),)
    assert absorptance(joined) == absorptance(grey(0.3, 1.1, 0.05))
    assert absorptance(joined, Extension(long="hold")).value == pytest.approx(0.95)


def test_overlapping_files_meet_half_way_and_a_step_is_reported():
    joined, notices = join([grey(0.3, 2.5, 0.1), grey(1.6, 25, 0.3)])
    assert np.interp([1.9, 2.15], joined.wavelength_um, joined.reflectance) == pytest.approx(
        [0.1, 0.3]
    )
    assert [notice.code for notice in notices] == ["spectra_disagree"]


@pytest.mark.parametrize(
    ("one", "other"),
    [((0.3, 2.5), (0.28, 2.5)), ((0.3, 12.5), (0.42, 14)), ((0.25, 2.5), (0.3, 3.3))],
)
def test_two_files_of_much_the_same_range_are_not_joined(one, other):
    with pytest.raises(InputError, match="one at a time"):
        join([grey(*one, 0.1), grey(*other, 0.3)])


def test_a_visible_and_a_near_infrared_file_are_joined_though_they_overlap_widely():
    assert join([grey(0.3, 1.1, 0.1), grey(0.4, 2.5, 0.1)])[0].range_um == (0.3, 2.5)


def test_a_spectrum_is_a_value():
    assert len({grey(0.3, 2, 0.1), grey(0.3, 2, 0.1), grey(0.3, 2, 0.2)}) == 2
    with pytest.raises(ValueError, match="read-only"):
        grey(0.3, 2, 0.1).reflectance[0] = 1


def test_an_infrared_file_takes_over_from_a_wide_one_where_the_sun_ends():
    joined, _ = join([grey(0.4, 14, 0.1), grey(2, 14, 0.3)])
    assert (absorptance(joined).value, emittance(joined).value) == pytest.approx(
        (0.9, 0.7), abs=1e-3
    )


@given(st.lists(st.tuples(st.floats(0.2, 20), st.floats(1.001, 30)), min_size=2, max_size=3))
def test_any_spectra_are_joined_without_losing_their_start_or_are_refused(spans):
    try:
        joined, _ = join([grey(low, low * ratio, 0.2) for low, ratio in spans])
    except InputError as error:
        assert "one at a time" in str(error)
    else:
        assert joined.range_um[0] == pytest.approx(min(spans)[0])
