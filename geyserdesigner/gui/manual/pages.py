"""The manual's text: its pages, their headings and links, and a search. It knows no widgets.

A place is a path from the top of the source tree, with any heading: `docs/sizing.md#limits`.
"""

import posixpath
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from urllib.parse import unquote

from geyserdesigner.common.resources import resource

INDEX = "docs/README.md"
_LINK = re.compile(r"\[([^\]]*)\]\(([^)\s]+)[^)]*\)")
_CODE = re.compile(r"^ *```.*?^ *```", re.MULTILINE | re.DOTALL)
_HEADING = re.compile(r"^(#{1,6}) +(.+)$", re.MULTILINE)


@dataclass(frozen=True)
class Section:
    place: str
    level: int
    title: str
    text: str


def file_of(place: str) -> Path | None:
    """None unless it is a file that ships with the program."""
    top, *parts = posixpath.normpath(place.partition("#")[0]).split("/")
    packaged = resource("docs")
    docs = packaged if packaged.is_dir() else resource().parent / "docs"
    folder = {"docs": docs, "resources": resource()}.get(top)
    if folder is None or re.search(r"[\\:]", "".join(parts)):
        return None
    return path if (path := folder.joinpath(*parts)).is_file() else None


def text_of(page: str) -> str:
    path = file_of(page)
    return path.read_text(encoding="utf-8") if path else ""


def is_outside(link: str) -> bool:
    """
    >>> is_outside("https://toml.io"), is_outside("//host/share"), is_outside("money.md#energy")
    (True, True, False)
    """
    return bool(re.match(r"[a-z][a-z\d+.-]*:|[/\\]", link, re.IGNORECASE))


def resolved(link: str, page: str) -> str:
    """
    >>> resolved("../resources/a.md#b", "docs/money.md"), resolved("#energy", "docs/money.md")
    ('resources/a.md#b', 'docs/money.md#energy')
    """
    name, mark, heading = unquote(link).partition("#")
    target = posixpath.normpath(posixpath.join(posixpath.dirname(page), name)) if name else page
    return target + mark + heading


def links_in(text: str) -> list[str]:
    return [match[2] for match in _LINK.finditer(_CODE.sub("", text))]


def anchors(titles: Iterable[str]) -> Iterator[str]:
    """The names that GitHub gives to headings, so that one link serves both places.

    >>> list(anchors(["The paper's D, G", "Limits", "Limits"]))
    ['the-papers-d-g', 'limits', 'limits-1']
    """
    seen: Counter[str] = Counter()
    for title in titles:
        name = re.sub(r"[^\w\- ]", "", title.strip().lower()).replace(" ", "-")
        yield f"{name}-{seen[name]}" if seen[name] else name
        seen[name] += 1


def sections_in(text: str, page: str) -> list[Section]:
    # Indented, so that a comment in an example is not taken for a heading.
    parts = _HEADING.split(_CODE.sub(lambda code: code[0].replace("\n", "\n "), text))
    titles = [_plain(title) for title in parts[2::3]]
    rows = zip(anchors(titles), parts[1::3], titles, parts[3::3], strict=True)
    return [
        Section(f"{page}#{anchor}", len(marks), title, _plain(body))
        for anchor, marks, title, body in rows
    ]


@cache
def contents() -> dict[str, list[Section]]:
    """Every page: the index, those that it lists in its order, then any others."""
    index = file_of(INDEX)
    every = sorted(f"docs/{path.name}" for path in index.parent.glob("*.md")) if index else []
    listed = (resolved(link, INDEX).partition("#")[0] for link in links_in(text_of(INDEX)))
    pages = dict.fromkeys(page for page in (INDEX, *listed, *every) if page in every)
    return {page: sections for page in pages if (sections := sections_in(text_of(page), page))}


def search(query: str) -> list[Section]:
    """The sections that hold every word: those with one in the heading first."""
    words = query.casefold().split()

    def rank(section: Section) -> tuple[int, int]:
        title, text = section.title.casefold(), section.text.casefold()
        return sum(word in title for word in words), sum(map(text.count, words))

    found = [
        section
        for sections in contents().values()
        for section in sections
        if all(word in f"{section.title} {section.text}".casefold() for word in words)
    ]
    return sorted(found, key=rank, reverse=True)


def _plain(markdown: str) -> str:
    return " ".join(re.sub(r"[`*]", "", _LINK.sub(r"\1", markdown)).split())
