import { computed } from "@preact/signals";
import { liveAnswer } from "../../engine";
import type { HomeResult, JsonObject } from "../../engine/types";
import { currentRequest, hasDrafts } from "../../state/current-home";
import { getAt, setAt } from "../../state/pointer";

const QUICK_PATHS = 1024;

/** The same home on few paths, or `null` where the user asked for hardly more than that. */
export function quickRequest(request: JsonObject): JsonObject | null {
  const paths = getAt(request, "/simulation/paths");
  if (typeof paths === "number" && paths <= 2 * QUICK_PATHS) return null;
  return setAt(request, "/simulation/paths", QUICK_PATHS);
}

/** The answer for the home on the first page: a quick one first, then the full one. */
export const homeAnswer = liveAnswer<JsonObject, HomeResult>(() => currentRequest.value, { quick: quickRequest });

/** Some entry is refused or unreadable, so the answer on show does not include it. */
export const answerIsBehind = computed(() => homeAnswer.error.value !== null || hasDrafts.value);
