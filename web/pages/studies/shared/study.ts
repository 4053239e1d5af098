import { computed, type ReadonlySignal, signal } from "@preact/signals";
import { createContext } from "preact";
import { useContext } from "preact/hooks";
import { type LiveAnswer, liveAnswer } from "../../../engine";
import type { JsonObject, ResultBase } from "../../../engine/types";
import type { Bilingual } from "../../../locales";
import { getAt, setAt } from "../../../state/pointer";
import type { StudyId } from "../catalogue";
import { type RequestStore, requestStore } from "./request-store";

export type Currency = "EUR" | "USD" | "CHF";

export interface StudyDefinition {
  id: StudyId;
  currency: Currency;
  /** The paper's inputs, which the page opens on. */
  paper: JsonObject;
  /** The result's list of the things that are valued: systems, stages or hubs. */
  subjects: { key: "systems" | "stages" | "hubs"; label: Bilingual; first: string };
  /** What a what-if measures, as a pointer below a subject. */
  measure: { label: Bilingual; value: string };
  /** Paths for the first, rough answer. */
  quickPaths: number;
  /** The most paths in each run of a what-if. */
  whatIfPaths: number;
}

export interface Study<Result extends ResultBase = ResultBase> extends StudyDefinition {
  store: RequestStore;
  answer: LiveAnswer<JsonObject, Result>;
  subjectNames: ReadonlySignal<string[]>;
  /** The subject that charts and what-ifs show. */
  subject: ReadonlySignal<string>;
  chooseSubject(name: string): void;
}

/** Lets a burst of keystrokes pass before a full run starts. */
const TYPING_PAUSE_MS = 150;

export function hasMorePaths(request: JsonObject, paths: number): boolean {
  const asked = getAt(request, "/simulation/paths");
  return typeof asked === "number" && asked > paths;
}

export function withAtMostPaths(request: JsonObject, paths: number): JsonObject {
  return hasMorePaths(request, paths) ? setAt(request, "/simulation/paths", paths) : request;
}

export function defineStudy<Result extends ResultBase>(definition: StudyDefinition): Study<Result> {
  const { id, paper, subjects, quickPaths } = definition;
  const store = requestStore(id, paper);
  const answer = liveAnswer<JsonObject, Result>(() => store.request.value, {
    quick: (request) => (hasMorePaths(request, quickPaths) ? withAtMostPaths(request, quickPaths) : null),
    delayMs: TYPING_PAUSE_MS,
  });
  const chosen = signal(subjects.first);
  const subjectNames = computed(() => Object.keys(getAt(answer.result.value, `/${subjects.key}`) ?? {}));
  return {
    ...definition,
    store,
    answer,
    subjectNames,
    subject: computed(() => (subjectNames.value.includes(chosen.value) ? chosen.value : (subjectNames.value[0] ?? ""))),
    chooseSubject(name) {
      chosen.value = name;
    },
  };
}

export const StudyContext = createContext<Study | null>(null);

export function useStudy(): Study {
  const study = useContext(StudyContext);
  if (!study) throw new Error("This component belongs inside a StudyFrame.");
  return study;
}
