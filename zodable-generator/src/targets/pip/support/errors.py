"""The parts of a `ValidationError` that is raised anew."""

from typing import Any

from pydantic_core import ErrorDetails, InitErrorDetails, PydanticCustomError


def custom_error(kind: Any, message: Any, path: Any, given: object) -> InitErrorDetails:
    return {"type": PydanticCustomError(kind, message), "loc": path, "input": given}


def moved(error: ErrorDetails, path: Any) -> InitErrorDetails:
    """The same error at `path`. Only Pydantic's own kinds have a URL, and can be named."""
    kind, given = error["type"], error["input"]
    if "url" not in error:
        return custom_error(kind, error["msg"], path, given)
    return {"type": kind, "loc": path, "input": given, "ctx": error.get("ctx", {})}
