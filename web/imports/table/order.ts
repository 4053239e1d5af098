// Puts timed rows oldest first, and deals with times that occur twice.
import { numbersOf, shareOf, sumOver } from "../arrays";
import type { Notice } from "../reading";
import { refuse } from "../stop";
import { hour, isoMinute, nearClockChange } from "../time";
import { cellOf } from "./table";
import type { TimedRow } from "./timeline";

/** Runs on without a jump where the offset is known. */
export const instantOf = ({ time, offset }: TimedRow): number => time - (offset || 0);

function oldestFirst(rows: TimedRow[]): TimedRow[] {
  let balance = 0;
  for (let i = 1; i < rows.length; i++)
    balance += Math.sign(instantOf(rows[i] as TimedRow) - instantOf(rows[i - 1] as TimedRow));
  const forward = balance < 0 ? rows.toReversed() : rows;
  // Sorting would shuffle the hour that repeats in autumn, so it is left to files that need it.
  const inOrder = forward.every((row, i) => {
    const back = instantOf(forward[i - 1] ?? row) - instantOf(row);
    return back <= 0 || (back < hour && nearClockChange(row.time));
  });
  return inOrder ? forward : forward.toSorted((a, b) => instantOf(a) - instantOf(b));
}

export function repeatedShare(rows: TimedRow[]): number {
  const instants = numbersOf(rows, instantOf).sort();
  return sumOver(rows.length - 1, (i) => (instants[i] === instants[i + 1] ? 1 : 0)) / rows.length;
}

/**
 * Keeps both passes of the hour that repeats in autumn. Elsewhere a time may come twice only with the same values,
 * as where two exports overlap.
 */
export function inOrder(rows: TimedRow[], columns: number[], notices: Notice[]): TimedRow[] {
  const valuesOf = ({ row }: TimedRow): string => columns.map((index) => cellOf(row, index)).join("\n");
  const mayRepeat = (row: TimedRow): boolean => Number.isNaN(row.offset) && nearClockChange(row.time);
  const isEmpty = (row: TimedRow): boolean => valuesOf(row).trim() === "";
  const sorted = oldestFirst(rows);
  const kept: TimedRow[] = [];
  const passes = new Map<number, TimedRow[]>();
  let dropped = 0;
  sorted.forEach((row, i) => {
    const previous = kept.at(-1);
    let twins = previous && instantOf(previous) === instantOf(row) ? [previous] : [];
    if (mayRepeat(row)) {
      twins = passes.get(row.time) ?? [];
      if (twins.length < passesOf(sorted, i)) {
        passes.set(row.time, [...twins, row]);
        twins = [];
      }
    }
    if (twins.length === 0) kept.push(row);
    else if (isEmpty(row)) return;
    else if (previous && twins[0] === previous && isEmpty(previous)) kept[kept.length - 1] = row;
    else if (twins.some((twin) => valuesOf(twin) === valuesOf(row))) dropped++;
    else if (/\d:\d\d:(?!00)\d\d/.test([row, ...twins].map((twin) => twin.row.cells.join(" ")).join(" ")))
      refuse("step_too_short", { line: row.row.line });
    else
      refuse("duplicate_times", { line: row.row.line, other_line: twins[0]?.row.line ?? 0, time: isoMinute(row.time) });
  });
  if (dropped > 0) notices.push({ code: "repeated_rows", details: { count: dropped } });
  return kept;
}

/** Two, unless the rows before the small hours come twice as well: then it is the file that repeats, not the clock. */
function passesOf(sorted: TimedRow[], index: number): number {
  let first = index;
  while (first > 0 && index - first < 1000 && nearClockChange((sorted[first] as TimedRow).time)) first--;
  const before = sorted.slice(Math.max(0, first - 3), first + 1);
  if (
    before.length < 4 ||
    shareOf(before.slice(1), (row) => before.filter(({ time }) => time === row.time).length > 1) < 0.5
  )
    return 2;
  const copies = before.filter(({ time }) => time === before.at(-1)?.time).length;
  const here = sorted
    .slice(Math.max(0, index - 8), index + 9)
    .filter(({ time }) => time === sorted[index]?.time).length;
  return here > copies ? 2 : 1;
}
