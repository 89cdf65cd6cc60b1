import type * as z from "zod";
import { importSubpath, jsonFunctionsOf } from "../packages.ts";
import { inProcess, type Reader } from "./reader.ts";

export const zod: Reader = inProcess("zod", async (of) => {
  const name = of.root + (of.settings.schemaSuffix ?? "Schema");
  const schema = (await importSubpath<Record<string, z.ZodType>>(of, "."))?.[name];
  if (!schema) throw new Error(`${name} is not exported`);
  const { parseJson, stringifyJson } = await jsonFunctionsOf(of);
  return (text) => {
    const result = schema.safeParse(parseJson(text));
    if (result.success) return { returned: stringifyJson(result.data) };
    return {
      rejected: result.error.issues.map(({ path, message }) => ({ path: path as (string | number)[], message })),
    };
  };
});
