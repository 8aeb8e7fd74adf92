"""The standard streams, whether they are a terminal, a file, an old code page or a closed pipe."""

import codecs
import contextlib
import errno
import io
import os
import re
import sys
import unicodedata
from collections.abc import Iterator

from geyserdesigner.common.errors import InputError
from geyserdesigner.common.progress import Progress

FIRST_RUN = "The first run takes longer, to compile."

_PLAIN = {
    "−": "-", "–": "-", "—": "-", "×": "x", "·": ".", "′": "'", "’": "'", "‘": "'", "“": '"',
    "”": '"', "°": "deg ", "µ": "u", "τ": "tau", "α": "alpha", "η": "eta", "θ": "theta",
}  # fmt: skip
_CONTROLS = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]")


def prepare() -> None:
    """Spell out, rather than fail on, what a stream's encoding lacks."""
    codecs.register_error("plain", _plain)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="plain")


def _plain(error: UnicodeError) -> tuple[bytes, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    letter = error.object[error.start]
    bare = _PLAIN.get(letter) or unicodedata.normalize("NFKD", letter)
    return bare.encode("ascii", "ignore") or b"?", error.start + 1


def write(text: str) -> None:
    """To standard output. It is no error if the reader has stopped, as `head` does."""
    if sys.stdout is None:
        return
    try:
        sys.stdout.write(_harmless(text))
        sys.stdout.flush()
    except OSError as error:
        # Or Python would fail again as it exits, trying to flush what is left.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        # Windows reports a closed pipe as an invalid argument.
        if error.errno not in (errno.EPIPE, errno.EINVAL):
            raise InputError(f"The output cannot be written: {error.strerror}.") from None


def complain(message: str) -> None:
    _to_stderr(f"geyser: {_harmless(' '.join(message.splitlines()))}\n")


@contextlib.contextmanager
def working(message: str) -> Iterator[None]:
    """Show a line on a terminal while the work lasts, then rub it out."""
    watched = sys.stderr is not None and sys.stderr.isatty()
    if watched:
        _to_stderr(message)
    try:
        yield
    finally:
        if watched:
            _to_stderr(f"\r{' ' * len(message)}\r")


@contextlib.contextmanager
def progress(doing: str, before: str = "") -> Iterator[Progress]:
    """As `working`, with the share done. `before` is said until there is one."""
    with contextlib.ExitStack() as line:
        line.enter_context(working(f"{doing}... {before}"))

        def show(share: float) -> None:
            if share:
                line.close()
                line.enter_context(working(f"{doing}: {share:.0%}"))

        yield show


def _to_stderr(text: str) -> None:
    if sys.stderr is not None:
        with contextlib.suppress(OSError):
            sys.stderr.write(text)
            sys.stderr.flush()


def _harmless(text: str) -> str:
    """A name from someone's file must not steer the terminal."""
    return _CONTROLS.sub(" ", text)
