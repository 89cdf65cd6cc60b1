"""Maps that travel as [key, value, key, value]. Python has pairs: a model is no key."""

from typing import Annotated, Any, TypeAlias, TypeVar

from pydantic import (
    SerializerFunctionWrapHandler,
    ValidationError,
    ValidatorFunctionWrapHandler,
    WithJsonSchema,
    WrapSerializer,
    WrapValidator,
)
from pydantic_core import PydanticCustomError

from .errors import moved

K = TypeVar("K")
V = TypeVar("V")


def _flat_path(path: Any) -> Any:
    return (2 * path[0] + path[1], *path[2:]) if len(path) > 1 else path


def _read(items: Any, validate: ValidatorFunctionWrapHandler) -> Any:
    if not isinstance(items, list) or all(isinstance(item, tuple) for item in items):
        return validate(items)
    if len(items) % 2:
        raise PydanticCustomError("flat_map", "Every key should have a value after it")
    try:
        return validate(list(zip(items[::2], items[1::2], strict=True)))
    except ValidationError as error:
        errors = [moved(details, _flat_path(details["loc"])) for details in error.errors()]
    raise ValidationError.from_exception_data("FlatMap", errors)


def _write(pairs: object, write: SerializerFunctionWrapHandler) -> list[Any]:
    return [item for pair in write(pairs) for item in pair]


FlatMap: TypeAlias = Annotated[
    list[tuple[K, V]],
    WrapValidator(_read),
    WrapSerializer(_write, when_used="json"),
    WithJsonSchema({"type": "array", "items": {}}),
]
