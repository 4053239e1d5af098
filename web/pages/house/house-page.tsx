import { computed, signal, useSignal, useSignalEffect } from "@preact/signals";
import { useEffect } from "preact/hooks";
import type { HomeResult } from "../../engine/types";
import { homeAnswer } from "../../home/answer/home-answer";
import { Questions } from "../../home/form/questions";
import { SavedWorkBar } from "../../home/saved/saved-work-bar";
import { lazy } from "../../ui";
import { PlanBar } from "./plan-bar";
import { PlanCard } from "./plan-card";
import { holdScrollPosition } from "./scrolling";
import { text } from "./text";
import "./home.css";

const Folds = lazy(async () => (await import("../../home/form/folds")).Folds);
const Reasons = lazy(async () => (await import("../../home/answer/details/details")).Reasons);
const Evidence = lazy(async () => (await import("../../home/answer/details/details")).Evidence);

const PAINT_MS = 200;
const engineHasSpoken = computed(() => homeAnswer.result.value !== null || homeAnswer.error.value !== null);

/** The rest of the page waits for the first answer to show, so that its code does not compete with the engine's. */
const mayLoadRest = signal(false);

function loadRestAfterAnswer(): (() => void) | undefined {
  if (!engineHasSpoken.value) return undefined;
  const timer = setTimeout(() => {
    mayLoadRest.value = true;
  }, PAINT_MS);
  return () => clearTimeout(timer);
}

/** Charts are slow to draw, so they skip the quick answer, and follow the full one once the verdict is on screen. */
function Explanations() {
  const explained = useSignal<HomeResult | null>(null);
  useSignalEffect(() => {
    if (!mayLoadRest.value || homeAnswer.provisional.value) return undefined;
    const full = homeAnswer.result.value;
    const timer = setTimeout(() => {
      explained.value = full;
    });
    return () => clearTimeout(timer);
  });
  const result = explained.value;
  return (
    <>
      <div class="home-reasons">{result && <Reasons result={result} />}</div>
      <div class="home-evidence">{result && <Evidence result={result} />}</div>
    </>
  );
}

export function HousePage() {
  useSignalEffect(loadRestAfterAnswer);
  useEffect(holdScrollPosition, []);
  return (
    <div class="home">
      <h1>{text().title}</h1>
      <PlanCard />
      <PlanBar />
      <div class="home-form">
        <Questions />
        <SavedWorkBar />
        {mayLoadRest.value && <Folds />}
      </div>
      <Explanations />
    </div>
  );
}
