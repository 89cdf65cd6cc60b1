// Writes cases with randomly composed models. Arguments: the folder and the seed.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { choices } from "./choices.mjs";
import { Model } from "./model.mjs";

const CASES = 16;
const TYPES = 8;
const VALUES = 4;
const MUTATIONS = 150;

const HEADER = `@file:OptIn(ExperimentalSerializationApi::class, kotlin.uuid.ExperimentalUuidApi::class)

package cases.NAME

import dev.zodable.Zodable
import kotlinx.datetime.LocalDate
import kotlinx.datetime.LocalDateTime
import kotlinx.serialization.*
import kotlinx.serialization.json.*
import kotlin.time.Duration
import kotlin.time.Instant
import kotlin.uuid.Uuid`;

/** Each setting, with its value in Kotlin where that differs. */
const JSON_SETTINGS = [
  ["explicitNulls", false],
  ["encodeDefaults", true],
  ["ignoreUnknownKeys", true],
  ["useArrayPolymorphism", true],
  ["classDiscriminator", "kind"],
  ["namingStrategy", "SNAKE_CASE", "JsonNamingStrategy.SnakeCase"],
];

function randomCase(name, random) {
  const drawn = JSON_SETTINGS.filter(() => random.oneIn(4));
  const isDrawn = (setting) => drawn.some(([other]) => other === setting);
  const json = drawn.filter(([setting]) => setting !== "classDiscriminator" || !isDrawn("useArrayPolymorphism"));
  const settings = {
    optionals: random.pick(["NULLISH", "EXACT", "EXACT"]),
    unknownKeys: isDrawn("ignoreUnknownKeys") ? random.pick(["STRIP", "KEEP"]) : random.pick(["STRIP", "REJECT"]),
    longs: random.pick(["NUMBER", "BIGINT"]),
    pythonNames: random.pick(["SNAKE_CASE", "WIRE"]),
    valueClassUnwrap: random.oneIn(2),
    json: random.oneIn(3) ? { instance: `cases.${name}.json` } : Object.fromEntries(json),
  };
  const model = new Model(random, settings);
  while (model.declared.length < TYPES) model.declareOne();
  const root = model.root();
  const lines = json.map(([setting, value, kotlin]) => `${setting} = ${kotlin ?? JSON.stringify(value)}`);
  const values = random.some(VALUES, VALUES, () => `    ${root.value(4)},\n`);
  const parts = [
    HEADER.replace("NAME", name),
    `val json = Json { ${lines.join("; ")} }`,
    ...model.declarations,
    `val values: List<Root> = listOf(\n${values.join("")})\n`,
  ];
  const about = "A randomly composed model.";
  return { kotlin: parts.join("\n\n"), file: { about, root: "Root", settings, mutations: MUTATIONS } };
}

const [folder, seed] = process.argv.slice(2);
const random = choices(Number(seed));
rmSync(folder, { recursive: true, force: true });
for (let number = 1; number <= CASES; number++) {
  const name = `random_${seed}_${number}`;
  const { kotlin, file } = randomCase(name, random);
  mkdirSync(join(folder, name), { recursive: true });
  writeFileSync(join(folder, name, "Model.kt"), kotlin);
  writeFileSync(join(folder, name, "case.json"), JSON.stringify(file, undefined, 2));
}
