import type { Cell, Table } from "./types";

/** A spreadsheet takes its separator and decimal mark from its language, not from the file. */
const DIALECTS = {
  en: { separator: ",", decimalMark: "." },
  de: { separator: ";", decimalMark: "," },
} as const;

export type Dialect = keyof typeof DIALECTS;

/** The likelier form for a system set to `locale`: where numbers have a decimal comma, lists have semicolons. */
export function dialectFor(locale: string): Dialect {
  try {
    return new Intl.NumberFormat(locale).format(0.5).includes(",") ? "de" : "en";
  } catch {
    // Browsers on Linux may report a locale such as "C", which is no language tag.
    return "en";
  }
}

/** Without it, Excel reads UTF-8 as Windows-1252. */
const BYTE_ORDER_MARK = "\uFEFF";

/** Also after a separator, where a spreadsheet of the other language would begin a new cell. */
const FORMULA_START = /(^|[,;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])/g;

const plainNumber = new Intl.NumberFormat("en", { useGrouping: false, maximumSignificantDigits: 10 });

function quoted(text: string): string {
  return `"${text.replace(FORMULA_START, "$1'").replaceAll('"', '""')}"`;
}

/** Numbers stay numbers, in the unit that their column names. Text is never a formula. */
export function toCsv(table: Table, dialect: Dialect): string {
  const { separator, decimalMark } = DIALECTS[dialect];
  const write = (cell: Cell, column: number): string => {
    if (typeof cell === "string") return quoted(cell);
    if (cell === null || !Number.isFinite(cell)) return "";
    return plainNumber.format(cell * (table.columns[column]?.scale ?? 1) || 0).replace(".", decimalMark);
  };
  const rows = [table.columns.map(({ label }) => label), ...table.rows];
  return BYTE_ORDER_MARK + rows.map((row) => `${row.map(write).join(separator)}\r\n`).join("");
}
