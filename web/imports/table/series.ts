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

/** `choose` picks among the names by their meaning, or leaves it to the user. */
export function pickSeries(
  layout: Layout,
  rows: TimedRow[],
  choices: Choices,
  choose: (names: string[]) => string | undefined,
): Series {
  const whole = { rows, name: "", options: [] };
  if (repeatedShare(rows) < 0.2) return whole;
  const keys = layout.titles
    .map((_, column) => ({ column, names: namesIn(rows, column) }))
    .filter(
      ({ column, names }) =>
        names.length > 1 &&
        names.every((name) => !/^-?\d{0,4}([.,]\d+)?$/.test(name) || /^[1-9]?$/.test(name)) &&
        separates(rows, column),
    );
  const key = keys.find(({ names }) => choose(names) !== undefined) ?? keys[0];
  if (!key) return whole;
  const options = key.names.map((value) => ({ value, label: excerpt(value) || "–" }));
  const name =
    choices.series ??
    choose(key.names) ??
    ask("which_series", "series", options, { title: excerpt(layout.titles[key.column] ?? "") });
  if (!key.names.includes(name)) refuse("bad_choice", { choice: "series", value: name });
  return { rows: rows.filter(({ row }) => cellOf(row, key.column) === name), name, options };
}
