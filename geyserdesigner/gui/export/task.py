"""Work that is done partly on a worker and partly, in short steps, on the window's thread."""

import time
from collections.abc import Callable, Generator
from typing import Any

from PySide6.QtCore import QObject, QTimer, Signal

from geyserdesigner.gui.faults import reason_for
from geyserdesigner.gui.worker import Job, Worker

Steps = Generator[float, None, Any]
_SLICE_S = 0.02


class Task(QObject):
    """One at a time. `busy_changed` is followed by `then` or `failed`, unless it is cancelled."""

    busy_changed = Signal(bool)
    progressed = Signal(float)
    failed = Signal(str)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._worker, self._timer = Worker(self), QTimer(self, interval=0)
        self._steps: Steps | None = None
        self._then: Callable[[Any], object] | None = None
        self._worker.done.connect(self._finish)
        self._worker.failed.connect(self._fail)
        self._worker.progressed.connect(self.progressed)
        self._timer.timeout.connect(self._advance)

    @property
    def busy(self) -> bool:
        return self._then is not None

    def apart(self, job: Job, then: Callable[[Any], object]) -> None:
        self._begin(then)
        self._worker.submit(job)

    def in_steps(self, steps: Steps, then: Callable[[Any], object]) -> None:
        self._begin(then)
        self._steps = steps
        self._timer.start()

    def cancel(self) -> None:
        self._drop()
        self.busy_changed.emit(False)

    def _begin(self, then: Callable[[Any], object]) -> None:
        self._drop()
        self._then = then
        self.busy_changed.emit(True)

    def _drop(self) -> None:
        self._worker.cancel()
        self._timer.stop()
        steps, self._steps, self._then = self._steps, None, None
        if steps is not None:
            steps.close()

    def _advance(self) -> None:
        if (steps := self._steps) is None:
            return
        until = time.perf_counter() + _SLICE_S
        try:
            share = next(steps)
            while time.perf_counter() < until:
                share = next(steps)
        except StopIteration as end:
            self._finish(end.value)
        except Exception as error:
            self._fail(error)
        else:
            self.progressed.emit(share)

    def _finish(self, value: object) -> None:
        then = self._then
        self.cancel()
        if then is not None:
            then(value)

    def _fail(self, error: Exception) -> None:
        self.cancel()
        self.failed.emit(reason_for(error, "An export failed"))
