// The engine in Chromium beside QuantLib and NumPy. A speed counts only if both sides get the same answer.
import { fencedBlocks } from "../../programs/examples.mjs";
import { duration, megabytes, rounded, row } from "../table.mjs";
import { example, reseeded, timeInChromium, timeRival, withSimulation } from "../timers.mjs";

/**
 * @typedef {import("../table.mjs").Rows} Rows
 * @typedef {import("../timers.mjs").Request} Request
 * @typedef {object} Rival
 * @property {string} name Its function in rivals/.
 * @property {string} label
 * @property {number} [atLeast] The ratio to reach.
 * @property {number} [share] Of the paths, for a rival that is timed on a part and scaled up.
 */

/** @type {(result: unknown, pointer: string) => number} */
const numberAt = (result, pointer) =>
  Number(
    pointer
      .split("/")
      .slice(1)
      .reduce((parent, key) => Reflect.get(Object(parent), key), result),
  );

/** @type {(work: string, request: Request, rivals: Rival[], runs?: number) => Rows} */
const race = (work, request, rivals, runs) =>
  async function* (browser) {
    const ours = await timeInChromium(browser, reseeded(request, runs));
    for (const { name, label, atLeast, share = 1 } of rivals) {
      const paths = Math.round((request.simulation?.paths ?? 0) * share);
      const theirs = timeRival(name, withSimulation(request, { paths }));
      const part = share < 1 ? `, scaled up from ${rounded(paths)} paths` : "";
      const beside = `${label} ${theirs.version}${part}: ${duration(theirs.ms / share)}`;
      yield row({ work, ours: duration(ours.ms), beside }, theirs.ms / share / ours.ms, "times as fast", { atLeast });

      // Our standard error is taken to be theirs at our number of paths. Two fitted policies differ by a little more.
      const gaps = Object.entries(theirs.figures).map(([pointer, { mean, stderr }]) => {
        const value = numberAt(ours.result, pointer);
        return { value, mean, errors: Math.abs(value - mean) / Math.hypot(stderr * Math.sqrt(1 + share), mean / 1000) };
      });
      const widest = gaps.reduce((a, b) => (b.errors <= a.errors ? a : b));
      const cells = {
        work: "… its answer, where they differ most",
        ours: rounded(widest.value, 5),
        beside: rounded(widest.mean, 5),
      };
      yield row(cells, widest.errors, "standard errors apart", { atMost: 4 });
    }
    yield row({ work: "… its memory" }, megabytes(ours.peakBytes), "MB", { atMost: 256 });
  };

const simulatedRevenue = fencedBlocks("docs/expansion.md", "json").find((text) => text.includes('"simulated"')) ?? "";

export const put = race("The put", example("bermudan-put-lsmc"), [{ name: "put", label: "QuantLib", atLeast: 200 }]);

export const lsmc = race("The family house, `lsmc`", example("family-house-lsmc"), [
  { name: "lsmc", label: "NumPy", atLeast: 15 },
]);

export const thresholds = race("The apartment building, whole grids", example("apartment-building-thresholds"), [
  { name: "thresholds_cell_by_cell", label: "Cell by cell in NumPy", atLeast: 50, share: 0.1 },
  { name: "thresholds_by_running_extremes", label: "Our own algorithm in NumPy" },
]);

export const hub = race("The hub, 1,500 paths of 7,300 days", example("energy-hub"), [
  { name: "hub", label: "NumPy", atLeast: 4 },
]);

export const revenue = race(
  "Power-to-gas, 10,000 runs of 20 hourly years",
  withSimulation(JSON.parse(simulatedRevenue), { paths: 10_000 }),
  [{ name: "revenue", label: "NumPy", atLeast: 8, share: 0.02 }],
  3,
);
