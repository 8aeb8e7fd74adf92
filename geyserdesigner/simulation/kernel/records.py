"""What the loop reads, remembers and writes.

`Loop`, `Store`, `Heating` and `Slot` are the same for every lane, and `compiling.record` makes
them. `Period`, `State` and `Entry` have a value in each lane.
"""

from enum import IntEnum
from typing import NamedTuple

from geyserdesigner.common.year import Floats
from geyserdesigner.physics.constants import WATER_J_KGK

# Stored and drawn water is taken at this at every temperature, and a litre as a kilogram.
WATER_WH_KGK = WATER_J_KGK / 3600
HOT_CYCLE_C = 60.0
# An hour counts as without hot water when the tap's mean is this far under the wanted temperature.
SHORT_K = 3.0


class Drive(IntEnum):
    """What moves heat from the collector. Heat pipes in the tank need neither pump nor head."""

    NONE = 0
    PUMP = 1
    BUOYANCY = 2
    HEAT_PIPES = 3


class Doing(IntEnum):
    """The controller's state. An hour is given the highest that occurred in it."""

    IDLE = 0
    CHARGING = 1
    SOLAR = 2
    PV = 3
    BATTERY = 4
    BACKUP = 5
    NO_POWER = 6
    LOW_LEVEL = 7


class Loop:
    """All the collectors as one, with their pipes. Heights are from the collectors' bottom."""

    drive: int
    area_m2: float
    eta0: float
    a1_w_m2k: float
    a2_w_m2k2: float
    a3_j_m3k: float
    a4: float
    a6_s_m: float
    capacity_wh_k: float
    fluid_j_kgk: float
    flow_kg_s: float
    hot_pipe_w_k: float
    cold_pipe_w_k: float
    effectiveness: float
    mantle_w_k: float
    # The return feeds this many layers, counted from the bottom.
    fed_layers: int
    stratifies: bool
    pump_w: float
    switch_on_k: float
    switch_off_k: float
    can_reverse: bool
    collector_top_m: float
    tank_bottom_m: float
    port_m: float
    viscous_per_m3: float
    inertial_per_m4: float
    pipe_viscous_per_m3: float
    pipe_bore_m: float
    # Polynomials in °C, for density in kg/m³ and for one over kinematic viscosity in s/m².
    coldest_c: float
    density_0: float
    density_1: float
    density_2: float
    density_3: float
    fluidity_0: float
    fluidity_1: float
    fluidity_2: float


class Store:
    """The tank, its tap and its cold feed."""

    full_kg: float
    max_c: float
    indoors: bool
    room_c: float
    wanted_c: float
    mixing_valve: bool
    cistern_kg: float
    low_level: float


class Heating:
    """The heaters, and the PV panel's inverter and battery."""

    tank_w: float
    backup_in_tank: bool
    inline_w: float
    needs_grid: bool
    setpoint_c: float
    deadband_k: float
    element_layer: int
    thermostat_layer: int
    hot_cycle: bool
    has_pv: bool
    pv_setpoint_c: float
    inverter_efficiency: float
    inverter_w: float
    battery_wh: float
    battery_floor_wh: float
    battery_reserve_wh: float
    battery_efficiency: float


class Outdoors(NamedTuple):
    """The weather as the plant meets it: five series by period, then two by day."""

    air_c: Floats
    wind_m_s: Floats
    sun_w_m2: Floats
    sky_w_m2: Floats
    pv_w: Floats
    mains_c_by_day: Floats
    kg_by_day: Floats


class Period(NamedTuple):
    """What holds through one hour, or one minute. Gain and loss are the collectors'."""

    hour_of_day: float
    air_c: float
    mains_c: float
    day_kg: float
    gain_w: float
    loss_w_k: float
    pv_w: float


class Slot:
    """One step of the day."""

    draw_share: float
    grid_on: bool
    water_on: bool
    timer_on: bool


class State:
    """Everything but the layers' temperatures that one step leaves to the next."""

    collector_c: float
    flow_kg_s: float
    pump_on: bool
    tank_full_of_heat: bool
    calling: bool
    cycling: bool
    since_hot_h: float
    level: float
    cistern_kg: float
    ice_wh: float
    charge_wh: float


class Entry:
    """What happened in one period."""

    # These can be summed over periods.
    drawn_kg: float
    from_tank_kg: float
    demand_wh: float
    collected_wh: float
    reverse_wh: float
    delivered_wh: float
    tank_backup_wh: float
    inline_backup_wh: float
    unmet_wh: float
    tank_loss_wh: float
    pipe_loss_wh: float
    dumped_wh: float
    stored_change_wh: float
    pv_heat_wh: float
    battery_heat_wh: float
    pump_wh: float
    pump_grid_wh: float
    pv_used_wh: float
    battery_in_wh: float
    battery_out_wh: float
    circulated_kg: float
    running_h: float
    overheated_h: float
    short_h: float
    # The highest in the period.
    tap_max_c: float
    doing: float
    # As the period ended.
    collector_c: float
    outlet_c: float
    level: float
    charge_wh: float
