// The stretch of time that each row stands for.
import { at, commonest, mostCounted, numbersOf, shareOf } from "../arrays";
import type { Notice } from "../reading";
import { instantOf } from "../table/order";
import type { TimedRow, Timeline } from "../table/timeline";
import { words } from "../table/words";
import { day, hour, minuteOfDay, monthStart, nearClockChange, toDate } from "../time";

/** One entry for each row: when it starts on the wall clock, and how many minutes it lasts. */
export interface Spans {
  start: Float64Array;
  minutes: Float64Array;
}

export const isMonthly = (minutes: number): boolean => minutes >= 28 * day - hour && minutes <= 31 * day + hour;

/** Minutes from each row to the next. A day stays a day, and a quarter-hour a quarter-hour, when the clock changes. */
export function distances(rows: TimedRow[]): number[] {
  const result = rows.slice(1).map((row, i) => {
    const previous = rows[i] as TimedRow;
    const onWall = row.time - previous.time;
    return onWall >= 23 * hour ? onWall : instantOf(row) - instantOf(previous);
  });
  return result.map((distance, i) => {
    const [before, after] = [result[i - 1], result[i + 1]];
    const usual = before ?? after ?? Number.NaN;
    const row = rows[i + 1] as TimedRow;
    const isClockChange = Math.abs(distance - usual) === hour && usual <= hour && Number.isNaN(row.offset);
    return isClockChange && usual === (after ?? usual) && nearClockChange(row.time) ? usual : distance;
  });
}

/** The commonest length, with all months as one. Lengths come in long runs, which are counted whole. */
export function usualStep(lengths: ArrayLike<number>): number {
  const counts = new Map<number, number>();
  for (let start = 0, end = 1; start < lengths.length; start = end++) {
    const length = at(lengths, start);
    while (end < lengths.length && lengths[end] === length) end++;
    const step = isMonthly(length) ? 30 * day : length;
    if (step > 0) counts.set(step, (counts.get(step) ?? 0) + end - start);
  }
  return mostCounted(counts) ?? Number.NaN;
}

/** Whether the rows name both ends of their intervals. */
export const hasEnds = (rows: TimedRow[]): boolean =>
  shareOf(rows, ({ time, end }) => end !== time && !Number.isNaN(end)) > 0.9 && !endsAreZone(rows);

/** A second column that is always one or two hours off, at a shorter step, is the same moment in another zone. */
function endsAreZone(rows: TimedRow[]): boolean {
  const length = usualStep(rows.map(({ time, end }) => end - time));
  return Number.isNaN(length) || length > 1.5 * usualStep(distances(rows));
}

export function spansFromEnds(rows: TimedRow[]): Spans {
  // "1 January to 31 January" and "00:00 to 00:14" include their last day or minute.
  const slack = commonest(rows.slice(1).map((row, i) => row.time - (rows[i] as TimedRow).end));
  const extra = slack === day || slack === 1 ? slack : 0;
  const lengths = rows.map(({ time, end }) => end + extra - time);
  const step = usualStep(lengths);
  const minutes = numbersOf(rows, ({ time }, i) => {
    const length = at(lengths, i);
    const isClockChange = Math.abs(length - step) === hour && step <= hour && nearClockChange(time);
    return isClockChange || !(length > 0) ? step : length;
  });
  return { start: numbersOf(rows, ({ time }) => time), minutes };
}

/** A longer distance is a gap, unless it keeps coming: then the meter has changed its step. */
function lengthsOf(steps: number[], usual: number): number[] {
  const isRun = (i: number): boolean => [1, 2, 3].every((ahead) => steps[i + ahead] === steps[i]);
  let current = usual;
  return steps.map((step, i) => {
    if (step > 0 && step !== current && isRun(i)) current = step;
    return step > 0 ? Math.min(step, current) : current;
  });
}

function monthlySpans(rows: TimedRow[], stamps: "start" | "end"): Spans {
  const bounds = rows.map(({ time }): [number, number] => {
    const isLastDay = toDate(time + day).getUTCDate() === 1;
    const intoMonth = isLastDay ? 0 : time - monthStart(time);
    const first = stamps === "start" || isLastDay ? 0 : -1;
    return [monthStart(time, first) + intoMonth, monthStart(time, first + 1) + intoMonth];
  });
  return {
    start: numbersOf(bounds, ([from]) => from),
    minutes: numbersOf(bounds, ([from, to]) => to - from),
  };
}

export function spansFromStamps(rows: TimedRow[], stamps: "start" | "end"): Spans {
  const steps = distances(rows);
  const usual = usualStep(steps);
  if (isMonthly(usual) && shareOf(steps, (step) => step >= 28 * day - hour) === 1) return monthlySpans(rows, stamps);
  // Bills and readings by hand come at any dates, and have no gaps.
  const isIrregular = usual > day && shareOf(steps, (step) => step === usual) < 0.5;
  const lengths = isIrregular ? steps : lengthsOf(steps, usual);
  const minutes = numbersOf(
    rows,
    (_, i) => lengths[stamps === "start" ? Math.min(i, lengths.length - 1) : Math.max(i - 1, 0)] ?? day,
  );
  const start = numbersOf(rows, ({ time }, i) => {
    if (stamps === "start") return time;
    // Clocks change on the hour, so an interval that ends at a change began on the old clock.
    const previous = rows[i - 1]?.time ?? 0;
    return steps[i - 1] === minutes[i] && previous % hour !== 0 ? previous : time - at(minutes, i);
  });
  return { start, minutes };
}

/** Row `i` holds what was used since the reading before it. */
export function spansBetween(rows: TimedRow[]): Spans {
  const steps = distances(rows);
  return {
    start: numbersOf(rows, (row, i) => (rows[i - 1] ?? row).time),
    minutes: numbersOf(rows, (_, i) => Math.max(steps[i - 1] ?? 0, 0)),
  };
}

/** Exports cover whole days, so one that begins a step after midnight or stops at midnight is stamped at the end. */
export function likelyStamps(rows: TimedRow[], timeline: Timeline, notices: Notice[]): "start" | "end" {
  const { title } = timeline;
  if (words.end.test(title) !== words.start.test(title)) return words.end.test(title) ? "end" : "start";
  const step = usualStep(distances(rows));
  const [first, last] = [rows[0], rows.at(-1)];
  if (!first || !last || !(step < day) || minuteOfDay(first.time) === 0) return "start";
  const firstAsWritten = timeline.rows.find(({ row }) => row === first.row)?.time ?? first.time;
  const isWholeDayAsWritten = minuteOfDay(firstAsWritten) === 0;
  const beginsLate = minuteOfDay(first.time) === step || minuteOfDay(firstAsWritten) === step;
  if (!isWholeDayAsWritten && (beginsLate || minuteOfDay(last.time) === 0)) return "end";
  // Midnight in UTC may be the start of a day in UTC, or the end of the first hour of a German day.
  if (step >= hour && (beginsLate || !isWholeDayAsWritten)) notices.push({ code: "stamps_assumed", details: {} });
  return "start";
}
