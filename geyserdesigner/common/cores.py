"""Jobs shared among the cores. Threads will do, since the compiled loops release the GIL."""

import os
from collections.abc import Callable, Generator, Iterable
from concurrent.futures import ThreadPoolExecutor
from functools import cache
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


def meanwhile(work: Callable[[], Answer]) -> Callable[[], Answer]:
    """Begin a job on another core. The function returned waits for it, or does it if none has.

    >>> answer = meanwhile(lambda: 6 * 7)
    >>> answer()
    42
    """
    if _cores() == 1:
        return work
    try:
        job = _spare_thread(os.getpid()).submit(work)
    except RuntimeError:  # Python is closing
        return work
    return lambda: work() if job.cancel() else job.result()


@cache
def _spare_thread(_process: int) -> ThreadPoolExecutor:
    """A forked process does not inherit the thread, and so has its own."""
    return ThreadPoolExecutor(1, thread_name_prefix="meanwhile")


@cache
def _cores() -> int:
    allowed = getattr(os, "sched_getaffinity", None)
    return len(allowed(0)) if allowed else os.cpu_count() or 1
