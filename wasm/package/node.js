import { availableParallelism } from "node:os";
import { createEngineOn } from "./engine.js";
import { WebWorker } from "./node-worker.js";

export { RefusedError } from "./engine.js";

/** @type {typeof import("./index.js").createEngine} */
export function createEngine(options = {}) {
  const newWorker = () => new WebWorker(new URL("./worker.js", import.meta.url));
  return createEngineOn({ newWorker, cores: availableParallelism(), sharesMemory: true }, options);
}
