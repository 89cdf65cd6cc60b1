"""Unions without a tag. Pydantic's own choice of member can lose keys."""

from operator import itemgetter
from types import UnionType
from typing import Any, Union, get_args, get_origin

from pydantic import (
    BaseModel,
    GetCoreSchemaHandler,
    GetJsonSchemaHandler,
    ValidationError,
)
from pydantic.json_schema import JsonSchemaValue
from pydantic_core import core_schema


def _class_of(member: Any) -> object:
    return getattr(member, "__pydantic_generic_metadata__", {}).get("origin") or member


class ByKeys:
    """Of the models, only those that know most of an object's keys are tried.

    The models are the union's first members, and `keys` has the keys of each.
    """

    def __init__(self, *keys: list[str]) -> None:
        self.keys = [frozenset(known) for known in keys]

    def __repr__(self) -> str:
        return "ByKeys"

    def _candidates(self, value: object, members: dict[str, Any]) -> list[str]:
        labels = list(members)
        if isinstance(value, BaseModel):
            # FastAPI lets a model be read from any object with its attributes.
            return [label for label in labels if _class_of(members[label]) in type(value).__mro__] or labels
        if not isinstance(value, dict):
            return labels
        counts = [len(known.intersection(value)) for known in self.keys]
        most = max(counts, default=0)
        models = [label for label, count in zip(labels, counts, strict=False) if count == most]
        return models + labels[len(counts) :]

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> core_schema.CoreSchema:
        if get_origin(source) not in (Union, UnionType):
            return handler(source)
        members = get_args(source)
        schemas: list[Any] = [handler.generate_schema(member) for member in members]
        names = [getattr(member, "__name__", "member") for member in members]
        labels = [name if names.count(name) == 1 else f"{name}-{index}" for index, name in enumerate(names)]

        by_label = dict(zip(labels, members, strict=True))

        # An attempt is a pair of a member's label and the value.
        def read(value: object, attempt: core_schema.ValidatorFunctionWrapHandler) -> Any:
            errors: list[ValidationError] = []
            for label in self._candidates(value, by_label):
                try:
                    return attempt((label, value))
                except ValidationError as error:
                    errors.append(error)
            raise errors[0]

        attempts: dict[Any, Any] = {
            label: core_schema.no_info_before_validator_function(itemgetter(1), schema)
            for label, schema in zip(labels, schemas, strict=True)
        }
        return core_schema.no_info_wrap_validator_function(
            read,
            core_schema.tagged_union_schema(attempts, lambda attempt: attempt[0]),
            serialization=core_schema.wrap_serializer_function_ser_schema(
                lambda value, write: write(value), schema=core_schema.union_schema(schemas)
            ),
        )

    def __get_pydantic_json_schema__(self, schema: Any, handler: GetJsonSchemaHandler) -> JsonSchemaValue:
        # Several members may accept a value.
        described = handler(schema)
        return {"anyOf" if keyword == "oneOf" else keyword: value for keyword, value in described.items()}
