// Some tables hold several series beneath each other, told apart by a column such as the direction or the meter.
import type { Choices, Option } from "../reading";
import { ask, excerpt, refuse } from "../stop";
import type { Layout } from "./layout";
import { instantOf, repeatedShare } from "./order";
import { cellOf } from "./table";
import type { TimedRow } from "./timeline";

export interface Series {
  rows: TimedRow[];
  /** What marks the chosen rows; empty where the table holds one series. */
  name: string;
  options: Option[];
}

const maxSeries = 30;

function namesIn(rows: TimedRow[], column: number): string[] {
  const names = new Set<string>();
  for (const { row } of rows) if (names.add(cellOf(row, column)).size > maxSeries) return [];
  return [...names];
}

function separates(rows: TimedRow[], column: number): boolean {
  return new Set(rows.map((row) => `${instantOf(row)} ${cellOf(row.row, column)}`)).size > 0.95 * rows.length;
}

interface Meanings {
  /** The name to use, unless that is left to the user. */
  choose?(names: string[]): string | undefined;
  /** Whether rows with these names are separate series even if no time repeats. */
  mustSplit?(names: string[]): boolean;
}

export function pickSeries(
  layout: Layout,
  rows: TimedRow[],
  choices: Choices,
  { choose, mustSplit }: Meanings = {},
): Series {
  const whole = { rows, name: "", options: [] };
  const repeats = repeatedShare(rows) >= 0.2;
  const isMeasurement = (name: string): boolean => /^-?(?:\d{2,4}|\d*[.,]\d+)$/.test(name);
  const keys = layout.titles
    .map((_, column) => ({ column, names: namesIn(rows, column) }))
    .filter(({ names }) => names.length > 1 && !names.some(isMeasurement))
    .filter(({ column, names }) => (repeats ? separates(rows, column) : mustSplit?.(names)));
  const key = keys.find(({ names }) => choose?.(names) !== undefined) ?? keys[0];
  if (!key) return whole;
  const options = key.names.map((value) => ({ value, label: excerpt(value) || "–" }));
  const name =
    choices.series ??
    choose?.(key.names) ??
    ask("which_series", "series", options, { title: excerpt(layout.titles[key.column] ?? "") });
  if (!key.names.includes(name)) refuse("bad_choice", { choice: "series", value: name });
  return { rows: rows.filter(({ row }) => cellOf(row, key.column) === name), name, options };
}
