"""An error that nobody expected: log it, keep the design, and say so once."""

import logging
import math
import sys
import threading
import time
import traceback
from collections.abc import Callable
from types import TracebackType

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QApplication, QWidget

from geyserdesigner import __version__
from geyserdesigner.common.errors import InputError
from geyserdesigner.common.fault_log import record, summary
from geyserdesigner.gui.dialogs import tell

_LOG = logging.getLogger("geyserdesigner")
# A fault in painting comes back as soon as its dialog has gone, and one fault often brings others.
_SAME_FAULT_S, _ANY_FAULT_S = 300, 10
_KEPT = "Your design is still open. Save it, then undo the last change or start the program again."


class Faults(QObject):
    """Hears of uncaught errors on any thread, and of those that the package logs.

    `window` is None until there is one. `keep` is called before the dialog opens.
    """

    _happened = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self.window: QWidget | None = None
        self.keep: Callable[[], object] = lambda: None
        self._last_seen: dict[object, float] = {}
        self._quiet_until = -math.inf
        self._happened.connect(self._show, Qt.ConnectionType.QueuedConnection)

    def install(self) -> None:
        sys.excepthook = _log_uncaught
        threading.excepthook = lambda fault: _log_uncaught(*fault[:3])
        sys.unraisablehook = lambda fault: _LOG.warning("In tidying up", exc_info=fault.exc_value)
        _LOG.addHandler(_Listener(self))

    def take(self, what: str, error: BaseException | None, *, shown: bool) -> None:
        """May be called on any thread."""
        which, now = _identity(error) if error else what, time.monotonic()
        if now - self._last_seen.get(which, -math.inf) < _SAME_FAULT_S:
            return
        self._last_seen[which] = now
        where = record(what, error, __version__)
        if shown:
            self._happened.emit(f"{summary(error) if error else what}\n{where}")

    def _show(self, details: str) -> None:
        if time.monotonic() < self._quiet_until or self.window is None:
            return
        self._quiet_until = math.inf
        try:
            self.keep()
            above = QApplication.activeModalWidget() or self.window
            tell(above, f"Something went wrong in the program. {_KEPT}\n\n{details}")
        finally:
            self._quiet_until = time.monotonic() + _ANY_FAULT_S


class _Listener(logging.Handler):
    def __init__(self, faults: Faults) -> None:
        super().__init__(logging.WARNING)
        self._faults = faults

    def emit(self, entry: logging.LogRecord) -> None:
        error = entry.exc_info[1] if entry.exc_info else None
        self._faults.take(entry.getMessage(), error, shown=entry.levelno >= logging.ERROR)


def reason_for(error: Exception, failure: str) -> str:
    """What to say of a job that raised. Any error but bad input is also logged, as `failure`."""
    if isinstance(error, InputError):
        return str(error)
    _LOG.error(failure, exc_info=error)
    return f"This is a fault in the program ({type(error).__name__}: {error})."


def tell_of_failed_start(error: Exception) -> None:
    where = record("The window could not be opened", error, __version__)
    tell(None, f"The program could not start.\n\n{summary(error)}\n{where}")


def _log_uncaught(
    kind: type[BaseException], error: BaseException | None, _trace: TracebackType | None
) -> None:
    if issubclass(kind, Exception):
        _LOG.error("An error was not caught", exc_info=error)


def _identity(error: BaseException) -> object:
    """Its kind and the line that raised it. Its message may differ each time."""
    steps = traceback.walk_tb(error.__traceback__)
    return type(error), *[(frame.f_code.co_filename, line) for frame, line in steps][-1:]
