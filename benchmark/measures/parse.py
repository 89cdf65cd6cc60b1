"""Prints the best time that the generated and the hand-written models take to parse the same texts."""

import importlib
import json
import sys
import time


def seconds(module: str, texts: dict[str, str], parses: int) -> float:
    models = importlib.import_module(module)
    start = time.perf_counter()
    for name, text in texts.items():
        parse = getattr(models, name).model_validate_json
        for _ in range(parses):
            parse(text)
    return time.perf_counter() - start


def main(folder: str, texts: str, parses: str, rounds: str) -> None:
    sys.path.insert(0, folder)
    modules = ("api", "hand")
    taken = [[seconds(module, json.loads(texts), int(parses)) for module in modules] for _ in range(int(rounds))]
    print(json.dumps([min(times) for times in zip(*taken, strict=True)]))


if __name__ == "__main__":
    main(*sys.argv[1:])
