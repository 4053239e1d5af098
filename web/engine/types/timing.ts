import type { Distribution, Quantiles, ResultBase } from "./common.js";

export interface Fan extends Quantiles<number[]> {
  years: number[];
  mean: number[];
}

export interface TimingResult<Analysis extends string> extends ResultBase<Analysis> {
  paths: number;
  /** Decision dates in years from today. */
  dates: number[];
  fans: Record<string, Fan>;
}

/** Present when the request has `"bounds": true`. */
export interface UpperBound {
  upper_bound?: number;
  upper_bound_stderr?: number;
}

/** One entry for each cell, the first axis changing slowest. */
export interface ThresholdGrid {
  axes: { factor: string; when: string; values: number[] }[];
  mean: number[];
  std: number[];
  probability: number[];
  /** `null` where no path invests. */
  mean_wait: (number | null)[];
}

export interface ThresholdsSystem {
  now: Distribution;
  best: Distribution & {
    mean_stderr: number;
    probability: number;
    mean_wait: number | null;
    threshold: Record<string, number>;
    /** The chance of investing on each date. */
    timing: number[];
  };
  flexibility_value: number;
  advice: Advice;
  grid: ThresholdGrid;
}

export interface ThresholdsResult extends TimingResult<"thresholds"> {
  systems: Record<string, ThresholdsSystem>;
}

export type Advice = "now" | "wait" | "never";

export interface LsmcSystem extends UpperBound {
  now: Distribution;
  policy: Distribution;
  /** `policy` less `now`, path by path. */
  option: Distribution;
  enpv: number;
  enpv_stderr: number;
  option_value: number;
  never_probability: number;
  mean_wait: number | null;
  /** The chance of investing on each date. */
  timing: number[];
  advice: Advice;
  /** Present when the request has `"wait_curve": true`. */
  wait_curve?: { max_wait_years: number[]; enpv: number[]; enpv_stderr: number[] };
}

export interface LsmcResult extends TimingResult<"lsmc"> {
  systems: Record<string, LsmcSystem>;
}

export interface FirstStep {
  /** `null` buys nothing today. */
  system: string | null;
  value: number;
  value_stderr: number;
  now: Distribution;
}

export interface PlanPart {
  kind: "investment" | "aid" | "replacement" | "upkeep" | "residual" | "purchases" | "sales";
  /** A component; for purchases and sales, a factor or contract. */
  name: string;
  value: number;
}

export interface Plan extends UpperBound {
  value: number;
  value_stderr: number;
  first_step: string | null;
  outlay_today: number;
  distribution: Distribution;
  first_steps: FirstStep[];
  wait_a_year: { value: number; cost: number };
  fixed_plan: { value: number; steps: { year: number; system: string }[] };
  /** `value` less the fixed plan's. */
  flexibility_value: number;
  /** `bought_by` is the chance of having bought the component by each date. */
  components: Record<string, { bought_by: number[] }>;
  /** They add up to `value`. */
  parts: PlanPart[];
  cash_flow: { years: number[]; mean: number[]; cumulative: Quantiles<number[]>; payback_year: number | null };
}

export interface PlanResult extends TimingResult<"plan"> {
  plan: Plan;
}
