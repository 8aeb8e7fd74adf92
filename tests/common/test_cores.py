import subprocess
import sys
import threading

import pytest

from geyserdesigner.common import cores


@pytest.fixture
def two_cores(monkeypatch):
    monkeypatch.setattr(cores, "_cores", lambda: 2)


def test_a_job_is_done_while_the_caller_goes_on(two_cores):
    done = threading.Event()
    answer = cores.meanwhile(lambda: (done.set(), threading.get_ident())[1])
    assert done.wait(60)
    assert answer() != threading.get_ident()


def test_a_job_that_finds_the_thread_busy_is_done_once_by_the_caller(two_cores):
    free, doers = threading.Event(), []
    first = cores.meanwhile(lambda: free.wait(60))
    cores.meanwhile(lambda: doers.append(threading.get_ident()))()
    free.set()
    assert first()
    assert doers == [threading.get_ident()]


def test_a_jobs_error_reaches_the_caller(two_cores):
    answer = cores.meanwhile(lambda: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        answer()


def test_a_job_is_still_done_as_python_closes():
    program = (
        "import atexit; from geyserdesigner.common.cores import meanwhile;"
        "atexit.register(lambda: print(meanwhile(lambda: 'done')()))"
    )
    ran = subprocess.run(
        [sys.executable, "-c", program], capture_output=True, text=True, check=True
    )
    assert ran.stdout.strip() == "done"
