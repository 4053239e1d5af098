import type { Json, Problem } from "./common.js";
import type { Plan, TimingResult } from "./timing.js";

export type Technology = "pv" | "battery" | "heat_pump";
export type HomeSystem = "reference" | "pv" | "pv_battery" | "heat_pump" | "heat_pump_pv" | "heat_pump_pv_battery";

/** A step in the rules that costs this home money. */
export interface Deadline {
  technology: Technology;
  rule: "heat_pump_grant" | "heat_pump_grant_ends" | "feed_in_step" | "eeg_2027";
  /** The last day to apply or order, lead time included. */
  last_day: string;
  changes_on: string;
  loss: number;
  /** The rule is a bill. */
  assumed: boolean;
}

/** With the input at `path` above or below `value`, the advice changes. */
export interface TippingPoint {
  path: string;
  value: number;
  current: number;
  direction: "above" | "below";
  becomes: "now" | "wait";
}

type Course = "now" | "later" | "never";

/** Advice on something that the home could buy. */
export type PurchaseAdvice = {
  date: string | null;
  probability: number;
  gain: number;
  now_or_never: number;
  now_or_later: number;
  cost: number;
  aid: number;
  /** Present when the request has `"tipping_points": true`. */
  /** Applying earlier earns a smaller grant. */
  not_before?: string;
  tipping_points?: TippingPoint[];
} & (
  | { kind: "now" }
  | { kind: "by_date"; deadline: Deadline }
  | { kind: "later"; reason: "boiler_wears_out" | "prices" }
  | { kind: "never" }
  | { kind: "about_equal"; between: [Course, Course]; leans: Course; deadline?: Deadline }
);

export type HomeAdvice =
  PurchaseAdvice | { kind: "owned" } | { kind: "not_possible"; reason: "no_roof" | "no_battery" };

type MonthlyFlow = "pv_kwh" | "demand_kwh" | "grid_kwh" | "export_kwh" | "heat_pump_kwh" | "fuel_kwh";

/** A year's energy with equipment ordered today. */
export interface Flows extends Record<MonthlyFlow, number> {
  curtailed_kwh: number;
  heating_grid_kwh: number;
  battery_loss_kwh: number;
  self_sufficiency: number;
  seasonal_factor: number | null;
  co2_kg: number;
  co2_saved_kg: number;
  monthly: Record<MonthlyFlow, number[]>;
}

export interface Sourced {
  source: { en: string; de: string };
  date: string | null;
  status: "primary" | "secondary" | "draft" | "derived" | "assumed";
}

export type InputUnit =
  | `money${"" | "_per_year" | "_per_kwh" | "_per_litre"}`
  | `kwh${"" | "_per_year" | "_per_100km"}`
  | `${"m3" | "litres" | "km" | "share"}_per_year`
  | "kwp"
  | "watts"
  | "m2"
  | "degrees"
  | "celsius"
  | "share"
  | "per_year"
  | "years"
  | "months"
  | "year"
  | "g_per_kwh"
  | "count"
  | "number"
  | "flag"
  | "choice"
  | "text";

/** An input that applies to the home. Source, date and status describe its default. */
export interface Assumption extends Sourced {
  path: string;
  value: Json;
  unit: InputUnit;
  set_by_user: boolean;
  default: Json;
  /** Today's figure, where a schedule applies in place of a default. */
  from_rules?: number;
  min?: number;
  max?: number;
  choices?: string[];
}

export interface HomeResult extends TimingResult<"home"> {
  seed: number;
  today: string;
  currency: string;
  money: "real";
  rules: { country: string; date: string; stale: boolean };
  site: {
    latitude: number;
    longitude: number;
    weather: "normals" | "uploaded";
    region: string | null;
    mean_temperature_c: number;
    sunlight_kwh_m2: number | null;
  };
  demand: {
    electricity_kwh: number;
    car_kwh: number;
    heat_kwh: number;
    heat_load_kw: number;
    load_filled_share: number | null;
  };
  calendar_dates: string[];
  plan: Plan;
  flows: Record<HomeSystem, Flows>;
  planned_system: HomeSystem;
  advice: Record<Technology, HomeAdvice>;
  /** The cost after aid of what the advice is to order within six months. */
  outlay_soon: number;
  /** What the best fixed plan gains if energy keeps today's real prices. */
  value_at_todays_prices: number;
  deadlines: Deadline[];
  warnings: Problem[];
  assumptions: Assumption[];
  facts: (Sourced & { name: string })[];
}
