/** Work that starts once the full answer is there, and gives way to any newer entry. */
import { computed } from "@preact/signals";
import { liveAnswer } from "../../../engine";
import type { HomeResult, JsonObject } from "../../../engine/types";
import { homeAnswer, onFewPaths } from "../home-answer";
import { withSizesOf } from "../sized-request";

export function followUp<Result>(build: (request: JsonObject, result: HomeResult) => JsonObject | null) {
  return liveAnswer<JsonObject, Result>(
    () => {
      const [request, result] = [homeAnswer.answered.value, homeAnswer.result.value];
      return homeAnswer.settled.value && request && result ? build(request, result) : null;
    },
    // The answer's charts are drawn first, while the cores are free.
    { priority: "background", delayMs: 50 },
  );
}

export const tippingAnswer = followUp<HomeResult>((request) => ({ ...request, tipping_points: true }));

/** The first page's answer, with its tipping points once they are there. */
export const fullestResult = computed(() =>
  homeAnswer.settled.value && tippingAnswer.settled.value ? tippingAnswer.result.value : homeAnswer.result.value,
);

export const mapAnswer = followUp<HomeResult>((request) => ({ ...request, decision_map: true }));

export const tariffAnswer = followUp<HomeResult>((request) => ({ ...request, tariffs: true }));

/** With more paths the gap is some tens of euros narrower, and takes twice as long. */
const BOUND_PATHS = 4096;

export const boundAnswer = followUp<HomeResult>((request, result) => ({
  ...withSizesOf(onFewPaths(request, BOUND_PATHS) ?? request, result),
  bounds: true,
  advice: false,
}));
