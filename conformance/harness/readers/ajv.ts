import { Ajv2020 } from "ajv/dist/2020.js";
import formats from "ajv-formats";
import type { Model } from "../../../zodable-generator/src/model/schema.ts";
import { withDefaults } from "../../../zodable-generator/src/settings/defaults.ts";
import { schema } from "../../../zodable-generator/src/targets/schema/target.ts";
import { generated } from "../jobs.ts";
import { readJson } from "../workspace.ts";
import { inProcess, type Reader } from "./reader.ts";

const validator = new Ajv2020({ strict: true, ownProperties: true, multipleOfPrecision: 9 });
formats.default(validator);

/** Reads with the case's JSON Schema, whether the case asks for one or not. */
export const ajv: Reader = inProcess("ajv", async (of) => {
  const settings = withDefaults({ ...of.settings, enableJsonSchema: true, enableOpenApi: false });
  const [file] = schema.emit(readJson<Model>(generated(of, "model.json")), settings);
  const validate = validator.addSchema(JSON.parse(file?.text ?? ""), of.name).getSchema(`${of.name}#/$defs/${of.root}`);
  if (!validate) throw new Error(`${of.root} has no entry`);
  return (text) => {
    if (validate(JSON.parse(text))) return { returned: text };
    const errors = validate.errors ?? [];
    return {
      rejected: errors.map(({ instancePath, message = "" }) => ({ path: instancePath.split("/").slice(1), message })),
    };
  };
});
