import type { Distribution } from "./common.js";
import type { Advice, TimingResult } from "./timing.js";

export interface PriceTree {
  /** `null` if nothing is uncertain. */
  factor: string | null;
  measure: "actual" | "risk_neutral";
  steps: number;
  up: number;
  down: number;
  up_probability: { min: number; max: number };
  /** The first steps, highest price first. */
  nodes: { year: number; prices: number[]; probabilities: number[] }[];
}

export interface LatticeSystem {
  now: Distribution;
  policy: Distribution;
  /** The NPV at each percent from 1 to 99. */
  cumulative: { probabilities: number[]; now: number[]; policy: number[] };
  enpv: number;
  /** The price of flexibility. */
  option_value: number;
  /** The readiness cost at which `enpv` is 0. */
  max_readiness_cost: number;
  /** One price for each date; `null` where no node installs. `until` is the far edge, `null` where it is open. */
  trigger: { when: "at_or_above" | "at_or_below"; prices: (number | null)[]; until: (number | null)[] };
  timing: number[];
  never_probability: number;
  mean_wait: number | null;
  advice: Advice;
  /** In each year after installing today. */
  savings: { years: number[]; kwh: number[]; mean: number[] };
}

export interface LatticeResult extends TimingResult<"lattice"> {
  tree: PriceTree;
  systems: Record<string, LatticeSystem>;
}
