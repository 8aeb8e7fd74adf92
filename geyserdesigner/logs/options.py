"""What a person can say about a collector test that its log does not.

Each field's metadata has a `label`, its `help`, its `type` (`str` or `float`), its `choices` (empty
where any value will do), for a number the range `within`, and the `group` to show it under. Forms
and the command's flags are made from these. Numbers may be given as text.
"""

from dataclasses import dataclass, field, fields
from typing import Any

from geyserdesigner.common.errors import InputError
from geyserdesigner.tables import cells, rig_units
from geyserdesigner.tables.questions import flag

RIG, COLUMNS, SECOND = "The test", "Columns and units", "A second collector"
STEADY, INSTRUMENTS = "Steady periods", "Instruments"
_AREAS_M2, _FLOWS_KG_S = (1e-5, 1e6), (1e-7, 1e4)


def _number(
    group: str, label: str, within: tuple[float, float], help: str, default: float | None = None
) -> Any:
    about = {"group": group, "label": label, "help": help, "within": within}
    return field(default=default, metadata=about | {"type": float, "choices": ()})


def _word(group: str, label: str, help: str, choices: tuple[str, ...] = ()) -> Any:
    about = {"group": group, "label": label, "help": help}
    return field(default=None, metadata=about | {"type": str, "choices": choices})


def _column(label: str, holds: str, group: str = COLUMNS) -> Any:
    return _word(group, label, f"Name or number of the column of {holds}.")


@dataclass(frozen=True, kw_only=True)
class _Checked:
    def __post_init__(self) -> None:
        for option in fields(self):
            value, about = getattr(self, option.name), option.metadata
            if value is None:
                value = option.default
            elif about["type"] is float:
                value = _within(option.name, value, *about["within"])
            else:
                value = _among(option.name, str(value), about["choices"])
            object.__setattr__(self, option.name, value)


@dataclass(frozen=True, kw_only=True)
class LogOptions(_Checked):
    """How to read a log. `None` leaves the matter to the file. A constant displaces its column."""

    area_m2: float | None = _number(
        RIG, "Area", _AREAS_M2, "The collector's area, gross or aperture. The fit refers to it."
    )
    flow_kg_s: float | None = _number(RIG, "Mass flow", _FLOWS_KG_S, "A constant mass flow.")
    flow: float | None = _number(RIG, "Flow", (1e-12, 1e8), "A constant flow, in the flow unit.")
    sun_w_m2: float | None = _number(RIG, "Irradiance", (50, 2000), "A constant irradiance.")
    air_c: float | None = _number(RIG, "Air", (-60, 60), "A constant air temperature.")
    glycol_fraction: float | None = _number(
        RIG, "Glycol", (0, 0.6), "Propylene glycol's share by mass. Without it, water."
    )
    heat_capacity_j_kgk: float | None = _number(
        RIG, "Heat capacity", (500, 6000), "The specific heat of another fluid."
    )
    density_kg_m3: float | None = _number(
        RIG, "Density", (500, 2500), "The density of another fluid, at the flow meter."
    )
    sheet: str | None = _word(COLUMNS, "Sheet", "Name of the workbook's sheet that holds the log.")
    time_column: str | None = _column("Time", 'times, or "none"')
    inlet_column: str | None = _column("Inlet", "inlet temperature")
    outlet_column: str | None = _column("Outlet", "outlet temperature")
    air_column: str | None = _column("Air", "air temperature")
    sun_column: str | None = _column("Irradiance", 'irradiance on the collector, or "none"')
    flow_column: str | None = _column("Flow", "flow")
    shade_column: str | None = _column("Shade", 'marks, not 0 in rows to leave out, or "none"')
    temperature_unit: str | None = _word(
        COLUMNS, "Temperature unit", "Unit of the temperatures.", rig_units.TEMPERATURES
    )
    flow_unit: str | None = _word(COLUMNS, "Flow unit", "Unit of the flow.", rig_units.FLOWS)
    sun_unit: str | None = _word(
        COLUMNS, "Irradiance unit", "Unit of the irradiance.", tuple(rig_units.SUN_W_M2)
    )
    time_unit: str | None = _word(
        COLUMNS, "Time unit", "Unit of a time counted from the start.", tuple(rig_units.SECONDS)
    )
    date_order: str | None = _word(
        COLUMNS, "Date order", "For dates such as 01/02/03.", ("dmy", "mdy", "ymd")
    )
    decimal_mark: str | None = _word(
        COLUMNS, "Decimal mark", "For numbers such as 1,234.", ("point", "comma")
    )
    second_outlet_column: str | None = _column("Outlet", 'its outlet, or "none"', SECOND)
    second_inlet_column: str | None = _column("Inlet", "its inlet, if it has its own", SECOND)
    second_flow_column: str | None = _column("Flow", "its flow, if it has its own", SECOND)
    second_flow_kg_s: float | None = _number(SECOND, "Mass flow", _FLOWS_KG_S, "If it differs.")
    second_area_m2: float | None = _number(SECOND, "Area", _AREAS_M2, "If it differs.")

    def __post_init__(self) -> None:
        super().__post_init__()
        for rivals in (
            ("flow_kg_s", "flow", "flow_column"),
            ("second_flow_kg_s", "second_flow_column"),
            ("sun_w_m2", "sun_column"),
            ("air_c", "air_column"),
        ):
            given = [flag(name) for name in rivals if getattr(self, name) is not None]
            if len(given) > 1:
                raise InputError(f"{given[0]} and {given[1]} are both given. Leave one out.")


