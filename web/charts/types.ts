import type { ComponentChildren } from "preact";

/** What every chart takes. */
export interface FigureText {
  /** The finding, as a sentence. */
  title: string;
  caption?: ComponentChildren;
  /** The name of saved files, without an ending. */
  name: string;
  testId?: string;
}

/** A measured thing: an axis of a chart, and a column of the table behind it. */
export interface Axis {
  /** With its unit, as in "Net present value (€)". */
  label: string;
  format(value: number): string;
  /** A shorter form for tick labels. */
  tick?(value: number): string;
  /** What a value is multiplied by to be in the label's unit: 100 for a share shown in %. */
  scale?: number;
  domain?: readonly [number, number];
}

export interface Labelled {
  label: string;
  /** Any CSS colour; a `var(--name)` follows the light and dark themes. */
  color: string;
}

export interface LegendEntry extends Labelled {
  shape?: "box" | "line" | "dashed";
  opacity?: number;
}

/** A labelled rule across the chart, at one place on one axis. */
export interface Marker {
  x?: number;
  y?: number;
  label: string;
}

export type Cell = string | number | null;
export type Column = Pick<Axis, "label"> & Partial<Pick<Axis, "format" | "scale">>;

/** The first column names the rows. */
export interface Table {
  columns: readonly Column[];
  rows: readonly (readonly Cell[])[];
}
