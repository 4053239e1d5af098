import { computed } from "@preact/signals";
import { lazy } from "../../ui";
import { SavedWorkBar } from "../homes/first-page/saved-work-bar";
import { homeAnswer } from "./answer";
import { Questions } from "./form/questions";
import { PlanBar } from "./plan-bar";
import { PlanCard } from "./plan-card";
import { text } from "./text";
import "./home.css";

const Folds = lazy(async () => (await import("./form/folds")).Folds);
const Details = lazy(async () => (await import("./details/details")).Details);

/** The rest of the page waits for this, so that its code does not compete with the engine's download. */
const engineHasSpoken = computed(() => homeAnswer.result.value !== null || homeAnswer.error.value !== null);

export function HomePage() {
  return (
    <div class="home">
      <h1>{text().title}</h1>
      <PlanCard />
      <PlanBar />
      <div class="home-form stack-large">
        <Questions />
        <SavedWorkBar />
        {engineHasSpoken.value && <Folds />}
      </div>
      <div class="home-details stack-large">{engineHasSpoken.value && <Details />}</div>
    </div>
  );
}
