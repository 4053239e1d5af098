import type { Axis } from "../../../charts/types";
import type { ThresholdGrid, ThresholdsSystem } from "../../../engine/types";
import { formatList } from "../../../locales";
import { nameOf } from "../shared/names";
import { axisIn, factorUnit, formatIn, type Unit, unitsIn } from "../shared/units";
import { study } from "./study";
import { text } from "./text";

export type Measure = Exclude<keyof ThresholdGrid, "axes">;
type GridAxis = ThresholdGrid["axes"][number];

function unitOf(factor: string): Unit {
  return unitsIn(study.currency)[factorUnit(study.answer.answered.peek(), factor)];
}

export function thresholdAxis({ factor }: GridAxis): Axis {
  return axisIn(text().thresholdOf(nameOf(factor)), unitOf(factor));
}

/** "Electricity ≤ 33 ct/kWh and Gas ≥ 13.5 ct/kWh". */
export function conditionsOf({ grid, best }: ThresholdsSystem, axes = grid.axes): string {
  return formatList(
    axes.map(({ factor, when }) => {
      const price = formatIn(unitOf(factor), best.threshold[factor] ?? 0);
      return `${nameOf(factor)}\u00a0${when === "at_or_above" ? "≥" : "≤"}\u00a0${price}`;
    }),
  );
}

/** A measure along the first threshold, with a second one held at its best value. */
export function profileOf({ grid, best }: ThresholdsSystem, measure: Measure): { x: number[]; y: (number | null)[] } {
  const [first, second] = grid.axes;
  const x = first?.values ?? [];
  const distances = second?.values.map((value) => Math.abs(value - (best.threshold[second.factor] ?? 0))) ?? [0];
  const held = distances.indexOf(Math.min(...distances));
  return { x, y: x.map((_, index) => grid[measure][index * distances.length + held] ?? null) };
}
