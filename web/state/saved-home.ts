import type { AnswerRecord } from "./answer-record";
import type { HomeDocument } from "./home-document";

export const LONGEST_NAME = 80;

/** A home's inputs at one moment, with the advice that they got. */
export interface HomeVersion {
  inputs: HomeDocument;
  answer: AnswerRecord | null;
}

/**
 * Edits are kept at once, but apart from what was saved. So "change the quote, then save it under a new name" leaves the
 * first quote as it was. A home has at least one of the two versions.
 */
export type SavedHome = {
  id: string;
  /** Empty until the user gives one. */
  name: string;
  /** ISO time. */
  createdAt: string;
} & ({ saved: HomeVersion; edited: HomeVersion | null } | { saved: null; edited: HomeVersion });

/** What the first page shows. */
export function latestVersion(home: SavedHome): HomeVersion {
  return home.saved === null ? home.edited : (home.edited ?? home.saved);
}

/** What the list and the comparison show. */
export function listedVersion(home: SavedHome): HomeVersion {
  return home.saved === null ? home.edited : home.saved;
}

/** One line of text, with no characters that would reorder the text around it. */
export function cleanName(name: string): string {
  const line = name.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069\s]+/gu, " ").trim();
  return [...line].slice(0, LONGEST_NAME).join("");
}

/** `name`, or `name (2)` and so on if it is taken. */
export function freeName(name: string, taken: string[]): string {
  const wanted = cleanName(name);
  const stem = [...wanted.replace(/ \(\d+\)$/, "")].slice(0, LONGEST_NAME - 6).join("");
  let free = wanted;
  for (let number = 2; free !== "" && taken.includes(free); number++) free = `${stem} (${number})`;
  return free;
}
