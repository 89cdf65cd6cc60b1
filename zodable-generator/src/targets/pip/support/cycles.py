"""Models that refer to each other."""

import sys

from pydantic import BaseModel

_FRAMES_PER_MODEL = 100


def rebuild(*models: type[BaseModel]) -> None:
    """Completes them. Pydantic recurses along a cycle, so a long one needs more stack."""
    limit = sys.getrecursionlimit()
    sys.setrecursionlimit(limit + _FRAMES_PER_MODEL * len(models))
    try:
        for model in models:
            model.model_rebuild(_types_namespace={})
    finally:
        sys.setrecursionlimit(limit)
