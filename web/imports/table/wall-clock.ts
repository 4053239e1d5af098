// From the times in a file to the clock on the household's wall.
import type { Choices, Notice } from "../reading";
import { hour, zoneNamed } from "../time";
import type { Layout } from "./layout";
import type { TimedRow, Timeline } from "./timeline";
import { words } from "./words";

const defaultTimeZone = "Europe/Berlin";

type Clock = NonNullable<Choices["clock"]>;

/** What times without an offset mean, if the file says so. */
export function statedClock(timeline: Timeline, layout: Layout): Clock {
  const zoneLine = layout.preamble
    .split("\n")
    .find((line) => /zeit|time/i.test(line) && !/\d:\d\d/.test(line) && words.utc.test(line));
  return timeline.hasTimeOfDay && (words.utc.test(timeline.title) || zoneLine) ? "utc" : "local";
}

export interface OnWallClock {
  rows: TimedRow[];
  /** Each is set only where it makes a difference. */
  used: Pick<Choices, "clock" | "time_zone">;
}

export function toWallClock(timeline: Timeline, layout: Layout, choices: Choices, notices: Notice[]): OnWallClock {
  const { rows, hasTimeOfDay } = timeline;
  if (!hasTimeOfDay) return { rows, used: {} };
  const offsets = [...new Set(rows.map((row) => row.offset))].filter((offset) => !Number.isNaN(offset));
  const clock = offsets.length > 0 ? undefined : (choices.clock ?? statedClock(timeline, layout));
  if (clock === "local") return { rows, used: { clock } };
  const time_zone = choices.time_zone ?? defaultTimeZone;
  const zone = zoneNamed(time_zone);
  // An offset of another place is most likely the household's own clock, unless the user names their zone.
  const fitsZone = offsets.every((offset) => offset === zone.winterOffset || offset === zone.winterOffset + hour);
  const isUtc = offsets.every((offset) => offset === 0);
  if (!fitsZone && !isUtc && choices.time_zone === undefined) {
    notices.push({ code: "foreign_offset", details: { hours: (offsets[0] ?? 0) / hour } });
    return { rows, used: { time_zone: "" } };
  }
  const assumed = offsets[0] ?? (clock === "utc" ? 0 : zone.winterOffset);
  const moved = rows.map(({ row, time, offset, end }) => {
    const written = Number.isNaN(offset) ? assumed : offset;
    const local = zone.offsetAt(time - written);
    return { row, time: time - written + local, offset: local, end: end - written + local };
  });
  return { rows: moved, used: { clock, time_zone } };
}
