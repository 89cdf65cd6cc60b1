"""Generic models."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Annotated, Any, TypeVar, get_args, get_origin

from pydantic import BaseModel, GetCoreSchemaHandler
from pydantic_core import core_schema

from .model import Model


def _is_open(annotation: object) -> bool:
    """Whether it still has a type variable."""
    if isinstance(annotation, TypeVar) or getattr(annotation, "__pydantic_generic_metadata__", {}).get("parameters"):
        return True
    return any(map(_is_open, annotation if isinstance(annotation, tuple) else get_args(annotation)))


@dataclass(eq=False)
class _Unfinished:
    """Stands for `model[arguments]` while Pydantic is still making that class."""

    model: Any
    arguments: object

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> core_schema.CoreSchema:
        parametrize = vars(BaseModel)["__class_getitem__"].__func__
        return handler.generate_schema(parametrize(self.model, self.arguments))


class GenericModel(Model):
    """Lets generic models refer to each other.

    If `A[int]` is made first and needs `B[int]`, Pydantic leaves a placeholder for it in `B[int]`,
    which then never works on its own.
    """

    if not TYPE_CHECKING:

        def __class_getitem__(cls, arguments: Any) -> Any:
            made = super().__class_getitem__(arguments)
            if isinstance(made, type) or _is_open(arguments):
                return made
            return Annotated[object, _Unfinished(cls, arguments)]

    @classmethod
    def model_parametrized_name(cls, params: tuple[Any, ...]) -> str:
        plain = (get_args(param)[0] if get_origin(param) is Annotated else param for param in params)
        return super().model_parametrized_name(tuple(plain))
