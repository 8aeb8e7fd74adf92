"""Where in the sky diffuse light comes from: Perez, Ineichen, Seals, Michalsky and Stewart (1990).

pvlib gives the model's light on one plane. These terms depend on the weather alone, so a new tilt
does not run the model again. The tests hold them to pvlib's.
"""

import numpy as np

from geyserdesigner.common.year import Floats

# The sky's clearness ε at which each row of coefficients gives way to the next.
_CLEARNESS_EDGES = (1.065, 1.23, 1.5, 1.95, 2.8, 4.5, 6.2)
# From overcast to clear: F₁₁, F₁₂ and F₁₃ round the sun, then F₂₁, F₂₂ and F₂₃ at the horizon.
_COEFFICIENTS = np.array(
    [
        [-0.008, 0.588, -0.062, -0.060, 0.072, -0.022],
        [0.130, 0.683, -0.151, -0.019, 0.066, -0.029],
        [0.330, 0.487, -0.221, 0.055, -0.064, -0.026],
        [0.568, 0.187, -0.295, 0.109, -0.152, -0.014],
        [0.873, -0.392, -0.362, 0.226, -0.462, 0.001],
        [1.132, -1.237, -0.412, 0.288, -0.823, 0.056],
        [1.060, -1.600, -0.359, 0.264, -1.127, 0.131],
        [0.678, -0.327, -0.250, 0.156, -1.377, 0.251],
    ]
)
_LOWEST_SUN_COSINE = np.cos(np.radians(85))


def diffuse_terms(
    dhi: Floats, dni: Floats, extraterrestrial: Floats, zenith_deg: Floats
) -> tuple[Floats, Floats, Floats]:
    """Circumsolar light facing the sun, the dome's on level ground, and the horizon's on a wall.

    For hours with the sun up and some diffuse light. All are in W/m².
    """
    zenith = np.radians(zenith_deg)
    low_sun = 1.041 * zenith**3
    clearness = ((dhi + dni) / dhi + low_sun) / (1 + low_sun)
    brightness = dhi * air_mass(zenith_deg) / extraterrestrial
    f11, f12, f13, f21, f22, f23 = _COEFFICIENTS[np.digitize(clearness, _CLEARNESS_EDGES)].T
    round_sun = np.maximum(f11 + f12 * brightness + f13 * zenith, 0)
    horizon = f21 + f22 * brightness + f23 * zenith
    circumsolar = dhi * round_sun / np.maximum(np.cos(zenith), _LOWEST_SUN_COSINE)
    return circumsolar, dhi * (1 - round_sun), dhi * horizon


def air_mass(zenith_deg: Floats) -> Floats:
    """The path through the air, relative to that from straight overhead: Kasten and Young (1989).

    >>> air_mass(np.array([60.0, 90.0])).round(1)
    array([ 2. , 37.9])
    """
    return 1 / (np.cos(np.radians(zenith_deg)) + 0.50572 * (96.07995 - zenith_deg) ** -1.6364)
