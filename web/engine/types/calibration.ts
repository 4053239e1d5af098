import type { JsonObject, ResultBase } from "./common.js";

/** `low` to `high` is a 95 % interval. */
export interface Estimate {
  value: number;
  stderr: number | null;
  low: number | null;
  high: number | null;
}

export interface SeriesFit {
  changes: number;
  years: number;
  last: number;
  gbm: { drift: Estimate; volatility: Estimate; factor: JsonObject };
  /** `null` if the series does not revert. */
  log_mean_reverting: {
    reversion: Estimate;
    level: Estimate;
    volatility: Estimate;
    half_life_years: number;
    /** False if it cannot be told from a random walk. */
    significant: boolean;
    factor: JsonObject;
  } | null;
}

export interface ExperienceFit {
  learning_rate: Estimate;
  exponent: Estimate;
  progress_ratio: number;
  r_squared: number;
  fitted: number[];
}

export interface SizedComponent {
  cost: number;
  maintenance: number;
  unit: string;
  low: number | null;
  high: number | null;
  component: { cost: number; maintenance: number };
}

export interface MonthlyPrices {
  electricity_mean: number[];
  electricity_std: number[];
  mean_stderr: number[];
  std_stderr: number[];
  hours: number[];
}

/** It has the sections that the request has. */
export interface CalibrationResult extends ResultBase<"calibration"> {
  series?: Record<string, SeriesFit>;
  correlations?: (Estimate & { factors: [string, string]; changes: number })[];
  experience?: Record<string, ExperienceFit>;
  learning_ranges?: Record<string, { volatility: Estimate; factor: JsonObject }>;
  sizes?: Record<string, SizedComponent>;
  prices_by_month?: MonthlyPrices;
}
