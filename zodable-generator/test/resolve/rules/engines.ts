// The three real regex engines. Each answers a trial with a 1 or a 0 for each of its texts.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export type Trial = { regex: string; texts: string[] };

const PYTHON = `
import re, sys, urllib.parse
for line in sys.stdin:
    regex, *texts = map(urllib.parse.unquote, line.rstrip("\\n").split(" "))
    print("".join("1" if re.fullmatch(regex, text) else "0" for text in texts))`;

function ask(command: string, args: string[], trials: Trial[]) {
  const input = trials.map(({ regex, texts }) => `${[regex, ...texts].map(encodeURIComponent).join(" ")}\n`).join("");
  return execFileSync(command, args, { input, encoding: "utf8", maxBuffer: 2 ** 28 })
    .split(/\r?\n/)
    .slice(0, -1);
}

export const inJava = (trials: Trial[]) =>
  ask("java", ["-XX:TieredStopAtLevel=1", fileURLToPath(new URL("Matches.java", import.meta.url))], trials);

export const inPython = (trials: Trial[]) => ask("python3", ["-W", "error", "-c", PYTHON], trials);

export const inJavaScript = (trials: Trial[]) =>
  trials.map(({ regex, texts }) => {
    const whole = new RegExp(`^(?:${regex})$`, "u");
    return texts.map((text) => Number(whole.test(text))).join("");
  });
