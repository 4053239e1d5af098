/** Glombik and Fromme's scenarios. The paper only draws them, so every path here is assumed. Year 0 is 2023. */
import type { Fan, Json, JsonObject } from "../../../engine/types";
import type { Bilingual } from "../../../locales";
import { getAt } from "../../../state/pointer";

export type Path = [year: number, value: number][];

export interface Policy {
  label: Bilingual;
  path: Path;
}

const GAS_TREND = "/market/factors/gas/trend";
const SUBSIDY = "/components/heat_pump/subsidy";

/** What a higher CO₂ price adds to the gas price, per kWh. 1 ct is about 46 € a tonne, with VAT. */
export const CARBON = {
  base: {
    label: { en: "Base CO₂ price", de: "CO₂-Basispreis" },
    path: [
      [0, 0],
      [22, 0],
    ],
  },
  higher: {
    label: { en: "Higher CO₂ price", de: "Höherer CO₂-Preis" },
    path: [
      [0, 0],
      [2, 0],
      [12, 0.025],
      [22, 0.025],
    ],
  },
  early: {
    label: { en: "Higher, from 2027", de: "Höher, schon ab 2027" },
    path: [
      [0, 0],
      [3, 0],
      [4, 0.03],
      [7, 0.035],
      [12, 0.025],
      [22, 0.025],
    ],
  },
} satisfies Record<string, Policy>;

/** Half the cost, and from `year` on ten points less every two years. */
function fallingFrom(year: number): Path {
  return [[0, 0.5], ...[0.4, 0.3, 0.2, 0.1, 0].map((share, step): Path[number] => [year + 2 * step, share])];
}

export const SUBSIDIES = {
  none: { label: { en: "No subsidy", de: "Keine Förderung" }, path: [[0, 0]] },
  low: { label: { en: "Subsidy falls from 2026", de: "Förderung sinkt ab 2026" }, path: fallingFrom(3) },
  base: { label: { en: "Subsidy falls from 2029", de: "Förderung sinkt ab 2029" }, path: fallingFrom(6) },
  high: { label: { en: "Subsidy falls from 2033", de: "Förderung sinkt ab 2033" }, path: fallingFrom(10) },
} satisfies Record<string, Policy>;

/** Straight between the points, and flat beyond the ends. */
function valueIn(path: Path, year: number): number {
  const next = path.findIndex(([at]) => at >= year);
  const [from, to] = [path[next - 1], path[next]];
  if (!to) return path.at(-1)?.[1] ?? 0;
  return from ? from[1] + ((to[1] - from[1]) * (year - from[0])) / (to[0] - from[0]) : to[1];
}

/** The surcharge goes on top of the gas trend's own points, or else of the expected prices that the engine gave. */
export function policyChanges(base: JsonObject, carbon: Policy, subsidy: Policy, fan?: Fan): Record<string, Json> {
  const changes: Record<string, Json> = { [SUBSIDY]: subsidy.path };
  if (carbon === CARBON.base) return changes;
  const expected = fan?.years.map((year, index) => [year, fan.mean[index]]) ?? [];
  const gas = (getAt(base, `${GAS_TREND}/points`) ?? expected) as Path;
  const years = [...new Set([...gas, ...carbon.path].map(([year]) => year))].sort((a, b) => a - b);
  const points = years.map((year) => [year, valueIn(gas, year) + valueIn(carbon.path, year)]);
  return { ...changes, [GAS_TREND]: { points } };
}
