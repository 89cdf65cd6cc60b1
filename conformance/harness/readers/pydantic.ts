import { fileURLToPath } from "node:url";
import { generated } from "../jobs.ts";
import { pythonModuleOf } from "../packages.ts";
import { exchange, mustRun, PYTHON } from "../workspace.ts";
import type { Reader } from "./reader.ts";

const SCRIPT = fileURLToPath(new URL("read_with_pydantic.py", import.meta.url));

export const pydantic: Reader = {
  name: "pydantic",
  read: (batches) =>
    exchange(
      batches.map(({ of, texts }) => ({
        folder: generated(of, "pip"),
        module: pythonModuleOf(of),
        root: of.root,
        texts,
      })),
      (files) => mustRun(PYTHON, ["-B", "-W", "error", SCRIPT, ...files]),
    ),
};
