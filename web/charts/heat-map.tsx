import type { JSX } from "preact";
import { INK, PAPER, plane, roundStep, spanOf, tickText } from "./axes";
import type { Draw } from "./drawing";
import { Figure } from "./figure";
import type { Axis, FigureText, LegendEntry, Table } from "./types";

const MOST_CLASSES = 8;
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

/** Round edges that cover `low` to `high` in about `count` steps. */
function edgesOver(low: number, high: number, count: number): number[] {
  const step = roundStep((high - low) / count);
  const first = Math.floor(low / step);
  return Array.from({ length: Math.ceil(high / step) - first + 1 }, (_, index) => (first + index) * step || 0);
}

/** Gains get finer steps of their own, since the best cell is sought among them. */
function steppedClasses(axis: Axis, values: readonly number[]): Classes {
  const [low, high] = axis.domain ?? spanOf(values);
  const losses = low < 0 ? edgesOver(low, Math.min(high, 0), high > 0 ? 3 : MOST_CLASSES) : [];
  const gains = high > 0 ? edgesOver(Math.max(low, 0), high, MOST_CLASSES) : [];
  const classesOf = (edges: number[], color: string, deepestFirst: boolean) =>
    edges.slice(1).map((to, index, { length }) => ({
      to,
      label: `${tickText(axis)(edges[index] ?? 0)} … ${tickText(axis)(to)}`,
      color,
      opacity: 0.08 + 0.92 * ((deepestFirst ? length - index : index + 1) / length) ** 1.5,
    }));
  const legend = [...classesOf(losses, "var(--chart-low)", true), ...classesOf(gains, "var(--chart-high)", false)];
  return { legend, indexOf: (value) => legend.findIndex(({ to }, index) => value < to || index === legend.length - 1) };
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
