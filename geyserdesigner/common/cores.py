"""Jobs shared among the cores. Threads will do, since the compiled loops release the GIL."""

import os
from collections.abc import Callable, Generator, Iterable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

Job = TypeVar("Job")
Answer = TypeVar("Answer")


def in_parallel(
    work: Callable[[Job], Answer], jobs: Iterable[Job]
) -> Generator[Answer, None, None]:
    """The answers in the jobs' order. Jobs not yet begun are dropped when this is closed.

    >>> list(in_parallel(abs, [-3, 1, -2]))
    [3, 1, 2]
    """
    with ThreadPoolExecutor(_cores()) as pool:
        yield from pool.map(work, jobs)


def _cores() -> int:
    allowed = getattr(os, "sched_getaffinity", None)
    return len(allowed(0)) if allowed else os.cpu_count() or 1
