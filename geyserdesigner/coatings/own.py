"""The user's own library of coatings: one TOML file in their data folder."""

import os
import tomllib
from pathlib import Path
from typing import Any

from geyserdesigner.coatings.library import LIBRARY, find_coating, same_name, values_for
from geyserdesigner.common.errors import InputError
from geyserdesigner.common.files import edited_text, read_bytes, write_with_folder
from geyserdesigner.common.folders import data_folder
from geyserdesigner.common.notices import Notice
from geyserdesigner.design.coating import Coating
from geyserdesigner.design.kinds import quoted
from geyserdesigner.design.stored_coating import coating_from_table, coating_lines

FORMAT = 1
SIZE_LIMIT_MB = 50


def library_path() -> Path:
    return data_folder() / "coatings.toml"


def all_coatings() -> tuple[tuple[Coating, ...], tuple[Notice, ...]]:
    """The built-in coatings, then the user's. A fault in their file becomes a warning."""
    try:
        return LIBRARY + own_coatings(), ()
    except InputError as error:
        return LIBRARY, (Notice("library_unreadable", str(error)),)


def values_for_name(name: str, carried: Coating | None = None) -> dict[str, Any]:
    """What gives a design the coating of that name: the one it carries, or else a library's.

    Raises `InputError` if there is none.
    """
    if carried is not None and same_name(carried.name, name):
        return values_for(carried)
    if any(same_name(known.name, name) for known in LIBRARY):
        return {"coating.name": name}
    return values_for(find_coating(name, LIBRARY + own_coatings()))


def own_coatings() -> tuple[Coating, ...]:
    """Raises `InputError` if the file is broken or newer than the program."""
    path = library_path()
    if not os.path.lexists(path):
        return ()
    data = read_bytes(path, SIZE_LIMIT_MB)
    try:
        document = tomllib.loads(edited_text(data))
        _check_format(document.pop("format", FORMAT))
        return _coatings_in(document)
    except (ValueError, RecursionError) as error:
        raise InputError(
            f"Your library of coatings, {path}, cannot be read: {str(error).rstrip('.')}. "
            "It has been left as it is. Mend it, or move it away to start a new one."
        ) from None


def _check_format(number: object) -> None:
    if type(number) is int and number > FORMAT:
        raise InputError(f"it is in format {number}, and needs a newer Geyser Designer")
    if type(number) is not int or number != FORMAT:
        raise InputError(f"{quoted(number)} is not a known format")


def _coatings_in(document: dict[str, object]) -> tuple[Coating, ...]:
    tables = document.pop("coating", [])
    if document or not isinstance(tables, list) or not all(isinstance(t, dict) for t in tables):
        raise InputError("each coating must be a table headed [[coating]]")
    coatings = []
    for number, table in enumerate(tables, start=1):
        try:
            coatings.append(coating_from_table(table))
        except InputError as error:
            raise InputError(f"coating {number}: {error}") from None
    return tuple(coatings)


def add_coating(coating: Coating, *, replacing: bool = False) -> None:
    """Add to the user's library. One of the same name is kept unless `replacing` is true."""
    if any(same_name(coating.name, known.name) for known in LIBRARY):
        raise InputError(f"{quoted(coating.name)} is a built-in coating. Choose another name.")
    own = own_coatings()
    others = [known for known in own if not same_name(known.name, coating.name)]
    if len(others) < len(own) and not replacing:
        raise InputError(
            f"Your library already has {quoted(coating.name)}. Choose another name, or replace it."
        )
    _write([*others, coating])


def remove_coating(name: str) -> None:
    """Designs that use it are not affected, since each carries its own copy."""
    own = own_coatings()
    others = [known for known in own if not same_name(known.name, name)]
    if len(others) == len(own):
        raise InputError(f"{quoted(name)} is not one of your own coatings.")
    _write(others)


def _write(coatings: list[Coating]) -> None:
    lines = [f"format = {FORMAT}"]
    for coating in coatings:
        lines += ["", "[[coating]]", *coating_lines(coating)]
    data, path = "\n".join([*lines, ""]).encode(), library_path()
    if len(data) > SIZE_LIMIT_MB * 1_000_000:
        raise InputError(f"Your library would pass {SIZE_LIMIT_MB} MB. Remove a coating first.")
    write_with_folder(path, data)
