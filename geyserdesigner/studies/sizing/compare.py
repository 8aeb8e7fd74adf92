"""Designs side by side."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

from geyserdesigner.common.units import shown_unit
from geyserdesigner.common.units_text import in_units
from geyserdesigner.design.inputs import Input
from geyserdesigner.design.kinds import Choice
from geyserdesigner.design.model import INPUTS, SECTION_TITLES
from geyserdesigner.design.shown import shown_text
from geyserdesigner.simulation.bill_of_materials import roof_area_m2
from geyserdesigner.simulation.money import payback_text
from geyserdesigner.simulation.result import Result
from geyserdesigner.studies.sizing.outcome import array_text, share_text


class Row(NamedTuple):
    """`cells` has plain text for each design, and `best` the columns that win, if any do.

    `group` is "System", "Year", "Money" or "Inputs that differ".
    """

    group: str
    label: str
    cells: tuple[str, ...]
    best: tuple[int, ...] = ()


class _Figure(NamedTuple):
    """`form` is a format, or None for a sum of money. `better` is `max`, `min` or None."""

    group: str
    label: str
    find: Callable[[Result], float | None]
    form: Callable[[Any], str] | None
    better: Any = None


def _worst_month(result: Result) -> float | None:
    return min((one for one in result.monthly_solar_fraction if one is not None), default=None)


_SHARE, _HOURS = share_text, "{:,.0f} h".format
_FIGURES = (
    _Figure("System", "Roof area", lambda r: roof_area_m2(r.plant), "{:,.1f} m²".format),
    _Figure("System", "Tank", lambda r: r.design.tank.volume_l, "{:,g} L".format),
    _Figure("System", "Weight on the roof", lambda r: r.hardware.roof_kg, "{:,.0f} kg".format),
    _Figure("Year", "Hot water from the sun", lambda r: r.solar_fraction, _SHARE, max),
    _Figure("Year", "In the worst month", _worst_month, _SHARE, max),
    _Figure("Year", "Backup", lambda r: r.energy_kwh["backup"], "{:,.0f} kWh".format),
    _Figure("Year", "Without hot water", lambda r: r.hours_without_hot_water, _HOURS, min),
    _Figure("Year", "Overheated", lambda r: r.overheated_hours, _HOURS, min),
    _Figure("Year", "CO₂ avoided", lambda r: r.money.co2_avoided_kg, "{:z,.0f} kg".format, max),
    _Figure("Money", "Installed price", lambda r: r.money.cost, None, min),
    _Figure("Money", "Saving in the first year", lambda r: r.money.yearly_saving, None, max),
    _Figure("Money", "Payback", lambda r: r.money.payback_years, payback_text, min),
    _Figure("Money", "Net present value", lambda r: r.money.net_present_value, None, max),
    _Figure("Money", "A kWh of hot water", lambda r: r.money.cost_per_kwh, None, min),
)


def compare_designs(results: Sequence[Result]) -> list[Row]:
    """The headline figures, then every input that differs. There is a column for each result."""
    if not results:
        return []
    return [
        Row("System", "Name", tuple(result.design.name for result in results)),
        Row("System", "Collector", tuple(array_text(result.design) for result in results)),
        *(_row(figure, results) for figure in _FIGURES),
        *_differences(results),
    ]


def _row(figure: _Figure, results: Sequence[Result]) -> Row:
    values = [figure.find(result) for result in results]
    cells = tuple(
        "–" if value is None and figure.form is not payback_text else form(value)
        for value, result in zip(values, results, strict=True)
        for form in [figure.form or result.money.text]
    )
    cells = tuple(map(in_units, cells)) if figure.form else cells
    known = [value for value in values if value is not None]
    unlike = figure.form is None and len({result.money.currency for result in results}) > 1
    if not (figure.better and known) or unlike or len(set(cells)) == 1:
        return Row(figure.group, figure.label, cells)
    winner = cells[values.index(figure.better(known))]
    best = tuple(column for column, cell in enumerate(cells) if cell == winner)
    return Row(figure.group, figure.label, cells, best)


def _differences(results: Sequence[Result]) -> Iterator[Row]:
    for declared in INPUTS.values():
        if declared.section in ("", "sizing"):
            continue
        used = [result for result in results if declared.applies(result.design)]
        if len({result.design.value(declared.key) for result in used}) > 1:
            label = ": ".join(dict.fromkeys([SECTION_TITLES[declared.section], declared.label]))
            cells = tuple(_shown(declared, result) for result in results)
            yield Row("Inputs that differ", label, cells)


def _shown(declared: Input, result: Result) -> str:
    value = result.design.value(declared.key)
    if not declared.applies(result.design):
        return "–"
    if value is None:
        return "auto"
    if isinstance(declared.kind, Choice):
        return declared.kind.options[value]
    unit = shown_unit(declared.unit)
    text = f"{shown_text(declared.kind, value)}{'' if unit == '°' else ' '}{unit}"
    return text.strip() or "none"
