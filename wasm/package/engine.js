// The engine behind promises. It works in a worker, since an answer blocks its thread.

/**
 * What a browser's Worker and its stand-in under Node have in common.
 * @typedef {Pick<Worker, "onmessage" | "onerror" | "terminate">
 *   & { postMessage(message: unknown): void, keepAlive?(busy: boolean): void }} WorkerLike
 * @typedef {import("./index.js").RunOptions} RunOptions
 */

export class RefusedError extends Error {
  /** @param {{ code: string, path: string, message: string, details?: Record<string, unknown> }} error */
  constructor({ code, path, message, details }) {
    super(message);
    this.name = "RefusedError";
    this.code = code;
    this.path = path;
    this.details = details;
  }
}

/**
 * Sends one message and waits for the reply of worker.js.
 * @template Reply
 * @param {WorkerLike} worker
 * @param {object} message
 * @param {AbortSignal[]} signals
 * @param {RunOptions["onProgress"]} [onProgress]
 * @returns {Promise<Reply>}
 */
function ask(worker, message, signals, onProgress) {
  const settled = new AbortController();
  return new Promise((resolve, reject) => {
    for (const signal of signals) {
      signal.throwIfAborted();
      signal.addEventListener("abort", () => reject(signal.reason), { signal: settled.signal });
    }
    worker.onerror = (event) => reject(new Error(`The engine failed: ${event.message ?? "it could not be loaded"}`));
    worker.onmessage = ({ data }) => {
      if ("shareDone" in data) onProgress?.(data.shareDone);
      else if ("failure" in data) reject(new Error(`The engine failed: ${data.failure}`));
      else resolve(data);
    };
    worker.keepAlive?.(true);
    worker.postMessage(message);
  }).finally(() => {
    settled.abort();
    worker.keepAlive?.(false);
  });
}

/**
 * @param {{ newWorker(): WorkerLike, cores: number, sharesMemory: boolean }} platform
 * @param {import("./index.js").EngineOptions} options
 * @returns {Promise<import("./index.js").Engine>}
 */
export async function createEngineOn(platform, options) {
  const { threads = platform.cores, module = platform.sharesMemory ? "threads" : "single" } = options;
  if (!Number.isInteger(threads) || threads < 1) throw new RangeError("threads must be a whole number, 1 or more.");
  const folder = new URL(
    options.engineUrl ?? "engine/",
    options.engineUrl ? globalThis.location?.href : import.meta.url,
  );
  const setup = { moduleUrl: new URL(`wattwhen-${module}.js`, folder).href, threads };
  const closed = new AbortController();
  /** @type {WorkerLike | undefined} */
  let worker;
  /** @type {Promise<unknown>} */
  let lastInLine = Promise.resolve();

  const dropWorker = () => {
    worker?.terminate();
    worker = undefined;
  };

  /**
   * A worker that failed or was told to stop is replaced at the next request.
   * @template Reply
   * @param {object} message
   * @param {RunOptions} runOptions
   * @returns {Promise<Reply>}
   */
  async function send(message, { signal, onProgress }) {
    const signals = signal ? [signal, closed.signal] : [closed.signal];
    for (const each of signals) each.throwIfAborted();
    worker ??= platform.newWorker();
    try {
      return await ask(worker, { setup, ...message }, signals, onProgress);
    } catch (error) {
      dropWorker();
      throw error;
    }
  }

  /** @type {{ threads: number, version: string, peakBytes: number }} */
  const facts = await send({}, {});
  return Object.assign(facts, {
    /** @type {import("./index.js").Engine["run"]} */
    async run(request, runOptions = {}) {
      const text = typeof request === "string" || request instanceof Uint8Array ? request : JSON.stringify(request);
      /** @type {Promise<{ json: string, refused: boolean, peakBytes: number }>} */
      const turn = lastInLine.then(() => send({ request: text ?? "" }, runOptions));
      lastInLine = turn.catch(() => {});
      const { json, refused, peakBytes } = await turn;
      facts.peakBytes = Math.max(facts.peakBytes, peakBytes);
      const result = JSON.parse(json);
      if (refused) throw new RefusedError(result.error);
      return result;
    },
    close() {
      closed.abort(new Error("The engine is closed."));
      dropWorker();
    },
  });
}
