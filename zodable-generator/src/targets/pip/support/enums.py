"""Enums that read more, or less, than Pydantic's."""

from enum import Enum
from typing import Any, TypeVar

from pydantic import GetCoreSchemaHandler
from pydantic_core import PydanticKnownError, core_schema

E = TypeVar("E", bound=Enum)


def find_member(
    enum: type[E],
    value: object,
    aliases: dict[str, Any] | None = None,
    *,
    ignore_case: bool = False,
) -> E | None:
    """The member that another spelling stands for."""
    if not isinstance(value, str):
        return None
    if not ignore_case:
        return (aliases or {}).get(value)
    spellings = {member.value: member for member in enum} | (aliases or {})
    for spelling, member in spellings.items():
        if isinstance(spelling, str) and spelling.lower() == value.lower():
            return member
    return None


class ScalarEnum(Enum):
    """Its values are not all strings, and neither `"1"` nor `true` is taken for 1."""

    @classmethod
    def __get_pydantic_core_schema__(cls, source: Any, handler: GetCoreSchemaHandler) -> core_schema.CoreSchema:
        expected = ", ".join(repr(member.value) for member in cls)

        def read(value: object) -> Enum:
            if isinstance(value, cls):
                return value
            try:
                member = cls(value)
            except (ValueError, TypeError):
                raise PydanticKnownError("enum", {"expected": expected}) from None
            if isinstance(value, bool) != isinstance(member.value, bool):
                raise PydanticKnownError("enum", {"expected": expected})
            return member

        return core_schema.no_info_before_validator_function(read, handler(source))
