import type { FromWorker, ToWorker } from "./messages";

type Ready = Extract<FromWorker, { kind: "ready" }>;
type Done = Extract<FromWorker, { kind: "done" }>;

export interface EngineBuild {
  loaderUrl: string;
  code: Promise<WebAssembly.Module>;
  threads: number;
}

/** How long a cancelled run may take to stop before its worker is ended. */
const GRACE_MS = {
  /** It stops at its next progress report, so this only catches a hang. */
  sharedMemory: 3000,
  /** It cannot hear us. Finishing a short run is cheaper than starting a new worker. */
  alone: 200,
};
const LONGEST_START_MS = 30_000;

/** The page's handle on one worker, from its start until it crashes or is ended. */
export class EngineWorker {
  readonly ready: Promise<Ready>;
  alive = true;
  readonly #worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module", name: "engine" });
  readonly #cancelledId = crossOriginIsolated ? new Int32Array(new SharedArrayBuffer(4)) : undefined;
  readonly #onCrash: () => void;
  #listener: (message: FromWorker) => void = () => undefined;
  #lastId = 0;

  constructor({ loaderUrl, code, threads }: EngineBuild, onCrash: () => void) {
    this.#onCrash = onCrash;
    this.#worker.onmessage = ({ data }: MessageEvent<FromWorker>) =>
      data.kind === "crashed" ? this.#crash(data.reason) : this.#listener(data);
    this.#worker.onerror = (event) => {
      event.preventDefault();
      this.#crash(event.message || "The worker failed.");
    };
    const lifeLock = `wattwhen-engine-${Math.random()}`;
    let timer: ReturnType<typeof setTimeout> | undefined;
    this.ready = new Promise((resolve, reject) => {
      this.#listener = (message) => {
        clearTimeout(timer);
        if (message.kind === "crashed") reject(new Error(message.reason));
        if (message.kind !== "ready") return;
        if (message.holdsLock) void navigator.locks.request(lifeLock, () => this.#crash("The worker was ended."));
        resolve(message);
      };
    });
    this.#send({ kind: "load", loaderUrl });
    code
      .then((compiled) => {
        timer = setTimeout(() => this.#crash("The worker did not start."), LONGEST_START_MS);
        this.#send({ kind: "start", code: compiled, threads, lifeLock, cancelledId: this.#cancelledId });
      })
      .catch((reason: unknown) => this.#crash(String(reason)));
  }

  /** Rejects if the worker crashes. */
  run(request: string, signal: AbortSignal, onProgress: (shareDone: number) => void): Promise<Done> {
    const id = ++this.#lastId;
    const listening = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;
    return new Promise<Done>((resolve, reject) => {
      this.#listener = (message) => {
        if (message.kind === "progress") onProgress(message.share);
        else if (message.kind === "done") resolve(message);
        else if (message.kind === "crashed") reject(new Error(message.reason));
      };
      const giveUp = (): void => {
        this.#end();
        resolve({ kind: "done", json: null, memoryBytes: 0 });
      };
      const cancel = (): void => {
        if (this.#cancelledId) Atomics.store(this.#cancelledId, 0, id);
        timer = setTimeout(giveUp, this.#cancelledId ? GRACE_MS.sharedMemory : GRACE_MS.alone);
      };
      signal.addEventListener("abort", cancel, { signal: listening.signal });
      this.#send({ kind: "run", id, request });
    }).finally(() => {
      clearTimeout(timer);
      listening.abort();
    });
  }

  #send(message: ToWorker): void {
    this.#worker.postMessage(message);
  }

  #end(): void {
    this.alive = false;
    this.#worker.terminate();
  }

  #crash(reason: string): void {
    if (!this.alive) return;
    this.#end();
    this.#onCrash();
    this.#listener({ kind: "crashed", reason });
  }
}
