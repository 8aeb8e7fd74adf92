"""One sample's readings as a file gives them, and what its labels say they are."""

import re
from dataclasses import dataclass, field

from geyserdesigner.common.year import Floats
from geyserdesigner.tables.cells import tidy, words
from geyserdesigner.tables.questions import AmbiguousInput, Choice, Preview, Question

# The first match wins, so a label such as "log(1/R)" is never taken for reflectance.
_QUANTITIES = {
    "Kubelka-Munk": r"kubelka|\bk m\b|\bkm\b|\bf r\b",
    "absorbance": r"\blog(10)?\b|absorban|absorpt?ion|absorcion|extin[ck]tion|optical density",
    "transmittance": r"trans?mi[st]",
    "absorptance": r"absorpt(ance|ivity)|absorptionsgrad|emittance|emissiv|emissionsgrad",
    "reflectance": r"\brefl|albedo|remission",
    "raw signal": r"counts|intensity|single beam|\benergy|\bdark\b|interferogram",
}
_SYMBOLS = {
    "absorbance": ("a", "abs", "od", "au"),
    "transmittance": ("t", "tt", "tr", "trans"),
    "reflectance": ("r", "rho", "ρ"),
}
_UNIT_FORMS = (r"%\s?([^\W\d_]+)\b", r"(?<![^\W_])([^\W\d_]+)%")
_X_UNITS = {
    "cm-1": r"wave ?(num|n[or]\b)|wellenzahl|\b1 cm\b|\bcm 1\b|\bper cm\b",
    "nm": r"\bnm\b|nano ?met",
    "um": r"\b[uμ]m\b|micro ?met|micron|mikromet",
    "ev": r"\bev\b",
    "angstrom": r"angstro",
}
_WAVELENGTH = re.compile(
    r"wave ?len|wellenlange|longueur|longitud de|lunghezza|comprimento|golflengte|波长|波長"
    r"|\b(wave|wvl|wl|wav|lambda|λ)\b"
)


@dataclass(frozen=True, eq=False, kw_only=True)
class Scan:
    """Readings in the file's own units and order, without the blank ones.

    `name` tells it from the file's other samples, and the labels are the file's words for x and y.
    """

    file: str
    name: str
    x: Floats = field(repr=False)
    y: Floats = field(repr=False)
    x_label: str
    y_label: str
    preview: Preview = field(default=(), repr=False)

    @property
    def quantity(self) -> str | None:
        return quantity_in(self.y_label)

    def ask(self, cause: str, option: str, prompt: str, labels: dict[str, str]) -> AmbiguousInput:
        """The error to raise for a question. `cause` goes on from the file's name."""
        choices = tuple(Choice(*answer) for answer in labels.items())
        question = Question(option, prompt, choices, self.preview)
        return AmbiguousInput(f"{self.file} {cause}.", question)


def scan_named(scans: list[Scan], wanted: str) -> Scan | None:
    """By its exact name, or else its name in any case, or else its number from 1."""
    by_key = {str(number): scan for number, scan in enumerate(scans, start=1)}
    by_key |= {scan.name.casefold(): scan for scan in scans} | {scan.name: scan for scan in scans}
    return by_key.get(wanted) or by_key.get(wanted.strip().casefold())


def quantity_in(label: str) -> str | None:
    """What a label says was measured, if it does.

    >>> [quantity_in(label) for label in ("%R", "T%", "Abs.", "Sample A", "Transmission (%)")]
    ['reflectance', 'transmittance', 'absorbance', None, 'transmittance']
    """
    text = re.sub(r"anti ?refl\w*", "", words(label).replace("absorptionsgrad", "absorptance"))
    if text == "1 r":
        return "absorptance"
    named = next((name for name, pattern in _QUANTITIES.items() if re.search(pattern, text)), None)
    if named not in ("reflectance", None):
        return named
    # In "Reflector film, %T" the unit says more than the name. A bare letter counts only when it
    # is the whole label or its unit, not when it ends a sample's name.
    units = [found[1] for form in _UNIT_FORMS if (found := re.search(form, tidy(label)))]
    bracketed = re.findall(r"[(\[](\w+)\.?[)\]]", label)
    whole = re.sub(
        r" (percent|pct|fraction|total|diffuse|specular|a u)\b|(?<=[rts]) ?\d+$", "", text
    )
    return _lettered(units) or named or _lettered([*bracketed, whole])


def _lettered(symbols: list[str]) -> str | None:
    return next((n for s in symbols for n, known in _SYMBOLS.items() if s.lower() in known), None)


def scale_in(label: str) -> str | None:
    if "%" in tidy(label) or re.search(r"per ?cent|\bpct\b|prozent", words(label)):
        return "percent"
    return "fraction" if re.search(r"fraction|[(\[](-|0-1)[)\]]", tidy(label).lower()) else None


def x_unit_in(label: str) -> str | None:
    """The unit of wavelength that a label names, if it does.

    >>> [x_unit_in(label) for label in ("Wavelength nm.", "λ/µm", "1/CM", "Wavelength")]
    ['nm', 'um', 'cm-1', None]
    """
    text = words(label.replace("Å", " angstrom ").replace("\u212b", " angstrom "))
    return next((unit for unit, pattern in _X_UNITS.items() if re.search(pattern, text)), None)


def says_wavelength(label: str) -> bool:
    return bool(_WAVELENGTH.search(words(label)))
