import type { Json } from "../engine/types";
import { parseObject, Unreadable } from "./formats/reading";

const KEY_PATTERN = /wattwhen\.upload\.[0-9a-z-]+/g;

/** Two FNV-1a style hashes and the length. It only has to tell one person's files apart, and to notice damage. */
function keyOf(text: string): string {
  let [a, b] = [0x811c9dc5, 0x9e3779b9];
  for (let index = 0; index < text.length; index++) {
    a = Math.imul(a ^ text.charCodeAt(index), 0x01000193);
    b = Math.imul(b ^ text.charCodeAt(index), 0x5bd1e995) ^ (b >>> 15);
  }
  return `wattwhen.upload.${[a >>> 0, b >>> 0, text.length].map((part) => part.toString(36)).join("-")}`;
}

/** Works on raw text, so that a damaged or newer home keeps its uploads too. */
export function uploadKeysIn(text: string | null): string[] {
  return text?.match(KEY_PATTERN) ?? [];
}

/** Stores each upload once, under a key made from its content: copies cost nothing, and a keystroke writes little. */
export class UploadStore {
  readonly #storage: () => Storage;
  readonly #keys = new WeakMap<object, string>();
  readonly #values = new Map<string, Json>();
  /** Uploading the same file again mends these. */
  readonly #damaged = new Set<string>();

  constructor(storage: () => Storage) {
    this.#storage = storage;
  }

  key(value: Json): string {
    const key = this.#keys.get(value as object) ?? keyOf(JSON.stringify(value));
    this.#keys.set(value as object, key);
    this.#values.set(key, value);
    return key;
  }

  /** Takes a key that `key()` gave. */
  write(key: string): void {
    if (!this.#damaged.has(key) && this.#storage().getItem(key) !== null) return;
    this.#storage().setItem(key, JSON.stringify(this.#values.get(key)));
    this.#damaged.delete(key);
  }

  read(key: string, pointer: string): Json {
    const known = this.#values.get(key);
    if (known) return known;
    const text = this.#storage().getItem(key);
    if (text === null || keyOf(text) !== key) {
      this.#damaged.add(key);
      throw new Unreadable("damaged", pointer);
    }
    const value = parseObject(text);
    this.#keys.set(value, key);
    this.#values.set(key, value);
    return value;
  }

  remove(key: string): void {
    this.#storage().removeItem(key);
    this.#values.delete(key);
  }
}
