import { computed, signal } from "@preact/signals";

export type Language = "en" | "de";

const STORAGE_KEY = "wattwhen.language";

function browserLocales(): readonly string[] {
  return globalThis.navigator?.languages ?? [];
}

function storedLanguage(): string | null {
  try {
    return localStorage.getItem(STORAGE_KEY);
  } catch {
    return null;
  }
}

function firstLanguage(): Language {
  const known = [storedLanguage() ?? "", ...browserLocales()].find((tag) => /^(de|en)\b/.test(tag));
  return known?.startsWith("de") ? "de" : "en";
}

export const language = signal<Language>(firstLanguage());

/** For `Intl`. English dates read day first, as in Germany, unless the browser is set to the United States. */
export const locale = computed(() => {
  if (language.value === "de") return "de-DE";
  return browserLocales()[0] === "en-US" ? "en-US" : "en-GB";
});

export function chooseLanguage(chosen: Language): void {
  language.value = chosen;
  try {
    localStorage.setItem(STORAGE_KEY, chosen);
  } catch {
    // With storage blocked, the choice holds for this visit.
  }
}

/** One text in both languages, as the engine gives its sources. */
export type Bilingual = Record<Language, string>;

export function inLanguage(text: Bilingual): string {
  return text[language.value];
}

/**
 * A feature's texts. German must have the keys and arguments that English has.
 * A component that calls the result renders again when the language changes.
 */
export function messages<Texts>(texts: { en: Texts; de: NoInfer<Texts> }): () => Texts {
  return () => texts[language.value];
}
