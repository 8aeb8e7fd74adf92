"""The installer's name, contact details and logo, remembered in the user's data folder."""

import base64
import os
import tomllib
from dataclasses import dataclass
from pathlib import Path

import tomli_w

from geyserdesigner.common.errors import InputError
from geyserdesigner.common.files import edited_text, read_bytes, write_with_folder
from geyserdesigner.common.folders import data_folder
from geyserdesigner.design.kinds import Text

_LIMIT_MB = 5


@dataclass(frozen=True)
class Installer:
    """`contact` may have several lines. `logo` is a PNG, or empty."""

    name: str = ""
    contact: str = ""
    logo: bytes = b""

    def __post_init__(self) -> None:
        for what, text in (("name", self.name), ("contact details", self.contact)):
            try:
                Text().check(text)
            except InputError as error:
                raise InputError(f"The installer's {what}: {error}") from None


def installer_path() -> Path:
    return data_folder() / "installer.toml"


def remembered() -> Installer:
    """Blank if none has been saved. Raises `InputError` if the file is damaged."""
    path = installer_path()
    if not os.path.lexists(path):
        return Installer()
    data = read_bytes(path, _LIMIT_MB)
    try:
        table = tomllib.loads(edited_text(data))
        logo = base64.b64decode(table.get("logo_png", ""), validate=True)
        return Installer(table.get("name", ""), table.get("contact", ""), logo)
    except (ValueError, TypeError, RecursionError) as error:
        raise InputError(
            f"The installer's details in {path} cannot be read ({error}). "
            "Enter them again, or delete that file."
        ) from None


def remember(installer: Installer) -> None:
    table = {"name": installer.name, "contact": installer.contact}
    table["logo_png"] = base64.b64encode(installer.logo).decode()
    write_with_folder(installer_path(), tomli_w.dumps(table).encode())
