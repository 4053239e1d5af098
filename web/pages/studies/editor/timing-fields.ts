/** The fields of timing cases, and of the market and the simulation, which other analyses share. */
import type { JsonObject } from "../../../engine/types";
import { type FieldKind, field, type SectionKind } from "./field-kind";

const isLattice = (_: JsonObject, request: JsonObject): boolean => request.analysis === "lattice";
const isLsmc = (request: JsonObject): boolean => request.analysis === "lsmc";
const hasGrowth = ({ trend }: JsonObject): boolean => Object.keys(trend ?? {}).join() === "start";

export const FINANCE: SectionKind = {
  title: { en: "Discounting and waiting", de: "Abzinsung und Wartezeit" },
  groups: [
    {
      owner: "/finance",
      fields: {
        "/discount_rate": field("Discount rate", "Kalkulationszins", "percent", { negative: true }),
        "/max_wait_years": field("Longest wait", "Längste Wartezeit", "years"),
        "/lifetime_years": field("Lifetime of the equipment", "Nutzungsdauer", "wholeYears"),
        "/horizon_years": field("Horizon", "Betrachtungszeitraum", "wholeYears"),
        "/decisions_per_year": field("Decisions a year", "Entscheidungen pro Jahr", "count", { fallback: 1 }),
      },
    },
  ],
};

export const TREE: SectionKind = {
  title: { en: "The price tree", de: "Der Preisbaum" },
  groups: [
    {
      owner: "/lattice",
      fields: {
        "/steps_per_year": field("Steps a year", "Schritte pro Jahr", "count", {
          hint: { en: "A multiple of the decisions a year.", de: "Ein Vielfaches der Entscheidungen pro Jahr." },
        }),
        "/risk_free_rate": field("Risk-free rate", "Risikofreier Zins", "percent", {
          negative: true,
          hint: {
            en: "Replaces the trend’s growth and the discount rate. The paper gives none, so it is assumed.",
            de: "Ersetzt Trendwachstum und Kalkulationszins. Die Studie nennt keinen, er ist also angenommen.",
          },
        }),
        "/payout_rate": field("Convenience yield", "Convenience Yield", "percent", {
          fallback: 0,
          negative: true,
          applies: ({ measure }) => measure === "risk_neutral",
        }),
      },
    },
  ],
};

export const MARKET: SectionKind = {
  title: { en: "Prices and cost trends", de: "Preise und Kostentrends" },
  groups: [
    {
      owner: "/market/factors/*",
      fields: {
        "/follows": field("Follows", "Folgt", undefined, { names: true }),
        "/offset": field("Difference", "Abstand", "factor", {
          negative: true,
          fallback: 0,
          applies: (own) => "follows" in own,
        }),
        "/trend/start": field("Today", "Heute", "factor"),
        "/start": field("Today", "Heute", "factor"),
        "/level": field("Long-run level", "Langfristiges Niveau", "factor"),
        "/volatility": field("Volatility", "Volatilität", "percent"),
        "/reversion": field("Speed of reversion", "Tempo der Rückkehr", "perYear"),
        "/trend/growth": field("Expected growth", "Erwartetes Wachstum", "percentPerYear", {
          byYear: "from",
          negative: true,
          fallback: [],
          applies: hasGrowth,
        }),
        "/trend/points": field("Expected path", "Erwarteter Verlauf", "factor", { byYear: "in" }),
        "/trend/learning_rate": field("Learning rate", "Lernrate", "percent", {
          hint: {
            en: "The fall in cost with each doubling of all that was ever produced.",
            de: "Um so viel sinken die Kosten mit jeder Verdopplung der Gesamtproduktion.",
          },
        }),
        "/trend/cumulative": field("Cumulative production", "Kumulierte Produktion", "number", { byYear: "in" }),
      },
    },
    {
      owner: "/market/crisis",
      title: { en: "Crises", de: "Krisen" },
      fields: {
        "/per_year": field("Frequency", "Häufigkeit", "perYear"),
        "/half_life_years": field("Half-life", "Halbwertszeit", "years"),
        "/jumps/*": field("Jump: {}", "Sprung: {}", "percent"),
      },
    },
  ],
};

export const COMPONENTS: SectionKind = {
  title: { en: "Costs and subsidies", de: "Kosten und Förderung" },
  groups: [
    {
      owner: "/components/*",
      fields: {
        "/cost_factor": field("Its cost follows", "Die Kosten folgen", undefined, { names: true }),
        "/cost": field("Cost today", "Kosten heute", "money"),
        "/maintenance": field("Upkeep", "Wartung", "moneyPerYear", { fallback: 0 }),
        "/grant": field("Fixed grant", "Fester Zuschuss", "money", { fallback: 0 }),
        "/subsidy": field("Subsidy, as a share of the cost", "Förderquote", "percent", {
          byYear: "from",
          fallback: [],
        }),
        "/lifetime_years": field("Lifetime", "Lebensdauer", "years"),
        "/remaining_years": field("Remaining life", "Restlebensdauer", "years"),
      },
    },
  ],
};

const FLOWS: Record<string, FieldKind> = {
  "/components": field("Consists of", "Besteht aus", undefined, { names: true }),
  "/purchases/*": field("Bought: {}", "Bezug: {}", "kwhPerYear"),
  "/sales/*": field("Sold: {}", "Verkauf: {}", "kwhPerYear"),
};

export const SYSTEMS: SectionKind = {
  title: { en: "Systems and their energy", de: "Systeme und ihre Energie" },
  groups: [
    { owner: "/reference", title: { en: "Without investing", de: "Ohne Investition" }, fields: FLOWS },
    {
      owner: "/systems/*",
      fields: {
        ...FLOWS,
        "/degradation": field("Degradation", "Degradation", "percentPerYear", { fallback: 0 }),
        "/readiness_cost": field("Cost of readiness", "Kosten der Vorbereitung", "money", {
          fallback: 0,
          applies: isLattice,
        }),
        "/trigger/*/when": field("{}: invest at a price", "{}: investieren bei einem Preis", undefined, {
          options: {
            at_or_above: { en: "at or above the threshold", de: "ab der Schwelle" },
            at_or_below: { en: "at or below the threshold", de: "bis zur Schwelle" },
          },
        }),
        "/trigger/*/from": field("{}: lowest threshold", "{}: niedrigste Schwelle", "factor"),
        "/trigger/*/to": field("{}: highest threshold", "{}: höchste Schwelle", "factor"),
        "/trigger/*/step": field("{}: step size", "{}: Schrittweite", "factor"),
      },
    },
  ],
};

export const SIMULATION: SectionKind = {
  title: { en: "Simulation", de: "Simulation" },
  groups: [
    {
      owner: "",
      fields: {
        "/simulation/paths": field("Paths", "Pfade", "count"),
        "/simulation/seed": field("Seed", "Startwert des Zufalls", "count"),
        "/bounds": field("Upper bound", "Obere Schranke", undefined, {
          fallback: false,
          applies: isLsmc,
          hint: {
            en: "Also works out what no strategy can beat. It takes longer.",
            de: "Berechnet auch, was keine Strategie übertreffen kann. Das dauert länger.",
          },
        }),
      },
    },
  ],
};
