"""Types for which Pydantic has no name."""

from typing import Annotated, Any, NoReturn, TypeAlias

from pydantic import (
    BeforeValidator,
    Field,
    GetPydanticSchema,
    StrictBool,
    StrictInt,
    StrictStr,
    TypeAdapter,
    WithJsonSchema,
)
from pydantic_core import PydanticCustomError, core_schema

JsonPrimitive: TypeAlias = (
    StrictStr | StrictBool | StrictInt | Annotated[float, Field(strict=True, allow_inf_nan=False)] | None
)

# To a `Literal` alone, true equals 1.
ONLY_INT = BeforeValidator(TypeAdapter(StrictInt).validate_python)
ONLY_BOOL = BeforeValidator(TypeAdapter(StrictBool).validate_python)


def _refuse(_: object) -> NoReturn:
    raise PydanticCustomError("never", "No value is allowed here")


def _no_value(*_: Any) -> core_schema.CoreSchema:
    return core_schema.no_info_plain_validator_function(_refuse)


Nothing: TypeAlias = Annotated[NoReturn, GetPydanticSchema(_no_value), WithJsonSchema({"not": {}})]
