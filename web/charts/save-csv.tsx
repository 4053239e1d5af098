import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { type Dialect, dialectFor, toCsv } from "./csv";
import { text } from "./messages";
import { saveFile } from "./save-file";
import type { Table } from "./types";
import "./charts.css";

/** One choice for all tables, since it is about the user's spreadsheet. */
const dialect = signal(dialectFor(globalThis.navigator?.language ?? "en"));

interface Props {
  /** The name of the saved file, without an ending. */
  name: string;
  table(): Table;
  disabled?: boolean;
}

/** Saves a table for a German or an English spreadsheet, whatever the page's language. */
export function SaveCsv({ name, table, disabled }: Props): JSX.Element {
  const t = text();
  const save = (): void =>
    saveFile(`${name}.csv`, new Blob([toCsv(table(), dialect.value)], { type: "text/csv;charset=utf-8" }));
  return (
    <div class="chart-actions">
      <button type="button" disabled={disabled} onClick={save}>
        {t.saveAs("CSV")}
      </button>
      <select
        aria-label={t.csvForm}
        value={dialect.value}
        onChange={({ currentTarget }) => {
          dialect.value = currentTarget.value as Dialect;
        }}
      >
        {Object.entries(t.dialects).map(([value, label]) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
    </div>
  );
}
