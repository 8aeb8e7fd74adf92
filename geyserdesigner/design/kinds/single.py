"""Kinds that hold one value."""

import math
import numbers
import re
from collections.abc import Mapping
from dataclasses import dataclass

from geyserdesigner.common.errors import InputError
from geyserdesigner.common.units import UsUnit, substitute, us_unit
from geyserdesigner.common.units_typed import UsText, field_text
from geyserdesigner.design.kinds.messages import quoted, suggestion
from geyserdesigner.design.weather import Weather

_NUMBER = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?", re.IGNORECASE)
_THOUSANDS_OR_DECIMAL = re.compile(r"[+-]?[1-9]\d{0,2},\d{3}")


@dataclass(frozen=True)
class Number:
    low: float
    high: float
    unit: str = ""
    whole: bool = False

    def check(self, value: object) -> float:
        if isinstance(value, UsText) and (other := us_unit(self.unit)):
            metric = float(f"{other.metric(self._in(other).check(str(value))):.10g}")
            # The ends of the range are rounded where they are shown.
            return float(min(max(metric, self.low), self.high))
        number = self._read(value) if isinstance(value, str) else value
        if isinstance(number, bool) or not isinstance(number, numbers.Real):
            raise InputError(f"{quoted(value)} is not a number. Give one from {self.range}.")
        if number < self.low or not number <= self.high:
            raise InputError(f"{quoted(number)} is out of range. Use {self.range}.")
        if self.whole and number != math.floor(number):
            raise InputError(f"{quoted(number)} is not a whole number.")
        return int(float(number)) if self.whole else float(number) + 0.0

    @property
    def shown(self) -> "Number":
        """The same range in the chosen units."""
        return self._in(other) if (other := substitute(self.unit)) else self

    def _in(self, other: UsUnit) -> "Number":
        low, high = (float(field_text(end, other)) for end in (self.low, self.high))
        return Number(low, high, other.name)

    def _read(self, text: str) -> float | None:
        digits = text.strip().removesuffix(self.unit).strip().replace("−", "-")
        if _THOUSANDS_OR_DECIMAL.fullmatch(digits):
            raise InputError(
                f"{quoted(text)} could be {digits.replace(',', '')} or "
                f"{digits.replace(',', '.')}. Write the one you mean."
            )
        if not _NUMBER.fullmatch(digits):
            return None
        number = float(digits.replace(",", "."))
        return int(number) if number.is_integer() and abs(number) < 1e15 else number

    def show(self, value: float) -> str:
        return f"{value:.10g}"

    @property
    def range(self) -> str:
        return f"{self.low:.10g} to {self.high:.10g} {self.unit}".strip()


@dataclass(frozen=True)
class Choice:
    """One of `options`, which maps each stored word to its label."""

    options: Mapping[str, str]

    def check(self, value: object) -> str:
        word = re.sub(r"[\s_]+", "-", str(value).strip().lower())
        if word not in self.options:
            raise InputError(
                f"{quoted(value)} is not one of {self.range}.{suggestion(word, self.options)}"
            )
        return word

    def show(self, value: str) -> str:
        return value

    @property
    def range(self) -> str:
        return ", ".join(self.options)


@dataclass(frozen=True)
class Flag:
    range = "true or false"

    def check(self, value: object) -> bool:
        word = str(value).strip().lower()
        if word not in ("true", "false", "yes", "no"):
            raise InputError(f"{quoted(value)} is neither true nor false.")
        return word in ("true", "yes")

    def show(self, value: bool) -> str:
        return str(value).lower()


@dataclass(frozen=True)
class Text:
    longest: int = 500

    def check(self, value: object) -> str:
        if not isinstance(value, str):
            raise InputError(f"{quoted(value)} is not text. Put it in quotes.")
        if len(value) > self.longest:
            raise InputError(f"The text has {len(value):,} characters. Use {self.range}.")
        if re.search("[\ud800-\udfff]", value):
            raise InputError("The text has a character that cannot be saved. Type it again.")
        return value

    def show(self, value: str) -> str:
        return value

    @property
    def range(self) -> str:
        return f"text of up to {self.longest} characters"


@dataclass(frozen=True)
class WeatherYear:
    range = "a year of weather"

    def check(self, value: object) -> Weather:
        if not isinstance(value, Weather):
            raise InputError(
                f"{quoted(value)} is not a year of weather. Import the file in the window, "
                "give it with --weather, or read it with read_weather()."
            )
        return value

    def show(self, value: Weather) -> str:
        return value.name
