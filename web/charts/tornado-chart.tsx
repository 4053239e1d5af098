import type { JSX } from "preact";
import { spanOf } from "./axes";
import type { Draw } from "./drawing";
import { Figure } from "./figure";
import { text } from "./messages";
import { rowLayout } from "./rows";
import { seriesColumn } from "./tables";
import type { Axis, FigureText, Table } from "./types";

const COLORS = { low: "var(--chart-low)", high: "var(--chart-high)" } as const;

export interface Swing {
  label: string;
  /** The result with the input at its low end, and at its high end. */
  low: number;
  high: number;
  /** The input at those ends, with its unit. */
  lowText: string;
  highText: string;
}

interface Props extends FigureText {
  value: Axis;
  /** The result with nothing changed. */
  base: number;
  bars: readonly Swing[];
}

/** How far each input moves the result, the widest swing first. */
export function TornadoChart(props: Props): JSX.Element {
  const { value, base } = props;
  const t = text();
  const reach = ({ low, high }: Swing): number => Math.max(low, high, base) - Math.min(low, high, base);
  const bars = [...props.bars].sort((a, b) => reach(b) - reach(a));
  const rows = rowLayout(bars.length, 1, true);

  const table = (): Table => ({
    columns: [
      { label: t.input },
      { label: t.lowInput },
      seriesColumn(t.lowInput, value),
      { label: t.highInput },
      seriesColumn(t.highInput, value),
    ],
    rows: bars.map(({ label, low, high, lowText, highText }) => [label, lowText, low, highText, high]),
  });
  const draw: Draw = (plot, width) => {
    // Where both ends push the same way, the shorter bar is drawn last and stays visible.
    const ends = bars
      .flatMap((bar, row) =>
        (["low", "high"] as const).map((end) => ({ to: bar[end], color: COLORS[end], ...rows.bar(row) })),
      )
      .sort((a, b) => Math.abs(b.to - base) - Math.abs(a.to - base));
    const parts = {
      value,
      span: spanOf([base, ...ends.map(({ to }) => to)]),
      origin: base,
      names: bars.map(({ label }) => label),
      notes: bars.map(({ lowText, highText }) => `${lowText} … ${highText}`),
    };
    return rows.frame(plot, width, parts, [
      plot.rect(ends, { x1: base, x2: "to", y1: "y1", y2: "y2", fill: { value: "color", scale: null } }),
    ]);
  };
  const legend = [
    { label: t.lowInput, color: COLORS.low },
    { label: t.highInput, color: COLORS.high },
  ];
  return <Figure {...props} draw={draw} height={rows.height} table={table} legend={legend} />;
}
