"""Keys of maps that JSON spells as strings, though they are none: "7", "true"."""

from dataclasses import dataclass
from typing import Annotated, Any, TypeAlias, TypeVar

from pydantic import GetCoreSchemaHandler, GetJsonSchemaHandler
from pydantic.json_schema import JsonSchemaValue
from pydantic_core import core_schema

from .text import matching

K = TypeVar("K")

_SCALAR = "true|false|null|-?[0-9][0-9.eE+-]*"


def _write(key: object, write: core_schema.SerializerFunctionWrapHandler, info: core_schema.SerializationInfo) -> Any:
    written = write(key)
    return "null" if written is None and info.mode_is_json() else written


def _integer_key(integer: Any) -> core_schema.CoreSchema:
    digits = matching("-?[0-9]+")
    either = core_schema.union_schema([digits, core_schema.int_schema(strict=True)])
    given = core_schema.custom_error_schema(core_schema.json_or_python_schema(digits, either), "int_parsing")
    lax: Any = {**integer, "strict": False}
    return core_schema.chain_schema([given, lax])


@dataclass(frozen=True)
class _Key:
    may_be_text: bool

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> core_schema.CoreSchema:
        key = handler(source)
        if key["type"] == "int":
            return _integer_key(key)
        anything = core_schema.any_schema()
        parsed = core_schema.chain_schema([matching(_SCALAR), core_schema.json_schema()])
        scalar = core_schema.chain_schema([core_schema.union_schema([parsed, anything], mode="left_to_right"), key])
        if not self.may_be_text:
            return scalar
        # Through `anything` the key is a Python string, which strict types refuse.
        text = core_schema.chain_schema([anything, key])
        return core_schema.union_schema(
            [(text, "text"), (scalar, "scalar")],
            mode="left_to_right",
            serialization=core_schema.wrap_serializer_function_ser_schema(_write, schema=key, info_arg=True),
        )

    def __get_pydantic_json_schema__(self, schema: Any, handler: GetJsonSchemaHandler) -> JsonSchemaValue:
        return {"type": "string"}


ScalarKey: TypeAlias = Annotated[K, _Key(may_be_text=False)]
"""A number or a Boolean."""

AnyKey: TypeAlias = Annotated[K, _Key(may_be_text=True)]
"""A key that is read as a string if its type takes that, and else as a scalar."""
