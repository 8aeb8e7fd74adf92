"""A material or a stack as plain values for JSON, and back again with every value checked."""

from typing import Any

import numpy as np

from geyserdesigner.coatings.materials import COMMON, Material, find_material
from geyserdesigner.coatings.stack import Film, Stack
from geyserdesigner.common.errors import InputError

FROM_TABLE = "The table in"
_LARGEST = 2000.0


def is_from_table(material: Material) -> bool:
    return material.source.startswith(FROM_TABLE)


def stored_material(material: str | Material | None) -> object:
    """Its name if the database has it, or else the user's whole table."""
    if not isinstance(material, Material):
        return material
    if not is_from_table(material):
        return material.name
    rows = [material.wavelength_um, material.index.real, material.index.imag]
    return {"name": material.name, "source": material.source, "rows": np.array(rows).tolist()}


def material_of(stored: Any) -> str | Material:
    """Raises `InputError`, or the error that a value of the wrong shape gives."""
    if isinstance(stored, str):
        return stored if stored in COMMON else find_material(stored)
    um, n, k = rows = np.array(stored["rows"], dtype=float).reshape(3, -1)
    sound = len(um) > 1 and (rows <= _LARGEST).all() and (rows[:2] > 0).all() and (k >= 0).all()
    material = Material(str(stored["name"])[:255], str(stored["source"]), um, n + 1j * k)
    if not (sound and (np.diff(um) > 0).all() and is_from_table(material)):
        raise InputError("The stored table of n and k is not sound.")
    return material


def stored_stack(stack: Stack) -> object:
    """Each material is given once, and is then named by its place."""
    used = (part for film in stack.films for part in (film.material, film.filler))
    materials = list(dict.fromkeys([stack.base, *used]))
    films = [
        [materials.index(f.material), f.thickness_nm, materials.index(f.filler), f.filler_share]
        for f in stack.films
    ]
    return {"materials": list(map(stored_material, materials)), "films": films}


def stack_of(stored: Any) -> Stack:
    """Raises as `material_of` does."""
    known = {at: material_of(one) for at, one in enumerate(stored["materials"]) if one is not None}
    films = (
        Film(known[material], thickness_nm, known.get(filler), share)
        for material, thickness_nm, filler, share in stored["films"]
    )
    return Stack(known[0], tuple(films))
