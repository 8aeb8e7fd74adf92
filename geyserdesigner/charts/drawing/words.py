"""Figures as the drawing writes them."""

from geyserdesigner.charts.numbers import with_unit, written


def figure(value: float) -> str:
    """Three significant digits, and never a power of ten.

    >>> figure(0.30004), figure(19_999.6)
    ('0.3', '20,000')
    """
    return written(value if abs(value) >= 0.001 else 0)


def metres(length_m: float) -> str:
    return with_unit(length_m, "m", 2 if length_m < 100 else 0)


def with_prefix(value: float, unit: str) -> str:
    """Power or energy, in thousands where it is large.

    >>> with_prefix(2500, "W")
    '2.5 kW'
    """
    return f"{figure(value / 1000)} k{unit}" if value >= 1000 else f"{figure(value)} {unit}"


def counted(count: int, thing: str) -> str:
    return f"{count:,} {thing}{'' if count == 1 else 's'}"


def compass(bearing_deg: float) -> str:
    """The nearest of eight points.

    >>> compass(350), compass(140)
    ('north', 'south-east')
    """
    points = "north north-east east south-east south south-west west north-west"
    return points.split()[round(bearing_deg / 45) % 8]
