/** A number that is not there reads as NaN, which the readers treat as a gap. */
export const at = (values: ArrayLike<number>, index: number): number => values[index] ?? Number.NaN;

/** Leaves out gaps. */
export function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) if (!Number.isNaN(value)) total += value;
  return total;
}

/** Adds up a term for each index, leaving out gaps. A typed array's own `filter` first copies each item to the heap. */
export function sumOver(count: number, term: (index: number) => number): number {
  let total = 0;
  for (let i = 0; i < count; i++) total += term(i) || 0;
  return total;
}

/** Like `Float64Array.from`, which first copies the whole list. */
export function numbersOf<T>(items: readonly T[], value: (item: T, index: number) => number): Float64Array {
  const values = new Float64Array(items.length);
  items.forEach((item, i) => {
    values[i] = value(item, i);
  });
  return values;
}

export function shareOf<T>(items: readonly T[], test: (item: T) => boolean): number {
  return items.reduce((count, item) => count + (test(item) ? 1 : 0), 0) / Math.max(items.length, 1);
}

/** The first of the most frequent items. */
export function commonest<T>(items: Iterable<T>): T | undefined {
  const counts = new Map<T, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return mostCounted(counts);
}

export function mostCounted<T>(counts: ReadonlyMap<T, number>): T | undefined {
  let best: [T, number] | undefined;
  for (const entry of counts) if (!best || entry[1] > best[1]) best = entry;
  return best?.[0];
}

/** Up to `count` items from all over the list. The golden ratio keeps them out of step with any daily pattern. */
export function sample<T>(items: readonly T[], count = 300): readonly T[] {
  if (items.length <= count) return items;
  return Array.from({ length: count }, (_, i) => items[Math.floor(((i * 0.6180339887) % 1) * items.length)] as T);
}

export function quantile(values: readonly number[], share: number): number {
  return at(Float64Array.from(values).sort(), Math.floor(share * (values.length - 1)));
}

/** Adding 0 turns −0 into 0. */
export const rounded = (value: number, decimals: number): number =>
  Math.round(value * 10 ** decimals) / 10 ** decimals + 0;
