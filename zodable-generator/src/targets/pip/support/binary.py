"""Bytes in standard Base64. Pydantic's own would decode what a constructor is given."""

from base64 import b64decode, b64encode
from typing import Annotated, TypeAlias

from pydantic import BeforeValidator, PlainSerializer, WithJsonSchema


def _read(value: str | bytes) -> bytes:
    return b64decode(value) if isinstance(value, str) else value


def _write(value: bytes) -> str:
    return b64encode(value).decode()


EncodedBytes: TypeAlias = Annotated[
    bytes,
    BeforeValidator(_read),
    PlainSerializer(_write, when_used="json"),
    WithJsonSchema({"type": "string"}),
]
