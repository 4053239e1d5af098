// Turns a column into energy. Where the file leaves the unit, the decimal mark or the kind of value open, every
// possible meaning is tried; one is taken only if no other gives a household's consumption too.
import { at, sum, sumOver } from "../arrays";
import { fixedOptions } from "../choices";
import type { Choices, DecimalMark, Notice, Unit } from "../reading";
import { ask, asOptions, excerpt, refuse } from "../stop";
import { type Layout, numberSample } from "../table/layout";
import { markEvidence, parseColumn, possibleMarks } from "../table/numbers";
import { cellOf } from "../table/table";
import type { TimedRow } from "../table/timeline";
import { words } from "../table/words";
import { day, hour, year } from "../time";
import { type Column, columnLabel } from "./columns";
import { differences, trend } from "./readings";
import { hasEnds, type Spans, usualStep } from "./spans";

export interface Energy extends Spans {
  /** NaN is a gap. */
  kwh: Float64Array;
}

export interface Interpretation {
  decimal: DecimalMark;
  values: "amounts" | "readings";
  unit: Unit;
  energy: Energy;
  yearlyKwh: number;
  jumps: TimedRow[];
  spikes: TimedRow[];
}

/** Less than a thousandfold apart, so that kWh and Wh never both fit. */
const usualYearlyKwh = { min: 150, max: 100_000 };
const possibleYearlyKwh = { min: 20, max: 500_000 };
const isUsual = ({ yearlyKwh }: Interpretation): boolean =>
  yearlyKwh >= usualYearlyKwh.min && yearlyKwh <= usualYearlyKwh.max;
const isPower = (unit: Unit): boolean => unit === "kw" || unit === "w";
const scale: Record<Unit, number> = { kwh: 1, wh: 1e-3, mwh: 1e3, kw: 1, w: 1e-3 };

/** A gap in one tariff's column is no gap while another has a value. */
function addUp(columns: Float64Array[], needsAll: boolean): Float64Array {
  return columns.reduce((total, column) =>
    total.map((value, i) =>
      needsAll || (Number.isNaN(value) && Number.isNaN(at(column, i)))
        ? value + at(column, i)
        : sum([value, at(column, i)]),
    ),
  );
}

function possibleKinds(columns: Column[], values: Float64Array, unit?: Unit): Interpretation["values"][] {
  const { rises, falls } = trend(values);
  if (unit && isPower(unit)) return ["amounts"];
  const mostlyRises = rises > 0 && falls <= 0.1 * rises;
  if (columns.every(({ title }) => words.reading.test(title)))
    return mostlyRises || falls <= 1 ? ["readings"] : ["readings", "amounts"];
  return mostlyRises && (rises >= 0.2 * values.length || rises >= 12) ? ["readings", "amounts"] : ["amounts"];
}

function possibleUnits(columns: Column[], kind: Interpretation["values"], step: number): Unit[] {
  const title = columns.map((column) => column.title).join(" ");
  if (kind === "readings" || step >= day || step === hour || (words.energy.test(title) && !words.power.test(title)))
    return ["kwh", "wh"];
  return /leistung|power/i.test(title) && !words.energy.test(title) ? ["kw", "w"] : ["kwh", "wh", "kw", "w"];
}

/** More than a house's main fuse carries. */
const impossibleKw = 100;

/** Makes gaps of stand-ins such as 9999, which are impossible and far above all other values. Gives their places. */
function dropSpikes({ kwh, minutes }: Energy): number[] {
  const kw = (i: number): number => (at(kwh, i) * hour) / at(minutes, i);
  const high: number[] = [];
  for (let i = 0; i < kwh.length; i++) if (kw(i) > impossibleKw) high.push(i);
  if (high.length === 0 || high.length > 0.02 * kwh.length) return [];
  const usualKw = kwh.reduce((most, _, i) => (kw(i) <= impossibleKw ? Math.max(most, kw(i)) : most), 0);
  const spikes = high.filter((i) => kw(i) > 10 * usualKw);
  for (const i of spikes) kwh[i] = Number.NaN;
  return spikes;
}

/** The time that has a value, in intervals longer than `limit`. */
export function measuredMinutes({ kwh, minutes }: Energy, limit = Number.NEGATIVE_INFINITY): number {
  return sumOver(kwh.length, (i) => (Number.isNaN(at(kwh, i)) || at(minutes, i) <= limit ? 0 : at(minutes, i)));
}

function yearlyOf(energy: Energy): number {
  return (sumOver(energy.kwh.length, (i) => Math.abs(at(energy.kwh, i))) / measuredMinutes(energy)) * year;
}

