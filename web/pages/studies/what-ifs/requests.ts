import type { Json, JsonObject } from "../../../engine/types";
import { type Bilingual, inLanguage } from "../../../locales";
import { getAt, pointerTo } from "../../../state/pointer";
import type { Drafted } from "../shared/drafts";
import { type StudyDefinition, withAtMostPaths } from "../shared/study";
import { findVariable, type Range, variablesOf } from "./variables";

/** What a what-if is built on. */
export interface Basis {
  study: StudyDefinition;
  /** The study's request, made lighter. */
  base: JsonObject;
  subject: string;
}

export interface Change extends Drafted {
  id: string;
  value: number;
}

export interface Scenario extends Drafted {
  /** Ours come in both languages. */
  name: string | Bilingual;
  likelihood: number;
  changes: Change[];
}

export interface Sweep extends Range {
  count: number;
}

/** Leaves out the work that no what-if shows. */
export function basisOf(study: StudyDefinition, request: JsonObject, subject: string): Basis {
  const { bounds: _bounds, wait_curve: _curve, ...base } = withAtMostPaths(request, study.whatIfPaths);
  return { study, base: study.id === "expansion" ? { ...base, trees: false } : base, subject };
}

/** A timing case with the chosen system alone, for a what-if that shows no other. */
export function onlySubject({ base, subject }: Basis): JsonObject {
  return { ...base, systems: { [subject]: getAt(base, pointerTo("systems", subject)) ?? null } };
}

/** A pointer into the result, below one subject or below each (`*`). */
export function outputOf({ subjects, measure }: StudyDefinition, subject: string, below = measure.value): string {
  return pointerTo(subjects.key, subject) + below;
}

export function whatIf(analysis: string, base: JsonObject, outputs: string[], fields: JsonObject): JsonObject {
  return { format: 1, analysis, ...fields, outputs, base };
}

export function scenariosOver(
  base: JsonObject,
  outputs: string[],
  variants: Record<string, Record<string, Json>>,
): JsonObject {
  return whatIf("scenarios", base, outputs, {
    scenarios: Object.entries(variants).map(([name, changes]) => ({ name, changes })),
  });
}

export function sweepRequest({ study, base }: Basis, { id, low, high, count }: Sweep): JsonObject {
  const { input } = findVariable(variablesOf(base, study.currency), id);
  return whatIf("sweep", base, [outputOf(study, "*")], { input, from: low, to: high, count });
}

export function rangeRequest(
  analysis: "tornado" | "morris" | "ranges",
  basis: Basis,
  ranges: readonly Range[],
  below?: string[],
): JsonObject {
  const { study, base, subject } = basis;
  const variables = variablesOf(base, study.currency);
  const inputs = ranges.map(({ id, low, high }) => ({ ...findVariable(variables, id).input, low, high }));
  const outputs = (below ?? [study.measure.value]).map((pointer) => outputOf(study, subject, pointer));
  return whatIf(analysis, base, outputs, analysis === "ranges" ? { inputs, samples: 100 } : { inputs });
}

export function scenarioName({ name }: Scenario): string {
  return typeof name === "string" ? name : inLanguage(name);
}

export function weightedRequest({ study, base }: Basis, scenarios: readonly Scenario[]): JsonObject {
  return whatIf("scenarios", base, [outputOf(study, "*")], {
    scenarios: scenarios.map((scenario) => ({
      name: scenarioName(scenario),
      likelihood: scenario.likelihood,
      changes: Object.fromEntries(scenario.changes.map(({ id, value }) => [id, value])),
    })),
  });
}
