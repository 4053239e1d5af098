export type Json = null | boolean | number | string | Json[] | JsonObject;
export interface JsonObject {
  [key: string]: Json;
}

/** An error or a warning. */
export interface Problem {
  /** Stable and specific, such as `out_of_range`, so that a caller can word it in any language. */
  code: string;
  /** JSON Pointer to the field; empty for the request as a whole. */
  path: string;
  /** In English. */
  message: string;
  details?: JsonObject;
}

export interface Refusal {
  error: Problem;
}

export interface ResultBase<Analysis extends string = string> {
  format: number;
  analysis: Analysis;
  warnings?: Problem[];
}

export interface Histogram {
  /** Lower edge of the first bin. */
  from: number;
  step: number;
  shares: number[];
  /** Outcomes of exactly 0 (never investing), which `shares` leaves out. */
  zero_share: number;
}

export interface Quantiles<Value = number> {
  p05: Value;
  p25: Value;
  p50: Value;
  p75: Value;
  p95: Value;
}

export interface Distribution extends Quantiles {
  mean: number;
  std: number;
  min: number;
  max: number;
  loss_probability: number;
  histogram: Histogram;
}
