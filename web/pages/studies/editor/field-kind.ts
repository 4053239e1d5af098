import type { Json, JsonObject } from "../../../engine/types";
import type { Bilingual } from "../../../locales";
import type { UnitName } from "../shared/units";

/** How to show a field of a request. */
export interface FieldKind {
  /** `{}` stands for the name that the last `*` of the field's pattern matched. */
  label: Bilingual;
  /** `factor` is the unit of the price or index that the field belongs to. */
  unit?: UnitName | "factor";
  hint?: Bilingual;
  /** The engine's default. With it the field shows even where the request leaves it out. */
  fallback?: Json;
  /** Whether an absent field applies to this owner and request. By default it does. */
  applies?(owner: JsonObject, request: JsonObject): boolean;
  negative?: boolean;
  options?: Record<string, Bilingual>;
  /** A list of `[year, value]`, whose values hold `from` that year on, or are reached `in` it. */
  byYear?: "from" | "in";
  /** A factor's name, or a list of names: shown, and changed in the JSON. */
  names?: boolean;
}

/** The fields of everything that `owner` matches, by patterns below it. In a pattern, `*` matches every key. */
export interface GroupKind {
  owner: string;
  /** By default, the owner's name. */
  title?: Bilingual;
  fields: Record<string, FieldKind>;
}

export interface SectionKind {
  title: Bilingual;
  groups: GroupKind[];
}

export function field(en: string, de: string, unit?: FieldKind["unit"], more: Partial<FieldKind> = {}): FieldKind {
  return { label: { en, de }, unit, ...more };
}