@dataclass(frozen=True, kw_only=True)
class FitOptions(_Checked):
    """What counts as steady, and how far the instruments are trusted."""

    tau_alpha: float | None = _number(
        RIG, "τα", (0.05, 1), "Cover transmittance times absorptance, to part F_R from U_L."
    )
    rows: str | None = _word(
        STEADY,
        "Rows are",
        "Whether each row is a steady point, or steady periods must be found in a running log.",
        ("steady", "running"),
    )
    min_sun_w_m2: float | None = _number(
        STEADY, "Least sun", (10, 2000), "Without it 700, or 200 if that leaves too little."
    )
    period_min: float = _number(STEADY, "Period", (0.1, 240), "Minutes averaged in a point.", 10)
    settle_min: float = _number(STEADY, "Settling", (0, 240), "Steady minutes before it.", 5)
    sun_band_w_m2: float = _number(STEADY, "Sun band", (1, 2000), "The sun may vary by ± this.", 50)
    flow_band_percent: float = _number(
        STEADY, "Flow band", (0.1, 100), "The flow may vary by ± this.", 5
    )
    fluid_band_k: float = _number(
        STEADY, "Fluid band", (0.01, 50), "Inlet and outlet may vary by ± this.", 1
    )
    air_band_k: float = _number(STEADY, "Air band", (0.01, 50), "The air may vary by ± this.", 1.5)
    temperature_error_k: float = _number(
        INSTRUMENTS, "Temperature", (0, 5), "Offset of each thermometer.", 0.4
    )
    sun_error_percent: float = _number(INSTRUMENTS, "Irradiance", (0, 30), "Of the pyranometer.", 5)
    flow_error_percent: float = _number(INSTRUMENTS, "Flow", (0, 30), "Of the flow meter.", 0)
    area_error_percent: float = _number(INSTRUMENTS, "Area", (0, 30), "Of the area.", 0)


def _within(name: str, value: Any, low: float, high: float) -> float:
    text = str(value)
    number = None if "," in text and cells.reads_either_way(text) else cells.number(text)
    if number is None or not low <= number <= high:
        raise InputError(f"{flag(name)} is {text[:40]}; give a number from {low:g} to {high:g}.")
    return number


def _among(name: str, value: str, choices: tuple[str, ...]) -> str:
    if not choices:
        return value
    for spelling in (value.lower(), rig_units.unit_named(value)):
        if spelling in choices:
            return str(spelling)
    raise InputError(f'{flag(name)} is "{value[:40]}"; give one of: {", ".join(choices)}.')
