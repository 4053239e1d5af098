export interface EngineOptions {
  /** From 1 to 8. The default is one for each core. The result is the same for every count. */
  threads?: number;
  /** The default is "threads" wherever memory can be shared: in Node, and in a cross-origin isolated page. */
  module?: "threads" | "single";
  /** Where the files of the package's engine/ folder are, if they were moved. Ends in a slash. */
  engineUrl?: string | URL;
}

export interface RunOptions {
  onProgress?(shareDone: number): void;
  signal?: AbortSignal;
}

export interface Engine {
  readonly threads: number;
  readonly version: string;
  /** The most WebAssembly memory in use so far, of a fixed 256 MB. */
  readonly peakBytes: number;
  /**
   * Answers a request, given as an object, as JSON text or as a file's bytes. Requests wait their turn.
   * Rejects with a `RefusedError` if the request is at fault, and with the signal's reason if it is aborted.
   */
  run<Result = Record<string, unknown>>(request: object | string | Uint8Array, options?: RunOptions): Promise<Result>;
  /** Ends the workers and rejects what is unanswered. An idle engine does not keep Node from exiting. */
  close(): void;
}

export class RefusedError extends Error {
  readonly code: string;
  /** A JSON Pointer to the field. */
  readonly path: string;
  readonly details?: Record<string, unknown>;
}

export function createEngine(options?: EngineOptions): Promise<Engine>;
