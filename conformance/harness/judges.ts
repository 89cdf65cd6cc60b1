/** Asks the real libraries, in `Judge.kt`. */
import type { Case } from "./cases.ts";
import { exchange, runJava } from "./workspace.ts";

export interface Question {
  of: Case;
  judge: string;
  /** Left out to ask for the case's own `values`. */
  text?: string;
}

export interface Answer {
  written?: string;
  meaning?: string;
  refused?: string;
  tolerated?: boolean;
  values?: string[];
  violations?: { path: string; message: string }[];
  broken?: string;
}

/** Stands in where a case has no serializer: a text is taken unless the case refuses it, and means what it says. */
export const AS_LISTED = "the case";

export function judgesOf({ judges }: Case): string[] {
  return judges.length > 0 ? judges : [AS_LISTED];
}

/** Remembers every answer, so that each batch of new questions costs one process. */
export class Judges {
  private readonly answers = new Map<string, Answer>();

  async ask(questions: Question[]): Promise<void> {
    const unasked = questions.filter((one) => one.judge !== AS_LISTED && !this.answers.has(keyOf(one)));
    const fresh = [...new Map(unasked.map((question) => [keyOf(question), question]))];
    if (fresh.length === 0) return;
    const input = fresh.map(([, { of, judge, text }]) => ({
      judge,
      text,
      case: of.name,
      root: of.root,
      stripsUnknownKeys: of.settings.unknownKeys !== "REJECT",
      forgivesAbsentNulls: of.settings.optionals !== "EXACT" && of.settings.optionals !== "NULLABLE",
    }));
    const answers = await exchange<Answer[]>(input, (files) =>
      runJava("runtime", "dev.zodable.conformance.JudgeKt", files),
    );
    for (const [position, [key]] of fresh.entries()) this.answers.set(key, answers[position] as Answer);
  }

  answer(question: Question): Answer {
    const { of, judge, text = "" } = question;
    if (judge === AS_LISTED)
      return of.refused.includes(text) ? { refused: "as listed" } : { written: text, meaning: text };
    return this.answers.get(keyOf(question)) ?? { broken: "it was not asked" };
  }
}

export function questionsOn(of: Case, texts: string[]): Question[] {
  return judgesOf(of).flatMap((judge) => texts.map((text) => ({ of, judge, text })));
}

function keyOf({ of, judge, text }: Question): string {
  return JSON.stringify([of.name, judge, text]);
}
