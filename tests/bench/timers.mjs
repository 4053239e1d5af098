// The three places where a request is timed: Chromium, the native library and a rival in Python.
import { execFileSync } from "node:child_process";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { serve } from "../../scripts/lib/serve.mjs";
import { checkout, readText } from "../programs/examples.mjs";

/**
 * @typedef {Record<string, unknown> & { simulation?: { paths?: number, seed?: number } }} Request
 * @typedef {{ ms: number, timesMs: number[], result: unknown, peakBytes: number }} Timing
 * @typedef {{ threads?: number, scalar?: boolean }} Build
 * @typedef {Record<string, { mean: number, stderr: number }>} Figures
 */

/** The most that a module uses. */
export const allThreads = Math.min(availableParallelism(), 8);

/** @type {(name: string) => Request} */
export const example = (name) => JSON.parse(readText(`public/studies/${name}.json`));

/** @type {(request: Request, simulation: Request["simulation"]) => Request} */
export const withSimulation = (request, simulation) => ({
  ...request,
  simulation: { ...request.simulation, ...simulation },
});

/** @type {(values: number[]) => number} */
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;

/** Not counted: the first runs fill the processor's caches and the heap. */
const WARM_UP_RUNS = 2;

/**
 * Each run has a seed of its own, so nothing can come from a cache.
 * @type {(request: Request, runs?: number) => Request[]}
 */
export const reseeded = (request, runs = 7) =>
  Array.from({ length: WARM_UP_RUNS + runs }, (_, index) => withSimulation(request, { seed: index + 1 }));

/**
 * Runs in the page. The time includes the messages to and from the worker, and the JSON both ways.
 * @param {{ packageUrl: string, options: object, requests: Request[] }} work
 */
async function timeInPage({ packageUrl, options, requests }) {
  /** @type {typeof import("../../wasm/package/browser.js")} */
  const { createEngine } = await import(packageUrl);
  const engine = await createEngine(options);
  // For its first seconds a new page shares the cores with the browser, which starts processes and compiles.
  const settled = performance.now() + 3000;
  while (performance.now() < settled) await engine.run(requests[0] ?? {});
  const timesMs = [];
  let result;
  for (const request of requests) {
    const started = performance.now();
    result = await engine.run(request);
    timesMs.push(performance.now() - started);
  }
  engine.close();
  return { timesMs, result, peakBytes: engine.peakBytes };
}

/**
 * The median time of requests that follow each other in one new engine, less the first two; and the last result.
 * @type {(browser: import("playwright-core").Browser, requests: Request[], build?: Build) => Promise<Timing>}
 */
export async function timeInChromium(browser, requests, { threads = allThreads, scalar = false } = {}) {
  const headers = { "cross-origin-opener-policy": "same-origin", "cross-origin-embedder-policy": "require-corp" };
  const [server, page] = await Promise.all([serve({ root: checkout, headers }), browser.newPage()]);
  try {
    await page.goto(`${server.url}tests/bench/`);
    const options = scalar
      ? { module: "scalar", engineUrl: "/build/wasm-scalar/wasm/" }
      : { threads, module: "threads", engineUrl: "/build/engine/" };
    const timing = await page.evaluate(timeInPage, {
      packageUrl: "/wasm/package/browser.js",
      options,
      requests,
    });
    return { ms: median(timing.timesMs.slice(WARM_UP_RUNS)), ...timing };
  } finally {
    await Promise.all([page.close(), server.close()]);
  }
}

/** @type {(requests: Request[]) => number} */
export function timeNatively(requests) {
  const input = requests.map((request) => JSON.stringify(request)).join("\n");
  const output = execFileSync(join(checkout, "build/native/wattwhen_timer"), [String(allThreads)], {
    input,
    encoding: "utf8",
  });
  return median(output.trim().split("\n").map(Number).slice(WARM_UP_RUNS));
}

/**
 * A rival is given its best run, not its median.
 * @type {(rival: string, request: Request, runs?: number) => { ms: number, figures: Figures, version: string }}
 */
export function timeRival(rival, request, runs = 3) {
  const output = execFileSync(process.env.PYTHON ?? "python3", ["-B", "run.py", rival, String(runs)], {
    cwd: join(checkout, "tests/bench/rivals"),
    input: JSON.stringify(request),
    encoding: "utf8",
  });
  const { timesMs, ...rest } = JSON.parse(output);
  return { ms: Math.min(...timesMs), ...rest };
}
