import type { Markish, PlotOptions } from "@observablehq/plot";
import type { Plot } from "./drawing";
import type { Axis, Marker } from "./types";

export const INK = "var(--chart-ink)";
export const PAPER = "var(--chart-paper)";

/** A generous mean at the charts' 12 px, since text cannot be measured before it is drawn. */
export const CHARACTER_PX = 6.8;

export type Span = readonly [number, number];

/** The least and greatest value, apart even when all are equal. */
export function spanOf(values: Iterable<number | null | undefined>): Span {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (typeof value !== "number") continue;
    low = Math.min(low, value);
    high = Math.max(high, value);
  }
  if (low > high) return [0, 1];
  if (high - low > 1e-9 * Math.abs(high)) return [low, high];
  return low === 0 ? [0, 1] : [low - Math.abs(low) / 10, high + Math.abs(high) / 10];
}

/** The smallest of 1, 2 or 5 times a power of ten that is at least `least`. From 250 on, 2.5 counts too. */
export function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  const factors = power >= 100 ? [1, 2, 2.5, 5] : [1, 2, 5];
  return power * (factors.find((factor) => factor * power >= least * (1 - 1e-9)) ?? 10);
}

export function tickText(axis: Axis): (value: number) => string {
  return axis.tick ?? axis.format;
}

/** At most about `count` round values inside the span, no two of which read the same. */
export function ticksOf(axis: Axis, [low, high]: Span, count: number): number[] {
  for (let step = roundStep((high - low) / Math.max(count, 2)); ; step = roundStep(step * 1.5)) {
    const first = Math.ceil(low / step - 1e-9);
    const length = Math.floor(high / step + 1e-9) - first + 1;
    const ticks = Array.from({ length }, (_, index) => Number(((first + index) * step).toPrecision(12)) || 0);
    if (new Set(ticks.map((tick) => tickText(axis)(tick))).size === ticks.length) return ticks;
  }
}

function widestTickPx(axis: Axis, ticks: readonly number[]): number {
  return Math.max(0, ...ticks.map((tick) => tickText(axis)(tick).length)) * CHARACTER_PX;
}

/** The horizontal axis, with as many ticks as fit in `room` pixels. */
export function bottomAxis(plot: Plot, axis: Axis, span: Span, room: number): { ticks: number[]; mark: Markish } {
  const tickPx = Math.max(widestTickPx(axis, ticksOf(axis, span, 5)) + 12, 40);
  const ticks = ticksOf(axis, span, Math.min(room / tickPx, 10));
  const mark = plot.axisX(ticks, {
    tickFormat: tickText(axis),
    tickSize: 4,
    label: axis.label,
    labelAnchor: "center",
    labelArrow: "none",
  });
  return { ticks, mark };
}

function markerMarks(plot: Plot, markers: readonly Marker[], [left, right]: Span): Markish[] {
  const rule = { stroke: INK, strokeDasharray: "3 3" };
  const halo = { fill: INK, stroke: PAPER, strokeWidth: 4 };
  return markers.flatMap(({ x, y, label }, index): Markish[] => {
    if (x === undefined) {
      const place = { y, frameAnchor: "right", lineAnchor: "bottom", dy: -4 } as const;
      return [plot.ruleY([y], rule), plot.text([label], { ...place, ...halo })];
    }
    const onRight = x > (left + right) / 2;
    const side = { textAnchor: onRight ? "end" : "start", dx: onRight ? -5 : 5 } as const;
    return [plot.ruleX([x], rule), plot.text([label], { x, frameAnchor: "top", dy: 15 * index, ...side, ...halo })];
  });
}

interface Plane {
  x: Axis;
  y: Axis;
  xSpan: Span;
  ySpan: Span;
  marks: readonly Markish[];
  markers?: readonly Marker[];
  /** Shown for the point nearest the pointer; one without `y` stands for its whole column. */
  tips?: readonly { x: number; y?: number; text: string }[];
  /** Replaces the numbered horizontal axis. */
  bottom?: Markish;
  /** For cells that cover the plane, which need no grid behind them and no room above. */
  filled?: boolean;
}

/** Two labelled axes around the marks, with margins that fit the tick labels. */
export function plane(plot: Plot, width: number, parts: Plane): PlotOptions {
  const { x, y, marks, markers = [], tips = [], filled = false } = parts;
  const xSpan = x.domain ?? spanOf([...parts.xSpan, ...markers.map((marker) => marker.x)]);
  const [low, high] = spanOf([...parts.ySpan, ...markers.map((marker) => marker.y)]);
  const air = filled ? 0 : (high - low) * 0.05;
  const ySpan = y.domain ?? ([low === 0 ? 0 : low - air, high + air] as const);
  const yTicks = ticksOf(y, ySpan, 7);
  const marginLeft = widestTickPx(y, yTicks) + 10;
  const marginRight = 18;
  const tipStyle = { x: "x", title: "text", fill: PAPER, fontSize: 12, lineHeight: 1.3, lineWidth: 26 };
  return {
    marginLeft,
    marginRight,
    marginTop: 28,
    marginBottom: 40,
    x: { type: "linear", domain: xSpan },
    y: { type: "linear", domain: ySpan },
    marks: [
      filled ? null : plot.gridY(yTicks, { strokeOpacity: 0.15 }),
      plot.axisY(yTicks, { tickFormat: tickText(y), tickSize: 0, label: y.label, labelArrow: "none" }),
      parts.bottom ?? bottomAxis(plot, x, xSpan, width - marginLeft - marginRight).mark,
      ...marks,
      !filled && ySpan[0] <= 0 && ySpan[1] >= 0 ? plot.ruleY([0], { strokeOpacity: 0.7 }) : null,
      ...markerMarks(plot, markers, xSpan),
      plot.tip(
        tips,
        tips[0]?.y === undefined
          ? plot.pointerX({ ...tipStyle, frameAnchor: "top", preferredAnchor: "top" })
          : plot.pointer({ ...tipStyle, y: "y" }),
      ),
    ],
  };
}
