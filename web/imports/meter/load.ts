// From measured intervals to the request's `/home/load`.
import { at, rounded } from "../arrays";
import type { Load } from "../reading";
import { day, floorTo, hour, isoDay, isoMinute } from "../time";
import { type Energy, measuredMinutes } from "./energy";

/** Keeps a saved home small. The house is simulated by the hour, so nothing is lost. */
const maxFineSlots = 40_000;

export interface Grid {
  start: number;
  step: number;
  kwh: Float64Array;
  /** The minutes of each slot that were measured. */
  measured: Float64Array;
}

export function extent({ start, minutes }: Energy): [number, number] {
  let [from, to] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  start.forEach((time, i) => {
    from = Math.min(from, time);
    to = Math.max(to, time + at(minutes, i));
  });
  return [from, to];
}

/** Shares each interval's energy among the slots that it overlaps. */
export function toGrid(energy: Energy, step: number): Grid {
  const [from, to] = extent(energy);
  const start = floorTo(from, step);
  const slots = Math.ceil((to - start) / step);
  const grid = { start, step, kwh: new Float64Array(slots), measured: new Float64Array(slots) };
  energy.kwh.forEach((kwh, i) => {
    if (Number.isNaN(kwh)) return;
    const first = at(energy.start, i) - start;
    const length = Math.max(at(energy.minutes, i), 1);
    for (let slot = Math.floor(first / step); slot * step < first + length && slot < slots; slot++) {
      const overlap = Math.min(first + length, (slot + 1) * step) - Math.max(first, slot * step);
      grid.kwh[slot] = at(grid.kwh, slot) + (kwh * overlap) / length;
      grid.measured[slot] = at(grid.measured, slot) + overlap;
    }
  });
  return grid;
}

function periods({ start, minutes, kwh }: Energy): Extract<Load, { periods: unknown }>["periods"] {
  const nearestDay = (time: number): number => floorTo(time + day / 2, day);
  const result: { from: number; to: number; kwh: number }[] = [];
  kwh.forEach((value, i) => {
    if (Number.isNaN(value)) return;
    const last = result.at(-1);
    const from = Math.max(nearestDay(at(start, i)), last?.to ?? Number.NEGATIVE_INFINITY);
    const to = nearestDay(at(start, i) + at(minutes, i));
    if (to > from) result.push({ from, to, kwh: value });
    else if (last) last.kwh += value;
    else result.push({ from, to: from + day, kwh: value });
  });
  return result.map(({ from, to, kwh: value }) => ({ from: isoDay(from), to: isoDay(to), kwh: rounded(value, 6) }));
}

/** The share of the measured time that lies in intervals longer than `limit`. */
export function coarseShare(energy: Energy, limit: number): number {
  return measuredMinutes(energy, limit) / measuredMinutes(energy);
}

export function toLoad(name: string, energy: Energy, step: number): Load {
  if (coarseShare(energy, day + hour) > 0.5) {
    const list = periods(energy);
    if (list.length <= 4000) return { name, periods: list };
  }
  const [from, to] = extent(energy);
  const fine = step <= 15 && (to - from) / 15 <= maxFineSlots ? 15 : hour;
  const grid = toGrid(energy, coarseShare(energy, 6 * hour) > 0.5 ? day : fine);
  const kwh = Array.from(grid.kwh, (value, slot) => {
    const share = Math.min(at(grid.measured, slot) / grid.step, 1);
    return share < 0.5 ? null : rounded(value / share, 6);
  });
  return { name, start: isoMinute(grid.start), interval_minutes: grid.step, kwh };
}
