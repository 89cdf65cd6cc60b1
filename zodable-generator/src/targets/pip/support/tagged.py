"""Tagged unions that Pydantic's `discriminator` cannot express."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from functools import partial
from types import UnionType
from typing import Any, Union, get_args, get_origin

from pydantic import GetCoreSchemaHandler, GetJsonSchemaHandler
from pydantic.json_schema import JsonSchemaValue
from pydantic_core import core_schema

_UNKNOWN = "<unknown>"


class _Tagging(ABC):
    """Annotates a union whose members are in the order of `models`, then `unknown`.

    `models` gives the class for each tag, or None if the member spells out its own tag.
    """

    def __init__(self, models: dict[str, Any], unknown: Any = None) -> None:
        self.models = models
        self.unknown = unknown
        self.tags = {model: tag for tag, model in models.items() if model}
        if unknown:
            self.tags[unknown] = _UNKNOWN

    def __repr__(self) -> str:
        return type(self).__name__

    @abstractmethod
    def tag_in(self, json: object) -> object:
        """The tag of a JSON value, if it has the right shape."""

    @abstractmethod
    def enclosed(self, tag: str, model: core_schema.CoreSchema) -> Any:
        """The schema of a model together with its tag."""

    def _choose(self, value: object) -> str | None:
        tag = self.tag_in(value)
        if isinstance(tag, str):
            return _UNKNOWN if self.unknown and tag not in self.models else tag
        return next((self.tags[c] for c in type(value).__mro__ if c in self.tags), None)

    def _keep(self, json: object) -> object:
        tag = self.tag_in(json)
        return json if tag is None else {"tag": tag, "payload": json}

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> core_schema.CoreSchema:
        is_union = get_origin(source) in (Union, UnionType)
        members = get_args(source) if is_union else (source,)
        choices: dict[Any, core_schema.CoreSchema] = {}
        for (tag, model), member in zip(self.models.items(), members, strict=False):
            schema = handler.generate_schema(member) if is_union else handler(member)
            choices[tag] = self.enclosed(tag, schema) if model else schema
        if self.unknown:
            choices[_UNKNOWN] = core_schema.no_info_before_validator_function(
                self._keep,
                handler.generate_schema(self.unknown),
                json_schema_input_schema=core_schema.any_schema(),
            )
        expected = "a tag" if self.unknown else f"one of the tags {list(self.models)}"
        return core_schema.tagged_union_schema(
            choices,
            self._choose,
            custom_error_type="tag",
            custom_error_message=f"Input should have {expected}",
        )

    def __get_pydantic_json_schema__(self, schema: Any, handler: GetJsonSchemaHandler) -> JsonSchemaValue:
        # An unknown variant has the shape of a known one.
        described = handler(schema)
        return {"anyOf" if keyword == "oneOf" else keyword: value for keyword, value in described.items()}


class TagInProperty(_Tagging):
    """`{key: tag, ...}`"""

    def __init__(self, key: str, models: dict[str, Any], unknown: Any = None) -> None:
        super().__init__(models, unknown)
        self.key = key

    def tag_in(self, json: object) -> object:
        return json.get(self.key) if isinstance(json, dict) else None

    def enclosed(self, tag: str, model: core_schema.CoreSchema) -> Any:
        return model


def _enveloped(
    model: core_schema.CoreSchema,
    shape: core_schema.CoreSchema,
    unwrap: Callable[[Any], object],
    wrap: Callable[[object], object],
) -> core_schema.CoreSchema:
    return core_schema.no_info_before_validator_function(
        unwrap,
        model,
        serialization=core_schema.wrap_serializer_function_ser_schema(
            lambda value, write: wrap(write(value)), schema=model
        ),
        metadata={"pydantic_js_annotation_functions": [partial(_describe, shape)]},
    )


def _describe(shape: Any, _: Any, handler: GetJsonSchemaHandler) -> JsonSchemaValue:
    return handler(shape)


class TagInArray(_Tagging):
    """`[tag, member]`"""

    def tag_in(self, json: object) -> object:
        return json[0] if isinstance(json, (list, tuple)) and len(json) == 2 else None

    def enclosed(self, tag: str, model: core_schema.CoreSchema) -> Any:
        return _enveloped(
            model,
            core_schema.tuple_schema([core_schema.literal_schema([tag]), model]),
            unwrap=lambda value: value[1] if self.tag_in(value) == tag else value,
            wrap=lambda written: [tag, written],
        )


class TagAsKey(_Tagging):
    """`{tag: member}`"""

    def tag_in(self, json: object) -> object:
        return next(iter(json)) if isinstance(json, dict) and len(json) == 1 else None

    def enclosed(self, tag: str, model: core_schema.CoreSchema) -> Any:
        return _enveloped(
            model,
            core_schema.typed_dict_schema({tag: core_schema.typed_dict_field(model)}),
            unwrap=lambda value: value[tag] if self.tag_in(value) == tag else value,
            wrap=lambda written: {tag: written},
        )
