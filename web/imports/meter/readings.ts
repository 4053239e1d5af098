// Running meter readings, and the amounts between them.
import { at, quantile } from "../arrays";
import type { TimedRow } from "../table/timeline";
import { day } from "../time";
import { type Spans, spansBetween } from "./spans";

/** How often the values rise and fall, leaving out gaps and the zeros that meters send in place of a reading. */
export function trend(values: Float64Array): { rises: number; falls: number } {
  let rises = 0;
  let falls = 0;
  let previous = Number.NaN;
  for (const value of values) {
    if (!(value > 0)) continue;
    if (value > previous) rises++;
    if (value < previous) falls++;
    previous = value;
  }
  return { rises, falls };
}

/** Leaves out gaps, and readings that dip below the one before while the meter then carries on. */
function soundReadings(values: Float64Array): number[] {
  const present = [...values.keys()].filter((i) => !Number.isNaN(at(values, i)));
  const nextAboveZero = new Float64Array(present.length).fill(Number.NaN);
  for (let k = present.length - 2; k >= 0; k--) {
    const next = at(values, at(present, k + 1));
    nextAboveZero[k] = next > 0 ? next : at(nextAboveZero, k + 1);
  }
  let previous = Number.NaN;
  return present.filter((i, k) => {
    const value = at(values, i);
    const next = at(nextAboveZero, k);
    const isDip = value < previous && (next >= previous || (value === 0 && Number.isNaN(next)));
    const isSpike = value > next && next >= previous;
    if (!isDip && !isSpike) previous = value;
    return !isDip && !isSpike;
  });
}

export interface Differences extends Spans {
  amounts: Float64Array;
  /** The rows at which the reading jumps, as when the meter is replaced. Their amounts are gaps. */
  jumps: TimedRow[];
}

export function differences(allRows: TimedRow[], values: Float64Array): Differences {
  const kept = soundReadings(values);
  const rows = kept.map((i) => allRows[i] as TimedRow);
  const readings = kept.map((i) => at(values, i));
  const spans = spansBetween(rows);
  const amounts = Float64Array.from(readings, (reading, i) => reading - at(readings, i - 1));
  const rate = (i: number): number => at(amounts, i) / Math.max(at(spans.minutes, i), 1);
  const rates = readings.map((_, i) => rate(i)).filter((value) => value > 0);
  const highRate = rates.length > 2 ? quantile(rates, 0.99) : Number.POSITIVE_INFINITY;
  const jumps: TimedRow[] = [];
  rows.forEach((row, i) => {
    const sinceZero = at(readings, i) / Math.max(at(spans.minutes, i), 1);
    if (rate(i) < 0 && sinceZero <= 2 * highRate && at(spans.minutes, i) <= day) {
      // A counter that starts again at zero, each day or month.
      amounts[i] = at(readings, i);
    } else if (rate(i) < 0 || rate(i) > (readings[i - 1] === 0 ? 5 : 100) * highRate) {
      amounts[i] = Number.NaN;
      jumps.push(row);
    }
  });
  return { start: spans.start.subarray(1), minutes: spans.minutes.subarray(1), amounts: amounts.subarray(1), jumps };
}

/** Whether each amount is the rise in the reading of its own row, which makes the row's time the interval's end. */
export function amountsLeadUpTo(amounts: Float64Array, readings: Float64Array): boolean {
  const matches = (shift: number): number =>
    amounts.filter(
      (amount, i) =>
        amount > 0 && Math.abs(at(readings, i + shift) - at(readings, i + shift - 1) - amount) < 0.01 * amount,
    ).length;
  return matches(0) > Math.max(matches(1), amounts.length / 4);
}
