import { type Language, language } from "./language";

const GROUPED = { ".": /^[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/, ",": /^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/ };

/** The digits with a decimal point and no thousands marks, or `null`. */
function plainDigits(digits: string, typedIn: Language): string | null {
  const [usual, foreign] = typedIn === "de" ? ([".", ","] as const) : ([",", "."] as const);
  if (GROUPED[usual].test(digits)) return digits.replaceAll(usual, "").replace(",", ".");
  if (/^(\d+[.,]?\d*|[.,]\d+)$/.test(digits)) return digits.replace(",", ".");
  if (GROUPED[foreign].test(digits)) return digits.replaceAll(foreign, "").replace(",", ".");
  return null;
}

/**
 * Reads a typed number, or gives `null`. Either mark is a decimal mark (`0,35`, `12.5`), except where it can be the
 * language's thousands mark: `4.000` in German and `4,000` in English are four thousand.
 */
export function parseNumber(text: string, typedIn: Language = language.peek()): number | null {
  const compact = text
    .trim()
    .replace(/[−–]/g, "-")
    .replace(/(\d)[\s'’](?=\d{3}(\D|$))/g, "$1");
  const [, sign, digits, exponent = ""] = /^([+-]?)\s*([\d.,]+)(e[+-]?\d+)?$/i.exec(compact) ?? [];
  const plain = digits === undefined ? null : plainDigits(digits, typedIn);
  const value = plain === null ? Number.NaN : Number(sign + plain + exponent);
  return Number.isFinite(value) ? value : null;
}
