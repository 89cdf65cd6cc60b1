import { type } from "arktype";
import { importSubpath, jsonFunctionsOf } from "../packages.ts";
import { inProcess, type Reader } from "./reader.ts";

export const arktype: Reader = inProcess("arktype", async (of) => {
  const name = of.root + (of.settings.schemaSuffix ?? "Schema");
  const schema = (await importSubpath<Record<string, (value: unknown) => unknown>>(of, "./arktype"))?.[name];
  if (!schema) throw new Error(`${name} is not exported`);
  const { parseJson, stringifyJson } = await jsonFunctionsOf(of);
  return (text) => {
    const result = schema(parseJson(text));
    if (!(result instanceof type.errors)) return { returned: stringifyJson(result) };
    return {
      rejected: result.issues.map(({ path, message }) => ({ path: [...path] as (string | number)[], message })),
    };
  };
});
