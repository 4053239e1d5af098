import paper from "../../../../public/studies/solar-ready-lattice.json";
import type { LatticeResult } from "../../../engine/types";
import { defineStudy } from "../shared/study";
import { storedRanges, storedSettings, UNCHANGED } from "../what-ifs/settings";

export const study = defineStudy<LatticeResult>({
  id: "lattice",
  currency: "USD",
  paper: { ...paper, simulation: { paths: 100_000, seed: 1 } },
  subjects: { key: "systems", label: { en: "System", de: "System" }, first: "solar" },
  measure: { label: { en: "Expected NPV when ready", de: "Erwarteter Kapitalwert mit Vorbereitung" }, value: "/enpv" },
  quickPaths: 4000,
  whatIfPaths: 2000,
});

export const performance = storedRanges("lattice.performance", [
  { id: "/reference/purchases/electricity", low: 10_000, high: 14_000 },
  { id: "/systems/solar/degradation", low: 0.005, high: 0.015 },
  { id: "/components/pv/maintenance", low: 0, high: 200 },
]);

export const settings = storedSettings(study.id, {
  sweep: { id: "/market/factors/electricity/volatility", low: 0.05, high: 0.4, count: 8 },
  ranges: [
    { id: "/finance/discount_rate", low: 0.05, high: 0.09 },
    { id: "/market/factors/electricity/trend/growth/0/1", low: 0.02, high: 0.06 },
    { id: "/market/factors/electricity/volatility", low: 0.1, high: 0.3 },
    { id: "/market/factors/pv_cost/trend/learning_rate", low: 0.2, high: 0.6 },
    { id: "/components/pv/grant", low: 0, high: 7500 },
  ],
  scenarios: [
    { name: UNCHANGED, likelihood: 0.5, changes: [] },
    {
      name: { en: "The tax credit ends", de: "Die Steuergutschrift entfällt" },
      likelihood: 0.25,
      changes: [{ id: "/components/pv/grant", value: 0 }],
    },
    {
      name: { en: "Carbon pricing", de: "CO₂-Bepreisung" },
      likelihood: 0.15,
      changes: [{ id: "/market/factors/electricity/trend/growth/0/1", value: 0.06 }],
    },
    {
      name: { en: "Panels get cheaper slowly", de: "Module werden nur langsam billiger" },
      likelihood: 0.1,
      changes: [{ id: "/market/factors/pv_cost/trend/learning_rate", value: 0.2 }],
    },
  ],
});
