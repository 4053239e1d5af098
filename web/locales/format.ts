/** Numbers, money and dates in the chosen language. */
import { locale } from "./language";

/** Making a formatter costs far more than using one. */
function cached<Options, Formatter>(Make: new (locale: string, options: Options) => Formatter) {
  const made = new Map<string, Formatter>();
  return (options: Options): Formatter => {
    const key = locale.value + JSON.stringify(options);
    const formatter = made.get(key) ?? new Make(locale.value, options);
    made.set(key, formatter);
    return formatter;
  };
}

const numberFormat = cached<Intl.NumberFormatOptions, Intl.NumberFormat>(Intl.NumberFormat);
const dateFormat = cached<Intl.DateTimeFormatOptions, Intl.DateTimeFormat>(Intl.DateTimeFormat);

function format(value: number, options: Intl.NumberFormatOptions): string {
  const text = numberFormat(options).format(value);
  // What rounds to zero has no sign.
  return /[1-9]/.test(text) ? text.replace("-", "−") : text.replace(/[-+]/, "");
}

/** With at most `decimals` decimals. */
export function formatNumber(value: number, decimals = 0): string {
  return format(value, { maximumFractionDigits: decimals });
}

/** With exactly `decimals` decimals, for columns. */
export function formatFixed(value: number, decimals: number): string {
  return format(value, { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
}

export function formatSignificant(value: number, digits = 3): string {
  return format(value, { maximumSignificantDigits: digits });
}

/** For an input, which must read back as the same number. */
export function formatEditable(value: number, grouped = true): string {
  return format(value, { maximumSignificantDigits: 10, useGrouping: grouped }).replace("−", "-");
}

export function formatPercent(share: number, decimals = 0): string {
  return format(share, { style: "percent", maximumFractionDigits: decimals });
}

export interface MoneyOptions {
  currency?: string;
  decimals?: number;
  /** Shows "+" before a gain. */
  signed?: boolean;
}

export function formatMoney(value: number, { currency = "EUR", decimals = 0, signed }: MoneyOptions = {}): string {
  return format(value, {
    style: "currency",
    currency,
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
    signDisplay: signed ? "exceptZero" : "auto",
  });
}

export function currencySymbol(currency: string): string {
  const parts = numberFormat({ style: "currency", currency }).formatToParts(0);
  return parts.find((part) => part.type === "currency")?.value ?? currency;
}

/** The finest step that a forecast of this much money can claim. */
export function estimateStep(value: number): number {
  const size = Math.abs(value);
  return size < 100 ? 10 : size < 1000 ? 50 : size < 10_000 ? 100 : 5 * 10 ** (Math.floor(Math.log10(size)) - 2);
}

/** 1,437 is 1,400, and 23,310 is 23,500. */
export function roundEstimate(value: number): number {
  const step = estimateStep(value);
  return Math.sign(value) * Math.round(Math.abs(value) / step) * step || 0;
}

function formatDay(day: string, options: Intl.DateTimeFormatOptions): string {
  const date = new Date(day.slice(0, 10));
  return Number.isNaN(date.getTime()) ? day : dateFormat({ ...options, timeZone: "UTC" }).format(date);
}

/** `2027-01-31` as "31 January 2027". A year or a month alone, such as `2026-07`, stays that coarse. */
export function formatDate(day: string): string {
  if (day.length <= 4) return day;
  return day.length <= 7 ? formatMonth(day) : formatDay(day, { dateStyle: "long" });
}

/** `2027-01-31` as "31 Jan 2027" or "31.01.2027". */
export function formatShortDate(day: string): string {
  return day.length <= 7 ? formatDate(day) : formatDay(day, { dateStyle: "medium" });
}

/** `2027-01-31` as "January 2027". */
export function formatMonth(day: string): string {
  return formatDay(day, { month: "long", year: "numeric" });
}

/** `month` counts from 0. */
export function monthName(month: number, length: "short" | "long" = "short"): string {
  return dateFormat({ month: length }).format(new Date(2001, month, 15));
}

/** "a, b and c". */
export function formatList(items: string[], type: "conjunction" | "disjunction" = "conjunction"): string {
  return new Intl.ListFormat(locale.value, { type }).format(items);
}
