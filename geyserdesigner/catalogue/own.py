"""The user's own collectors and tanks, kept in one TOML file.

Every change reads the file first, so two windows do not undo each other, and a file that cannot be
read is never written over.
"""

import os
import tomllib
import unicodedata
from collections.abc import Iterable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

import tomli_w

from geyserdesigner.catalogue.entry import COLLECTOR, TANK, Entry, inputs_set_by
from geyserdesigner.catalogue.figures import figures_of
from geyserdesigner.common.errors import InputError
from geyserdesigner.common.files import edited_text, read_bytes, write_with_folder
from geyserdesigner.common.folders import data_folder
from geyserdesigner.design.coating import Coating
from geyserdesigner.design.kinds import Text, quoted, suggestion
from geyserdesigner.design.stored_coating import coating_lines

FORMAT = 1
NAME_LIMIT = 150
ENTRY_LIMIT = 5000
_SIZE_LIMIT_MB = 20
_WORDS = Text(1000)


def catalogue_path() -> Path:
    return data_folder() / "catalogue.toml"


def load_own() -> list[Entry]:
    path = catalogue_path()
    if not os.path.lexists(path):
        return []
    try:
        return _entries(_document(read_bytes(path, _SIZE_LIMIT_MB)))
    except InputError as error:
        raise InputError(
            f"Your catalogue cannot be read, and has been left as it is. {error} The file is {path}"
        ) from None


def save_own(entries: Iterable[Entry]) -> None:
    """Add entries. Each takes the place of any of the same kind and name."""
    new = [replace(entry, name=tidy_name(entry.name)) for entry in entries]
    for entry in new:
        figures_of(entry)
    _write(list({identity(entry): entry for entry in (*load_own(), *new)}.values()))


def delete_own(entries: Iterable[Entry]) -> None:
    unwanted = set(map(identity, entries))
    _write([entry for entry in load_own() if identity(entry) not in unwanted])


def identity(entry: Entry) -> tuple[str, str]:
    return entry.what, one_line(entry.name).casefold()


def one_line(text: str) -> str:
    return unicodedata.normalize("NFC", " ".join(text.split()))


def tidy_name(name: object) -> str:
    tidy = Text(NAME_LIMIT).check(one_line(name) if isinstance(name, str) else name)
    if not tidy:
        raise InputError("It has no name. Give it one.")
    return tidy


def _document(data: bytes) -> dict[str, Any]:
    try:
        document = tomllib.loads(edited_text(data))
    except UnicodeDecodeError:
        raise InputError("It is not UTF-8 text. Save it as UTF-8, or move it away.") from None
    except (ValueError, RecursionError) as error:
        raise InputError(f"{str(error)[:200]}. Correct it, or move it away.") from None
    number = document.pop("format", None)
    if type(number) is int and number > FORMAT:
        raise InputError(
            f"It is in format {number}, from a newer Geyser Designer. Update this one."
        )
    if isinstance(number, bool) or number not in (FORMAT, str(FORMAT)):
        raise InputError(f"It does not start with format = {FORMAT}. Correct it, or move it away.")
    return document


def _entries(document: dict[str, Any]) -> list[Entry]:
    entries: dict[tuple[str, str], Entry] = {}
    for what, tables in document.items():
        if what not in (COLLECTOR, TANK) or not isinstance(tables, list):
            raise InputError(f"{quoted(what)} is neither a [[collector]] nor a [[tank]].")
        for number, table in enumerate(tables, start=1):
            try:
                entry = _entry(what, table)
                if entries.setdefault(identity(entry), entry) is not entry:
                    raise InputError(f"An earlier one is also named {quoted(entry.name)}.")
            except InputError as error:
                raise InputError(f"{what.capitalize()} {number}: {error}") from None
    return list(entries.values())


def _entry(what: str, table: object) -> Entry:
    if not isinstance(table, dict):
        raise InputError(f"Start it with [[{what}]].")
    name, description = tidy_name(table.pop("name", "")), table.pop("description", "")
    queries, values = table.pop("queries", []), table.pop("values", {})
    if table or not isinstance(queries, list) or not isinstance(values, dict):
        raise InputError("It may hold only a name, a description, a list of queries and values.")
    known = {one.key: one for one in inputs_set_by(what)}
    given = {}
    for section, settings in values.items():
        for key, value in _dotted(section, settings).items():
            if key not in known:
                raise InputError(f"{quoted(key)} is not part of a {what}.{suggestion(key, known)}")
            given[key] = known[key].check(value)
    return Entry(what, name, _WORDS.check(description), given, tuple(map(_WORDS.check, queries)))


def _dotted(section: str, settings: object) -> dict[str, Any]:
    if isinstance(settings, dict) and "." not in section:
        return {f"{section}.{name}": value for name, value in settings.items()}
    return {section: settings}


def _as_table(values: Mapping[str, Any]) -> dict[str, Any]:
    return {
        key: tomllib.loads("\n".join(coating_lines(value))) if isinstance(value, Coating) else value
        for key, value in values.items()
        if value is not None
    }


def _write(entries: list[Entry]) -> None:
    if len(entries) > ENTRY_LIMIT:
        raise InputError(f"The catalogue holds up to {ENTRY_LIMIT:,} entries. Delete some first.")
    document: dict[str, Any] = {"format": FORMAT}
    for entry in entries:
        table = {"name": entry.name, "description": entry.description, "queries": entry.queries}
        table = {key: text for key, text in table.items() if text}
        document.setdefault(entry.what, []).append({**table, "values": _as_table(entry.given)})
    write_with_folder(catalogue_path(), tomli_w.dumps(document).encode())
