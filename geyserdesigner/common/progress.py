"""How long work says how far it has got, and is told to stop."""

from collections.abc import Callable

# Called with the share done, from 0 to 1. It raises `Cancelled` to stop the work.
Progress = Callable[[float], None]


class Cancelled(Exception):
    """The result is no longer wanted."""


def unwatched(share: float) -> None:
    """The progress of work that nobody is waiting on."""


def part_of(progress: Progress, start: float, end: float) -> Progress:
    """The progress of one stage of some longer work."""
    return lambda share: progress(start + share * (end - start))
