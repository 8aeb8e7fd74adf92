"""Numbers as a reader wants them, and round places for an axis's ticks."""

import math
import re

from geyserdesigner.common.units import shown_decimals, shown_unit, shown_value
from geyserdesigner.common.year import MONTH_NAMES

_MOST_DECIMALS = 9

_UNITS = ("mm", "m²", "m", "L", "K", "W", "kWh", "in", "ft²", "ft", "gal", *MONTH_NAMES)
_BEFORE_UNIT = re.compile(rf"(?<=\d) (?=°|(?:{'|'.join(_UNITS)})\b)")


def written(value: float, decimals: int | None = None) -> str:
    """To three figures or the nearest whole number, unless `decimals` is given.

    >>> written(12345.6), written(-0.04567), written(2.5), written(-0.01, 1)
    ('12,346', '−0.0457', '2.5', '0.0')
    """
    if decimals is not None:
        return f"{value:z,.{decimals}f}".replace("-", "−")
    text = written(value, decimals_for(abs(value) / 100))
    return text.rstrip("0").rstrip(".") if "." in text else text


def unbroken(text: str) -> str:
    """No line may end between a figure and its unit, or a day and its month.

    >>> unbroken("2 panels, 200 L at 50 °C").split(" ")
    ['2', 'panels,', '200\\xa0L', 'at', '50\\xa0°C']
    """
    return _BEFORE_UNIT.sub("\N{NO-BREAK SPACE}", text)


def with_unit(value: float, unit: str, decimals: int | None = None) -> str:
    """A metric quantity, written in the chosen units.

    >>> with_unit(78.2, "%", 0), with_unit(55, "°C"), with_unit(math.nan, "W")
    ('78%', '55 °C', 'not applicable')
    """
    if not math.isfinite(value):
        return "not applicable"
    value, decimals = shown_value(value, unit), shown_decimals(decimals, unit)
    unit = shown_unit(unit)
    return written(value, decimals) + (unit if unit in ("", "%", "°") else f" {unit}")


def decimals_for(step: float) -> int:
    """As many as tell apart two values this far from each other."""
    return min(max(-math.floor(math.log10(step) + 1e-9), 0), _MOST_DECIMALS) if step > 0 else 0


def round_step(span: float, most: float) -> float:
    """The least of 1, 2 or 5 times a power of ten that cuts a span into at most so many parts.

    >>> round_step(87, 5)
    20.0
    """
    least = span / max(most, 1)
    power = 10.0 ** math.floor(math.log10(least))
    return next(each * power for each in (1, 2, 5, 10) if each * power >= least * (1 - 1e-9))


def round_ticks(low: float, high: float, step: float) -> list[tuple[float, str]]:
    counts = range(math.ceil(low / step - 1e-6), math.floor(high / step + 1e-6) + 1)
    return [(count * step, written(count * step, decimals_for(step))) for count in counts]
