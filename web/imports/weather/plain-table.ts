// Hourly light and temperature in an ordinary table, as tools that pass PVGIS data on write it.
import type { Choices } from "../reading";
import type { Layout } from "../table/layout";
import { anyNumber } from "../table/numbers";
import { cellOf } from "../table/table";
import { readTimeline } from "../table/timeline";
import { statedClock } from "../table/wall-clock";
import { floorTo, hour } from "../time";
import { noLight, type WeatherFile } from "./hours";

/** `null` if the table has no column of sunlight. */
export function weatherFromLayout(layout: Layout, choices: Choices): WeatherFile | null {
  const find = (title: RegExp): number => layout.numeric.find((index) => title.test(layout.titles[index] ?? "")) ?? -1;
  const global = find(/^ghi|global.?(?:strahl|horiz|rad|irr)|shortwave.rad/i);
  const [diffuse, temperature] = [find(/^dhi|diffus/i), find(/temp|t2m/i)];
  if (global < 0) return null;
  const timeline = readTimeline(layout, choices);
  const offset = timeline.rows[0]?.offset ?? Number.NaN;
  const hours = timeline.rows.map(({ row, time, offset: own }) => ({
    ...noLight,
    line: row.line,
    time: floorTo(time + (offset - own || 0), hour),
    temperatureC: anyNumber(cellOf(row, temperature)),
    global: anyNumber(cellOf(row, global)),
    diffuse: anyNumber(cellOf(row, diffuse)),
  }));
  const unknown = { latitude: Number.NaN, longitude: Number.NaN, sampleMinute: Number.NaN };
  const utcOffsetHours = Number.isNaN(offset) && statedClock(timeline, layout) === "utc" ? 0 : offset / hour;
  return { format: "table", hours, ...unknown, utcOffsetHours, isTypicalYear: hours.length <= 8784 };
}
