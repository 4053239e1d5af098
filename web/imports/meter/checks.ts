// What may be wrong with a series that could be read.
import { at, rounded, sample, sum } from "../arrays";
import type { Notice } from "../reading";
import { excerpt, refuse } from "../stop";
import type { Layout } from "../table/layout";
import { isBlank, isNumber, parseNumber, unitInCell } from "../table/numbers";
import { cellOf } from "../table/table";
import type { TimedRow } from "../table/timeline";
import { unitsIn, words } from "../table/words";
import { day, hour, isoDay, minuteOfDay } from "../time";
import { type Column, columnLabel } from "./columns";
import type { Energy } from "./energy";

/** A few damaged cells are gaps, and the user is told. Many mean that the column is not understood. */
export function checkCells(rows: TimedRow[], columns: Column[], notices: Notice[]): void {
  const isDamaged = (cell: string): boolean => !isNumber(cell) && !isBlank(cell);
  const damaged = rows.filter(({ row }) => columns.some(({ index }) => isDamaged(cellOf(row, index))));
  const row = damaged[0]?.row;
  if (!row) return;
  const details = {
    count: damaged.length,
    line: row.line,
    value: excerpt(columns.map(({ index }) => cellOf(row, index)).find(isDamaged) ?? ""),
  };
  if (damaged.length > 0.01 * rows.length) refuse("bad_value", details);
  notices.push({ code: "unreadable_values", details });
}

/** A meter that nets feed-in against consumption gives negative values, which are not consumption. */
export function withoutNegatives(kwh: Float64Array, columns: Column[], notices: Notice[]): Float64Array {
  const negative = kwh.filter((value) => value < 0);
  if (negative.length === 0) return kwh;
  if (!kwh.some((value) => value > 0)) {
    if (columns[0]?.meaning !== "consumption") refuse("feed_in_not_consumption", { column: columnLabel(columns) });
    notices.push({ code: "sign_reversed", details: {} });
    return kwh.map(Math.abs);
  }
  notices.push({ code: "negative_values", details: { count: negative.length, kwh: rounded(-sum(negative), 1) } });
  return kwh.map((value) => Math.max(value, 0));
}

/** A household uses something at night. Panels do not. */
export function looksLikeSolar({ start, minutes, kwh }: Energy): boolean {
  const atNight = kwh.filter((value, i) => {
    const time = minuteOfDay(at(start, i));
    return !Number.isNaN(value) && at(minutes, i) <= hour && (time >= 22 * hour || time < 4 * hour);
  });
  return atNight.length >= 6 && sum(atNight) < 0.002 * sum(kwh);
}

/** Portals write zeros for days that they have no values for. */
export function checkZeros({ start, minutes, kwh }: Energy, notices: Notice[]): void {
  let run = 0;
  let longest = { minutes: 0, from: 0 };
  kwh.forEach((value, i) => {
    run = value === 0 ? run + at(minutes, i) : 0;
    if (run > longest.minutes) longest = { minutes: run, from: at(start, i) + at(minutes, i) - run };
  });
  if (longest.minutes >= day)
    notices.push({
      code: "long_zero_run",
      details: { days: Math.floor(longest.minutes / day), day: isoDay(longest.from) },
    });
}

/** A total beneath the table is the portal's own check on our reading. */
export function checkStatedTotal(
  layout: Layout,
  rows: TimedRow[],
  column: Column,
  decimal: "," | ".",
  notices: Notice[],
): void {
  const row = layout.footer.find(({ cells }) => cells.some((cell) => words.sum.test(cell)));
  const stated = [decimal, decimal === "," ? ("." as const) : ("," as const)].map((mark) =>
    parseNumber(cellOf(row, column.index), mark),
  );
  if (!row || stated.every(Number.isNaN)) return;
  const total = sum(rows.map((timed) => parseNumber(cellOf(timed.row, column.index), decimal)));
  if (stated.some((value) => Math.abs(value - total) <= Math.max(0.005 * total, 0.5))) return;
  notices.push({
    code: "total_differs",
    details: { line: row.line, value: cellOf(row, column.index), sum: rounded(total, 3) },
  });
}

/** A caption between the rows may begin another table, of feed-in or in another unit. */
export function checkOneTable(layout: Layout, rows: TimedRow[]): void {
  if (rows.length === layout.rows.length) return;
  const timed = new Set(rows.map(({ row }) => row));
  const head = [layout.preamble, ...layout.titles].join("\n");
  const isNews = (cell: string): boolean =>
    (words.feedIn.test(cell) || unitsIn(cell).length > 0) && !isNumber(cell) && !head.includes(cell);
  const caption = layout.rows.find(
    (row) => !timed.has(row) && !row.cells.some((cell) => words.total.test(cell)) && row.cells.some(isNews),
  );
  if (caption) refuse("several_tables", { line: caption.line });
}

/** The unit may stand in each value's cell, or in the next one. */
export function checkOneUnit(layout: Layout, rows: TimedRow[], columns: Column[]): void {
  for (const { index } of columns) {
    const unitOf = ({ row }: TimedRow): string =>
      unitsIn(
        unitInCell(cellOf(row, index)) || (layout.numeric.includes(index + 1) ? "" : cellOf(row, index + 1)),
      ).join();
    const stated = sample(rows).filter(unitOf);
    const other = stated.find((row) => unitOf(row) !== unitOf(stated[0] ?? row));
    if (other) refuse("mixed_units", { line: other.row.line, other_line: stated[0]?.row.line ?? 0 });
  }
}
