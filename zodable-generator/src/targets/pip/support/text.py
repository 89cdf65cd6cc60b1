"""Strings with a syntax, checked inside pydantic-core."""

import re
from dataclasses import dataclass
from functools import cache
from typing import Any

from pydantic import GetCoreSchemaHandler, GetJsonSchemaHandler
from pydantic.json_schema import JsonSchemaValue
from pydantic_core import SchemaError, SchemaValidator, core_schema

_JSON_FORMATS = {"UUID": "uuid", "date": "date", "datetime": "date-time", "time": "time", "timedelta": "duration"}

# Within brackets, Rust takes these for operations on sets.
_SET_OPERATION = re.compile(r"\[(?:\\.|[^\]\\])*?(?:&&|--|~~|\[)")


@cache
def _anchored(pattern: str) -> str | re.Pattern[str]:
    """Text for Rust's engine, which is faster, if that can run it; else Python's."""
    if not _SET_OPERATION.search(pattern):
        try:
            SchemaValidator(core_schema.str_schema(pattern=f"^(?:{pattern})$"))
        except SchemaError:
            pass
        else:
            return f"^(?:{pattern})$"
    return re.compile(rf"\A(?:{pattern})\Z")


def matching(pattern: str) -> core_schema.StringSchema:
    """A string that the pattern matches as a whole."""
    return core_schema.str_schema(pattern=_anchored(pattern), strict=True)


@dataclass(frozen=True)
class Spelled:
    """Takes only Kotlin's spelling of a value, or an instance of `parsed`."""

    expected: str
    pattern: str
    parsed: type | None = None

    def __repr__(self) -> str:
        return self.expected

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> core_schema.CoreSchema:
        message = f"Input should be {self.expected}"
        text = matching(self.pattern)
        if self.parsed is None:
            return core_schema.custom_error_schema(text, "format", custom_error_message=message)
        given = core_schema.union_schema(
            [text, core_schema.is_instance_schema(self.parsed)],
            mode="left_to_right",
            custom_error_type="format",
            custom_error_message=message,
        )
        return core_schema.chain_schema([given, handler(source)])

    def __get_pydantic_json_schema__(self, schema: Any, handler: GetJsonSchemaHandler) -> JsonSchemaValue:
        known = _JSON_FORMATS.get(self.parsed.__name__) if self.parsed else None
        if known is None:
            return {"type": "string", "pattern": f"^(?:{self.pattern})$"}
        return {"type": "string", "format": known}
