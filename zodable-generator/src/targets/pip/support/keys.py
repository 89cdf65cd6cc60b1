"""Keys of maps that JSON spells as strings, though they are none: "7", "true"."""

from dataclasses import dataclass
from typing import Annotated, Any, TypeAlias, TypeVar

from pydantic import GetCoreSchemaHandler, GetJsonSchemaHandler
from pydantic.json_schema import JsonSchemaValue
from pydantic_core import core_schema

from .text import matching

K = TypeVar("K")

_SCALAR = "true|false|null|-?[0-9][0-9.eE+-]*"


def _write(key: object, write: core_schema.SerializerFunctionWrapHandler) -> Any:
    written = write(key)
    return "null" if written is None else written


@dataclass(frozen=True)
class _Key:
    may_be_text: bool

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> core_schema.CoreSchema:
        key = handler(source)
        anything = core_schema.any_schema()
        parsed = core_schema.chain_schema([matching(_SCALAR), core_schema.json_schema()])
        readings: list[Any] = [parsed, anything]
        if self.may_be_text:
            # Through `anything` the key is a Python string, which strict types refuse.
            readings.insert(0, core_schema.chain_schema([anything, key]))
        read = core_schema.union_schema(readings, mode="left_to_right")
        if key["type"] in ("int", "float", "bool"):
            return core_schema.chain_schema([read, key])
        write = core_schema.wrap_serializer_function_ser_schema(_write, schema=key, when_used="json")
        return core_schema.chain_schema([read, key], serialization=write)

    def __get_pydantic_json_schema__(self, schema: Any, handler: GetJsonSchemaHandler) -> JsonSchemaValue:
        return {"type": "string"}


ScalarKey: TypeAlias = Annotated[K, _Key(may_be_text=False)]
"""A number or a Boolean."""

AnyKey: TypeAlias = Annotated[K, _Key(may_be_text=True)]
"""A key that is read as a string if its type takes that, and else as a scalar."""
