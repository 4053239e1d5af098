import type { Markish, PlotOptions } from "@observablehq/plot";
import { bottomAxis, CHARACTER_PX, INK, PAPER, type Span } from "./axes";
import type { Plot } from "./drawing";
import type { Axis } from "./types";

const MARGIN_BOTTOM_PX = 40;
const MARGIN_SIDE_PX = 20;
const LABEL_PX = 20;
const NOTE_PX = 15;
const BAR_PX = 14;
const GAP_PX = 8;

/**
 * Horizontal bars with each row's name on a line above them, which leaves a phone's whole width to both.
 * The vertical scale counts pixels from the top.
 */
export function rowLayout(rows: number, barsInRow: number, longNotes = false) {
  const headPx = LABEL_PX + (longNotes ? NOTE_PX : 0);
  const rowPx = headPx + barsInRow * BAR_PX + GAP_PX;
  const top = (row: number, bar = 0): number => row * rowPx + headPx + bar * BAR_PX;
  return {
    height: rows * rowPx + MARGIN_BOTTOM_PX,
    bar: (row: number, bar = 0): { y1: number; y2: number } => ({ y1: top(row, bar), y2: top(row, bar) + BAR_PX - 1 }),

    /** `notes` stand at the right end of each name's line, or below it if they are long; `origin` is where the bars start. */
    frame(
      plot: Plot,
      width: number,
      parts: { value: Axis; span: Span; origin: number; names: readonly string[]; notes: readonly string[] },
      marks: readonly Markish[],
    ): PlotOptions {
      const { value, span, origin, names, notes } = parts;
      const axis = bottomAxis(plot, value, span, width - 2 * MARGIN_SIDE_PX);
      const line = { y: names.map((_, row) => row * rowPx + LABEL_PX / 2 + 1), stroke: PAPER, strokeWidth: 4 };
      const notePx = longNotes ? 0 : Math.max(0, ...notes.map((note) => note.length)) * CHARACTER_PX;
      return {
        marginTop: 0,
        marginBottom: MARGIN_BOTTOM_PX,
        marginLeft: MARGIN_SIDE_PX,
        marginRight: MARGIN_SIDE_PX,
        x: { type: "linear", domain: span },
        y: { type: "linear", domain: [rows * rowPx, 0], axis: null },
        marks: [
          plot.gridX(axis.ticks, { strokeOpacity: 0.15 }),
          axis.mark,
          ...marks,
          plot.ruleX([origin], { strokeOpacity: 0.7 }),
          plot.text(names, {
            ...line,
            fill: INK,
            frameAnchor: "left",
            dx: -MARGIN_SIDE_PX,
            lineWidth: (width - notePx - 4) / 12,
            textOverflow: "ellipsis",
          }),
          plot.text(notes, {
            ...line,
            fill: "currentColor",
            ...(longNotes
              ? { frameAnchor: "left", dx: -MARGIN_SIDE_PX, dy: NOTE_PX }
              : { frameAnchor: "right", dx: MARGIN_SIDE_PX }),
          }),
        ],
      };
    },
  };
}
