import numpy as np
import pytest

from geyserdesigner import simulate
from geyserdesigner.charts import palette, sheets
from geyserdesigner.charts.figures import backup, day, mirror, shade
from geyserdesigner.charts.figures.calendar import clear_day
from geyserdesigner.charts.figures.efficiency import efficiency
from geyserdesigner.charts.figures.monthly import monthly_energy
from geyserdesigner.charts.figures.sweep import swept
from geyserdesigner.charts.figures.warm_up import warm_up
from geyserdesigner.simulation.working.step import Step
from geyserdesigner.studies.sweep import sweep
from geyserdesigner.studies.views.mirror import without_mirror
from tests.charts.varied import SYSTEMS, year_of, year_with
from tests.simulation.designs import random_design

HYBRID = "southern hybrid"


def columns(figure):
    return {column.name: list(column.values) for column in figure.table()}


def readings(readout):
    return {reading.label: reading.text for reading in readout.readings}


def every_figure(result):
    return [
        monthly_energy(result),
        backup.backup_map(result),
        backup.backup_day(result, [0]),
        backup.mean_day(result),
        backup.steady_flow(result),
        *(make(result, when) for make in (day.water_on, day.power_on) for when in (0, 364)),
        efficiency(result),
        warm_up(result, 0, 15),
        shade.sun_paths(result),
        shade.shade_by_month(result),
    ]


@pytest.mark.parametrize("which", [*SYSTEMS, *range(8)])
def test_every_figure_has_a_whole_table_or_says_why_not(which):
    result = year_of(which) if which in SYSTEMS else simulate(random_design(which))
    for figure in every_figure(result):
        table = figure.table()
        assert figure.title
        if not figure.panels:
            assert figure.note.endswith(".") and not table
            continue
        assert len({len(column.values) for column in table}) == 1, figure.title
        assert len({column.name for column in table}) == len(table), figure.title
        for column in table:
            numbers = [value for value in column.values if isinstance(value, float)]
            assert np.isfinite(numbers).all()
            assert column.unit or not numbers, column.name


def test_the_months_add_up_to_the_year():
    result = year_of(HYBRID)
    total = {name: sum(each) for name, each in list(columns(monthly_energy(result)).items())[1:]}
    kwh = result.energy_kwh
    assert total["Collector"] == pytest.approx(kwh["collected"], rel=1e-5)
    assert total["PV"] + total["Battery"] == pytest.approx(kwh["pv_heat"], rel=1e-5)
    assert total["Backup"] == pytest.approx(kwh["backup"], rel=1e-5)
    assert total["Demand"] == pytest.approx(kwh["demand"], rel=1e-5)


def test_monthly_bars_less_the_losses_meet_the_demand():
    months = columns(monthly_energy(year_of("home")))
    net = sum(months["Collector"]) + sum(months["Backup"]) - sum(months["Tank losses"])
    assert net == pytest.approx(sum(months["Demand"]), rel=0.01)


def test_sun_and_backup_keep_their_colours():
    expected = {"Backup": palette.BACKUP, "Collected": palette.SUN, "Sunlight": palette.SUN}
    panels = [panel for figure in every_figure(year_of(HYBRID)) for panel in figure.panels]
    named = [trace for panel in panels for trace in panel.traces if trace.label in expected]
    assert len(named) > 6
    assert all(trace.colour == expected[trace.label] for trace in named)


def test_the_map_has_january_at_the_top():
    result = year_of("home")
    mean_w = result.hourly.loc["2021-01", "backup_w"].at_time("07:00").mean()
    figure = backup.backup_map(result)
    readout = figure.readout(7.2, 11.9)
    assert readout.heading == "Jan, 07:00–08:00"
    assert readings(readout) == {"Backup": f"{mean_w:,.0f} W"}
    assert columns(figure)["07:00–08:00"][0] == pytest.approx(mean_w, rel=1e-5)


def test_with_no_backup_the_map_shows_what_is_lacking():
    assert backup.backup_map(year_of("polar, no backup")).title.startswith("Unmet demand")
    assert backup.backup_map(year_of("no demand")).note == "The backup is never needed."


def test_a_mean_day_counts_only_the_chosen_months():
    result = year_of("home")
    hours = result.hourly[result.hourly.index.month.isin([12, 1, 2])]
    means = hours.groupby(hours.index.hour)[["backup_w", "sun_w_m2"]].mean()
    figure = backup.mean_day(result, [11, 0, 1])
    assert figure.title.endswith("Dec–Feb")
    assert columns(figure)["Backup"] == pytest.approx(means["backup_w"].tolist(), rel=1e-4)
    sun_w = (means["sun_w_m2"] * result.plant.area_m2).tolist()
    assert columns(figure)["Sunlight"] == pytest.approx(sun_w, rel=1e-4)


def test_hours_outside_a_timer_need_no_backup():
    figure = backup.backup_day(year_with({"backup.timer": ["04:00-22:00"]}), [0])
    assert "22:00–04:00" in figure.note
    assert columns(figure)["This hour"][3:5] == ["No backup", "Needs backup"]