function interpretations(
  rows: TimedRow[],
  spans: Spans,
  columns: Column[],
  marks: DecimalMark[],
  choices: Choices,
): Interpretation[] {
  const stated = choices.unit ?? columns[0]?.unit;
  const step = usualStep(spans.minutes);

  // Beside a period, a reading is the one at its end.
  const readAt = hasEnds(rows) ? rows.map((row, i) => ({ ...row, time: row.time + at(spans.minutes, i) })) : rows;
  return marks.flatMap((decimal) => {
    const parsed = columns.map(({ index }) =>
      parseColumn(
        rows.map(({ row }) => cellOf(row, index)),
        decimal,
      ),
    );
    const kinds = choices.values ? [choices.values] : possibleKinds(columns, addUp(parsed, false), stated);
    return kinds.flatMap((values) => {
      const numbers = addUp(parsed, values === "readings");
      const { amounts, jumps, start, minutes } =
        values === "readings" ? differences(readAt, numbers) : { ...spans, amounts: numbers, jumps: [] };
      return (stated ? [stated] : possibleUnits(columns, values, step)).map((unit) => {
        const kwh = amounts.map((amount, i) => amount * scale[unit] * (isPower(unit) ? at(minutes, i) / hour : 1));
        const energy = { start, minutes, kwh };
        const spikes = values === "amounts" ? dropSpikes(energy).map((i) => rows[i] as TimedRow) : [];
        return { decimal, values, unit, energy, yearlyKwh: yearlyOf(energy), jumps, spikes };
      });
    });
  });
}

/** Consumption never rises twelve times in a row, and a meter does nothing else. */
function narrow(all: Interpretation[], columns: Column[]): Interpretation[] {
  const usual = all.filter(isUsual);
  const { rises, falls } = trend(columns[0]?.rough ?? new Float64Array());
  const asReadings = usual.filter(({ values }) => values === "readings");
  if (rises >= 11 && falls <= rises / 200 && asReadings.length > 0) return asReadings;
  return usual.length > 0 ? usual : all;
}

function distinctCells(rows: TimedRow[], columns: Column[]): Set<string> {
  const cells = new Set<string>();
  for (const { index } of columns) for (const { row } of rows) cells.add(cellOf(row, index));
  return cells;
}

export function interpret(
  layout: Layout,
  rows: TimedRow[],
  spans: Spans,
  columns: Column[],
  choices: Choices,
  notices: Notice[],
): Interpretation {
  const column = columnLabel(columns);
  const evidence = markEvidence(distinctCells(rows, columns));

  const marks = choices.decimal ? [choices.decimal] : possibleMarks(evidence, numberSample(layout));
  const all = interpretations(rows, spans, columns, marks, choices);
  if (!all.some(({ yearlyKwh }) => yearlyKwh > 0)) refuse(rows.length < 2 ? "too_short" : "no_consumption", { column });

  const left = narrow(all, columns);
  const best = left[0] as Interpretation;
  const value = excerpt(evidence.doubtful ?? "");
  if (left.some(({ yearlyKwh }) => !(Math.abs(yearlyKwh - best.yearlyKwh) <= 1e-9 * best.yearlyKwh))) {
    if (left.some(({ values }) => values !== best.values))
      ask("amounts_or_readings", "values", asOptions(fixedOptions.values), { column });
    if (left.some(({ unit }) => unit !== best.unit))
      ask("which_unit", "unit", asOptions([...new Set(all.map(({ unit }) => unit))]), { column });
    ask("which_decimal_mark", "decimal", asOptions(marks), { value });
  }
  const yearly_kwh = Math.round(best.yearlyKwh);
  const isPossible = best.yearlyKwh >= possibleYearlyKwh.min && best.yearlyKwh <= possibleYearlyKwh.max;
  if (!choices.unit && !isPossible)
    ask("implausible_unit", "unit", asOptions(fixedOptions.unit), { column, yearly_kwh });
  if (!isUsual(best)) notices.push({ code: "unusual_total", details: { yearly_kwh } });
  if (!choices.unit && !columns[0]?.unit) notices.push({ code: "unit_assumed", details: { unit: best.unit } });
  if (marks.length > 1) notices.push({ code: "decimal_assumed", details: { value, decimal: best.decimal } });
  if (best.jumps[0])
    notices.push({ code: "reading_jumps", details: { count: best.jumps.length, line: best.jumps[0].row.line } });
  if (best.spikes[0])
    notices.push({ code: "impossible_values", details: { count: best.spikes.length, line: best.spikes[0].row.line } });
  return best;
}
