import { batch, computed, effect, type ReadonlySignal, signal, untracked } from "@preact/signals";
import type { Priority } from "../../wasm/package/queue.js";
import { isRefusal, run } from "./host";
import type { Problem } from "./types";

/** Each step of a progress bar is a frame to paint, on the cores that the engine needs. */
const PROGRESS_MS = 150;

export interface LiveOptions<Request> {
  /** A cheaper request, such as one with few paths, whose answer shows first. `null` skips that step. */
  quick?: (request: Request) => object | null;
  priority?: Priority;
  /** How long the request must stay unchanged before the full run starts. The quick run never waits. */
  delayMs?: number;
}

export interface LiveAnswer<Request, Result> {
  /** The last good answer. It stays while a newer one is worked out, and when the newer request is refused. */
  result: ReadonlySignal<Result | null>;
  /** The request that `result` belongs to. */
  answered: ReadonlySignal<Request | null>;
  /** Why the current request has no answer. */
  error: ReadonlySignal<Problem | null>;
  /** `result` belongs to an earlier request. */
  stale: ReadonlySignal<boolean>;
  /** `result` is the quick answer. */
  provisional: ReadonlySignal<boolean>;
  /** `result` is the full answer to the current request: the moment for follow-up work. */
  settled: ReadonlySignal<boolean>;
  running: ReadonlySignal<boolean>;
  /** Share done of the full run. */
  progress: ReadonlySignal<number>;
  retry(): void;
}

interface Shown<Request, Result> {
  key: string;
  request: Request;
  result: Result;
  provisional: boolean;
}

/**
 * Follows a changing request; `null` asks for nothing. A newer request cancels the older run.
 * It works only while a component or an effect reads it, so it can be made once, at a module's top level.
 */
export function liveAnswer<Request extends object, Result>(
  currentRequest: () => Request | null,
  options: LiveOptions<Request> = {},
): LiveAnswer<Request, Result> {
  const request = computed(currentRequest);
  const key = computed(() => (request.value === null ? null : JSON.stringify(request.value)));
  const shown = signal<Shown<Request, Result> | null>(null);
  const failure = signal<{ key: string; error: Problem } | null>(null);
  const progress = signal(0);
  const attempt = signal(0);

  async function answer(asked: Request, askedKey: string, abort: AbortSignal): Promise<void> {
    const show = (result: Result, provisional: boolean): void =>
      batch(() => {
        shown.value = { key: askedKey, request: asked, result, provisional };
        failure.value = null;
      });
    const common = { signal: abort, priority: options.priority };
    progress.value = 0;

    const quick = options.quick?.(asked);
    if (quick) {
      const first = await run<Result>(quick, common);
      // A refusal is left to the full request, whose fields and limits are the ones that the user knows.
      if (!abort.aborted && !isRefusal(first)) show(first, true);
    }
    if (options.delayMs) await new Promise((resolve) => setTimeout(resolve, options.delayMs));
    let shownAt = performance.now();
    const onProgress = (share: number): void => {
      if (performance.now() - shownAt < PROGRESS_MS) return;
      shownAt = performance.now();
      progress.value = share;
    };
    const full = await run<Result>(askedKey, { ...common, onProgress });
    if (abort.aborted) return;
    if (isRefusal(full)) failure.value = { key: askedKey, error: full.error };
    else show(full, false);
  }

  const stale = computed(() => shown.value !== null && shown.value.key !== key.value);
  const settled = computed(() => shown.value?.provisional === false && !stale.value);
  const error = computed(() => (failure.value && failure.value.key === key.value ? failure.value.error : null));

  function follow(): (() => void) | undefined {
    void attempt.value;
    const askedKey = key.value;
    const asked = request.peek();
    if (askedKey === null || asked === null || settled.peek()) return undefined;
    const older = new AbortController();
    untracked(() => answer(asked, askedKey, older.signal)).catch((reason: unknown) => {
      if (!older.signal.aborted) throw reason;
    });
    return () => older.abort();
  }

  const whileRead = runWhileRead(follow);
  return {
    result: whileRead(() => shown.value?.result ?? null),
    answered: whileRead(() => shown.value?.request ?? null),
    error: whileRead(() => error.value),
    stale: whileRead(() => stale.value),
    provisional: whileRead(() => shown.value?.provisional ?? false),
    settled: whileRead(() => settled.value),
    running: whileRead(() => key.value !== null && !settled.value && error.value === null),
    progress: whileRead(() => progress.value),
    retry: () =>
      batch(() => {
        failure.value = null;
        attempt.value++;
      }),
  };
}

/** Makes computed signals that keep `work` running, as an effect, for as long as any of them has a reader. */
function runWhileRead(work: () => (() => void) | undefined): <Value>(read: () => Value) => ReadonlySignal<Value> {
  let hasReader = false;
  let stop: (() => void) | null = null;
  // Deferred, so that a reader which hands over to another within one render does not restart the work.
  const setReader = (present: boolean): void => {
    hasReader = present;
    queueMicrotask(() => {
      if (hasReader) stop ??= effect(work);
      else {
        stop?.();
        stop = null;
      }
    });
  };
  const sensor = signal(null, { watched: () => setReader(true), unwatched: () => setReader(false) });
  return (read) =>
    computed(() => {
      void sensor.value;
      return read();
    });
}
