"""Where lanes are kept: columns that are indexed as arrays are, and records laid over them."""

import operator
from typing import Any, TypeAlias

from llvmlite import ir
from numba.core import cgutils, types
from numba.core.typing.templates import AttributeTemplate, infer_getattr
from numba.extending import (
    intrinsic,
    lower_builtin,
    lower_getattr_generic,
    lower_setattr_generic,
    models,
    register_model,
    type_callable,
)

from geyserdesigner.common.year import Floats
from geyserdesigner.simulation.kernel.lanes import (
    FLOATS,
    LANES,
    MASK,
    VECTOR,
    ZEROS,
    choose,
    compare,
)

# From Python, an array of floats stands in for a column.
Column: TypeAlias = Floats
LONGEST = 100
_AHEAD = 8
_INDEX = ir.IntType(64)
_PLACE = ir.LiteralStructType([VECTOR.as_pointer(), _INDEX])


class _Column(types.Type):
    """An address and a length."""


class _Record(types.Type):
    """A column whose places are the fields that a class declares. A mask is kept as 0 and 1."""

    def __init__(self, kind: type) -> None:
        fields = kind.__annotations__.items()
        self.fields = {name: MASK if field is bool else FLOATS for name, field in fields}
        super().__init__(f"Lanes[{kind.__name__}]")


_COLUMN = _Column("Column")


@register_model(_Column)
@register_model(_Record)
class _PlaceModel(models.PrimitiveModel):
    def __init__(self, manager: Any, kind: Any) -> None:
        super().__init__(manager, kind, _PLACE)


def _place(builder: Any, address: Any, length: Any) -> Any:
    return cgutils.make_anonymous_struct(builder, [address, length], _PLACE)


def _address(builder: Any, column: Any, index: Any) -> Any:
    return builder.gep(builder.extract_value(column, 0), [index], inbounds=True)


def _volatile(access: Any) -> Any:
    """Keep a load or a store as it is written. llvmlite has no flag for that.

    A column does not fit in the registers, so left alone the optimiser copies it about the stack.
    """
    describe = access.descr

    def with_flag(text: list[str]) -> None:
        describe(text)
        text[-1] = text[-1].replace(" ", " volatile ", 1)

    access.descr = with_flag
    return access


@intrinsic
def scratch(_context: Any, _length: Any) -> Any:
    """A column of at most `LONGEST` on the stack, where nothing else can overlap it."""

    def build(_context: Any, builder: Any, _kinds: Any, args: Any) -> Any:
        return _place(builder, cgutils.alloca_once(builder, VECTOR, size=LONGEST), args[0])

    return _COLUMN(types.int64), build


@intrinsic
def row_of(_context: Any, table: Any, _row: Any) -> Any:
    """One row of a contiguous array whose axes are row, place and lane."""

    def build(context: Any, builder: Any, _kinds: Any, args: Any) -> Any:
        array = context.make_array(table)(context, builder, args[0])
        length = builder.extract_value(array.shape, 1)
        start = builder.bitcast(array.data, VECTOR.as_pointer())
        return _place(builder, builder.gep(start, [builder.mul(args[1], length)]), length)

    return _COLUMN(table, types.int64), build


@intrinsic
def spread(_context: Any, series: Any, _first: Any, _stride: Any) -> Any:
    """Every `stride`th value of a series, one to a lane. The first may count from the end."""

    def build(context: Any, builder: Any, _kinds: Any, args: Any) -> Any:
        array, value = context.make_array(series)(context, builder, args[0]), ZEROS
        for lane in range(LANES):
            index = builder.add(args[1], builder.mul(args[2], _INDEX(lane)))
            if lane == 0:
                early = builder.icmp_signed("<", index, _INDEX(0))
                index = builder.select(early, builder.add(index, array.nitems), index)
            address = builder.gep(array.data, [index])
            value = builder.insert_element(value, builder.load(address), _INDEX(lane))
            _prefetch(builder, builder.gep(address, [_INDEX(_AHEAD)]))
        return value

    return FLOATS(series, types.int64, types.int64), build


