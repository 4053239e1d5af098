import type { JSX } from "preact";
import { language } from "../locales";
import { SaveCsv } from "./save-csv";
import type { Cell, Column, Table } from "./types";
import "./charts.css";

interface Props {
  table: Table;
  /** The name of the saved file, without an ending. */
  name: string;
  /** What a screen reader calls the table. */
  label?: string;
  /** For a table in which each row, not each column, has its own unit. */
  rowFormats?: readonly Column["format"][];
  testId?: string;
}

function show(cell: Cell | undefined, format: Column["format"]): string {
  if (typeof cell !== "number") return cell ?? "–";
  return format?.(cell) ?? cell.toLocaleString(language.value);
}

/** A table that scrolls inside itself on a narrow screen, and saves as CSV. */
export function DataTable({ table, name, label = name, rowFormats, testId }: Props): JSX.Element {
  const { columns, rows } = table;
  return (
    <div class="data-table" data-testid={testId}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard */}
      <section class="data-table-scroll" aria-label={label} tabIndex={0}>
        <table>
          <thead>
            <tr>
              {columns.map((column, index) => (
                <th key={index} scope="col">
                  {column.label}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(([head, ...cells], row) => (
              <tr key={row}>
                <th scope="row">{show(head, columns[0]?.format)}</th>
                {cells.map((cell, index) => (
                  <td key={index} class={typeof cell === "number" ? "data-table-number" : undefined}>
                    {show(cell, rowFormats?.[row] ?? columns[index + 1]?.format)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </section>
      <SaveCsv name={name} table={() => table} />
    </div>
  );
}
