"""Shares are kept as fractions, but people think of them as percentages."""

import math
from typing import TypeGuard

from geyserdesigner.common.errors import InputError
from geyserdesigner.design.kinds import Number

_ANY = Number(-math.inf, math.inf)


def is_share(kind: object) -> TypeGuard[Number]:
    if not isinstance(kind, Number) or kind.unit or kind.whole:
        return False
    return kind.low > -1 and kind.high <= 1


def share_typed(text: str) -> float | str:
    """A percentage as a fraction, and any other text as it is.

    >>> share_typed("7,5 %"), share_typed("0.7"), share_typed("most%")
    (0.075, '0.7', 'most%')
    """
    if not text.rstrip().endswith("%"):
        return text
    try:
        return float(f"{_ANY.check(text.rstrip()[:-1]) / 100:.12g}")
    except InputError:
        return text


def as_percentage(share: object) -> str:
    """What stands beside the field.

    >>> as_percentage(0.951), as_percentage("wrong")
    ('= 95.1%', '')
    """
    return f"= {100 * share:z.3g}%" if isinstance(share, float | int) else ""


def percent_advice(kind: Number, entry: object) -> str:
    """For a wrong entry that would be right as a percentage."""
    if not isinstance(entry, str):
        return ""
    try:
        kind.check(share_typed(f"{entry}%"))
    except InputError:
        return ""
    return f" For a percentage, type {entry.strip()}%."
