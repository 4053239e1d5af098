// The engine beside itself: natively, without SIMD, on fewer threads and on more paths.
import { duration, megabytes, row } from "../table.mjs";
import { allThreads, example, reseeded, timeInChromium, timeNatively, withSimulation } from "../timers.mjs";

/** @typedef {import("../table.mjs").Rows} Rows */

const CASES = Object.entries({
  "The put": example("bermudan-put-lsmc"),
  "The family house": example("family-house-lsmc"),
  "The apartment building": example("apartment-building-thresholds"),
});

/** @type {Rows} */
export async function* native(browser) {
  for (const [work, request] of CASES) {
    const { ms } = await timeInChromium(browser, reseeded(request));
    const nativeMs = timeNatively(reseeded(request));
    const cells = { work, ours: duration(ms), beside: `Our native build: ${duration(nativeMs)}` };
    yield row(cells, ms / nativeMs, "times the time", { atMost: 1.4 });
  }
}

/** @type {Rows} */
export async function* simd(browser) {
  for (const [name, request] of CASES) {
    const { ms } = await timeInChromium(browser, reseeded(request), { threads: 1 });
    const scalar = await timeInChromium(browser, reseeded(request, 3), { scalar: true });
    const cells = { work: `${name}, one thread`, ours: duration(ms), beside: `Without SIMD: ${duration(scalar.ms)}` };
    yield row(cells, scalar.ms / ms, "times as fast");
  }
}

/** @type {Rows} */
export async function* threads(browser) {
  for (const [name, request] of CASES) {
    const one = await timeInChromium(browser, reseeded(request), { threads: 1 });
    for (const count of new Set([2, Math.max(2, allThreads)])) {
      const { ms } = await timeInChromium(browser, reseeded(request), { threads: count });
      const cells = {
        work: `${name}, ${count} threads`,
        ours: duration(ms),
        beside: `One thread: ${duration(one.ms)}`,
      };
      yield row(cells, one.ms / ms, "times as fast", count === 2 ? { atLeast: 1.7 } : {});
    }
  }
}

/** @type {Rows} */
export async function* million(browser) {
  for (const [name, request] of CASES) {
    const usual = await timeInChromium(browser, reseeded(withSimulation(request, { paths: 100_000 })));
    const { ms, peakBytes } = await timeInChromium(browser, reseeded(withSimulation(request, { paths: 1e6 }), 3));
    const cells = {
      work: `${name}, a million paths`,
      ours: duration(ms),
      beside: `100,000 paths: ${duration(usual.ms)}`,
    };
    yield row(cells, ms / usual.ms, "times the time", { atMost: 11 });
    yield row({ work: "… its memory" }, megabytes(peakBytes), "MB", { atMost: 256 });
  }
}
