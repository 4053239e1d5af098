import { at, rounded, sum } from "../arrays";
import type { Choices, MeterReading, Notice } from "../reading";
import { ask, refuse } from "../stop";
import type { Layout } from "../table/layout";
import { inOrder } from "../table/order";
import { pickSeries } from "../table/series";
import { readTimeline } from "../table/timeline";
import { toWallClock } from "../table/wall-clock";
import { words } from "../table/words";
import { day, hour, isoMinute, parseDay, year } from "../time";
import {
  checkCells,
  checkOneTable,
  checkOneUnit,
  checkStatedTotal,
  checkZeros,
  looksLikeSolar,
  withoutNegatives,
} from "./checks";
import {
  type Column,
  columnId,
  columnLabel,
  describeColumns,
  likelySeries,
  meaningOf,
  mixesDirections,
} from "./columns";
import { type Energy, interpret, measuredMinutes } from "./energy";
import { coarseShare, extent, toLoad } from "./load";
import { columnOptions, pickColumns } from "./pick-columns";
import { amountsLeadUpTo } from "./readings";
import { hasEnds, likelyStamps, spansFromEnds, spansFromStamps, usualStep } from "./spans";
import { findGaps, preview, unmeasuredShare } from "./summary";

const maxYears = 40;

function readingsShowEnds(chosen: Column[], columns: Column[]): boolean {
  const amounts = chosen[0]?.rough ?? new Float64Array();
  return columns.some((column) => words.reading.test(column.title) && amountsLeadUpTo(amounts, column.rough));
}

function within(energy: Energy, { from, to, zeros }: Choices): Energy {
  if (!from && !to && zeros !== "gaps") return energy;
  const first = parseDay(from ?? "") ?? Number.NEGATIVE_INFINITY;
  const last = (parseDay(to ?? "") ?? Number.POSITIVE_INFINITY) + day;
  const isInside = (_: number, i: number): boolean => at(energy.start, i) >= first && at(energy.start, i) < last;
  const kwh = energy.kwh.filter(isInside).map((value) => (zeros === "gaps" && value === 0 ? Number.NaN : value));
  return { start: energy.start.filter(isInside), minutes: energy.minutes.filter(isInside), kwh };
}

/** Checks that the series is long enough, and not longer than any meter has run. Gives its step in minutes. */
function checkExtent(energy: Energy, notices: Notice[]): number {
  const measured = measuredMinutes(energy);
  if (!(measured >= day)) refuse("too_short", { hours: rounded(measured / hour, 2) });
  const [from, to] = extent(energy);
  if (to - from > maxYears * year || measured > 2 * maxYears * year)
    refuse("too_long", { from: isoMinute(from), to: isoMinute(to) });
  const step = usualStep(energy.minutes);
  if (step > 370 * day) refuse("step_too_long");
  if (measured < 60 * day) notices.push({ code: "short_period", details: { days: Math.round(measured / day) } });
  const spread = coarseShare(energy, 6 * hour);
  if (spread > 0.02 && spread <= 0.5) notices.push({ code: "spread_evenly", details: { share: rounded(spread, 3) } });
  return step;
}

export function readMeter(name: string, layout: Layout, choices: Choices): MeterReading {
  const notices: Notice[] = [];
  const timeline = readTimeline(layout, choices);
  checkOneTable(layout, timeline.rows);
  const onWall = toWallClock(timeline, layout, choices, notices);
  const series = pickSeries(layout, onWall.rows, choices, { choose: likelySeries, mustSplit: mixesDirections });
  const valueColumns = layout.numeric.filter((index) => meaningOf(layout.titles[index] ?? "") !== "other");
  const rows = inOrder(series.rows, valueColumns.length > 0 ? valueColumns : layout.numeric, notices);

  const columns = describeColumns(
    layout,
    rows.map(({ row }) => row),
    series.name,
  );
  const chosen = pickColumns(columns, choices);
  checkCells(rows, chosen, notices);
  checkOneUnit(layout, rows, chosen);
  const namesEnds = hasEnds(rows);
  const stamps = namesEnds
    ? "start"
    : (choices.stamps ?? (readingsShowEnds(chosen, columns) ? "end" : likelyStamps(rows, timeline, notices)));
  if (rows.length < 2 && !namesEnds) refuse("too_short");
  const spans = namesEnds ? spansFromEnds(rows) : spansFromStamps(rows, stamps);
  const { energy: signed, unit, values, decimal } = interpret(layout, rows, spans, chosen, choices, notices);
  const energy = within({ ...signed, kwh: withoutNegatives(signed.kwh, chosen, notices) }, choices);
  const step = checkExtent(energy, notices);

  const column = columnId(chosen);
  const label = columnLabel(chosen);
  if (choices.column === undefined && looksLikeSolar(energy))
    ask("looks_like_solar", "column", [{ value: column, label }], { column: label });
  if (chosen.length === 1 && chosen[0] && values === "amounts" && !series.name)
    checkStatedTotal(layout, rows, chosen[0], decimal, notices);
  if (columns.some(({ meaning, rough }) => meaning === "feed_in" && sum(rough) > 0))
    notices.push({ code: "beside_feed_in", details: {} });
  checkZeros(energy, notices);

  const [from, to] = extent(energy);
  return {
    kind: "meter",
    name,
    totalKwh: rounded(sum(energy.kwh), 6),
    intervalMinutes: step,
    from: isoMinute(from),
    to: isoMinute(to),
    valueCount: energy.kwh.reduce((count, value) => count + (Number.isNaN(value) ? 0 : 1), 0),
    gaps: findGaps(energy),
    unmeasuredShare: unmeasuredShare(energy),
    used: {
      series: series.name || undefined,
      column,
      unit,
      values,
      stamps: namesEnds || values === "readings" ? undefined : stamps,
      ...onWall.used,
      date_order: timeline.dateOrder,
      decimal,
      zeros: choices.zeros ?? "measured",
    },
    options: { column: columnOptions(columns, chosen), series: series.options },
    columnLabel: label,
    preview: preview(energy, step),
    load: toLoad(name, energy, step),
    notices,
  };
}
