// As much of a browser's Worker as the engine needs, on Node's threads, so that both run the very same files.
import { readFile } from "node:fs/promises";
import { parentPort, Worker, workerData } from "node:worker_threads";

export class WebWorker {
  /** @type {((event: MessageEvent) => void) | null} */
  onmessage = null;
  /** @type {((event: { message: string }) => void) | null} */
  onerror = null;
  #thread;

  /** @param {string | URL} url */
  constructor(url) {
    // The caller's flags, such as --input-type, need not suit a worker.
    this.#thread = new Worker(new URL(import.meta.url), { workerData: { webWorkerUrl: String(url) }, execArgv: [] });
    this.#thread.on("message", (data) => this.onmessage?.(new MessageEvent("message", { data })));
    this.#thread.on("error", (error) => this.onerror?.(error));
  }

  /** @param {unknown} message */
  postMessage(message) {
    this.#thread.postMessage(message);
  }

  /** @param {boolean} busy */
  keepAlive(busy) {
    if (busy) this.#thread.ref();
    else this.#thread.unref();
  }

  terminate() {
    void this.#thread.terminate();
  }
}

/** @type {(port: import("node:worker_threads").MessagePort, url: string) => Promise<void>} */
async function becomeWebWorker(port, url) {
  Object.assign(globalThis, {
    self: globalThis,
    location: { href: url },
    Worker: WebWorker,
    postMessage: port.postMessage.bind(port),
    fetch: async (/** @type {string | URL} */ file) => new Response(await readFile(new URL(file))),
    // Emscripten knows a worker by this function, and never calls it in an ES module.
    importScripts() {},
  });
  await import(url);
  port.on("message", (data) => self.onmessage?.(new MessageEvent("message", { data })));
}

if (parentPort && workerData?.webWorkerUrl) void becomeWebWorker(parentPort, workerData.webWorkerUrl);
