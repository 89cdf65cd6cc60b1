"""Times of day with an offset, and without."""

from datetime import time
from typing import Annotated, TypeAlias

from pydantic import GetPydanticSchema
from pydantic_core import core_schema

_AWARE = GetPydanticSchema(lambda *_: core_schema.time_schema(tz_constraint="aware"))
_NAIVE = GetPydanticSchema(lambda *_: core_schema.time_schema(tz_constraint="naive"))

AwareTime: TypeAlias = Annotated[time, _AWARE]
NaiveTime: TypeAlias = Annotated[time, _NAIVE]
