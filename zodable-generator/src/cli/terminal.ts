/** What a command has of the outside besides files. Results go to `out`; messages and progress go to `err`. */
export interface Terminal {
  input: AsyncIterable<Uint8Array>;
  /** Standard input is a keyboard, so reading it unasked would seem to hang. */
  isInteractive: boolean;
  out(text: string): void;
  err(text: string): void;
  /** Says what is going on, if the run has become long. */
  progress(text: string): void;
}

export const EXIT = { clean: 0, findings: 1, usage: 2 } as const;
export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

const QUIET_MILLISECONDS = 2000;

/** Shows a text only after a quiet while, so that a short run prints none and a log is not flooded. */
export function throttled(show: (text: string) => void, now: () => number): (text: string) => void {
  let last = now();
  return (text) => {
    if (now() - last < QUIET_MILLISECONDS) return;
    last = now();
    show(`${text}…\n`);
  };
}

export function printJson(terminal: Terminal, value: unknown): void {
  terminal.out(`${JSON.stringify(value, undefined, 2)}\n`);
}

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : plural}`;
}
