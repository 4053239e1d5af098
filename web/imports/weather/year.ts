// One whole year of 8,760 hours out of a file's hours.
import { at, sum } from "../arrays";
import type { Notice } from "../reading";
import { refuse } from "../stop";
import { dayOfCommonYear, hour, minuteOfDay, toDate } from "../time";
import type { Hour, WeatherFile } from "./hours";

export const hoursInYear = 8760;
/** Up to two days of scattered gaps are taken from the day before. */
const maxMissingHours = 48;

export type Quantity = "temperatureC" | "global" | "diffuse" | "inPlane" | "output";
export type Year = (Hour | undefined)[];

/** The file's whole years, by number. A typical year has the number 0. */
export function wholeYears({ hours, isTypicalYear }: WeatherFile): Map<number, Year> {
  const years = new Map<number, Year>();
  for (const entry of hours) {
    // An hour whose stamp cannot be read counts as missing.
    if (Number.isNaN(entry.time)) continue;
    const dayOfYear = dayOfCommonYear(entry.time);
    if (dayOfYear < 0) continue;
    const number = isTypicalYear ? 0 : toDate(entry.time).getUTCFullYear();
    const year = years.get(number) ?? new Array<Hour | undefined>(hoursInYear).fill(undefined);
    years.set(number, year);
    year[dayOfYear * 24 + minuteOfDay(entry.time) / hour] ??= entry;
  }
  const counts = [...years.values()].map((year) => year.filter(Boolean).length);
  const whole = [...years].filter((_, i) => at(counts, i) >= hoursInYear - maxMissingHours);
  if (whole.length === 0) refuse("incomplete_year", { hours: Math.max(0, ...counts) });
  return new Map(whole);
}

/** A mean of the years would smooth the clouds away, so the year nearest the mean is taken. */
export function mostTypical(years: Map<number, Year>, quantity: Quantity): number {
  const sums = [...years.values()].map((year) => sum(year.map((entry) => entry?.[quantity] ?? 0)));
  const distances = sums.map((total) => Math.abs(total - sum(sums) / sums.length));
  return at([...years.keys()], distances.indexOf(Math.min(...distances)));
}

const limits: Record<Quantity, [number, number]> = {
  temperatureC: [-70, 60],
  global: [-20, 1500],
  diffuse: [-20, 1500],
  inPlane: [-20, 1600],
  output: [-1e6, 1e9],
};

export const holds = (year: Year, quantity: Quantity): boolean =>
  year.some((entry) => entry && !Number.isNaN(entry[quantity]));

export function seriesOf(year: Year, quantity: Quantity, notices: Notice[]): number[] {
  if (!holds(year, quantity)) refuse("missing_column", { quantity });
  const [min, max] = limits[quantity];
  const values = year.map((entry) => {
    const value = entry?.[quantity] ?? Number.NaN;
    if (value < min || value > max) refuse("bad_value", { line: entry?.line ?? 0, value: String(value), count: 1 });
    return quantity === "temperatureC" ? value : Math.max(value, 0);
  });
  const count = values.filter(Number.isNaN).length;
  if (count > maxMissingHours) refuse("incomplete_year", { hours: hoursInYear - count });
  if (count > 0 && !notices.some(({ code }) => code === "hours_filled"))
    notices.push({ code: "hours_filled", details: { count } });
  return values.map((_, i) => {
    let source = i;
    while (Number.isNaN(at(values, source))) source = (source - 24 + hoursInYear) % hoursInYear;
    return at(values, source);
  });
}

/** The hour of the day, on the file's clock, that lies midway between the first and the last light of an average day. */
export function middayHour(light: number[]): number {
  let [x, y] = [0, 0];
  light.forEach((value, i) => {
    // Counting lit hours, not watts, keeps a roof's bearing and cloudy afternoons out of it.
    const weight = Math.min(value, 20);
    x += weight * Math.cos((2 * Math.PI * i) / 24);
    y += weight * Math.sin((2 * Math.PI * i) / 24);
  });
  return (Math.atan2(y, x) * 12) / Math.PI;
}
