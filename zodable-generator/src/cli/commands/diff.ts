import { isSafe } from "../../diff/change.ts";
import { diff } from "../../diff/diff.ts";
import { asJson, asMarkdown, asText } from "../../diff/report.ts";
import { readLocations, readModel } from "../stored-input.ts";
import { EXIT, type ExitCode, type Terminal } from "../terminal.ts";
import { requireOneStandardInput } from "../text-input.ts";

export interface DiffOptions {
  locations?: string;
  markdown?: boolean;
  json?: boolean;
}

export async function diffCommand(
  oldPath: string,
  newPath: string,
  options: DiffOptions,
  terminal: Terminal,
): Promise<ExitCode> {
  requireOneStandardInput([oldPath, newPath, options.locations]);
  const before = await readModel(oldPath, terminal);
  const after = await readModel(newPath, terminal);
  if (options.locations) after.locations = await readLocations(options.locations, terminal);
  terminal.progress(`Comparing ${after.model.definitions.length} types`);
  const changes = diff(before, after);
  terminal.out((options.json ? asJson : options.markdown ? asMarkdown : asText)(changes));
  return changes.every(isSafe) ? EXIT.clean : EXIT.findings;
}
