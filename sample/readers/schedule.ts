// Reads the schedule that Kotlin wrote from standard input, and prints a line for each workshop.

import { json } from "node:stream/consumers";
import { PageSchema, WorkshopSchema } from "@studio/model";

const page = PageSchema(WorkshopSchema).parse(await json(process.stdin));

for (const { title, level, groupSize, price } of page.items) {
  console.log(`${title} (${level}): ${groupSize.min} to ${groupSize.max} people, ${(price / 100).toFixed(2)} EUR`);
}
