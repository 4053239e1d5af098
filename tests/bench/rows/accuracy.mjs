// The time to reach a given standard error, which shows what variance reduction is worth beside speed.
import { duration, rounded, row } from "../table.mjs";
import { example, reseeded, timeInChromium, timeRival, withSimulation } from "../timers.mjs";

const GOALS = [
  { work: "The put", name: "bermudan-put-lsmc", goal: 0.002, rival: "put", label: "QuantLib" },
  { work: "The family house, every system", name: "family-house-lsmc", goal: 5, rival: "lsmc", label: "NumPy" },
];

/** @type {(result: unknown) => number} */
function largestError(result) {
  const { systems } = /** @type {{ systems: Record<string, { enpv_stderr: number }> }} */ (result);
  return Math.max(...Object.values(systems).map((system) => system.enpv_stderr));
}

/** @type {import("../table.mjs").Rows} */
export async function* accuracy(browser) {
  for (const { work, name, goal, rival, label } of GOALS) {
    const request = example(name);
    const usualPaths = request.simulation?.paths ?? 0;
    const pilot = await timeInChromium(browser, reseeded(request, 1));
    const paths = 1000 * Math.ceil((1.05 * usualPaths * (largestError(pilot.result) / goal) ** 2) / 1000);
    const ours = await timeInChromium(browser, reseeded(withSimulation(request, { paths }), 3));

    const theirs = timeRival(rival, request, 1);
    const theirError = Math.max(...Object.values(theirs.figures).map(({ stderr }) => stderr));
    const theirMs = theirs.ms * (theirError / goal) ** 2;
    const cells = {
      work: `${work}, to a standard error of ${goal}`,
      ours: `${duration(ours.ms)} (${rounded(paths)} paths give ${rounded(largestError(ours.result))})`,
      beside: `${label}, scaled from ${rounded(theirError)} at ${rounded(usualPaths)} paths: ${duration(theirMs)}`,
    };
    yield row(cells, theirMs / ours.ms, "times as fast");
  }
}
