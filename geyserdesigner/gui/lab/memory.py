"""What was typed on the pages, kept between starts. Whatever is not sound is passed over."""

import json
from collections.abc import Mapping
from contextlib import suppress
from typing import Any, Protocol

from geyserdesigner.common.errors import InputError
from geyserdesigner.common.files import read_bytes, write_atomically
from geyserdesigner.common.folders import data_folder

_SIZE_LIMIT_MB = 20
# How JSON of the wrong shape shows itself.
_UNSOUND = (InputError, ValueError, TypeError, LookupError, OverflowError, RecursionError)


class Kept(Protocol):
    def recall(self) -> object:
        """Metric values for JSON. None, or an `InputError`, where there is nothing to keep."""

    def restore(self, stored: Any) -> None:
        """`stored` may be anything. Check all of it before changing anything."""


class Memory:
    """One file in the user's data folder, with a section for each page."""

    def __init__(self) -> None:
        self._path = data_folder() / "coatings-pages.json"
        self._sections: dict[str, Any] = {}
        with suppress(*_UNSOUND):
            self._sections = dict(json.loads(read_bytes(self._path, _SIZE_LIMIT_MB)))
        self._inputs: dict[str, Mapping[str, Kept]] = {}

    def watch(self, section: str, inputs: Mapping[str, Kept]) -> None:
        """Give the inputs what they held, in their order, and keep them from now on."""
        self._inputs[section] = inputs
        for name, each in inputs.items():
            with suppress(*_UNSOUND):
                each.restore(self._sections[section][name])

    def save(self) -> None:
        """A page that was not opened keeps what it had. A full disk must not stop the closing."""
        sections = self._sections | {name: _held(each) for name, each in self._inputs.items()}
        if sections != self._sections:
            with suppress(InputError, OSError):
                self._path.parent.mkdir(parents=True, exist_ok=True)
                write_atomically(self._path, json.dumps(sections).encode())
                self._sections = sections


def _held(inputs: Mapping[str, Kept]) -> dict[str, object]:
    held = {}
    for name, each in inputs.items():
        with suppress(InputError):
            held[name] = each.recall()
    return {name: value for name, value in held.items() if value is not None}
