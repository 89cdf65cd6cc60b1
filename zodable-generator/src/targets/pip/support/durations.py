"""ISO 8601 durations. Pydantic's own have years, which Kotlin refuses."""

import re
from datetime import timedelta
from typing import Annotated, TypeAlias

from pydantic import BeforeValidator, PlainSerializer

_PART = re.compile(r"([+-]?)([0-9]+)(?:\.([0-9]+))?([DHMS])")
_SECONDS = {"D": 86_400, "H": 3_600, "M": 60, "S": 1}
_INFINITE = {"PT9999999999999H": timedelta.max, "-PT9999999999999H": timedelta.min}
_INFINITE_TEXT = {value: text for text, value in _INFINITE.items()}


def _read(value: str | timedelta) -> timedelta:
    if isinstance(value, timedelta):
        return value
    if value in _INFINITE:
        return _INFINITE[value]
    total = 0
    for sign, whole, fraction, unit in _PART.findall(value):
        total += int(sign + whole + fraction[:6].ljust(6, "0")) * _SECONDS[unit]
    try:
        return timedelta(microseconds=-total if value.startswith("-") else total)
    except OverflowError:
        raise ValueError("the duration is too long for a timedelta") from None


def _write(value: timedelta) -> str:
    if value in _INFINITE_TEXT:
        return _INFINITE_TEXT[value]
    length = abs(value)
    minutes, seconds = divmod(length.days * 86_400 + length.seconds, 60)
    hours, minutes = divmod(minutes, 60)
    fraction = f".{length.microseconds:06}".rstrip("0.")
    text = f"{hours}H" if hours else ""
    text += f"{minutes}M" if minutes else ""
    text += f"{seconds}{fraction}S" if seconds or fraction or not text else ""
    return f"-PT{text}" if value.days < 0 else f"PT{text}"


IsoTimedelta: TypeAlias = Annotated[timedelta, BeforeValidator(_read), PlainSerializer(_write, when_used="json")]
