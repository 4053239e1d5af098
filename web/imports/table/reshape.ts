// Brings two other shapes of table into the usual one, with a date in each row.
import { maxRows } from "../limits";
import { refuse } from "../stop";
import { parseStamp } from "./stamps";
import { cellOf, type Row, type Table } from "./table";

const headRows = 200;

function isTimeOfDay(cell: string): boolean {
  const stamp = parseStamp(cell);
  return stamp !== null && stamp.date === undefined;
}

/** A row for each day and a column for each time of day. */
function unpivot(table: Table): Table | null {
  const top = table.rows.slice(0, headRows).findIndex((row) => row.cells.filter(isTimeOfDay).length >= 23);
  const header = table.rows[top];
  if (!header) return null;
  const columns = header.cells.flatMap((cell, index) => (isTimeOfDay(cell) ? [index] : []));
  const lead = columns[0] ?? 0;
  const days = table.rows
    .slice(top + 1)
    .filter((row) => row.cells.slice(0, lead).some((cell) => parseStamp(cell)?.date));
  if (days.length * columns.length > maxRows) refuse("too_many_cells");
  const last = days.at(-1);
  if (table.endsMidLine && last && last.cells.length < lead + 23) refuse("cut_off", { line: last.line });
  // Numbers in front of the times are the day's total or the meter's number.
  const labels = (row: Row): string[] =>
    row.cells.slice(0, Math.min(lead, 8)).map((cell) => (/^[\d.,]+$/.test(cell) && !parseStamp(cell) ? "" : cell));
  const rows = days.flatMap((row) => {
    const front = labels(row);
    return columns.map((index) => ({ line: row.line, cells: [...front, cellOf(header, index), cellOf(row, index)] }));
  });
  const titles = { line: header.line, cells: [...labels(header).map(() => "date"), "time", ""] };
  const caption = { line: header.line, cells: [header.cells.filter((cell) => !isTimeOfDay(cell)).join(" ")] };
  return {
    ...table,
    rows: [...table.rows.slice(0, top), caption, titles, ...rows],
    separator: null,
    endsMidLine: false,
  };
}

/** Year, month and perhaps day in columns of their own. */
function joinDateParts(table: Table): Table | null {
  const find = (row: Row, title: RegExp): number => row.cells.findIndex((cell) => title.test(cell));
  const parts = (row: Row): number[] =>
    [/^(jahr|year)$/i, /^(monat|month)$/i, /^(tag|day)$/i].map((title) => find(row, title));
  const top = table.rows.slice(0, headRows).findIndex((row) =>
    parts(row)
      .slice(0, 2)
      .every((index) => index >= 0),
  );
  const header = table.rows[top];
  if (!header || table.rows[top + 1]?.cells.some((cell) => parseStamp(cell)?.date)) return null;
  const [year = -1, month = -1, day = -1] = parts(header);
  const minute = find(header, /^minute$/i);
  const hour = minute < 0 ? -1 : find(header, /^(stunde|hour)$/i);
  const dateIn = (row: Row): string => {
    const date = (day < 0 ? [month, year] : [day, month, year]).map((index) => cellOf(row, index));
    const time = hour < 0 ? "" : ` ${cellOf(row, hour)}:${cellOf(row, minute).padStart(2, "0")}`;
    return date.join(/\d/.test(cellOf(row, month)) ? (day < 0 ? "/" : ".") : " ") + time;
  };
  const rows = table.rows.map((row, i) => {
    const date = i === top ? "date" : dateIn(row);
    const cells = row.cells.map((cell, index) =>
      index === year ? date : [month, day, hour, minute].includes(index) ? "" : cell,
    );
    return i < top ? row : { line: row.line, cells };
  });
  return { ...table, rows };
}

export const reshape = (table: Table): Table => unpivot(table) ?? joinDateParts(table) ?? table;
