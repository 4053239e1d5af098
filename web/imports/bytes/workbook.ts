import { zipSync } from "fflate";
import readWorkbook from "read-excel-file/universal";
import { maxCells, maxRows } from "../limits";
import { refuse } from "../stop";
import { cleanCell, type Table } from "../table/table";

/** The library pads a sheet to a full rectangle, which one far-off cell would make vast. */
function paddedCells(xml: Uint8Array): number {
  let rows = 0;
  let columns = 1;
  for (const [, letters = "", digits] of new TextDecoder()
    .decode(xml)
    .matchAll(/\sr\s?=\s?["']([A-Z]{0,9})(\d+)["']/g)) {
    rows = Math.max(rows, Number(digits));
    columns = Math.max(
      columns,
      [...letters].reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0),
    );
  }
  return rows > maxRows ? Number.POSITIVE_INFINITY : rows * columns;
}

function cellText(value: unknown): string {
  if (value instanceof Date) {
    if (Number.isNaN(value.getTime())) return "";
    const text = new Date(Math.round(value.getTime() / 1000) * 1000).toISOString().slice(0, 19);
    // A time of day alone is stored as a time on the spreadsheet's day zero; 24:00 falls on the day after.
    if (text < "1905") return text === "1899-12-31T00:00:00" ? "24:00" : text.slice(11);
    return text.endsWith("T00:00:00") ? text.slice(0, 10) : text;
  }
  // A fourth decimal keeps a true number such as 1.234 from looking like one with a thousands mark.
  if (typeof value === "number") return /\.\d{3}$/.test(String(value)) ? `${value}0` : String(value);
  return cleanCell(String(value ?? ""));
}

/** The sheets of an xlsx file whose parts are already unpacked. */
export async function readSheets(parts: Map<string, Uint8Array>): Promise<Table[]> {
  let cells = 0;
  for (const [name, bytes] of parts) if (name.endsWith(".xml")) cells += paddedCells(bytes);
  if (cells > maxCells) refuse("too_many_cells");
  // Stored without compression, so that the library neither inflates again nor starts workers of its own.
  const stored = zipSync(Object.fromEntries(parts), { level: 0 });
  const sheets = await readWorkbook(stored.buffer as ArrayBuffer).catch(() => refuse("damaged_archive"));
  return sheets.map(({ sheet, data }) => {
    const rows = data.map((row, index) => ({ line: index + 1, cells: row.map(cellText) }));
    return { sheet, rows: rows.filter((row) => row.cells.some(Boolean)), separator: null, endsMidLine: false };
  });
}
