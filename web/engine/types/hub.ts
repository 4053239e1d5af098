import type { Distribution, ResultBase } from "./common.js";

export interface Coupling {
  inputs: string[];
  outputs: string[];
  /** `matrix[output][input]`, at the sample's mean dispatch. */
  matrix: number[][];
  converters: string[];
  /** `efficiency[output][converter]`. */
  efficiency: number[][];
  /** Each converter's share of the carrier that it takes in. */
  dispatch_factors: Record<string, number>;
}

/** The distribution is that of the present value. */
export interface HubValue extends Distribution {
  mean_stderr: number;
  investment: number;
  npv: number;
  shortfall_probability: number;
  break_even_rate: number | null;
  /** Against the baseline, path by path. */
  flexibility: { value: number; stderr: number; extra_investment: number };
  idle_share: number;
  coupling: Coupling;
}

export interface HubResult extends ResultBase<"hub"> {
  paths: number;
  steps: number;
  baseline: string;
  hubs: Record<string, HubValue>;
  /** The first path. */
  sample: {
    years: number[];
    prices: Record<string, number[]>;
    hubs: Record<string, { profit: number[]; intake_kw: Record<string, number[]> }>;
  };
}
