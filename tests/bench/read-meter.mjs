// node read-meter.mjs FILE: what the page's reader needs for a file. A process of its own, since peak memory never falls.
import { readFileSync } from "node:fs";
import { median } from "./timers.mjs";

const { readFile } = await import(new URL("../../build/reader/read-file.mjs", import.meta.url).href);
const [path = ""] = process.argv.slice(2);

const bytesBefore = process.memoryUsage.rss();
const file = { name: "meter.csv", bytes: new Uint8Array(readFileSync(path)) };
const { reading } = await readFile(file);
const bytes = process.resourceUsage().maxRSS * 1024 - bytesBefore;

const timesMs = [];
for (let run = 0; run < 5; run += 1) {
  const started = performance.now();
  await readFile(file);
  timesMs.push(performance.now() - started);
}
console.log(JSON.stringify({ ms: median(timesMs), bytes, totalKwh: reading?.totalKwh }));
