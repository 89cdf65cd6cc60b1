"""Unions without a tag. Pydantic's own choice of member can lose keys."""

from functools import cache
from operator import itemgetter
from types import UnionType
from typing import Any, Union, get_args, get_origin

from pydantic import (
    AliasChoices,
    BaseModel,
    GetCoreSchemaHandler,
    GetJsonSchemaHandler,
    ValidationError,
)
from pydantic.json_schema import JsonSchemaValue
from pydantic_core import core_schema


@cache
def _keys_of(model: type[BaseModel]) -> frozenset[object]:
    model.model_rebuild()
    keys: set[object] = set()
    for name, field in model.model_fields.items():
        alias = field.validation_alias or name
        keys.update(alias.choices if isinstance(alias, AliasChoices) else [alias])
    return frozenset(keys)


def _known_keys(member: Any, json: dict[object, object]) -> int:
    is_model = hasattr(member, "__pydantic_fields__")
    return len(json.keys() & _keys_of(member)) if is_model else 0


class ByKeys:
    """Of the members that accept an object, the first that knows most of its keys."""

    def __repr__(self) -> str:
        return "ByKeys"

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> core_schema.CoreSchema:
        if get_origin(source) not in (Union, UnionType):
            return handler(source)
        members = get_args(source)
        schemas: list[Any] = [handler.generate_schema(member) for member in members]

        def read(value: Any, attempt: core_schema.ValidatorFunctionWrapHandler) -> Any:
            order = list(range(len(members)))
            if isinstance(value, dict):
                order.sort(key=lambda index: -_known_keys(members[index], value))
            errors: list[ValidationError] = []
            for index in order:
                try:
                    return attempt((labels[index], value))
                except ValidationError as error:
                    errors.append(error)
            raise errors[0]

        # An attempt is a pair of a member's label and the value.
        names = [getattr(member, "__name__", "member") for member in members]
        labels = [n if names.count(n) == 1 else f"{n}-{i}" for i, n in enumerate(names)]
        attempts: dict[Any, Any] = {
            label: core_schema.no_info_before_validator_function(itemgetter(1), schema)
            for label, schema in zip(labels, schemas, strict=True)
        }
        return core_schema.no_info_wrap_validator_function(
            read,
            core_schema.tagged_union_schema(attempts, lambda attempt: attempt[0]),
            serialization=core_schema.wrap_serializer_function_ser_schema(
                lambda value, write: write(value),
                schema=core_schema.union_schema(schemas),
            ),
        )

    def __get_pydantic_json_schema__(self, schema: Any, handler: GetJsonSchemaHandler) -> JsonSchemaValue:
        # Several members may accept a value.
        described = handler(schema)
        return {"anyOf" if keyword == "oneOf" else keyword: value for keyword, value in described.items()}
