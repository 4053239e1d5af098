import type { Distribution, ResultBase } from "./common.js";

/** `tree[quarter][down_moves]`. */
export type QuarterlyTree = number[][];

export interface SimulatedRevenue {
  paths: number;
  quarterly: Distribution;
  monthly_change: Distribution;
  /** Quarterly means. */
  sources: Record<"negative_prices" | "low_prices" | "oxygen" | "reserve", number>;
  by_month: number[];
  /** The exact quarterly mean. */
  closed_form: number;
  mean_stderr: number;
}

/** Where and when a stage is built. The edges of its region are `null` if it never is. */
export interface StageExercise {
  option_value: number;
  earliest_quarter: number | null;
  latest_quarter: number | null;
  max_down_moves: number | null;
  max_down_moves_quarters: [number, number] | null;
  probability: number;
  timing: number[];
  /** The earliest node that builds. */
  threshold: { quarter: number; revenue: number; tree_probability: number; simulated_share: number | null } | null;
  /** In `region`, 2 builds, 1 waits with a positive option value and 0 is worthless. */
  trees?: Record<"option_value" | "region", QuarterlyTree>;
}

/** A stage valued on its own. */
export interface ExpansionStage extends StageExercise {
  max_present_value: number;
  max_present_value_quarter: number;
  max_project_value: number;
  max_project_value_quarter: number;
  project_value: number;
  trees?: Record<"present_value" | "project_value" | "option_value" | "region", QuarterlyTree>;
}

export interface ExpansionResult extends ResultBase<"expansion"> {
  as_published: boolean;
  revenue: {
    start: number;
    step: number;
    drift: number;
    up_probability: number;
    tree?: QuarterlyTree;
    simulated?: SimulatedRevenue;
  };
  stages: Record<string, ExpansionStage>;
  /** Each stage unlocks the next. */
  compound: { option_value: number; stages: Record<string, StageExercise> };
}
