import { isObject } from "../../../state/pointer";
import { type Stored, stored } from "../shared/stored";
import type { Scenario, Sweep } from "./requests";
import type { Range } from "./variables";

/** What the general what-ifs of a study open on. */
export interface Presets {
  sweep: Sweep;
  ranges: Range[];
  scenarios: Scenario[];
}

export type Settings = { [Name in keyof Presets]: Stored<Presets[Name]> };

const hasId = (value: unknown): boolean => isObject(value) && typeof value.id === "string";
const listOf = (isItem: (item: unknown) => boolean) => (value: unknown) => Array.isArray(value) && value.every(isItem);
const isScenario = (value: unknown): boolean => isObject(value) && value.name != null && listOf(hasId)(value.changes);

export function storedRanges(name: string, ranges: Range[]): Stored<Range[]> {
  return stored(name, ranges, listOf(hasId));
}

export function storedSettings(study: string, presets: Presets): Settings {
  return {
    sweep: stored(`${study}.sweep`, presets.sweep, hasId),
    ranges: storedRanges(`${study}.ranges`, presets.ranges),
    scenarios: stored(`${study}.scenarios`, presets.scenarios, listOf(isScenario)),
  };
}

export const UNCHANGED = { en: "As it is", de: "Unverändert" };
