/** What the page and the engine's worker say to each other. */

export interface StartMessage {
  kind: "start";
  code: WebAssembly.Module;
  threads: number;
  /** A Web Lock that the worker holds for life, which is how the page learns of a silent death. */
  lifeLock: string;
  /** Shared memory: the page stores the id of the run to cancel. Absent without isolation. */
  cancelledId?: Int32Array;
}

export type ToWorker =
  /** Fetches Emscripten's loader while the page is still compiling the module. */
  { kind: "load"; loaderUrl: string } | StartMessage | { kind: "run"; id: number; request: string };

export type FromWorker =
  | { kind: "ready"; threads: number; version: string; holdsLock: boolean }
  | { kind: "progress"; share: number }
  | { kind: "done" /** `null` for a cancelled run. */; json: string | null; memoryBytes: number }
  | { kind: "crashed"; reason: string };
