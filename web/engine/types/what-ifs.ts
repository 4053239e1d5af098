import type { ResultBase } from "./common.js";

/** By JSON Pointer into the base's result; `null` for what a variant lacks. */
export type Outputs<Value> = Record<string, Value | null>;

export interface WhatIfInput {
  name: string;
  paths: string[];
  mode: "set" | "scale" | "add";
  base_value: number | null;
}

/** `Value` is the type of the outputs that were asked for. */
export interface WhatIfResult<Analysis extends string, Value> extends ResultBase<Analysis> {
  base_analysis: string;
  outputs: string[];
  runs: number;
  base: { results: Outputs<Value> };
}

export interface SweepPoint<Value> {
  value: number;
  results: Outputs<Value>;
}

export interface SweepResult<Value = number> extends WhatIfResult<"sweep", Value> {
  input: WhatIfInput;
  points: SweepPoint<Value>[];
}

export interface TornadoResult<Value = number> extends WhatIfResult<"tornado", Value> {
  /** Widest first. */
  bars: (WhatIfInput & { low: SweepPoint<Value>; high: SweepPoint<Value>; swing: Record<string, number> })[];
}

export interface ElementaryEffects {
  mu: number;
  mu_star: number;
  mu_star_stderr: number;
  sigma: number;
}

export interface MorrisResult extends WhatIfResult<"morris", number> {
  ranking: (WhatIfInput & { low: number; high: number; effects: Outputs<ElementaryEffects> })[];
}

export interface ScenariosResult<Value = number> extends WhatIfResult<"scenarios", Value> {
  scenarios: { name: string; likelihood: number | null; results: Outputs<Value> }[];
  /** Present when the scenarios have likelihoods. */
  weighted?: { results: Outputs<Value> };
}

/** A number's or a distribution's `Spread` is a distribution; a list's is a fan. */
export interface RangesResult<Spread> extends WhatIfResult<"ranges", unknown> {
  inputs: WhatIfInput[];
  results: Outputs<Spread>;
}
