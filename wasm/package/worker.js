// Holds the WebAssembly module. A message without a request only starts it.

/** @typedef {{ moduleUrl: string, threads: number }} Setup */

/** @param {Setup} setup */
async function start({ moduleUrl, threads }) {
  /** @type {{ default: import("../module.js").CreateEngineModule }} */
  const { default: create } = await import(/* @vite-ignore */ /* webpackIgnore: true */ moduleUrl);
  const response = await fetch(moduleUrl.replace(/\.js$/, ".wasm"));
  if (!response.ok) throw new Error(`${response.url} gave status ${response.status}`);
  const module = await create({ poolSize: threads - 1, wasmBinary: await response.arrayBuffer() });
  return { module, threads: module.start(threads) };
}

/** Each message wakes the caller's thread and takes a core from the engine, so they are sent in steps of 4 %. */
function progressReporter() {
  let nextShare = 0;
  return (/** @type {number} */ shareDone) => {
    if (shareDone >= nextShare) {
      nextShare = shareDone + 0.04;
      postMessage({ shareDone });
    }
    return true;
  };
}

/** @type {ReturnType<typeof start> | undefined} */
let started;

/** @param {MessageEvent<{ setup: Setup, request?: string | Uint8Array }>} event */
self.onmessage = async ({ data: { setup, request } }) => {
  try {
    started ??= start(setup);
    const { module, threads } = await started;
    const reply =
      request === undefined ? { threads, version: module.version() } : module.answer(request, progressReporter());
    postMessage({ ...reply, peakBytes: module.memory().peakBytes });
  } catch (error) {
    postMessage({ failure: String(error) });
  }
};
