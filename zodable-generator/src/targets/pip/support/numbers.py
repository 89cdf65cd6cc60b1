"""Kotlin's numbers, with their ranges."""

from typing import Annotated, TypeAlias

from pydantic import Field

Int8: TypeAlias = Annotated[int, Field(strict=True, ge=-(2**7), le=2**7 - 1)]
Int16: TypeAlias = Annotated[int, Field(strict=True, ge=-(2**15), le=2**15 - 1)]
Int32: TypeAlias = Annotated[int, Field(strict=True, ge=-(2**31), le=2**31 - 1)]
Int64: TypeAlias = Annotated[int, Field(strict=True, ge=-(2**63), le=2**63 - 1)]

UInt8: TypeAlias = Annotated[int, Field(strict=True, ge=0, le=2**8 - 1)]
UInt16: TypeAlias = Annotated[int, Field(strict=True, ge=0, le=2**16 - 1)]
UInt32: TypeAlias = Annotated[int, Field(strict=True, ge=0, le=2**32 - 1)]
UInt64: TypeAlias = Annotated[int, Field(strict=True, ge=0, le=2**64 - 1)]

Float32: TypeAlias = Annotated[float, Field(strict=True, allow_inf_nan=False, ge=-3.4028235e38, le=3.4028235e38)]
Float64: TypeAlias = Annotated[float, Field(strict=True, allow_inf_nan=False)]