def test_a_steady_flow_wants_its_heat_capacity_times_its_rise():
    result = year_with({"climate.mains_c": 10, "demand.temperature_c": 50})
    table = columns(backup.steady_flow(result, flow_kg_s=0.01))
    assert table["Wanted"] == pytest.approx([0.01 * 4185 * 40] * 24, rel=0.003)
    assert table["Backup"][0] == pytest.approx(table["Wanted"][0])


def test_a_day_shows_that_days_hours():
    result = year_of(HYBRID)
    hours = result.hourly.loc["2021-03-01"]
    water, power = columns(day.water_on(result, 59)), columns(day.power_on(result, 59))
    assert water["Tank top"] == pytest.approx(hours["tank_top_c"].tolist())
    assert water["At the tap"] == pytest.approx(hours["draw_l"].tolist())
    assert power["Battery's charge"] == pytest.approx((hours["battery_wh"] / 12).tolist())
    assert power["Water level"] == pytest.approx((100 * hours["level"]).tolist())
    collecting = [state == "Collecting sun" for state in power["Controller"]]
    assert any(collecting) and collecting == (hours["controller"] == "solar").tolist()


def test_the_design_point_lies_on_its_curve():
    result = year_of("home")
    figure = efficiency(result)
    (tag,) = figure.panels[0].tags
    assert tag.y == pytest.approx(100 * result.design_point.efficiency)
    assert np.interp(tag.x, figure.at, columns(figure)["850 W/m²"]) == pytest.approx(tag.y, abs=2)


def test_a_design_point_that_loses_heat_is_still_on_the_chart():
    cold = {"design_point.inlet_c": 95, "design_point.air_c": -20}
    figure = efficiency(year_with(cold | {"design_point.irradiance_w_m2": 200}))
    (panel,) = figure.panels
    assert panel.axis.limits[0] < panel.tags[0].y < 0
    assert 100 < panel.tags[0].x < figure.x.limits[1]


def test_the_warm_up_names_the_minute_that_its_line_crosses():
    result = year_of("home")
    figure = warm_up(result, clear_day(result.weather), 9)
    minute = next(i for i, top_c in enumerate(columns(figure)["Tank top"]) if top_c >= 50)
    assert f"reaches 50 °C after {minute} minutes" in figure.note


def test_the_mirror_is_compared_with_the_same_design_without_it():
    result, bare = year_of(HYBRID), year_with(SYSTEMS[HYBRID] | {"mirror.width_m": 0})
    table = columns(mirror.mirror_by_month(result, without_mirror(result)))
    assert sum(table["Heat without"]) == pytest.approx(bare.energy_kwh["collected"], rel=1e-5)
    assert sum(table["Heat with mirror"]) > sum(table["Heat without"])
    warming = columns(mirror.mirror_warm_up(result, bare, clear_day(result.weather), 9))
    assert warming["Outlet with mirror"][-1] > warming["Outlet without"][-1]


@pytest.mark.parametrize(("name", "equator_deg"), [("home", 180), (HYBRID, 0)])
def test_the_equinox_sun_peaks_mid_chart_at_the_colatitude(name, equator_deg):
    result = year_of(name)
    figure = shade.sun_paths(result)
    readout = figure.readout(np.mean(figure.x.limits), 90 - abs(result.weather.latitude))
    assert readout.heading.startswith("21 Mar, 12:")
    assert readout.x == pytest.approx(equator_deg, abs=2)
    assert readout.y == pytest.approx(90 - abs(result.weather.latitude), abs=1)


def test_the_sun_behind_a_wall_reads_as_shaded():
    assert shade.sun_paths(year_of(HYBRID)).readout(35, 30).heading.endswith("in shade")


def test_the_polar_night_has_no_path():
    labels = [each.label for each in shade.sun_paths(year_of("polar, no backup")).panels[0].traces]
    assert "21 Jun" in labels and "21 Dec" not in labels


def test_the_months_of_shade_add_up_to_the_years():
    result = year_of(HYBRID)
    lost = sum(columns(shade.shade_by_month(result))["Shaded"])
    assert lost == pytest.approx(result.sunlight.shaded_kwh_m2, rel=1e-3) and lost > 50


def test_a_sweep_marks_the_design_and_keeps_a_trifle_flat():
    result = year_of("home")
    figure = swept(result, sweep(result, "tank.volume_l", [199, 200, 201]), "solar_fraction")
    (panel,) = figure.panels
    assert (panel.tags[0].x, panel.tags[0].y) == (200, 100 * result.solar_fraction)
    assert np.ptp(panel.axis.covers) > 5


def test_a_sweep_of_what_does_not_apply_says_so():
    result = year_of("no demand")
    figure = swept(result, sweep(result, "tank.volume_l", [100, 200]), "solar_fraction")
    assert not figure.panels and "does not apply" in figure.note


def test_sheets_keep_text_as_text(qapp):
    from PySide6.QtGui import QTextDocument

    words = "<b>Müller & Søn</b>"
    step = Step(words, words, "x", words, words, 1.5, words, words)
    document = QTextDocument()
    document.setHtml(sheets.rows_sheet(words, [(words, words)]) + sheets.working_sheet([step]))
    assert document.toPlainText().count(words) == 9