def _prefetch(builder: Any, address: Any) -> None:
    """The processor does not foresee the next values of so many series by itself."""
    word = ir.IntType(32)
    kind = ir.FunctionType(ir.VoidType(), [cgutils.voidptr_t, word, word, word])
    function = builder.module.declare_intrinsic("llvm.prefetch", [cgutils.voidptr_t], kind)
    builder.call(function, [builder.bitcast(address, cgutils.voidptr_t), word(0), word(3), word(1)])


@intrinsic
def file_away(_context: Any, _column: Any, _index: Any, _value: Any) -> Any:
    """Write past the processor's cache what will not be read soon. The place must be aligned."""

    def build(context: Any, builder: Any, _kinds: Any, args: Any) -> Any:
        store = builder.store(args[2], _address(builder, *args[:2]), align=8 * LANES)
        store.set_metadata("nontemporal", builder.module.add_metadata([ir.IntType(32)(1)]))
        return context.get_dummy_value()

    return types.void(_COLUMN, types.int64, FLOATS), build


@intrinsic
def moved_on(_context: Any, _value: Any, _first: Any) -> Any:
    """Each lane's value in the next lane, and the first lane from `first`."""

    def build(_context: Any, builder: Any, _kinds: Any, args: Any) -> Any:
        order = ir.VectorType(ir.IntType(32), LANES)([LANES, *range(LANES - 1)])
        return builder.shuffle_vector(*args, order)

    return FLOATS(FLOATS, FLOATS), build


def reader_of(kind: type) -> Any:
    """A function that gives the start of a column the fields of a class."""
    record = _Record(kind)

    def read(_context: Any, _column: Any) -> Any:
        return record(_COLUMN), lambda _context, _builder, _kinds, args: args[0]

    return intrinsic(read)


@type_callable(len)
def _type_length(_context: Any) -> Any:
    return lambda column: types.int64 if column == _COLUMN else None


@lower_builtin(len, _Column)
def _length(_context: Any, builder: Any, _kinds: Any, args: Any) -> Any:
    return builder.extract_value(args[0], 1)


@type_callable(operator.getitem)
def _type_get(_context: Any) -> Any:
    return lambda column, _index: FLOATS(_COLUMN, types.int64) if column == _COLUMN else None


@lower_builtin(operator.getitem, _Column, types.int64)
def _get(_context: Any, builder: Any, _kinds: Any, args: Any) -> Any:
    """Unlike an array's, the index cannot count from the end."""
    return _volatile(builder.load(_address(builder, *args), align=8))


@type_callable(operator.setitem)
def _type_set(_context: Any) -> Any:
    setting = types.void(_COLUMN, types.int64, FLOATS)
    return lambda column, _index, _value: setting if column == _COLUMN else None


@lower_builtin(operator.setitem, _Column, types.int64, FLOATS)
def _set(context: Any, builder: Any, _kinds: Any, args: Any) -> Any:
    _volatile(builder.store(args[2], _address(builder, *args[:2]), align=8))
    return context.get_dummy_value()


@infer_getattr
class _Fields(AttributeTemplate):
    key = _Record

    def generic_resolve(self, record: _Record, name: str) -> Any:
        return record.fields.get(name)


def _field(builder: Any, record: _Record, column: Any, name: str) -> Any:
    return _address(builder, column, _INDEX(list(record.fields).index(name)))


@lower_getattr_generic(_Record)
def _get_field(_context: Any, builder: Any, record: _Record, column: Any, name: str) -> Any:
    value = _volatile(builder.load(_field(builder, record, column, name), align=8))
    return compare(builder, ">", value, ZEROS) if record.fields[name] == MASK else value


@lower_setattr_generic(_Record)
def _set_field(context: Any, builder: Any, kinds: Any, args: Any, name: str) -> None:
    record, given = kinds.args
    value = context.cast(builder, args[1], given, record.fields[name])
    if record.fields[name] == MASK:
        value = choose(builder, value, VECTOR([1.0] * LANES), ZEROS)
    _volatile(builder.store(value, _field(builder, record, args[0], name), align=8))
