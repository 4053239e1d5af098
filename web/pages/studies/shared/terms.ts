import type { Axis, Column } from "../../../charts/types";
import { formatNumber, formatPercent, messages } from "../../../locales";

/** Words that several studies share. */
export const terms = messages({
  en: {
    answer: "The answer",
    npv: "Net present value",
    npvNow: "NPV of investing now",
    enpv: "ENPV",
    optionValue: "Option value",
    stderr: "Standard error",
    mean: "Mean",
    std: "Standard deviation",
    investNow: "Invest now",
    never: "Never invests",
    chanceOfInvesting: "Chance of investing",
    meanWait: "Mean wait (years)",
    yearsFromToday: "Years from today",
    system: "System",
    scenario: "Scenario",
    figure: "Figure",
    published: "Published",
    ours: "Ours",
    allFigures: "All figures",
    inDetail: "In detail",
  },
  de: {
    answer: "Das Ergebnis",
    npv: "Kapitalwert",
    npvNow: "Kapitalwert bei sofortiger Investition",
    enpv: "ENPV",
    optionValue: "Optionswert",
    stderr: "Standardfehler",
    mean: "Mittelwert",
    std: "Standardabweichung",
    investNow: "Sofort investieren",
    never: "Investiert nie",
    chanceOfInvesting: "Wahrscheinlichkeit der Investition",
    meanWait: "Mittlere Wartezeit (Jahre)",
    yearsFromToday: "Jahre ab heute",
    system: "System",
    scenario: "Szenario",
    figure: "Größe",
    published: "Veröffentlicht",
    ours: "Bei uns",
    allFigures: "Alle Zahlen",
    inDetail: "Im Einzelnen",
  },
});

export function yearsAxis(label = terms().yearsFromToday): Axis {
  return { label, format: (years) => formatNumber(years, 2) };
}

export function numberColumn(label: string, decimals = 0): Axis {
  return { label, format: (value) => formatNumber(value, decimals) };
}

export function percentColumn(label: string, decimals = 0): Column {
  return { label: `${label} (%)`, scale: 100, format: (share) => formatPercent(share, decimals) };
}

/** A small chance is not rounded to none. */
export function formatChance(chance: number): string {
  const least = 0.001;
  return chance > 0 && chance < least
    ? `<\u00a0${formatPercent(least, 1)}`
    : formatPercent(chance, chance < 0.1 ? 1 : 0);
}

/** The item with the greatest score. */
export function greatest<Item>(items: readonly Item[], score: (item: Item) => number): Item | undefined {
  return items.reduce<Item | undefined>(
    (best, item) => (best === undefined || score(item) > score(best) ? item : best),
    undefined,
  );
}
