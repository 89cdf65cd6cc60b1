import type { Diagnostic } from "../support/diagnostics.ts";
import { compareText } from "../support/order.ts";
import type { Verification } from "./verify.ts";

/** A build's output lists this many types that were not verified; the report lists all. */
const MAX_LISTED = 20;

export function diagnosticsOf(verification: Verification): Diagnostic[] {
  const unverified = unverifiedLines(verification);
  const more = unverified.length > MAX_LISTED ? [`${unverified.length - MAX_LISTED} more, listed in the report.`] : [];
  const notes = [...unverified.slice(0, MAX_LISTED), ...more].map((line) => `Not verified: ${line}`);
  return [
    ...verification.mismatches.map((mismatch): Diagnostic => ({ severity: "error", ...mismatch })),
    ...verification.warnings.map((message): Diagnostic => ({ severity: "warning", message })),
    ...[...notes, summaryOf(verification)].map((message): Diagnostic => ({ severity: "info", message })),
  ];
}

export function reportOf(verification: Verification): string {
  const mismatches = verification.mismatches.map(({ message, location }) =>
    location ? `${location.file}:${location.line}: ${message}` : message,
  );
  const sections = [
    section("Mismatches", mismatches),
    section("Settings that differ to no effect", verification.warnings),
    section("Not verified", unverifiedLines(verification)),
  ];
  return `# Verification\n\n${summaryOf(verification)}\n${sections.join("")}`;
}

function summaryOf({ verified, samples, mismatches, unverified }: Verification): string {
  const found = counted(mismatches.length, "mismatch", "mismatches");
  return `Verified ${counted(verified, "type")} with ${counted(samples, "sample")}: ${found}, ${unverified.size} not verified.`;
}

function unverifiedLines({ unverified }: Verification): string[] {
  return [...unverified].map(([name, reason]) => `${name}: ${reason.replace(/\.$/, "")}.`).sort(compareText);
}

function section(title: string, lines: string[]): string {
  const items = lines.map((line) => `- ${line.replace(/[\\`*_<[]/g, "\\$&")}\n`);
  return lines.length > 0 ? `\n## ${title}\n\n${items.join("")}` : "";
}

function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}
