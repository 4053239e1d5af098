/** The fields of the power-to-gas plant and of the energy hub. */
import { field, type SectionKind } from "./field-kind";

export const HORIZON: SectionKind = {
  title: { en: "Time and discounting", de: "Zeit und Abzinsung" },
  groups: [
    {
      owner: "",
      fields: {
        "/risk_free_rate": field("Risk-free rate", "Risikofreier Zins", "percentPerYear", { negative: true }),
        "/last_quarter": field("Last quarter", "Letztes Quartal", "count"),
        "/construction_quarters": field("Construction time", "Bauzeit", "quarters"),
        "/as_published": field("Equation 13 as published", "Gleichung 13 wie veröffentlicht", undefined, {
          hint: {
            en: "It lacks a factor of 2, which makes every project value too low.",
            de: "Ihr fehlt ein Faktor 2, sodass jeder Projektwert zu niedrig ausfällt.",
          },
        }),
        "/continuous_discount_rate": field("Discount rate, continuous", "Kalkulationszins, stetig", "percent", {
          negative: true,
        }),
        "/discount_rate": field("Discount rate, yearly", "Kalkulationszins, jährlich", "percent", { negative: true }),
        "/years": field("Lifetime", "Nutzungsdauer", "years"),
        "/steps_per_year": field("Steps a year", "Schritte pro Jahr", "count"),
        "/hours_per_step": field("Operation in each step", "Betrieb je Schritt", "hours"),
      },
    },
  ],
};

const mean = field("Mean electricity price", "Mittlerer Strompreis", "wholesalePrice", { negative: true });
const spread = field("Standard deviation of electricity", "Standardabweichung des Strompreises", "wholesalePrice");

export const REVENUE: SectionKind = {
  title: { en: "Revenue", de: "Erlös" },
  groups: [
    {
      owner: "/revenue",
      fields: {
        "/start": field("Revenue today", "Erlös heute", "moneyPerQuarter"),
        "/step": field("Move up or down each quarter", "Schritt nach oben oder unten je Quartal", "money"),
        "/drift": field("Expected move each quarter", "Erwartete Änderung je Quartal", "money", { negative: true }),
      },
    },
    {
      owner: "/revenue/simulated",
      title: { en: "Plant and markets", de: "Anlage und Märkte" },
      fields: {
        "/electricity_mean": mean,
        "/electricity_std": spread,
        "/gas_price": field("Gas price", "Gaspreis", "wholesalePrice"),
        "/gas_price/*": field("Gas price, {}", "Gaspreis, {}", "wholesalePrice"),
        "/gas_subsidy": field("Gas subsidy", "Förderung des Gases", "wholesalePrice", { fallback: 0 }),
        "/electricity_std_growth": field("Growth of the price spread", "Wachstum der Preisstreuung", "percentPerYear", {
          fallback: 0,
          negative: true,
        }),
        "/capacity_kw": field("Capacity", "Leistung", "kw", { fallback: 5000 }),
        "/electrolysis_efficiency": field("Efficiency of electrolysis", "Wirkungsgrad der Elektrolyse", "percent", {
          fallback: 0.7,
        }),
        "/methanation_efficiency": field("Efficiency of methanation", "Wirkungsgrad der Methanisierung", "percent", {
          fallback: 0.78,
        }),
        "/oxygen_price_per_tonne": field("Oxygen price", "Sauerstoffpreis", "moneyPerTonne", { fallback: 50 }),
        "/oxygen_share_sold": field("Share of oxygen sold", "Verkaufter Anteil des Sauerstoffs", "percent", {
          fallback: 0.5,
        }),
        "/hydrogen_kwh_per_m3": field("Electricity for hydrogen", "Strombedarf für Wasserstoff", "kwhPerM3", {
          fallback: 5,
        }),
        "/reserve_per_year": field("Pay for minute reserve", "Vergütung der Minutenreserve", "moneyPerYear", {
          fallback: 180_000,
        }),
        "/years": field("Years simulated", "Simulierte Jahre", "wholeYears", { fallback: 20 }),
      },
    },
    {
      owner: "/revenue/simulated/electricity_mean",
      title: mean.label,
      fields: { "/*": { ...mean, label: { en: "{}", de: "{}" } } },
    },
    {
      owner: "/revenue/simulated/electricity_std",
      title: spread.label,
      fields: { "/*": { ...spread, label: { en: "{}", de: "{}" } } },
    },
  ],
};

export const STAGES: SectionKind = {
  title: { en: "Stages", de: "Ausbaustufen" },
  groups: [
    {
      owner: "/stages/*",
      fields: {
        "/investment": field("Investment", "Investition", "money"),
        "/opex": field("Upkeep", "Betriebskosten", "moneyPerQuarter", { fallback: 0 }),
        "/revenue_share": field("Share of the tree’s revenue", "Anteil am Erlös des Baums", "percent", { fallback: 1 }),
        "/cost_decline": field("Fall in costs", "Kostenrückgang", "percentPerYear", { fallback: 0, negative: true }),
        "/declining_investment": field("Part of the investment that falls", "Sinkender Teil der Investition", "money"),
      },
    },
  ],
};

export const CONVERTERS: SectionKind = {
  title: { en: "Converters", de: "Wandler" },
  groups: [
    {
      owner: "/converters/*",
      fields: {
        "/input": field("Takes in", "Nimmt auf", undefined, { names: true }),
        "/efficiency/*": field("Efficiency: {}", "Wirkungsgrad: {}", "percent"),
        "/capacity_kw/*": field("Capacity: {}", "Höchstleistung: {}", "kw"),
        "/minimum_kw/*": field("Minimum load: {}", "Mindestleistung: {}", "kw"),
        "/cost_per_kwh": field("Variable upkeep, by intake", "Variable Kosten, je Bezug", "price", { fallback: 0 }),
        "/investment": field("Investment", "Investition", "money", { fallback: 0 }),
      },
    },
  ],
};

export const HUBS: SectionKind = {
  title: { en: "Hubs", de: "Hubs" },
  groups: [
    {
      owner: "/hubs/*",
      fields: {
        "/converters": field("Consists of", "Besteht aus", undefined, { names: true }),
        "/investment": field("Investment", "Investition", "money"),
        "/limits/*/min_kw": field("Shared minimum: {}", "Gemeinsames Minimum: {}", "kw"),
        "/limits/*/max_kw": field("Shared limit: {}", "Gemeinsame Grenze: {}", "kw"),
      },
    },
  ],
};
