"""A short run of the random user. benchmarks/soak.py makes the long one."""

import mmap
import sys

import pytest

from benchmarks.soak import Soak
from benchmarks.soak_memory import reading, still_growing
from geyserdesigner.common import units
from geyserdesigner.gui import engine


@pytest.fixture
def soak(user, tmp_path):
    user.watch.stop()
    soak = Soak(user.window, tmp_path, seed=5)
    yield soak
    soak.user.reset_settings()
    assert units.system() == "metric"


def test_random_work_leaves_no_error_and_nothing_stale(soak):
    soak.run(200)
    soak.check_without_caches()
    assert soak.faults == []
    assert {"edit", "undo", "redo", "view", "save", "reopen"} <= set(soak.user.done)
    assert len(soak.user.edited) > 60


def test_a_stale_result_would_be_noticed(soak, user, monkeypatch):
    old = user.result()
    monkeypatch.setattr(engine, "run_year", lambda design: old)
    user.type("tank.volume_l", "321")
    soak.check()
    assert "for another design" in soak.faults[0]


def test_memory_that_levels_off_passes_and_memory_that_climbs_does_not():
    readings = [{"level": min(600 + 50 * n, 900), "climbing": 600 + 15 * n} for n in range(12)]
    assert still_growing(readings) == ["climbing"]


@pytest.mark.skipif(sys.platform != "linux", reason="resident memory is read on Linux only")
def test_a_leak_outside_the_heap_would_be_noticed(qapp):
    before = reading()
    with mmap.mmap(-1, before["resident MB"] * 200_000) as leak:
        leak[:: mmap.PAGESIZE] = b"x" * len(range(0, len(leak), mmap.PAGESIZE))
        assert "resident MB" in still_growing([before, before, reading()])
