// The page's file reader, under Node, where peak memory can be measured.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { checkout } from "../../programs/examples.mjs";
import { duration, megabytes, rounded, row } from "../table.mjs";

/** @type {(years: number) => { ms: number, bytes: number }} */
function readYears(years) {
  const lines = ["Zeit (UTC);Verbrauch (kWh)"];
  let writtenKwh = 0;
  for (let at = Date.UTC(2026 - years, 0); at < Date.UTC(2026, 0); at += 15 * 60_000) {
    const kwh = (20 + ((lines.length * 7919) % 180)) / 1000;
    const stamp = new Date(at).toISOString().replace(/(\d+)-(\d+)-(\d+)T(\d+:\d+).*/, "$3.$2.$1 $4");
    lines.push(`${stamp};${kwh.toFixed(3).replace(".", ",")}`);
    writtenKwh += kwh;
  }
  const file = join(checkout, "build/reader/benchmark.csv");
  writeFileSync(file, lines.join("\r\n"));
  const reader = join(checkout, "tests/bench/read-meter.mjs");
  const { totalKwh, ...cost } = JSON.parse(execFileSync(process.execPath, [reader, file], { encoding: "utf8" }));
  if (!(Math.abs(totalKwh - writtenKwh) < 0.01)) throw new Error(`${writtenKwh} kWh were read as ${totalKwh}.`);
  return cost;
}

/** @type {import("../table.mjs").Rows} */
export async function* files() {
  const [one, ten] = [readYears(1), readYears(10)];
  const time = {
    work: "Reading ten years of quarter-hours",
    ours: duration(ten.ms),
    beside: `One year: ${duration(one.ms)}`,
  };
  yield row(time, ten.ms / one.ms, "times the time", { atMost: 12 });
  const [oneMb, tenMb] = [one, ten].map(({ bytes }) => `${rounded(megabytes(bytes))} MB`);
  yield row(
    { work: "… its memory", ours: tenMb, beside: `One year: ${oneMb}` },
    ten.bytes / one.bytes,
    "times as much",
    { atMost: 12 },
  );
}
