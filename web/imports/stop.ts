import type { Choices, Details, Option, Outcome, QuestionCode, RefusalCode } from "./reading";

/** Ends a reading early, with a refusal or a question. */
export class Stop extends Error {
  constructor(readonly outcome: Exclude<Outcome, { status: "read" }>) {
    super(outcome.status);
  }
}

export function refuse(code: RefusalCode, details: Details = {}): never {
  throw new Stop({ status: "refused", refusal: { code, details } });
}

export function ask(code: QuestionCode, choice: keyof Choices, options: Option[], details: Details = {}): never {
  throw new Stop({ status: "question", question: { code, choice, options, details } });
}

/** The outcome that `error` carries. Any other error is a defect, and is thrown on. */
export function outcomeOf(error: unknown): Outcome {
  if (error instanceof Stop) return error.outcome;
  throw error;
}

export const asOptions = (values: readonly string[]): Option[] => values.map((value) => ({ value }));

/** Text from the file, short enough for a message. */
export const excerpt = (text: string): string => (text.length > 60 ? `${text.slice(0, 59)}…` : text);
