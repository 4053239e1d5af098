import { signal } from "@preact/signals";
import type { Json } from "../../../web/engine/types";
import type { AnswerRecord } from "../../../web/state/answer-record";
import { emptyHome, type UploadNote, withValue } from "../../../web/state/home-document";
import { HomeStore } from "../../../web/state/home-store";
import { Library } from "../../../web/state/library";
import { getAt } from "../../../web/state/pointer";
import { Shelf } from "../../../web/state/shelf";

/** `localStorage` with a quota that a test can move. */
export class FakeStorage implements Storage {
  quota = Number.POSITIVE_INFINITY;
  readonly items: Map<string, string>;

  constructor(items: Record<string, string> = {}) {
    this.items = new Map(Object.entries(items));
  }
  get length(): number {
    return this.items.size;
  }
  key = (index: number): string | null => [...this.items.keys()][index] ?? null;
  getItem = (key: string): string | null => this.items.get(key) ?? null;
  removeItem = (key: string): void => void this.items.delete(key);
  clear = (): void => this.items.clear();
  setItem(key: string, text: string): void {
    const size = [...new Map(this.items).set(key, text).values()].join("").length;
    if (size > this.quota) throw new DOMException("Full.", "QuotaExceededError");
    this.items.set(key, text);
  }
}

/** A tab that hears of other tabs only when the test calls `library.refresh()`. */
export function newTab(storage: Storage | (() => Storage)) {
  const inputs = signal(emptyHome());
  const library = new Library(
    new Shelf(new HomeStore(typeof storage === "function" ? storage : () => storage)),
    inputs,
  );
  return {
    library,
    inputs,
    type(pointer: string, value: Json, note?: UploadNote): void {
      inputs.value = withValue(inputs.value, pointer, value, note);
    },
    value: (pointer: string) => getAt(inputs.value.request, pointer),
    homes: () => library.shelf.homes.value,
  };
}

export function meterLoad(): Json {
  return { start: "2025-01-01T00:00", interval_minutes: 60, kwh: Array.from({ length: 8760 }, (_, i) => (i % 7) / 8) };
}

export function answerRecord(change: Partial<AnswerRecord> = {}): AnswerRecord {
  return {
    today: "2026-12-21",
    rules: { country: "DE", date: "2026-12-01" },
    engine_version: "1.0.0",
    currency: "EUR",
    value: 9000,
    electricity_kwh: 3285.2,
    advice: {
      pv: { kind: "now", date: "2026-12-21" },
      battery: { kind: "later", date: "2031-12-21" },
      heat_pump: { kind: "by_date", date: "2027-01-31" },
    },
    defaults: { "/quotes/pv": 12000, "/finance/discount_rate": 0.02 },
    ...change,
  };
}
