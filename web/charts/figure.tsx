import type { JSX } from "preact";
import { useId, useRef, useState } from "preact/hooks";
import { Canvas } from "./canvas";
import { DataTable } from "./data-table";
import type { Draw } from "./drawing";
import { text } from "./messages";
import { saveFile } from "./save-file";
import type { FigureText, LegendEntry, Table } from "./types";
import "./charts.css";

const DEFAULT_HEIGHT_PX = 260;

interface Props extends FigureText {
  draw: Draw;
  /** Called only while the table is open, since some have thousands of cells. */
  table(): Table;
  legend?: readonly LegendEntry[];
  height?: number;
}

/** Browsers may break a line between a sign and a currency, as in "+€17,500" or "−CHF 900". */
function keepingSigns(title: string): (string | JSX.Element)[] {
  return title.split(/([+−][^ ]*\d)/).map((part, index) => (index % 2 === 1 ? <span key={index}>{part}</span> : part));
}

function Legend({ entries }: { entries: readonly LegendEntry[] }): JSX.Element {
  return (
    <ul class="chart-legend">
      {entries.map(({ label, color, shape = "box", opacity = 1 }) => (
        <li key={label}>
          <span class="chart-swatch" data-shape={shape} style={{ color, opacity }} />
          {label}
        </li>
      ))}
    </ul>
  );
}

/** The frame of every chart: its finding, legend and picture, the table behind it, and ways to save them. */
export function Figure(props: Props): JSX.Element {
  const { title, caption, name, testId, draw, table, legend = [], height = DEFAULT_HEIGHT_PX } = props;
  const figure = useRef<HTMLElement>(null);
  const titleId = useId();
  const [tableOpen, setTableOpen] = useState(false);
  const [saveFailed, setSaveFailed] = useState(false);
  const t = text();

  async function save(kind: "svg" | "png"): Promise<void> {
    try {
      const { pictureOf } = await import("./picture");
      if (figure.current) saveFile(`${name}.${kind}`, await pictureOf(figure.current, kind));
      setSaveFailed(false);
    } catch (error) {
      console.error(error);
      setSaveFailed(true);
    }
  }

  return (
    <figure ref={figure} class="chart" data-testid={testId}>
      <figcaption id={titleId} class="chart-title">
        {keepingSigns(title)}
      </figcaption>
      {legend.length > 0 && <Legend entries={legend} />}
      <Canvas draw={draw} height={height} description={t.describe(title)} />
      <div class="chart-foot">
        {caption && <p class="chart-caption">{caption}</p>}
        <div class="chart-actions">
          <button
            type="button"
            aria-expanded={tableOpen}
            aria-describedby={titleId}
            onClick={() => setTableOpen(!tableOpen)}
          >
            {tableOpen ? t.hideTable : t.showTable}
          </button>
          {(["svg", "png"] as const).map((kind) => (
            <button
              key={kind}
              type="button"
              aria-label={t.saveAs(kind.toUpperCase())}
              aria-describedby={titleId}
              onClick={() => save(kind)}
            >
              {kind.toUpperCase()}
            </button>
          ))}
        </div>
        {saveFailed && <p role="alert">{t.notSaved}</p>}
        {tableOpen && <DataTable name={name} label={title} table={table()} />}
      </div>
    </figure>
  );
}
