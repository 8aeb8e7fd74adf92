import platform
import subprocess
import sys

import pytest

_THREADS_AT_ONCE = """
import ctypes, threading
from PySide6.QtWidgets import QApplication
from geyserdesigner.gui.app import prepare

def heaps():
    ctypes.CDLL(None).malloc_stats()

def work():
    bytearray(10_000)
    together.wait()

prepare(app := QApplication([]))
together = threading.Barrier(6, action=heaps)
for _ in range(together.parties):
    threading.Thread(target=work).start()
"""


@pytest.mark.skipif(platform.libc_ver()[0] != "glibc", reason="the heaps are glibc's")
def test_workers_get_no_heaps_of_their_own():
    ran = subprocess.run([sys.executable, "-c", _THREADS_AT_ONCE], capture_output=True, text=True)
    assert 1 <= ran.stderr.count("Arena ") < 6, ran.stderr
