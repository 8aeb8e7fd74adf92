"""A number that has a value in each of eight lanes, which the processor works on at once.

`Lanes` add, multiply and compare as floats do, and `min`, `max`, `abs`, `math.sqrt` and
`math.floor` take them. A comparison gives a `Mask`, which `if` refuses, as the lanes may disagree.
Choose with `where`, and skip what no lane needs with `if some(mask)`.

`where` works out both sides, so a lane that is not wanted may hold NaN. Drop it with `where`, never
by multiplying by zero. Everything here also takes plain floats, so Python can call any formula.
"""

import math
import operator
from collections.abc import Callable
from typing import Any, TypeAlias

from llvmlite import ir
from numba.core import cgutils, types
from numba.core.typeconv import Conversion
from numba.core.typing.templates import AbstractTemplate, infer_global
from numba.extending import (
    lower_builtin,
    lower_cast,
    models,
    overload,
    register_model,
)

LANES = 8
Lanes: TypeAlias = float
Mask: TypeAlias = bool


def where(mask: Mask, chosen: Lanes, otherwise: Lanes) -> Lanes:
    return chosen if mask else otherwise


def some(mask: Mask) -> bool:
    return bool(mask)


def no(mask: Mask) -> Mask:
    return not mask


class _Wide(types.Type):
    """Numba's name for lanes of something. A single value converts to it by being repeated."""

    def can_convert_from(self, _context: Any, other: Any) -> Any:
        single = types.Boolean if self == MASK else (types.Float, types.Integer)
        return Conversion.safe if isinstance(other, single) else None


FLOATS, MASK = _Wide("Lanes"), _Wide("Mask")
VECTOR = ir.VectorType(ir.DoubleType(), LANES)
# A mask fills each lane with ones or zeros, as most processors' comparisons do.
_BITS = ir.VectorType(ir.IntType(64), LANES)
ZEROS = VECTOR([0.0] * LANES)


@register_model(_Wide)
class _WideModel(models.PrimitiveModel):
    def __init__(self, manager: Any, kind: Any) -> None:
        super().__init__(manager, kind, _BITS if kind == MASK else VECTOR)


def _repeat(context: Any, builder: Any, single: Any, wide: Any, value: Any) -> Any:
    if wide == FLOATS:
        value = context.cast(builder, value, single, types.float64)
    else:
        value = builder.sext(value, _BITS.element)
    blank = context.get_value_type(wide)(ir.Undefined)
    first = builder.insert_element(blank, value, ir.IntType(32)(0))
    return builder.shuffle_vector(first, blank, ir.VectorType(ir.IntType(32), LANES)(None))


for _single in (types.Float, types.Integer, types.Boolean):
    lower_cast(_single, _Wide)(_repeat)


def _define(function: Any, takes: tuple[Any, ...], gives: Any, build: Callable[..., Any]) -> None:
    """Teach Numba a function of lanes. `build` takes LLVM's builder and the arguments."""

    class Typing(AbstractTemplate):
        def generic(self, given: tuple[Any, ...], _keywords: Any) -> Any:
            if len(given) != len(takes) or not any(isinstance(kind, _Wide) for kind in given):
                return None
            pairs = zip(given, takes, strict=True)
            fits = all(kind == wide or wide.can_convert_from(None, kind) for kind, wide in pairs)
            return gives(*takes) if fits else None

    infer_global(function)(Typing)
    lower_builtin(function, *takes)(lambda _context, builder, _kinds, args: build(builder, *args))


def _instruction(name: str) -> Callable[..., Any]:
    return lambda builder, *args: getattr(builder, name)(*args)


def _comparison(sign: str) -> Callable[..., Any]:
    return lambda builder, a, b: compare(builder, sign, a, b)


def compare(builder: Any, sign: str, a: Any, b: Any) -> Any:
    """The fence costs nothing, and keeps the optimiser from going back to a bit for a lane."""
    mask = builder.bitcast(builder.sext(builder.fcmp_ordered(sign, a, b), _BITS), VECTOR)
    return builder.bitcast(_built_in("arithmetic.fence")(builder, mask), _BITS)


def choose(builder: Any, mask: Any, chosen: Any, otherwise: Any) -> Any:
    return builder.select(_flags(builder, mask), chosen, otherwise)


def _flags(builder: Any, mask: Any) -> Any:
    return builder.icmp_signed("<", mask, _BITS(None))


def _choice(sign: str) -> Callable[..., Any]:
    return lambda builder, a, b: builder.select(builder.fcmp_ordered(sign, a, b), a, b)


def _built_in(name: str) -> Callable[..., Any]:
    def build(builder: Any, value: Any) -> Any:
        kind, full_name = ir.FunctionType(VECTOR, [VECTOR]), f"llvm.{name}.v{LANES}f64"
        function = cgutils.get_or_insert_function(builder.module, kind, full_name)
        return builder.call(function, [value])

    return build


def _any_bit(builder: Any, mask: Any) -> Any:
    whole = ir.IntType(LANES)
    return builder.icmp_unsigned("!=", builder.bitcast(_flags(builder, mask), whole), whole(0))


def _define_all() -> None:
    pair = (FLOATS, FLOATS)
    for name, code in {"add": "fadd", "sub": "fsub", "mul": "fmul", "truediv": "fdiv"}.items():
        for prefix in ("", "i"):
            _define(getattr(operator, prefix + name), pair, FLOATS, _instruction(code))
    for name, sign in {"lt": "<", "le": "<=", "gt": ">", "ge": ">=", "eq": "=="}.items():
        _define(getattr(operator, name), pair, MASK, _comparison(sign))
    for name, code in {"and_": "and_", "iand": "and_", "or_": "or_", "ior": "or_"}.items():
        _define(getattr(operator, name), (MASK, MASK), MASK, _instruction(code))
    for function, name in ((abs, "fabs"), (math.sqrt, "sqrt"), (math.floor, "floor")):
        _define(function, (FLOATS,), FLOATS, _built_in(name))
    _define(operator.neg, (FLOATS,), FLOATS, lambda builder, value: builder.fsub(ZEROS, value))
    _define(min, pair, FLOATS, _choice("<"))
    _define(max, pair, FLOATS, _choice(">"))
    _define(where, (MASK, *pair), FLOATS, choose)
    _define(no, (MASK,), MASK, _instruction("not_"))
    _define(some, (MASK,), types.boolean, _any_bit)
    for ours in (where, no, some):
        _also_for_single_values(ours)


def _also_for_single_values(function: Any) -> None:
    def implement(*given: Any) -> Any:
        return None if any(isinstance(kind, _Wide) for kind in given) else function

    overload(function, strict=False, jit_options={"forceinline": True})(implement)


_define_all()
