"""How the loop's functions are compiled, and how their arguments are packed."""

import hashlib
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import numpy as np
from numba import njit
from numpy.typing import NDArray

from geyserdesigner import __version__
from geyserdesigner.common.compile_cache import kept_on_disk

F = TypeVar("F", bound=Callable[..., Any])
R = TypeVar("R")

# Nothing is allocated inside the loop, so arrays need no reference counts, which cost more than
# the arithmetic. The fast-math flags allow reordering but still honour infinity.
_OPTIONS = {
    "nogil": True,
    "error_model": "numpy",
    "fastmath": {"contract", "reassoc", "arcp", "nsz"},
    "_nrt": False,
    "no_cfunc_wrapper": True,
}
_FIELD_TYPES = {float: np.float64, int: np.int64, bool: np.bool_}


def compiled(function: F) -> F:
    """A part of the loop. Python can call it too, with floats for lanes and arrays for columns."""
    return cast(F, njit(forceinline=True, **_OPTIONS)(function))


def compiled_and_kept(function: F) -> F:
    """The loop's entry, kept on disk between runs."""
    # Numba notices a change to the entry's own file only, so the others go into the cache's name.
    digest = hashlib.sha256(__version__.encode())
    for source in sorted(Path(__file__).parent.glob("*.py")):
        digest.update(source.read_bytes())
    function.__qualname__ += "_" + digest.hexdigest()[:12]
    return cast(F, kept_on_disk(njit(**_OPTIONS)(function)))


@cache
def dtype_of(kind: type) -> np.dtype[np.void]:
    """The record type with the fields that a class declares."""
    fields = [(name, _FIELD_TYPES[field]) for name, field in kind.__annotations__.items()]
    return np.dtype((np.record, fields), align=True)


def records(kind: type, shape: int | tuple[int, ...]) -> NDArray[Any]:
    """An array of records, all zero."""
    return np.zeros(shape, dtype_of(kind))


def record(kind: type[R], **values: float) -> R:
    """One record. Fields that are not given are zero."""
    zeros = _zeros(cast(type, kind))
    row = zeros | values
    if len(row) > len(zeros):
        raise TypeError(f"{kind.__name__} has no field {', '.join(row.keys() - zeros)}")
    return cast(R, np.array([tuple(row.values())], dtype_of(cast(type, kind)))[0])


@cache
def _zeros(kind: type) -> dict[str, float]:
    return dict.fromkeys(kind.__annotations__, 0)
