"""Enum values and union members that are newer than this package."""

from enum import Enum
from typing import TYPE_CHECKING, Annotated, Any, TypeAlias, TypeVar

from pydantic import (
    AfterValidator,
    BaseModel,
    GetCoreSchemaHandler,
    JsonValue,
    ValidationError,
    model_serializer,
)
from pydantic_core import core_schema

E = TypeVar("E")


class UnknownValue(str):
    """A string that its enum does not list. It is written back as it came."""

    __slots__ = ()

    def __repr__(self) -> str:
        return f"UnknownValue({super().__repr__()})"


class UnknownVariant(BaseModel):
    """A member that its union does not list. It is written back as it came."""

    tag: str
    payload: JsonValue
    """The whole JSON value, tag included."""

    @model_serializer
    def _write(self) -> JsonValue:
        return self.payload


def _read(value: object, validate: core_schema.ValidatorFunctionWrapHandler) -> Any:
    try:
        return validate(value)
    except ValidationError:
        if isinstance(value, str):
            return UnknownValue(value)
        raise


def _write(value: object, info: core_schema.SerializationInfo) -> Any:
    return value.value if isinstance(value, Enum) and info.mode_is_json() else value


class OpenEnum(Enum):
    """Validation gives an `UnknownValue` for a string that is not listed."""

    @classmethod
    def __get_pydantic_core_schema__(cls, source: Any, handler: GetCoreSchemaHandler) -> core_schema.CoreSchema:
        stricter = getattr(super(), "__get_pydantic_core_schema__", None)
        known = stricter(source, handler) if stricter else handler(source)
        return core_schema.no_info_wrap_validator_function(
            _read,
            known,
            serialization=core_schema.plain_serializer_function_ser_schema(_write, info_arg=True),
            metadata={"pydantic_js_annotation_functions": [_describe]},
        )


def _describe(schema: Any, handler: Any) -> Any:
    return {"anyOf": [handler(schema["schema"]), {"type": "string"}]}


def _adopt(value: object) -> object:
    return value if isinstance(value, Enum) else UnknownValue(value)


if TYPE_CHECKING:
    Open: TypeAlias = E | UnknownValue
    ImportedOpen: TypeAlias = E | UnknownValue
else:
    Open = Annotated[E, "or an UnknownValue"]
    # Another package's enum gives that package's UnknownValue.
    ImportedOpen = Annotated[E, AfterValidator(_adopt)]
