"""The `.geyser` file: TOML, with a format number."""

import re
import tomllib
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from geyserdesigner.common.errors import InputError
from geyserdesigner.common.files import AnyPath, edited_text, read_bytes, write_atomically
from geyserdesigner.design import stored_coating, stored_weather
from geyserdesigner.design.inputs import Input, invalid
from geyserdesigner.design.kinds import quoted, suggestion
from geyserdesigner.design.model import SECTION_TITLES, Design, inputs_of, layered
from geyserdesigner.design.toml_text import toml_value

FORMAT = 1
SUFFIX = ".geyser"
SIZE_LIMIT_MB = 20


def load_design(path: AnyPath) -> Design:
    """Open a design file. Raises `InputError`, naming the line or key, if it is not valid."""
    return load_changed(path, {})


def load_changed(path: AnyPath, changes: Mapping[str, Any]) -> Design:
    """Open a design with some values changed, which may put right what is wrong in the file."""
    name = Path(path).name
    text = _decode(read_bytes(path, SIZE_LIMIT_MB), name)
    try:
        document = tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        raise _syntax_error(error, text, name) from None
    if not document:
        raise InputError(f"{name} is empty, so it holds no design.")
    try:
        _check_format(document.pop("format", FORMAT))
        kept = {key: value for key, value in _values(document).items() if key not in changes}
        return layered(kept, changes)
    except InputError as error:
        if error.key in changes:
            raise
        line = _line_of(error.key, text)
        raise InputError(f"{name}{f', line {line}' if line else ''}: {error}", error.key) from None


def save_design(design: Design, path: AnyPath) -> None:
    """Write a design, whole. If that fails, an earlier file at the path is left as it was."""
    lines = [f"format = {FORMAT}", *_assignments(design, "")]
    for section in SECTION_TITLES:
        if assignments := _assignments(design, section):
            lines += ["", f"[{section}]", *assignments]
    if (coating := design.coating.stored) is not None:
        lines += ["", f"[{stored_coating.KEY}]", *stored_coating.coating_lines(coating)]
    if design.climate.weather is not None:
        lines += stored_weather.weather_lines(design.climate.weather)
    write_atomically(path, "\n".join([*lines, ""]).encode())


def _assignments(design: Design, section: str) -> list[str]:
    return [
        f"{declared.name} = {toml_value(design.value(declared.key))}"
        for declared in inputs_of(section)
        if _is_written(declared, design)
    ]


def _is_written(declared: Input, design: Design) -> bool:
    """Defaults that bear on the design are written too, so that it outlives a change to them."""
    value = design.value(declared.key)
    if value is None or declared.key in (stored_coating.KEY, stored_weather.KEY):
        return False
    return declared.applies(design) or value != declared.default


def _decode(data: bytes, name: str) -> str:
    try:
        return edited_text(data)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise InputError(
            f"{name}, line {line}: this is not UTF-8 text. If it is a design, save it as UTF-8."
        ) from None


def _syntax_error(error: Exception, text: str, name: str) -> InputError:
    lines = text.rstrip("\n").split("\n")
    found = re.search(r"at line (\d+)", str(error))
    number = min(int(found[1]), len(lines)) if found else len(lines)
    line = lines[number - 1].strip()
    cause = re.sub(r"\s*\(at .*\)$", "", str(error)).lower()[:80]
    if re.search(r"=\s*-?\d+,\d+\s*(#|$)", line):
        cause = "write the number with a decimal point and no commas"
    elif re.search("[\u00a0\u2000-\u200b\u202f\u3000]", lines[number - 1]):
        cause = "it holds a special space, as text copied from a page may. Type the line again"
    elif re.search("[“”‘’]", line):
        cause = 'use straight quotes, as in "text"'
    elif re.search(r"=\s*[^\W\d]", line) and "invalid value" in cause:
        cause = "put text in quotes, and write true and false in lower case"
    return InputError(f"{name}, line {number}: cannot read {quoted(line)}: {cause}.")


def _check_format(number: object) -> None:
    if type(number) is int and number > FORMAT:
        raise invalid(
            "format",
            f"The file is in format {number}, from a newer Geyser Designer. "
            f"This one reads format {FORMAT}. Update the program to open it.",
        )
    if isinstance(number, bool) or number not in (FORMAT, str(FORMAT)):
        raise invalid("format", f"{quoted(number)} is not a known format. Write format = {FORMAT}.")


def _values(document: dict[str, Any]) -> dict[str, Any]:
    values: dict[str, Any] = {}
    for key, value in _dotted(document):
        if key in values:
            raise invalid(key, "It is given twice. Remove one.")
        values[key] = value
    return values


def _dotted(document: dict[str, Any]) -> Iterator[tuple[str, Any]]:
    for section, table in document.items():
        if not isinstance(table, dict):
            if section in SECTION_TITLES:
                raise InputError(f'"{section}" is a section. Write it as [{section}].', section)
            yield section, table
            continue
        if section not in SECTION_TITLES:
            hint = suggestion(section, SECTION_TITLES)
            raise InputError(f"{quoted(section)} is not a section.{hint}", section)
        for name, value in table.items():
            key = f"{section}.{name}"
            is_weather = key == stored_weather.KEY and isinstance(value, dict)
            yield key, stored_weather.weather_from_table(value) if is_weather else value


def _line_of(key: str | None, text: str) -> int | None:
    prefix = ""
    for number, line in enumerate(text.split("\n"), start=1):
        if header := re.match(r"\s*\[\[?\s*([A-Za-z_][\w.-]*)\s*\]", line):
            prefix = header[1] + "."
            if header[1] == key:
                return number
        elif (entry := re.match(r'\s*"?([\w.-]+)"?\s*=', line)) and prefix + entry[1] == key:
            return number
    return None
