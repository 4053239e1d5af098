import { batch, signal } from "@preact/signals";
import type { HomeStore, UnreadableHome } from "./home-store";
import { freeName, type SavedHome } from "./saved-home";

export type StorageTrouble = "full" | "blocked";

export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join("");
}

/** The homes as this tab knows them. What the storage will not take stays in memory, and is tried again at each change. */
export class Shelf {
  readonly homes = signal<SavedHome[]>([]);
  readonly unreadable = signal<UnreadableHome[]>([]);
  /** Set while some home exists only in memory. */
  readonly trouble = signal<StorageTrouble | null>(null);
  /** Told when a home moves to a new id, because another tab changed the stored one meanwhile. */
  onSplit: (oldId: string, home: SavedHome) => void = () => undefined;
  readonly store: HomeStore;
  readonly #unstored = new Set<string>();

  constructor(store: HomeStore) {
    this.store = store;
    this.refresh();
  }

  find(id: string | null): SavedHome | undefined {
    return this.homes.value.find((home) => home.id === id);
  }

  freeName(name: string, exceptId?: string): string {
    const others = this.homes.peek().filter((home) => home.id !== exceptId);
    return freeName(
      name,
      others.map((home) => home.name),
    );
  }

  put(home: SavedHome): void {
    batch(() => {
      this.#hold(home);
      this.#flush();
    });
  }

  remove(id: string): void {
    batch(() => {
      this.#forget(id);
      this.#attempt(() => this.store.remove(id));
      this.#flush();
    });
  }

  clear(): void {
    this.#attempt(() => this.store.clear());
    batch(() => {
      this.#unstored.clear();
      this.homes.value = [];
      this.unreadable.value = [];
      this.trouble.value = null;
    });
  }

  /** Takes in what other tabs have stored. */
  refresh(): void {
    this.#attempt(() => {
      const { homes, unreadable } = this.store.readAll(this.#unstored);
      batch(() => {
        this.#list([...homes, ...this.homes.peek().filter(({ id }) => this.#unstored.has(id))]);
        this.unreadable.value = unreadable;
      });
    });
  }

  #list(homes: SavedHome[]): void {
    this.homes.value = homes.sort((a, b) => a.createdAt.localeCompare(b.createdAt));
  }

  #hold(home: SavedHome): void {
    const homes = this.homes.peek();
    this.#unstored.add(home.id);
    this.#list(this.find(home.id) ? homes.map((old) => (old.id === home.id ? home : old)) : [...homes, home]);
  }

  #forget(id: string): void {
    this.#unstored.delete(id);
    this.homes.value = this.homes.peek().filter((home) => home.id !== id);
    this.unreadable.value = this.unreadable.peek().filter((entry) => entry.id !== id);
  }

  #flush(): void {
    const waiting = this.homes.peek().filter(({ id }) => this.#unstored.has(id));
    this.trouble.value = waiting.map((home) => this.#attempt(() => this.#write(home))).find(Boolean) ?? null;
  }

  #write(home: SavedHome): void {
    const kept = this.store.changedElsewhere(home.id) ? this.#split(home) : home;
    this.store.write(kept);
    this.#unstored.delete(kept.id);
  }

  /** Neither tab's work may win, so this tab's becomes a home of its own. */
  #split(home: SavedHome): SavedHome {
    this.#forget(home.id);
    this.refresh();
    const copy = { ...home, id: newId(), name: this.freeName(home.name), createdAt: new Date().toISOString() };
    this.#hold(copy);
    this.onSplit(home.id, copy);
    return copy;
  }

  #attempt(useStorage: () => void): StorageTrouble | null {
    try {
      useStorage();
      return null;
    } catch (error) {
      return error instanceof DOMException && error.name === "QuotaExceededError" ? "full" : "blocked";
    }
  }
}
