import { messages } from "../../locales";

export const text = messages({
  en: {
    title: "Solar, battery, heat pump: what to buy, and when",
    typicalPlan: "The plan for a typical house",
    yourPlan: "The plan for your house",
    makeItYours: "Enter your house",
    working: "Working it out …",
    sharpening: "First estimate, sharpening …",
    basis: (futures: string) => `Tried against ${futures} possible futures for prices.`,
    behind: "One entry can’t be used yet, so the plan leaves it out.",
    showEntry: "Show it",
    retry: "Try again",
    removeEntry: "Remove this entry",
    toAnswer: "Go to the plan",
    checkEntry: "Check your entry",
  },
  de: {
    title: "Solar, Speicher, Wärmepumpe: Was lohnt sich wann?",
    typicalPlan: "Der Plan für ein typisches Haus",
    yourPlan: "Der Plan für Ihr Haus",
    makeItYours: "Ihr Haus eingeben",
    working: "Wird berechnet …",
    sharpening: "Erste Schätzung, wird verfeinert …",
    basis: (futures) => `Geprüft an ${futures} möglichen Preisverläufen.`,
    behind: "Eine Eingabe passt noch nicht und fehlt im Plan.",
    showEntry: "Anzeigen",
    retry: "Erneut versuchen",
    removeEntry: "Angabe entfernen",
    toAnswer: "Zum Plan",
    checkEntry: "Eingabe prüfen",
  },
});
