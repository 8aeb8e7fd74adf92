"""The units of a test rig's columns, and how they are spelled in headers."""

from geyserdesigner.common.year import Floats
from geyserdesigner.tables.cells import words
from geyserdesigner.tables.headers import Column

_US_GALLON_M3 = 3.785411784e-3
_POUND_KG = 0.45359237

TEMPERATURES = ("C", "K", "F")
MASS_FLOWS_KG_S = {
    "kg/s": 1.0, "g/s": 1e-3, "kg/min": 1 / 60, "g/min": 1e-3 / 60, "kg/h": 1 / 3600,
    "lb/h": _POUND_KG / 3600,
}  # fmt: skip
VOLUME_FLOWS_M3_S = {
    "L/s": 1e-3, "L/min": 1e-3 / 60, "L/h": 1e-3 / 3600, "mL/s": 1e-6, "mL/min": 1e-6 / 60,
    "m3/s": 1.0, "m3/h": 1 / 3600, "gpm": _US_GALLON_M3 / 60,
}  # fmt: skip
FLOWS = (*MASS_FLOWS_KG_S, *VOLUME_FLOWS_M3_S)
SUN_W_M2 = {"W/m2": 1.0, "kW/m2": 1000.0, "Btu/h/ft2": 3.154591}
SECONDS = {"ms": 1e-3, "s": 1.0, "min": 60.0, "h": 3600.0}

_OTHER_SPELLINGS = {
    "C": "oc degc degreec degreesc celsius gradc",
    "F": "of degf degreef degreesf fahrenheit",
    "K": "degk kelvin",
    "kg/s": "kgsec kgps",
    "g/s": "gsec",
    "kg/h": "kghr",
    "lb/h": "lbhr",
    "L/s": "lsec lps dm3s",
    "L/min": "lpm ltrmin dm3min лмин",
    "L/h": "lhr lph ltrh dm3h лч",
    "m3/h": "m3hr cbmh",
    "gpm": "galmin usgpm",
    "W/m2": "wqm wsqm wpm2 wperm2 втм2",
    "Btu/h/ft2": "btuhrft2 btuft2h",
    "s": "sec secs seconds sek",
    "min": "mins minutes minuten",
    "h": "hr hrs hours",
}
_UNIT_OF = {
    spelling + power: unit
    for unit in (*TEMPERATURES, *FLOWS, *SUN_W_M2, *SECONDS)
    for spelling in (words(unit).replace(" ", ""), *_OTHER_SPELLINGS.get(unit, "").split())
    for power in (("", "1") if unit in FLOWS else ("",))  # kg s-1
}


def unit_named(text: str) -> str | None:
    """The unit that a spelling stands for, if it is one of ours.

    >>> unit_named("m³/h"), unit_named("deg F"), unit_named("kg s-1"), unit_named("bar")
    ('m3/h', 'F', 'kg/s', None)
    """
    # Metres a second is a wind speed, and has the letters of milliseconds.
    return None if text == "m/s" else _UNIT_OF.get(words(text).replace(" ", ""))


def name_and_unit(column: Column) -> tuple[list[str], str | None]:
    """The words of a header without its unit, which may be in brackets or just follow the name.

    >>> name_and_unit(Column(0, "", "Durchfluss in l/min"))
    (['durchfluss'], 'L/min')
    """
    name = words(column.name).split()
    if unit := unit_named(column.unit):
        return name, unit
    for start in range(max(len(name) - 3, 1), len(name)):
        if unit := unit_named(" ".join(name[start:])):
            # The "in" of "Vorlauf in °C" is no inlet, but that of "Temp in °C" is.
            spoken = name[start - 1] == "in" and not name[0].startswith(("t", "water", "coll"))
            return name[: start - (spoken and start > 1)], unit
    return name + words(column.unit).split(), None


def celsius(values: Floats, unit: str) -> Floats:
    if unit == "F":
        return (values - 32) / 1.8
    return values - 273.15 if unit == "K" else values


def mass_flow_kg_s(values: Floats, unit: str, density_kg_m3: Floats) -> Floats:
    if unit in MASS_FLOWS_KG_S:
        return values * MASS_FLOWS_KG_S[unit]
    return values * VOLUME_FLOWS_M3_S[unit] * density_kg_m3
