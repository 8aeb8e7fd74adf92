"""Coatings side by side in one design: the table, the efficiency curves, and ageing."""

from collections.abc import Sequence

import numpy as np

from geyserdesigner.charts.figure import Axis, Figure, Panel, Trace
from geyserdesigner.charts.figures.coating_words import (
    area_text,
    figure_text,
    label_of,
    series_colour,
    share_text,
    temperature_text,
)
from geyserdesigner.charts.numbers import with_unit
from geyserdesigner.studies import coatings as study
from geyserdesigner.studies.coatings import Comparison, Outcome
from geyserdesigner.studies.coatings_area import LARGEST_GROWTH
from geyserdesigner.studies.coatings_map import Age


def headings(comparison: Comparison) -> dict[str, str]:
    """Each column's name, and what it means."""
    sun = with_unit(study.SUN_W_M2, "W/m²")
    target = share_text(comparison.target).replace(".0%", "%")
    return {
        "Coating": "A figure marked * is assumed.",
        "α": "Solar absorptance.",
        "ε": "Thermal emittance.",
        "Stagnation": f"The absorber with no flow, in {sun} and air at "
        f"{temperature_text(study.STAGNATION_AIR_C)}.",
        "Yearly heat": "What the collector puts into the tank.",
        "Backup": "Heat from the grid or from fuel, in a year.",
        "From the sun": "The share of backup that the sun saves.",
        "Saving a year": "On the present heater's bill, in the first year.",
        "Payback": "At one installed price, whatever the coating.",
        f"Area for {target}": "The collector area that gives this share "
        f"from the sun, with the same tank. Up to {LARGEST_GROWTH} times the design's is tried.",
    }


def row_of(outcome: Outcome) -> list[str]:
    """In the order of `headings`."""
    coating, result = outcome.coating, outcome.result
    money, no_area = result.money, "–" if result.solar_fraction is None else "out of reach"
    return [
        coating.name,
        figure_text(coating, "absorptance"),
        figure_text(coating, "emittance"),
        temperature_text(outcome.stagnation_c),
        with_unit(result.energy_kwh["collected"], "kWh", 0),
        with_unit(result.energy_kwh["backup"], "kWh", 0),
        share_text(result.solar_fraction),
        money.text(money.yearly_saving),
        "never" if money.payback_years is None else with_unit(money.payback_years, "years", 1),
        no_area if outcome.area_m2 is None else area_text(outcome.area_m2),
    ]


def best_of(comparison: Comparison) -> Outcome:
    return max(comparison.outcomes, key=_heat_kwh)


def verdict(comparison: Comparison, in_design_kwh: float, in_design: str) -> str:
    """A sentence on the coating that gives most heat, beside the design's own."""
    best = best_of(comparison)
    gives = f"{label_of(best.coating)} gives {with_unit(_heat_kwh(best), 'kWh', 0)} a year"
    gain_kwh = _heat_kwh(best) - in_design_kwh
    if abs(gain_kwh) >= 0.5:
        than = "more" if gain_kwh > 0 else "less"
        return (
            f"{gives}, {with_unit(abs(gain_kwh), 'kWh', 0)} {than} than the design's {in_design}."
        )
    if label_of(best.coating) == in_design:
        return f"The design's {gives}. No ticked coating beats it."
    return f"{gives}, the same as the design's {in_design}."


def efficiencies(comparison: Comparison) -> Figure:
    traces = [
        Trace(label_of(outcome.coating), 100 * outcome.efficiency, series_colour(index))
        for index, outcome in enumerate(comparison.outcomes)
    ]
    x = Axis("Fluid's mean above the air", "K", limits=(0, float(study.RISES_K[-1])))
    y = Axis("Efficiency", "%", limits=(0, 100), decimals=1)
    note = (
        f"The design's collector with each coating, in {with_unit(study.SUN_W_M2, 'W/m²')} and a "
        f"wind of {with_unit(study.CURVE_WIND_M_S, 'm/s')}."
    )
    return Figure("Collector efficiency", note, x, study.RISES_K, panels=[Panel(y, traces)])


def ageing_heat(lives: Sequence[Sequence[Age]]) -> Figure:
    years = np.array([age.years for age in lives[0]], float)
    traces = [
        Trace(label_of(life[0].coating), np.array(list(map(_heat_kwh, life))), series_colour(index))
        for index, life in enumerate(lives)
    ]
    x = Axis("Age", "years", limits=(0, float(years[-1])), decimals=0)
    y = Axis("Yearly heat", "kWh", covers=(), decimals=0)
    note = "The same weather every year."
    return Figure("Yearly heat as the coating ages", note, x, years, panels=[Panel(y, traces)])


def _heat_kwh(year: Outcome | Age) -> float:
    return year.result.energy_kwh["collected"]
