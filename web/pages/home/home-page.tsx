import { computed } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { lazy } from "../../ui";
import { SavedWorkBar } from "../homes/first-page/saved-work-bar";
import { homeAnswer } from "./answer";
import { Questions } from "./form/questions";
import { PlanBar } from "./plan-bar";
import { PlanCard } from "./plan-card";
import { holdScrollPosition } from "./scrolling";
import { text } from "./text";
import "./home.css";

const Folds = lazy(async () => (await import("./form/folds")).Folds);
const Reasons = lazy(async () => (await import("./details/details")).Reasons);
const Evidence = lazy(async () => (await import("./details/details")).Evidence);

/** The rest of the page waits for this, so that its code does not compete with the engine's download. */
const engineHasSpoken = computed(() => homeAnswer.result.value !== null || homeAnswer.error.value !== null);

function Explanations() {
  const result = homeAnswer.result.value;
  return (
    <>
      <div class="home-reasons">{result && <Reasons result={result} />}</div>
      <div class="home-evidence">{result && <Evidence result={result} />}</div>
    </>
  );
}

export function HomePage() {
  useEffect(holdScrollPosition, []);
  return (
    <div class="home">
      <h1>{text().title}</h1>
      <PlanCard />
      <PlanBar />
      <div class="home-form">
        <Questions />
        <SavedWorkBar />
        {engineHasSpoken.value && <Folds />}
      </div>
      <Explanations />
    </div>
  );
}
