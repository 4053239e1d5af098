import type { JSX } from "preact";
import { INK, PAPER, plane, roundStep, spanOf, tickText } from "./axes";
import type { Draw } from "./drawing";
import { Figure } from "./figure";
import type { Axis, FigureText, LegendEntry, Table } from "./types";

const MOST_CLASSES = 7;
const HEIGHT_PX = 300;

/** How values become colours: the legend, and the entry in it for a value. */
export interface Classes {
  legend: readonly LegendEntry[];
  indexOf(value: number): number;
}

interface Props extends FigureText {
  x: Axis;
  y: Axis;
  value: Axis;
  /** The cells' centres, evenly spaced and rising. */
  xs: readonly number[];
  ys: readonly number[];
  /** A null leaves the cell empty. */
  at(column: number, row: number): number | null | undefined;
  /** By default, round steps of one colour for gains and another for losses. */
  classes?: Classes;
  highlight?: { x: number; y: number; label: string };
}

function steppedClasses(axis: Axis, values: readonly number[]): Classes {
  const [low, high] = axis.domain ?? spanOf(values);
  const step = roundStep((high - low) / MOST_CLASSES);
  const first = Math.floor(low / step);
  const last = Math.max(Math.ceil(high / step) - 1, first);
  const legend = Array.from({ length: last - first + 1 }, (_, index) => {
    const level = first + index;
    const palest = Math.max(first, 0);
    const depth = level < 0 ? level / first : (level - palest + 1) / (last - palest + 1);
    return {
      label: `${tickText(axis)(level * step)} … ${tickText(axis)((level + 1) * step)}`,
      color: level < 0 ? "var(--chart-low)" : "var(--chart-high)",
      opacity: 0.08 + 0.92 * depth ** 1.3,
    };
  });
  return { legend, indexOf: (value) => Math.min(Math.max(Math.floor(value / step), first), last) - first };
}

function halfStep([first = 0, second = first + 1]: readonly number[]): number {
  return (second - first) / 2;
}

export function HeatMap(props: Props): JSX.Element {
  const { x, y, value, xs, ys, at, highlight } = props;
  const cells = xs.flatMap((across, column) =>
    ys.flatMap((up, row) => {
      const found = at(column, row);
      return typeof found === "number" ? [{ x: across, y: up, row, value: found }] : [];
    }),
  );
  const { legend, indexOf } =
    props.classes ??
    steppedClasses(
      value,
      cells.map((cell) => cell.value),
    );
  const [dx, dy] = [halfStep(xs), halfStep(ys)];

  const table = (): Table => ({
    columns: [
      { ...x, label: `${value.label}; ↓ ${x.label}; → ${y.label}` },
      ...ys.map((up) => ({ ...value, label: y.format(up) })),
    ],
    rows: xs.map((across, column) => [across, ...ys.map((_, row) => at(column, row) ?? null)]),
  });
  const draw: Draw = (plot, width) => {
    // Neighbours of one class in a column merge, which saves most of the shapes.
    const runs: { x1: number; x2: number; y1: number; y2: number; nextRow: number; index: number }[] = [];
    for (const cell of cells) {
      const [run, index] = [runs.at(-1), indexOf(cell.value)];
      const end = { y2: cell.y + dy, nextRow: cell.row + 1 };
      if (run?.x1 === cell.x - dx && run.nextRow === cell.row && run.index === index) Object.assign(run, end);
      else runs.push({ x1: cell.x - dx, x2: cell.x + dx, y1: cell.y - dy, index, ...end });
    }
    const sides = { x1: "x1", x2: "x2", y1: "y1", y2: "y2", shapeRendering: "crispEdges" };
    const spot = highlight ? [highlight] : [];
    return plane(plot, width, {
      x,
      y,
      xSpan: [(xs[0] ?? 0) - dx, (xs.at(-1) ?? 0) + dx],
      ySpan: [(ys[0] ?? 0) - dy, (ys.at(-1) ?? 0) + dy],
      filled: true,
      marks: [
        ...legend.map(({ color, opacity = 1 }, index) =>
          plot.rect(
            runs.filter((run) => run.index === index),
            { ...sides, fill: color, fillOpacity: opacity },
          ),
        ),
        plot.dot(spot, { x: "x", y: "y", r: 5, fill: INK, stroke: PAPER, strokeWidth: 2 }),
        plot.text(spot, { x: "x", y: "y", text: "label", dy: -14, fill: INK, stroke: PAPER, strokeWidth: 4 }),
      ],
      tips: cells.map((cell) => ({
        x: cell.x,
        y: cell.y,
        text: `${x.label}: ${x.format(cell.x)}\n${y.label}: ${y.format(cell.y)}\n${value.format(cell.value)}`,
      })),
    });
  };
  return <Figure {...props} draw={draw} height={HEIGHT_PX} table={table} legend={legend} />;
}
