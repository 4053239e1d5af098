import type { JSX } from "preact";
import { CHARACTER_PX, INK, plane, spanOf } from "./axes";
import type { Draw } from "./drawing";
import { Figure } from "./figure";
import { text } from "./messages";
import { rowLayout } from "./rows";
import { seriesColumn } from "./tables";
import type { Axis, FigureText, Labelled, Table } from "./types";

export interface Bars extends Labelled {
  /** One for each category. */
  values: readonly number[];
  /** A colour for each category, in place of the series' own. */
  colors?: readonly string[];
  /** The ends of a whisker on each bar. */
  low?: readonly number[];
  high?: readonly number[];
}

interface Props extends FigureText {
  categoryLabel: string;
  categories: readonly string[];
  value: Axis;
  series: readonly Bars[];
  layout?: "grouped" | "stacked";
  horizontal?: boolean;
}

interface Bar {
  category: number;
  /** Its place among the bars that stand side by side. */
  slot: number;
  from: number;
  to: number;
  color: string;
  low: number | undefined;
  high: number | undefined;
}

/** In a stack, gains pile up above 0 and losses below it. */
function barsOf({ categories, series, layout }: Props): Bar[] {
  const stacked = layout === "stacked";
  return categories.flatMap((_, category) => {
    const reached = { gain: 0, loss: 0 };
    return series.map(({ values, color, colors, low, high }, index) => {
      const value = values[category] ?? 0;
      const side = value < 0 ? "loss" : "gain";
      const from = stacked ? reached[side] : 0;
      reached[side] += value;
      return {
        category,
        slot: stacked ? 0 : index,
        from,
        to: from + value,
        color: colors?.[category] ?? color,
        low: low?.[category],
        high: high?.[category],
      };
    });
  });
}

function tabulate({ categoryLabel, categories, value, series }: Props): Table {
  const t = text();
  const columns = series.flatMap(({ label, values, low, high }) => [
    { label, values },
    ...(low && high
      ? [
          { label: t.from(label), values: low },
          { label: t.to(label), values: high },
        ]
      : []),
  ]);
  return {
    columns: [{ label: categoryLabel }, ...columns.map(({ label }) => seriesColumn(label, value))],
    rows: categories.map((category, index) => [category, ...columns.map(({ values }) => values[index] ?? null)]),
  };
}

export function BarChart(props: Props): JSX.Element {
  const { categoryLabel, categories, value, series, layout, horizontal } = props;
  const bars = barsOf(props);
  const slots = layout === "stacked" ? 1 : series.length;
  const span = value.domain ?? spanOf([0, ...bars.flatMap(({ to, low, high }) => [to, low, high])]);
  const rows = rowLayout(categories.length, slots);

  const drawRows: Draw = (plot, width) => {
    const placed = bars.map((bar) => ({ ...bar, ...rows.bar(bar.category, bar.slot) }));
    const notes = series.length === 1 ? bars.map(({ to }) => value.format(to)) : [];
    return rows.frame(plot, width, { value, span, origin: 0, names: categories, notes }, [
      plot.rect(placed, { x1: "from", x2: "to", y1: "y1", y2: "y2", fill: { value: "color", scale: null } }),
      plot.ruleY(placed, { x1: "low", x2: "high", y: ({ y1, y2 }) => (y1 + y2) / 2, stroke: INK, marker: "tick" }),
    ]);
  };

  const drawColumns: Draw = (plot, width) => {
    const edge = (bar: Bar, part: number): number => bar.category - 0.4 + (0.8 * (bar.slot + part)) / slots;
    const labelPx = Math.max(...categories.map(({ length }) => length)) * CHARACTER_PX + 4;
    const every = Math.ceil((labelPx * categories.length) / (width - 60));
    const labelled = categories.map((_, index) => index).filter((index) => index % every === 0);
    return plane(plot, width, {
      x: { label: categoryLabel, format: String },
      y: value,
      xSpan: [-0.5, categories.length - 0.5],
      ySpan: span,
      bottom: plot.axisX(labelled, {
        tickFormat: (index: number) => categories[index],
        tickSize: 0,
        label: categoryLabel,
        labelAnchor: "center",
        labelArrow: "none",
      }),
      marks: [
        plot.rect(bars, {
          x1: (bar) => edge(bar, 0),
          x2: (bar) => edge(bar, 1),
          y1: "from",
          y2: "to",
          fill: { value: "color", scale: null },
        }),
        plot.ruleX(bars, { x: (bar) => edge(bar, 0.5), y1: "low", y2: "high", stroke: INK, marker: "tick" }),
      ],
      tips: categories.map((category, x) => ({
        x,
        text: [category, ...series.map(({ label, values }) => `${label}: ${value.format(values[x] ?? 0)}`)].join("\n"),
      })),
    });
  };

  const drawing = horizontal ? { draw: drawRows, height: rows.height } : { draw: drawColumns };
  return <Figure {...props} {...drawing} table={() => tabulate(props)} legend={series.length > 1 ? series : []} />;
}
