import type { ApiType } from "./api.ts";

const KOTLIN_HEADER = `package api

import dev.zodable.Zodable
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable
`;

const PYTHON_HEADER = `from enum import Enum
from typing import Annotated, Literal

from pydantic import BaseModel, Field, StrictBool

Int = Annotated[int, Field(strict=True, ge=-(2**31), le=2**31 - 1)]
Long = Annotated[int, Field(strict=True, ge=-(2**63), le=2**63 - 1)]
Double = Annotated[float, Field(strict=True, allow_inf_nan=False)]
`;

export function kotlinSource(types: ApiType[]): string {
  const declare = (type: ApiType): string => {
    if (type.kind === "enum") return `enum class ${type.name} { ${type.entries.join(", ")} }`;
    if (type.kind === "sealed") return `sealed interface ${type.name}`;
    const properties = type.properties.map(({ name, kotlin }) => `    val ${name}: ${kotlin},\n`).join("");
    const declaration = `data class ${type.name}(\n${properties})`;
    return type.base ? `@SerialName("${type.name}")\n${declaration} : ${type.base}` : declaration;
  };
  return [KOTLIN_HEADER, ...types.map((type) => `@Zodable\n@Serializable\n${declare(type)}\n`)].join("\n");
}

/** As Zod's manual shows it, with `z.infer` types. */
export function handWrittenZod(types: ApiType[]): string {
  const schemaOf = (type: ApiType): string => {
    if (type.kind === "enum") return `z.enum(${JSON.stringify(type.entries)})`;
    if (type.kind === "sealed") return `z.discriminatedUnion("type", [${type.members.map((name) => `${name}Schema`)}])`;
    const tag = type.base ? [`type: z.literal("${type.name}")`] : [];
    return `z.object({ ${[...tag, ...type.properties.map(({ name, zod }) => `${name}: ${zod}`)].join(", ")} })`;
  };
  const declare = (type: ApiType): string =>
    `export const ${type.name}Schema = ${schemaOf(type)};\nexport type ${type.name} = z.infer<typeof ${type.name}Schema>;`;
  return ['import * as z from "zod/v4";', ...types.map(declare)].join("\n");
}

export function handWrittenPydantic(types: ApiType[]): string {
  const declare = (type: ApiType): string => {
    if (type.kind === "sealed")
      return `${type.name} = Annotated[${type.members.join(" | ")}, Field(discriminator="type")]`;
    const [head, ...lines] =
      type.kind === "enum"
        ? [`class ${type.name}(str, Enum):`, ...type.entries.map((entry) => `${entry} = "${entry}"`)]
        : [
            `class ${type.name}(BaseModel):`,
            ...(type.base ? [`type: Literal["${type.name}"]`] : []),
            ...type.properties.map(({ name, pydantic }) => `${name}: ${pydantic}`),
          ];
    return [head, ...lines].join("\n    ");
  };
  return [PYTHON_HEADER, ...types.map(declare)].join("\n\n");
}
