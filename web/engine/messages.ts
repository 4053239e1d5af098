/** What the page and the engine's worker say to each other. */

export interface StartMessage {
  kind: "start";
  /** Address of Emscripten's loader. */
  loaderUrl: string;
  code: WebAssembly.Module;
  threads: number;
  /** Shared memory: the page stores the id of the run to cancel. Absent without isolation. */
  cancelledId?: Int32Array;
}

export type ToWorker = StartMessage | { kind: "run"; id: number; request: string };

export type FromWorker =
  | { kind: "ready"; threads: number; version: string; memoryBytes: number }
  | { kind: "progress"; share: number }
  | { kind: "answer"; json: string }
  | { kind: "cancelled" }
  | { kind: "crashed"; reason: string };
