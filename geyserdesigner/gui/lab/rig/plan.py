"""Which of a test's options the form has, under what headings, and in what words."""

from collections.abc import Mapping
from typing import Any

from geyserdesigner.gui.lab.rig.words import OPTIONS
from geyserdesigner.logs.options import INSTRUMENTS, SECOND, STEADY

# Not text, so that no column's header can be taken for it.
CONSTANT = 1
_MORE = "More about the file"
OPEN = {
    "The test": "area_m2 tau_alpha fluid glycol_fraction heat_capacity_j_kgk density_kg_m3",
    "Columns and units": "sheet time_column inlet_column outlet_column air_column air_c sun_column "
    "sun_w_m2 flow_column flow flow_unit temperature_unit",
}
FOLDED = {
    SECOND: "second_outlet_column second_inlet_column second_flow_column second_flow_kg_s "
    "second_area_m2",
    _MORE: "shade_column sun_unit time_unit date_order decimal_mark",
} | {
    group: " ".join(name for name, one in OPTIONS.items() if one.metadata["group"] == group)
    for group in (STEADY, INSTRUMENTS)
}
# An input that counts only while another has a certain value.
NEEDS: dict[str, tuple[str, object]] = {
    "glycol_fraction": ("fluid", "glycol"),
    "heat_capacity_j_kgk": ("fluid", "other"),
    "density_kg_m3": ("fluid", "other"),
    "air_c": ("air_column", CONSTANT),
    "sun_w_m2": ("sun_column", CONSTANT),
    "flow": ("flow_column", CONSTANT),
    "second_flow_kg_s": ("second_flow_column", CONSTANT),
}
OF_ONE_FILE = ("air_c", "sun_w_m2", "flow", "second_flow_kg_s", "second_area_m2")
CAN_BE_NONE = ("time_column", "shade_column", "second_outlet_column")
REQUIRED = ("inlet_column", "outlet_column", "air_column", "sun_column", "flow_column")
FLUID: Mapping[str, Any] = {"label": "Fluid", "type": str}
FLUIDS = (("Water", "water"), ("Propylene glycol", "glycol"), ("Another", "other"))
UNITS = {
    "_w_m2": "W/m²", "_m2": "m²", "_kg_s": "kg/s", "_c": "°C", "_j_kgk": "J/kgK", "_kg_m3": "kg/m³",
    "_min": "min", "_percent": "%", "_k": "K", "_fraction": "% by mass", "flow": "in the flow unit",
    "tau_alpha": "for F_R and U_L",
}  # fmt: skip
_SPELLED = {
    "C": "°C", "F": "°F", "gpm": "US gpm", "steady": "Steady points", "running": "A running log",
    "dmy": "Day, month, year", "mdy": "Month, day, year", "ymd": "Year, month, day",
    "point": "Point", "comma": "Comma",
}  # fmt: skip
UNIT_OF = {"temperature_unit": "inlet", "flow_unit": "flow", "sun_unit": "sun"}
USUAL_GLYCOL_PERCENT = 40
# These are the rig's, whatever is tested on it. A stale area would spoil a fit unnoticed.
KEPT = (
    "glycol_fraction", "heat_capacity_j_kgk", "density_kg_m3",
    *FOLDED[STEADY].split(), *FOLDED[INSTRUMENTS].split(),
)  # fmt: skip


def spelled(choice: str) -> str:
    return _SPELLED.get(choice, choice.replace("2", "²").replace("3", "³"))
