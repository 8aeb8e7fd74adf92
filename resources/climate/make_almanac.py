"""Write almanac.npz: the sun's place and strength on each day, which are the same for every site.

    python resources/climate/make_almanac.py

pvlib works them out. They are stored because importing it would add a second to every start.
"""

from pathlib import Path

import numpy as np
from pvlib import irradiance, spa

from geyserdesigner.common.year import CALENDAR_YEAR, DAYS, HOURS


def almanac() -> dict[str, np.ndarray]:
    """By NREL's solar position algorithm, for the North Pole, where elevation is declination."""
    new_year_unix_s = float(np.datetime64(f"{CALENDAR_YEAR}-01-01", "s").astype(np.int64))
    utc_h = np.arange(-48, HOURS + 72, 24, dtype=np.float64)
    position = spa.solar_position(
        new_year_unix_s + 3600 * utc_h, 90.0, 0.0, 0.0, 1013.25, 12.0, 69.0, 0.5667
    )
    return {
        "utc_h": utc_h,
        "declination_rad": np.radians(position[3]),
        "equation_of_time_h": position[5] / 60,
        "extraterrestrial_w_m2": irradiance.get_extra_radiation(np.arange(DAYS) + 1),
    }


if __name__ == "__main__":
    np.savez_compressed(Path(__file__).with_name("almanac.npz"), allow_pickle=False, **almanac())
