"""What the soak reads of its own memory, and when that counts as growth."""

import ctypes
import gc
import os
import sys
from pathlib import Path

from PySide6.QtWidgets import QApplication

Reading = dict[str, int]

_MOST_GROWTH = 0.05
_MAPPED, _IN_USE, _FREE = 4, 7, 8  # places in glibc's mallinfo2
# It swings as the heap in use does, the other way, and is part of what is resident.
_NOT_JUDGED = "freed MB"


class _Heap(ctypes.Structure):
    _fields_ = (("counts", ctypes.c_size_t * 10),)


def reading() -> Reading:
    """The megabytes are read on Linux only. `freed` is what the C library keeps to use again."""
    gc.collect()
    found = {"objects": len(gc.get_objects()), "widgets": len(QApplication.allWidgets())}
    if sys.platform != "linux":
        return found
    pages = int(Path("/proc/self/statm").read_text().split()[1])
    found["resident MB"] = round(pages * os.sysconf("SC_PAGE_SIZE") / 1e6)
    if hasattr(library := ctypes.CDLL(None), "mallinfo2"):
        library.mallinfo2.restype = _Heap
        counts = library.mallinfo2().counts
        found["heap MB"] = round((counts[_MAPPED] + counts[_IN_USE]) / 1e6)
        found[_NOT_JUDGED] = round(counts[_FREE] / 1e6)
    return found


def still_growing(readings: list[Reading]) -> list[str]:
    """What ends more than 5% above the most that it was in the first two thirds of the run."""
    earlier = readings[: 2 * len(readings) // 3]
    return [
        name
        for name, last in readings[-1].items()
        if name != _NOT_JUDGED and last > (1 + _MOST_GROWTH) * max(each[name] for each in earlier)
    ]
