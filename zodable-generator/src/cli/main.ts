/** The entry of `dist/zodable.js`, the `zodable` command. */
import { isatty } from "node:tty";
import { run } from "./program.ts";
import { EXIT, throttled } from "./terminal.ts";

const err = (text: string): void => void process.stderr.write(text);

// A reader such as `head` may leave early. The run goes on, so that its exit code stays true.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE") return;
  err(`error: Cannot write the output: ${error.message}\n`);
  process.exit(EXIT.usage);
});

try {
  process.exitCode = await run(process.argv.slice(2), {
    input: { [Symbol.asyncIterator]: () => process.stdin[Symbol.asyncIterator]() },
    isInteractive: isatty(0),
    out: (text) => void process.stdout.write(text),
    err,
    progress: throttled(err, Date.now),
  });
} catch (error) {
  // Node's own exit code for this is 1, which would pass for a finding.
  err(`error: Zodable failed unexpectedly.\n${(error as Error).stack}\n`);
  process.exitCode = EXIT.usage;
}
