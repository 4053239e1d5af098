import paper from "../../../../public/studies/apartment-building-thresholds.json";
import { liveAnswer } from "../../../engine";
import type { JsonObject, LsmcResult, ThresholdsResult } from "../../../engine/types";
import { defineStudy } from "../shared/study";
import { storedSettings, UNCHANGED } from "../what-ifs/settings";

export const study = defineStudy<ThresholdsResult>({
  id: "thresholds",
  currency: "EUR",
  paper,
  subjects: { key: "systems", label: { en: "System", de: "System" }, first: "heat_pump_pv" },
  measure: {
    label: { en: "Mean NPV at the best threshold", de: "Mittlerer Kapitalwert bei der besten Schwelle" },
    value: "/best/mean",
  },
  quickPaths: 4000,
  whatIfPaths: 10_000,
});

/** The same case by least-squares Monte Carlo. Advice comes from it; a threshold is the simple rule beside it. */
export const fittedPolicy = liveAnswer<JsonObject, LsmcResult>(() =>
  study.answer.settled.value ? { ...study.answer.answered.value, analysis: "lsmc" } : null,
);

export const settings = storedSettings(study.id, {
  sweep: { id: "/market/factors/electricity/volatility", low: 0.02, high: 0.18, count: 9 },
  ranges: [
    { id: "/finance/discount_rate", low: 0.03, high: 0.07 },
    { id: "/market/factors/electricity/volatility", low: 0.02, high: 0.1 },
    { id: "/market/factors/electricity/trend/growth/1/1", low: 0, high: 0.02 },
    { id: "/market/factors/gas/trend/growth/1/1", low: 0.01, high: 0.03 },
    { id: "/market/factors/learning/trend/learning_rate", low: 0.05, high: 0.15 },
  ],
  scenarios: [
    { name: UNCHANGED, likelihood: 0.7, changes: [] },
    {
      name: { en: "Equipment gets no cheaper", de: "Anlagen werden nicht billiger" },
      likelihood: 0.3,
      changes: [{ id: "/market/factors/learning/trend/learning_rate", value: 0 }],
    },
  ],
});
