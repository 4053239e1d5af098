// A time is a count of minutes since 1970-01-01 00:00, on a clock whose days all have 24 hours.

export const hour = 60;
export const day = 1440;
export const year = 365.25 * day;
const millisecondsPerMinute = 60_000;

export const toDate = (time: number): Date => new Date(time * millisecondsPerMinute);
export const isoMinute = (time: number): string => toDate(time).toISOString().slice(0, 16);
export const isoDay = (time: number): string => isoMinute(time).slice(0, 10);
export const floorTo = (time: number, step: number): number => Math.floor(time / step) * step;
export const minuteOfDay = (time: number): number => time - floorTo(time, day);

const monthLengths = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
const daysBeforeMonth = monthLengths.map((_, month) => monthLengths.slice(0, month).reduce((a, b) => a + b, 0));

/** Midnight of a date, or NaN if there is no such date. Months count from 1. */
export function midnight(fullYear: number, month: number, date: number): number {
  const isLeap = fullYear % 4 === 0 && (fullYear % 100 !== 0 || fullYear % 400 === 0);
  const length = (monthLengths[month - 1] ?? 0) + (month === 2 && isLeap ? 1 : 0);
  if (!(date >= 1 && date <= length && fullYear >= 1800 && fullYear <= 2200)) return Number.NaN;
  return Date.UTC(fullYear, month - 1, date) / millisecondsPerMinute;
}

export function parseDay(text: string): number | null {
  const parts = /^(\d{4})-(\d\d)-(\d\d)$/.exec(text);
  const time = parts ? midnight(Number(parts[1]), Number(parts[2]), Number(parts[3])) : Number.NaN;
  return Number.isNaN(time) ? null : time;
}

/** The first of the month that lies `months` after the month of `time`. */
export function monthStart(time: number, months = 0): number {
  const date = toDate(time);
  return Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + months, 1) / millisecondsPerMinute;
}

/** 0 to 364 in a year without 29 February, which gives −1. */
export function dayOfCommonYear(time: number): number {
  const date = toDate(time);
  if (date.getUTCMonth() === 1 && date.getUTCDate() === 29) return -1;
  return (daysBeforeMonth[date.getUTCMonth()] ?? 0) + date.getUTCDate() - 1;
}

export const monthOfCommonDay = (dayOfYear: number): number => daysBeforeMonth.findLastIndex((d) => d <= dayOfYear);

/** Clocks change in the small hours of a Sunday in spring or autumn. Knowing that spares us the file's time zone. */
export function nearClockChange(time: number): boolean {
  const minute = minuteOfDay(time);
  if (minute < 45 || minute > 4 * hour) return false;
  const date = toDate(time);
  return date.getUTCDay() === 0 && [2, 3, 8, 9, 10].includes(date.getUTCMonth());
}

export interface Zone {
  /** Minutes ahead of UTC at a moment given in UTC. */
  offsetAt(utc: number): number;
  winterOffset: number;
}

export function zoneNamed(timeZone: string): Zone {
  const format = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
  const lookUp = (utc: number): number => {
    const [, sign, hours = 0, minutes = 0] = /GMT([+−-])(\d+):(\d+)/.exec(format.format(toDate(utc))) ?? [];
    return (sign === "+" || !sign ? 1 : -1) * (Number(hours) * hour + Number(minutes));
  };
  // Intl is slow, so it is asked once a day, and more often only on the days of a change.
  const known = new Map<number, number>();
  const cached = (utc: number): number => {
    const offset = known.get(utc) ?? lookUp(utc);
    known.set(utc, offset);
    return offset;
  };
  return {
    winterOffset: Math.min(lookUp(midnight(2025, 1, 15)), lookUp(midnight(2025, 7, 15))),
    offsetAt(utc) {
      const start = floorTo(utc, day);
      return cached(start) === cached(start + day) ? cached(start) : cached(floorTo(utc, 30));
    },
  };
}
