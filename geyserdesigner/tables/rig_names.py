"""What a column of a test rig's log holds, judged from its header."""

import re
from dataclasses import dataclass

from geyserdesigner.tables import rig_units
from geyserdesigner.tables.cells import words
from geyserdesigner.tables.headers import Column


def _pattern(whole: str, parts: str = "") -> re.Pattern[str]:
    """Matches a word that is one of `whole`, or has one of `parts` in it."""
    inside = [f".*{part}.*" for part in words(parts).split()]
    return re.compile("|".join([*words(whole).split(), *inside]))


_ROLES = {
    "shade": _pattern("", "shadow shade verschatt ombrage sombra exclude"),
    "sun": _pattern(
        "g gt gi i it ig gg sun sr gti poa ghi rad",
        "irrad radia insolation pyrano strahlung ensoleill eclairement rayonnement irraggia "
        "straling 辐照 辐射 日射 радиац излучен",
    ),
    "air": _pattern(
        "ta air tair amb tamb aire ar aria ext text env outside outdoor",
        "ambian ambien umgebung aussen luft exter buiten omgeving 环境 气温 気温 воздух",
    ),
    "inlet": _pattern(
        "in tin ti tfi ein tein rl trl cold",
        "inlet input eintritt einlass rucklauf ruecklauf return entree retour entrada retorno "
        "ingresso ritorno inlaat 进口 入口 进水 вход",
    ),
    "outlet": _pattern(
        "out tout tfo aus taus vl tvl hot exit ida supply",
        "outlet output austritt auslass vorlauf sortie depart salida saida uscita mandata "
        "uitlaat aanvoer 出口 出水 выход",
    ),
    "flow": _pattern(
        "m mdot vdot vf mf mfr",
        "flow durchfluss volumenstrom massenstrom debit debiet caudal flujo vazao portata "
        "流量 расход",
    ),
}
_TEMPERATURE = _pattern("t te", "temp 温度")
_FILLER = _pattern(
    "of de di del du la the rate mass water fluid avg mean", "collector kollektor capteur"
)
# Other parts of the plant, and other quantities, that share a word with what is wanted.
_ELSEWHERE = _pattern(
    "rh dew delta diff dt std sd set dni dhi bti dti beam direct direkt power heat cell module",
    "tank speicher ballon deposito boiler room raum humid feucht press druck wind diffus "
    "leistung energ effici setpoint",
)
_ON_THE_PLANE = _pattern("gt it gti poa", "plane tilt inclin geneigt ebene")
_LEVEL = _pattern("ghi", "horizont orizzont 水平")
_UNITS = {"sun": rig_units.SUN_W_M2, "flow": rig_units.FLOWS, "shade": ()}


@dataclass(frozen=True)
class Guess:
    """A column's `role`, if one is clear, and the `label` that tells it from others of that role.

    `rank` is 1 for sun on the collector's plane, −1 for sun on level ground, and otherwise 0.
    """

    column: Column
    role: str | None
    unit: str | None
    label: str = ""
    rank: int = 0

    def could_be(self, role: str) -> bool:
        """Whether its unit allows that role."""
        return self.unit is None or self.unit in _UNITS.get(role, rig_units.TEMPERATURES)


def guess(column: Column) -> Guess:
    """
    >>> found = guess(Column(3, "T_out plain (°F)", "T_out plain", "°F"))
    >>> found.role, found.unit, found.label
    ('outlet', 'F', 'plain')
    """
    name, unit = rig_units.name_and_unit(column)
    name = re.findall(r"\d+|[^\d ]+", " ".join(name))
    name = _with_subscript_spelled(name)
    role = None if _has(_ELSEWHERE, name) else _role(name, Guess(column, None, unit))
    if role is None:
        return Guess(column, None, unit)
    known = (_ROLES[role], _ROLES["flow"], _TEMPERATURE, _FILLER)
    label = " ".join(word for word in name if not any(p.fullmatch(word) for p in known))
    rank = _has(_ON_THE_PLANE, name) - _has(_LEVEL, name) if role == "sun" else 0
    return Guess(column, role, unit, label, rank)


def _with_subscript_spelled(name: list[str]) -> list[str]:
    """T_i, T_o, To and T_a are letters that mean other things elsewhere in a name."""
    spelled = {"i": "in", "o": "out", "a": "air"}
    if name[:1] == ["to"]:
        return ["out", *name[1:]]
    named = any(_has(_ROLES[role], name) for role in ("inlet", "outlet", "air"))
    if len(name) > 1 and name[0] == "t" and name[1] in spelled and not named:
        return [spelled[name[1]], *name[2:]]
    return name


def _role(name: list[str], bare: Guess) -> str | None:
    if bare.unit in rig_units.FLOWS:
        return "flow"
    if bare.unit in rig_units.SUN_W_M2:
        return "sun"
    roles = [role for role in _ROLES if _has(_ROLES[role], name) and bare.could_be(role)]
    if bare.unit in rig_units.TEMPERATURES or _has(_TEMPERATURE, name):
        roles = [role for role in roles if role not in _UNITS or name == ["g", "t"]]
        # A plumber's "flow" is the hot pipe.
        return roles[0] if roles else "outlet" if "flow" in name else None
    return "flow" if "flow" in roles else roles[0] if roles else None


def _has(pattern: re.Pattern[str], name: list[str]) -> bool:
    return any(map(pattern.fullmatch, name))
