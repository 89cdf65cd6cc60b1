"""Prints the best time that the generated and the hand-written models take to parse the same texts."""

import importlib
import json
import sys
import time

ROUNDS = 10


def seconds(module: str, texts: dict[str, str], parses: int) -> float:
    models = importlib.import_module(module)
    start = time.perf_counter()
    for name, text in texts.items():
        parse = getattr(models, name).model_validate_json
        for _ in range(parses):
            parse(text)
    return time.perf_counter() - start


def main(folder: str, texts: str, parses: str) -> None:
    sys.path.insert(0, folder)
    rounds = [[seconds(module, json.loads(texts), int(parses)) for module in ("api", "hand")] for _ in range(ROUNDS)]
    print(json.dumps([min(times) for times in zip(*rounds, strict=True)]))


if __name__ == "__main__":
    main(*sys.argv[1:])
