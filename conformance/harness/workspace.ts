/** The folders and the other processes of the harness. */
import { execFile } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const CONFORMANCE = fileURLToPath(new URL("..", import.meta.url));
export const REPOSITORY = dirname(CONFORMANCE);
export const BUILD = join(CONFORMANCE, "build");

/** Holds a folder for each case, with its model and packages. */
export const GENERATED = join(BUILD, "generated");

export const PYTHON = join(REPOSITORY, process.platform === "win32" ? ".venv/Scripts/python.exe" : ".venv/bin/python");

export function readText(path: string): string {
  return readFileSync(path, "utf8");
}

export function readJson<T>(path: string): T {
  return JSON.parse(readText(path));
}

export function writeText(path: string, text: string): string {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  return path;
}

export interface Finished {
  failed: boolean;
  /** Both streams. */
  output: string;
}

export function run(command: string, args: string[], cwd = BUILD): Promise<Finished> {
  return new Promise((resolve) => {
    const child = execFile(command, args, { cwd, timeout: 900_000, maxBuffer: 1 << 26 }, (error, out, err) =>
      resolve({ failed: error !== null, output: out + err || (error?.message ?? "") }),
    );
    child.stdin?.end();
  });
}

export async function mustRun(command: string, args: string[]): Promise<void> {
  const { failed, output } = await run(command, args);
  if (failed) throw new Error(`${command} failed:\n${output}`);
}

/** `compile` is what the cases depend on, `runtime` adds the cases, the judges and the probe, `ksp` runs KSP. */
export function classpath(name: "compile" | "runtime" | "ksp"): string[] {
  const file = join(BUILD, "classpaths.properties");
  if (!existsSync(file)) throw new Error("Compile the cases first: ./gradlew :conformance:prepareCases");
  const [, value = ""] = new RegExp(`^${name}=(.*)$`, "m").exec(readText(file)) ?? [];
  return value.replace(/\\(.)/g, "$1").split("|").filter(existsSync);
}

export function runJava(name: "runtime" | "ksp", mainClass: string, args: string[]): Promise<void> {
  const java = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, "bin/java") : "java";
  // These JVMs end before the optimising compiler would pay off.
  const options = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xss16m"];
  return mustRun(java, [...options, "-cp", classpath(name).join(delimiter), mainClass, ...args]);
}

/** Hands `input` to a program in one file, and returns what it writes to another. */
export async function exchange<T>(input: unknown, program: (files: string[]) => Promise<void>): Promise<T> {
  const folder = mkdtempSync(join(BUILD, "exchange-"));
  try {
    const output = join(folder, "output.json");
    await program([writeText(join(folder, "input.json"), JSON.stringify(input)), output]);
    return readJson<T>(output);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
