"""Reading and writing users' files, with errors that a person can act on."""

import codecs
import contextlib
import os
import re
import shutil
import stat
import uuid
from pathlib import Path

from geyserdesigner.common.errors import InputError

AnyPath = str | os.PathLike[str]

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),  # before UTF-16, whose mark it starts with
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: AnyPath, limit_mb: int) -> bytes:
    """A whole file. One larger than `limit_mb` is refused before any of it is read."""
    file = _named(path)
    try:
        status = file.stat()
        if not stat.S_ISREG(status.st_mode):
            raise InputError(f"{file} is not a file. Choose the file itself, not a folder.")
        if status.st_size > limit_mb * 1_000_000:
            raise InputError(
                f"{file.name} is {status.st_size / 1e6:,.0f} MB, and the limit for this kind of "
                f"file is {limit_mb} MB. Check that it is the right file."
            )
        return file.read_bytes()
    except FileNotFoundError:
        raise InputError(f"{file} does not exist. Check its name and folder.") from None
    except OSError as error:
        raise InputError(f"{file} cannot be read: {error.strerror}.") from None


def marked_encoding(data: bytes) -> str | None:
    """The encoding that the bytes announce: by a byte-order mark, or the zeros of UTF-16."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    even, odd = data[0:200:2].count(0), data[1:200:2].count(0)
    if max(even, odd) > len(data[:200]) / 4 and min(even, odd) == 0:
        return "utf-16-be" if even else "utf-16-le"
    return None


def edited_text(data: bytes) -> str:
    """One of our own files as any editor may have left it. Raises `UnicodeDecodeError`."""
    text = data.decode(marked_encoding(data) or "utf-8")
    return re.sub(r"\r+\n?", "\n", text).lstrip("\ufeff").rstrip("\x1a\x00")


def write_with_folder(path: Path, data: bytes) -> None:
    """As `write_atomically`, into a folder of the program's own that may not exist yet."""
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"The folder {path.parent} cannot be made: {error.strerror}.") from None
    write_atomically(path, data)


def write_atomically(path: AnyPath, data: bytes) -> None:
    """Write a file so that a failure leaves an earlier one whole, and no partial one."""
    target = Path(os.path.realpath(_named(path)))
    scratch = target.parent / f".{uuid.uuid4().hex}.tmp"
    try:
        _check_target(path, target)
        with scratch.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        if target.exists():
            shutil.copymode(target, scratch)
        scratch.replace(target)
    except OSError as error:
        raise InputError(
            f"{Path(path)} cannot be written: {error.strerror}. "
            "Close it in other programs, or choose another folder."
        ) from None
    finally:
        with contextlib.suppress(OSError):
            scratch.unlink(missing_ok=True)


def _named(path: AnyPath) -> Path:
    if not os.fspath(path).strip() or "\0" in os.fspath(path):
        raise InputError(f"{os.fspath(path)!r} is not the name of a file.")
    return Path(path)


def _check_target(path: AnyPath, target: Path) -> None:
    if os.fspath(path).endswith(("/", os.sep)) or (target.exists() and not target.is_file()):
        raise InputError(f"{Path(path)} is not a file. Give the name of a file to write.")
    if not target.parent.is_dir():
        raise InputError(
            f"{Path(path)} cannot be written: its folder does not exist. Choose another."
        )
    # Replacing a file needs leave to write in its folder only, which would ignore this mark.
    if target.exists() and not target.stat().st_mode & 0o222:
        raise InputError(f"{Path(path)} is read-only. Choose another name.")
