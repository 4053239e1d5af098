/** Ties a field to its place in the current home, and to what the engine says about that place. */
import type { InputUnit, Json, Problem } from "../../../engine/types";
import { problemText } from "../../../locales";
import { getDraft, getValue, resetValue, setDraft, setValue } from "../../../state/current-home";
import { getAt } from "../../../state/pointer";
import type { FieldProps, NumberFieldProps } from "../../../ui";
import { homeAnswer } from "../answer";
import { assumptionAt } from "../verdict/reading";
import { formatQuantity, shownUnit } from "./units";

export function currentCurrency(): string {
  return homeAnswer.result.value?.currency ?? "EUR";
}

export function defaultAt(path: string): Json | undefined {
  return assumptionAt(homeAnswer.result.value, path)?.default ?? undefined;
}

/** The engine stops at its first error. Other numbers are meanwhile held against the ranges that it last gave. */
function errorAt(path: string): Problem | undefined {
  const error = homeAnswer.error.value;
  if (error === null || error.path === path) return error ?? undefined;
  const value = getValue(path);
  const { min, max } = assumptionAt(homeAnswer.result.value, path) ?? {};
  if (typeof value !== "number" || min === undefined || max === undefined || warningAt(path)) return undefined;
  return value < min || value > max ? { code: "out_of_range", path, message: "", details: { min, max } } : undefined;
}

/** A warning belongs to the value that it was given for. */
export function warningAt(path: string): Problem | undefined {
  if (getAt(homeAnswer.answered.value, path) !== getValue(path)) return undefined;
  return homeAnswer.result.value?.warnings.find((warning) => warning.path === path);
}

function bind(path: string, unit: InputUnit): Omit<FieldProps, "label"> {
  const formatValue = (value: number): string => formatQuantity(value, unit, currentCurrency());
  const word = (problem?: Problem): string | undefined => problem && problemText(problem, { formatValue });
  return { name: path, error: word(errorAt(path)), warning: word(warningAt(path)), onReset: () => resetValue(path) };
}

const asNumber = (value: unknown): number | undefined => (typeof value === "number" ? value : undefined);

export function bindNumber(path: string, unit: InputUnit): Omit<NumberFieldProps, "label"> {
  const { label, scale } = shownUnit(unit, currentCurrency());
  const fallback = asNumber(defaultAt(path));
  return {
    ...bind(path, unit),
    value: asNumber(getValue(path)),
    // A default that is worked out from other inputs has more digits than it has knowledge.
    defaultValue: fallback === undefined ? undefined : Number(fallback.toPrecision(4)),
    onChange: (value) => setValue(path, value),
    draft: getDraft(path),
    onDraft: (typed) => setDraft(path, typed),
    unit: label,
    scale,
    integer: unit === "count" || unit === "year",
    grouped: unit !== "year",
    negative: (assumptionAt(homeAnswer.result.value, path)?.min ?? 0) < 0,
  };
}

export function bindChoice(path: string) {
  const asText = (value: unknown): string | undefined => (typeof value === "string" ? value : undefined);
  return {
    ...bind(path, "choice"),
    value: asText(getValue(path)),
    defaultValue: asText(defaultAt(path)),
    onChange: (value: string): void => setValue(path, value),
  };
}

/** For codes, such as a postcode or a currency: spaces and letter case do not count, and nothing is the default. */
export function bindCode(path: string) {
  const onChange = (typed: string): void => {
    const code = typed.replace(/\s/g, "").toUpperCase();
    if (code === "") resetValue(path);
    else setValue(path, code);
  };
  return { ...bindChoice(path), onChange };
}

export function bindSwitch(path: string) {
  const asFlag = (value: unknown): boolean | undefined => (typeof value === "boolean" ? value : undefined);
  return {
    ...bind(path, "flag"),
    value: asFlag(getValue(path)),
    defaultValue: asFlag(defaultAt(path)),
    onChange: (value: boolean): void => setValue(path, value),
  };
}

export function isFromFile(path: string): boolean {
  return /^\/home\/(load|weather|roofs\/\d+\/series)\b/.test(path);
}

/** Whether a field can show the error. None can for the engine's own trouble, a file's content or an unknown field. */
export function errorHasField({ code, path }: Problem): boolean {
  const isForeign = code === "unknown_field" || code === "wrong_type" || path.startsWith("/rules");
  return path !== "" && !isForeign && !isFromFile(path);
}
