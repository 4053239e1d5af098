/** What wattwhen-threads.js and wattwhen-single.js export; bindings.cpp is the other side. */

export interface Answer {
  /** The result, or `{"error": …}` when `refused`. */
  json: string;
  refused: boolean;
  cancelled: boolean;
}

export interface Memory {
  /** Allocated now. */
  usedBytes: number;
  /** The highest address ever in use: data, stacks and heap. */
  peakBytes: number;
  totalBytes: number;
}

export interface EngineModule {
  /** Makes a new engine, with nothing cached. Returns the threads in use: at most `poolSize + 1`. */
  start(threads: number): number;
  /** Blocks until the answer is there. `progress` runs on the calling thread, and cancels by returning false. */
  answer(request: string | Uint8Array, progress?: (shareDone: number) => boolean): Answer;
  version(): string;
  memory(): Memory;
}

export interface ModuleOptions {
  /** Workers to start beside the calling thread, from 0 to 7. The single-threaded module ignores it. */
  poolSize?: number;
  locateFile?(name: string, folder: string): string;
  mainScriptUrlOrBlob?: string;
  wasmBinary?: Uint8Array | ArrayBuffer;
  instantiateWasm?(
    imports: WebAssembly.Imports,
    receive: (instance: WebAssembly.Instance, module: WebAssembly.Module) => void,
  ): object;
  onAbort?(reason: unknown): void;
  printErr?(text: string): void;
}

export type CreateEngineModule = (options?: ModuleOptions) => Promise<EngineModule>;
