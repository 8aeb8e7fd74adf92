import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from scipy.interpolate import RegularGridInterpolator

from geyserdesigner.absorbing.draws import error_bars
from geyserdesigner.absorbing.field import field
from geyserdesigner.absorbing.network import compare
from geyserdesigner.absorbing.rig import ABSORBERS, Rig
from geyserdesigner.absorbing.sweeps import USUAL_VALUES, sweep
from geyserdesigner.charts.figures import fluid_field, fluid_heat, fluid_light
from geyserdesigner.charts.figures.fluid_words import ORDER
from geyserdesigner.common.units import using

GREY = Rig(extinction=((300, 10), (2600, 10)), fraction=1)


def test_extinction_is_drawn_by_decades_but_read_as_it_is():
    figure = fluid_light.extinction(GREY)
    (panel,) = figure.panels
    assert dict(panel.axis.ticks)[round(panel.traces[-1].values[50])] == "10"
    assert figure.readout(500, 0).readings[-1].text == "10 1/cm"
    assert figure.table()[-1].values == approx([10] * len(figure.at))


def test_absorption_by_depth_is_beer_and_lamberts():
    figure = fluid_light.absorbed(GREY)
    assert figure.panels[0].traces[-1].values == approx(100 * (1 - np.exp(-figure.at)))


def test_the_losses_and_the_gain_are_all_the_sun():
    comparison = compare(Rig())
    for name, trace in zip(ORDER, fluid_heat.losses(comparison).panels[0].traces, strict=True):
        assert trace.values.sum() + 100 * getattr(comparison, name).budget.efficiency == approx(100)


def test_a_whisker_reaches_one_deviation_each_way():
    bars = error_bars(Rig())
    whisker = fluid_heat.optical_efficiency(compare(Rig()), bars).panels[0].traces[0].values
    assert whisker.mean() == approx(100 * 0.92 * 0.95)
    assert np.ptp(whisker) == approx(200 * bars["surface"].optical_efficiency.deviation)


@pytest.mark.parametrize("name", USUAL_VALUES)
def test_the_best_is_marked_at_the_top_of_the_fluids_line(name):
    figure = fluid_heat.swept(Rig(), sweep(Rig(), name))
    line, (best, now) = figure.panels[0].traces[-1].values, figure.panels[0].tags
    assert (best.x, best.y) == (figure.at[line.argmax()], line.max())
    assert now.x == getattr(Rig(), name)


@settings(max_examples=12, deadline=None, derandomize=True)
@given(st.floats(0, 1), st.floats(0.5, 50), st.floats(0.05, 5), st.floats(0, 95))
def test_each_isotherms_label_is_the_temperature_there(fraction, depth_mm, flow_ml_s, inlet_c):
    rig = Rig(fraction=fraction, depth_mm=depth_mm, flow_ml_s=flow_ml_s, inlet_c=inlet_c)
    fields = {name: field(rig, name) for name in ABSORBERS}
    figures = fluid_field.maps(fields)
    assert any(figure.panels[0].traces for figure in figures)
    for name, figure in zip(ORDER, figures, strict=True):
        found = fields[name]
        at = RegularGridInterpolator((found.along_mm, found.down_mm), found.temperature_c)
        for tag in figure.panels[0].tags:
            assert at((tag.x, depth_mm - tag.y)) == approx(float(tag.text.replace("−", "-")))


def test_the_top_of_the_map_is_the_lid():
    fields = {name: field(Rig(), name) for name in ABSORBERS}
    here = fluid_field.maps(fields)[0].readout(404, 6).readings[0].text
    assert here == f"{fields['surface'].lid_c[-1]:.2f} °C"


def test_the_depth_is_marked_in_round_inches_under_us_units():
    with using("us"):
        figure, _ = fluid_field.maps({name: field(Rig(), name) for name in ABSORBERS})
    depths_in = [(6 - height_mm) / 25.4 for height_mm, _ in figure.panels[0].axis.ticks]
    assert depths_in == approx([0, 0.1, 0.2])
