import { createEngineOn } from "./engine.js";

export { RefusedError } from "./engine.js";

/** @type {typeof import("./index.js").createEngine} */
export function createEngine(options = {}) {
  const newWorker = () => new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
  return createEngineOn(
    { newWorker, cores: navigator.hardwareConcurrency || 1, sharesMemory: crossOriginIsolated },
    options,
  );
}
