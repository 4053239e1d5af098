import { messages } from "../locales";

export const text = messages({
  en: {
    skip: "Skip to content",
    navigation: "Main",
    pages: { "": "My house", homes: "Saved", studies: "Studies", about: "About" },
    otherLanguage: "Deutsch",
    privacy: "Everything is worked out on your device. Nothing you enter is sent anywhere.",
    limits: "Limits, sources and licences",
    starting: "Calculator starting",
    unavailable: "Calculator not available",
    engine: (version: string, threads: number) => `Version ${version} · ${threads} ${threads === 1 ? "core" : "cores"}`,
    notFound: "There is no page at this address",
    broken: "Something went wrong on this page. Your entries are safe.",
    retry: "Try again",
    toHome: "Go to my house",
  },
  de: {
    skip: "Zum Inhalt springen",
    navigation: "Hauptmenü",
    pages: { "": "Mein Haus", homes: "Gespeichert", studies: "Studien", about: "Info" },
    otherLanguage: "English",
    privacy: "Alles wird auf Ihrem Gerät berechnet. Ihre Eingaben werden nirgendwohin gesendet.",
    limits: "Grenzen, Quellen und Lizenzen",
    starting: "Rechner startet",
    unavailable: "Rechner nicht verfügbar",
    engine: (version, threads) => `Version ${version} · ${threads} ${threads === 1 ? "Kern" : "Kerne"}`,
    notFound: "Unter dieser Adresse gibt es keine Seite",
    broken: "Auf dieser Seite ist etwas schiefgegangen. Ihre Eingaben bleiben erhalten.",
    retry: "Erneut versuchen",
    toHome: "Zu meinem Haus",
  },
});
