"""Maps that travel as [key, value, key, value]. Python has pairs: a model is no key."""

from typing import Annotated, Any, TypeAlias, TypeVar

from pydantic import (
    BeforeValidator,
    SerializerFunctionWrapHandler,
    WithJsonSchema,
    WrapSerializer,
)
from pydantic_core import PydanticCustomError

K = TypeVar("K")
V = TypeVar("V")


def _read(items: Any) -> Any:
    if not isinstance(items, list) or all(isinstance(item, tuple) for item in items):
        return items
    if len(items) % 2:
        raise PydanticCustomError("flat_map", "Every key should have a value after it")
    return list(zip(items[::2], items[1::2], strict=True))


def _write(pairs: object, write: SerializerFunctionWrapHandler) -> list[Any]:
    return [item for pair in write(pairs) for item in pair]


FlatMap: TypeAlias = Annotated[
    list[tuple[K, V]],
    BeforeValidator(_read),
    WrapSerializer(_write, when_used="json"),
    WithJsonSchema({"type": "array", "items": {}}),
]
