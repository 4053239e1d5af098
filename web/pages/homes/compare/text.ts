import { messages } from "../../../locales";

export const text = messages({
  en: {
    title: "Side by side",
    lead: "All are answered today, under the same rules. Each gain is measured against changing nothing in that home.",
    working: "Working out the answers",
    advice: "Advice",
    money: "Money",
    inputs: "Where the entries differ",
    sameInputs: "These homes have the same entries.",
    highest: "highest gain",
    byDefault: "default",
    files: "Uploaded files",
    unit: "Unit",
    refused: (name: string) => `“${name}” has no answer.`,
    hasDrafts: (name: string) => `“${name}” has an entry that could not be read, and is answered without it.`,
  },
  de: {
    title: "Im Vergleich",
    lead: "Alle sind heute und nach denselben Regeln berechnet. Jeder Vorteil gilt gegenüber Nichtstun im jeweiligen Haus.",
    working: "Die Antworten werden berechnet",
    advice: "Empfehlung",
    money: "Geld",
    inputs: "Wo sich die Eingaben unterscheiden",
    sameInputs: "Diese Häuser haben dieselben Eingaben.",
    highest: "größter Vorteil",
    byDefault: "Vorgabe",
    files: "Hochgeladene Dateien",
    unit: "Einheit",
    refused: (name) => `„${name}“ hat keine Antwort.`,
    hasDrafts: (name) => `„${name}“ enthält eine unlesbare Eingabe und ist ohne sie berechnet.`,
  },
});
