import { computed } from "@preact/signals";
import { useEffect, useState } from "preact/hooks";
import { liveAnswer } from "../../engine";
import type { HomeResult, JsonObject } from "../../engine/types";
import { currentRequest, hasDrafts } from "../../state/current-home";
import { getAt, setAt } from "../../state/pointer";
import { TYPING_PAUSE_MS } from "../../ui/use-typing";

const QUICK_PATHS = 1024;

/** The same home on few paths, or `null` where the user asked for hardly more than that. */
export function quickRequest(request: JsonObject): JsonObject | null {
  const paths = getAt(request, "/simulation/paths");
  if (typeof paths === "number" && paths <= 2 * QUICK_PATHS) return null;
  return setAt(request, "/simulation/paths", QUICK_PATHS);
}

/** The answer for the home on the first page: a quick one first, then the full one. */
export const homeAnswer = liveAnswer<JsonObject, HomeResult>(() => currentRequest.value, { quick: quickRequest });

const hasBadEntry = computed(() => homeAnswer.error.value !== null || hasDrafts.value);

/** Whether a bad entry keeps the answer from being up to date. Like a field's message, it waits for a pause in typing. */
export function useAnswerIsBehind(): boolean {
  const isBad = hasBadEntry.value;
  const [hasLasted, setLasted] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setLasted(isBad), isBad ? TYPING_PAUSE_MS : 0);
    return () => clearTimeout(timer);
  }, [isBad]);
  return isBad && hasLasted;
}
