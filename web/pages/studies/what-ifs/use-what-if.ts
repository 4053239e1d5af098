import type { LiveAnswer } from "../../../engine";
import type { JsonObject, Problem } from "../../../engine/types";
import { isWithin } from "../../../state/pointer";
import { locateProblem } from "../editor/inputs";
import { useFollowUp } from "../shared/follow-up";
import { explain } from "../shared/problems";
import { useStudy } from "../shared/study";
import { type Basis, basisOf } from "./requests";
import { type Variable, variablesOf } from "./variables";

export interface WhatIf<Result> {
  answer: LiveAnswer<object, Result>;
  basis: Basis;
  variables: Variable[];
  describe(problem: Problem): string;
  /** The message for the field of the what-if's request at or above the refused one. */
  errorAt(pointer: string): string | undefined;
}

/** Runs a what-if on the last inputs that had an answer. */
export function useWhatIf<Result>(build: (basis: Basis) => JsonObject): WhatIf<Result> {
  const study = useStudy();
  const basis = basisOf(study, study.answer.answered.value ?? study.paper, study.subject.value);
  const answer = useFollowUp<Result>(build(basis));

  function describe(problem: Problem): string {
    const field = problem.details?.field ?? (isWithin(problem.path, "/base") ? problem.path : null);
    if (typeof field !== "string") return explain(problem);
    return locateProblem({ ...problem, path: field.replace(/^\/base\b/, "") }, basis.base, study.currency);
  }

  function errorAt(pointer: string): string | undefined {
    const error = answer.error.value;
    return error && isWithin(error.path, pointer) ? describe(error) : undefined;
  }

  return { answer, basis, variables: variablesOf(basis.base, study.currency), describe, errorAt };
}
