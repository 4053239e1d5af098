import { formatNumber, formatPercent, messages } from "../locales";
import type { Axis } from "./types";

export const text = messages({
  en: {
    describe: (title: string) => `Chart: ${title}. A table has the same figures.`,
    showTable: "Table",
    hideTable: "Hide table",
    saveAs: (format: string) => `Save as ${format}`,
    notDrawn: "The chart could not be drawn. Its table has the same figures.",
    notSaved: "This browser could not make the picture. The table can be saved as CSV.",
    from: (label: string) => `${label}, from`,
    to: (label: string) => `${label}, to`,
    statistics: {
      p05: "5th percentile",
      p25: "Lower quartile",
      p50: "Median",
      p75: "Upper quartile",
      p95: "95th percentile",
      mean: "Mean",
    },
    middleHalf: "Half of all outcomes",
    nineInTen: "9 in 10 outcomes",
    shareOfOutcomes: "Share of outcomes",
    chanceOfAtMost: "Chance of this or less",
    binFrom: "From",
    exactlyZero: "Exactly 0",
    atZero: (share: string) => `${share} at exactly 0`,
    chanceOfInvesting: "Chance of investing",
    boughtBy: "Chance of having bought",
    never: "never",
    input: "Input",
    lowInput: "Input low",
    highInput: "Input high",
  },
  de: {
    describe: (title) => `Diagramm: ${title}. Eine Tabelle enthält dieselben Zahlen.`,
    showTable: "Tabelle",
    hideTable: "Tabelle ausblenden",
    saveAs: (format) => `Als ${format} speichern`,
    notDrawn: "Das Diagramm konnte nicht gezeichnet werden. Die Tabelle enthält dieselben Zahlen.",
    notSaved: "Dieser Browser konnte das Bild nicht erzeugen. Die Tabelle lässt sich als CSV speichern.",
    from: (label) => `${label}, von`,
    to: (label) => `${label}, bis`,
    statistics: {
      p05: "5. Perzentil",
      p25: "Unteres Quartil",
      p50: "Median",
      p75: "Oberes Quartil",
      p95: "95. Perzentil",
      mean: "Mittelwert",
    },
    middleHalf: "Die Hälfte aller Fälle",
    nineInTen: "9 von 10 Fällen",
    shareOfOutcomes: "Anteil der Fälle",
    chanceOfAtMost: "Wahrscheinlichkeit für höchstens so viel",
    binFrom: "Ab",
    exactlyZero: "Genau 0",
    atZero: (share) => `${share} bei genau 0`,
    chanceOfInvesting: "Wahrscheinlichkeit der Investition",
    boughtBy: "Wahrscheinlich bis dahin gekauft",
    never: "nie",
    input: "Eingabe",
    lowInput: "Eingabe niedrig",
    highInput: "Eingabe hoch",
  },
});

/** For shares from 0 to 1, shown in percent. */
export function shareAxis(label: string): Axis {
  return {
    label: `${label} (%)`,
    scale: 100,
    format: (share) => formatPercent(share, share < 0.1 ? 1 : 0),
    tick: (share) => formatNumber(share * 100, 2),
  };
}
