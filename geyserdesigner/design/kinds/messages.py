"""Parts of the messages about a wrong value."""

import difflib
from collections.abc import Iterable


def quoted(value: object) -> str:
    """A user's value as it appears in a message, cut short if it is long."""
    try:
        text = str(value).lower() if isinstance(value, bool) else str(value)
    except ValueError:  # Python will not spell out an integer of thousands of digits
        return "A very long number"
    text = text if len(text) <= 40 else text[:39] + "…"
    return f'"{text}"' if isinstance(value, str) else text


def suggestion(word: str, known: Iterable[str]) -> str:
    """A sentence that offers the nearest known word, or nothing if none is near."""
    near = difflib.get_close_matches(word.lower(), list(known), n=1, cutoff=0.5)
    return f' Did you mean "{near[0]}"?' if near else ""
