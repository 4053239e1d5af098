import Papa from "papaparse";
import { sample, shareOf } from "../arrays";
import { maxCells, maxLineLength, maxRows } from "../limits";
import { refuse } from "../stop";
import { cleanCell, type Row, type Table } from "./table";

/** The first lines that are not empty. Checks the size of all lines on the way. */
function firstLines(text: string): string[] {
  const lines: string[] = [];
  for (let start = 0, count = 0; start < text.length; count++) {
    const found = text.indexOf("\n", start);
    const end = found < 0 ? text.length : found;
    if (end - start > maxLineLength || count > 2 * maxRows) refuse("too_many_cells");
    if (lines.length < 2000 && end > start) lines.push(text.slice(start, end));
    start = end + 1;
  }
  return lines;
}

/** "0,21" over "0,22" is one column with decimal commas, but "2020,21" over "2021,22" is two columns. */
function isOneColumn(lines: string[]): boolean {
  const values = lines.slice(1).map((line) => line.trim());
  if (!values.every((line) => /^-?[\d.]+(,\d+)?$/.test(line) && !/\.\d{1,2},/.test(line))) return false;
  const hasTwoTitles = /[a-z].*,/i.test((lines[0] ?? "").slice(0, 300));
  return !hasTwoTitles && !values.every((line) => /^((19|20)\d\d|\d{5,}),/.test(line));
}

/** The comma comes last, because it is also a decimal mark. `null` if no mark separates the columns. */
function findSeparator(lines: string[]): string | null {
  const withDigits = lines.filter((line) => /\d/.test(line));
  const bare = sample(withDigits.slice(Math.floor(withDigits.length / 2))).map((line) => line.replace(/"[^"]*"/g, "_"));
  const separates = (mark: string): boolean => shareOf(bare, (line) => line.trimEnd().includes(mark)) >= 0.5;
  const plain = [";", "\t", "|"].find(separates);
  if (plain) return plain;
  if (!separates(",") || isOneColumn(lines)) return null;
  // In "01.01.2024 00:15 0,25" the only comma belongs to the number.
  const onlyDecimal = shareOf(bare, (line) => /^[^,]*[\d_] +-?[\d.]+,\d+( |$)/.test(line.slice(0, 300))) >= 0.5;
  return onlyDecimal ? null : ",";
}

function splitAtSpaces(text: string, lines: string[]): Row[] {
  const isAligned = shareOf(sample(lines), (line) => /\S {2}/.test(line.trim())) > 0.9;
  const hasColumns = shareOf(sample(lines), (line) => /\d"? +"?-?\d/.test(line)) >= 0.5;
  const cell = isAligned ? /"[^"]*"|\S+(?: \S+)*/g : hasColumns ? /"[^"]*"|\S+/g : /.+/g;
  const rows = text.split("\n").map((line, i) => ({ line: i + 1, cells: (line.match(cell) ?? []).map(cleanCell) }));
  return rows.filter((row) => row.cells.some(Boolean));
}

/** Values, dates and times of day recur all through a long file, so equal short cells share one string. */
function sharingCleaner(): (raw: string) => string {
  const known = new Map<string, string>();
  return (raw) => {
    if (raw.length > 12) return cleanCell(raw);
    let cell = known.get(raw);
    if (cell === undefined) {
      cell = cleanCell(raw);
      if (known.size < 50_000) known.set(raw, cell);
    }
    return cell;
  };
}

function splitAt(text: string, separator: string): Row[] {
  const rows: Row[] = [];
  let line = 1;
  let cellCount = 0;
  const clean = sharingCleaner();
  Papa.parse<string[]>(text.replaceAll(`${separator} "`, `${separator}"`), {
    delimiter: separator,
    newline: "\n",
    // Papa splits unquoted text into all its lines at once, which would take as much room again as the table.
    fastMode: false,
    step({ data, errors }) {
      const breaks = data.reduce((count, cell) => count + (cell.includes("\n") ? cell.split("\n").length - 1 : 0), 0);
      // A stray quote swallows the rows after it.
      if (errors.length > 0 && breaks > 0) refuse("broken_quotes", { line });
      if (errors.some((error) => error.code === "MissingQuotes")) refuse("cut_off", { line });
      cellCount += data.length;
      if (cellCount > maxCells || rows.length > maxRows) refuse("too_many_cells");
      const cells = data.map(clean);
      if (cells.some(Boolean)) rows.push({ line, cells });
      line += 1 + breaks;
    },
  });
  return rows;
}

/** A spreadsheet that took a whole line for one cell saves it in quotes. */
const isWrapped = (line: string): boolean =>
  /^"[^"]*[;\t|]|^"[^",]*[-.:/][^",]*,/.test(line) && !/[^"]"[;,\t]/.test(line);
const unwrap = (line: string): string => (isWrapped(line) ? line.trim().slice(1, -1).replaceAll('""', '"') : line);

export function parseDelimited(whole: string): Table {
  const declared = /^"?sep=(.)"?[;,\t]*\n/i.exec(whole);
  let text = declared ? whole.slice(declared[0].length - 1) : whole;
  if (shareOf(firstLines(text), isWrapped) > 0.9) text = text.split("\n").map(unwrap).join("\n");
  const lines = firstLines(text);
  const separator = findSeparator(lines) ?? declared?.[1] ?? null;
  const rows = separator ? splitAt(text, separator) : splitAtSpaces(text, lines);
  return { rows, separator: separator ?? " ", endsMidLine: !text.endsWith("\n") };
}
