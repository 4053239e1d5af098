export interface Row {
  /** Where the user finds it in the file, from 1. */
  line: number;
  cells: string[];
}

/** A text file or a sheet, without its empty rows. */
export interface Table {
  sheet?: string;
  rows: Row[];
  /** `null` for a sheet. */
  separator: string | null;
  endsMidLine: boolean;
}

export const cellOf = (row: Row | undefined, column: number): string => row?.cells[column] ?? "";

const maxCellLength = 300;

/** Strips what spreadsheets wrap a value in, and evens out look-alike spaces, digits and dashes. */
export function cleanCell(raw: string): string {
  let text = raw.trim().slice(0, maxCellLength);
  if (/[^ -~]/.test(text)) {
    text = text
      .normalize("NFKC")
      .replace(/[\u00ad\u200b-\u200f\u2060]/g, "")
      .replace(/[\u2010-\u2015\u2212]/g, "-")
      .replace(/\s+/g, " ")
      .trim();
  }
  if (text.includes("  ")) text = text.replace(/ +/g, " ");
  return /^["'=]/.test(text) ? text.replace(/^(?:=?"(.*)"|'(.*?)'?)$/, "$1$2").trim() : text;
}
