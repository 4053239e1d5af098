import { messages } from "../locales";

export const text = messages({
  en: {
    notANumber: "Please enter a number, such as 4,000 or 0.35.",
    notWhole: "Please enter a whole number.",
    reset: "Reset",
    resetField: (label: string) => `Reset: ${label}`,
    defaultIs: (value: string) => `Default: ${value}`,
    yes: "yes",
    no: "no",
    error: "Error",
    warning: "Warning",
  },
  de: {
    notANumber: "Bitte geben Sie eine Zahl ein, etwa 4.000 oder 0,35.",
    notWhole: "Bitte geben Sie eine ganze Zahl ein.",
    reset: "Zurücksetzen",
    resetField: (label) => `Zurücksetzen: ${label}`,
    defaultIs: (value) => `Vorgabe: ${value}`,
    yes: "ja",
    no: "nein",
    error: "Fehler",
    warning: "Hinweis",
  },
});
