// Which column holds the household's consumption, going by what its title means and what its cells hold.
import { at, sample, shareOf, sum } from "../arrays";
import type { Choices, Option, Unit } from "../reading";
import { ask, excerpt, refuse } from "../stop";
import { constantText, type Layout, numberSample } from "../table/layout";
import { markEvidence, parseColumn, possibleMarks, unitInCell } from "../table/numbers";
import { cellOf, type Row } from "../table/table";
import { unitsIn, words } from "../table/words";

export type Meaning = "consumption" | "unnamed" | "part" | "feed_in" | "price" | "not_electricity" | "other";

export interface Column {
  index: number;
  title: string;
  meaning: Meaning;
  /** As stated anywhere in the file. */
  unit?: Unit;
  /** Read before the decimal mark is settled, so good only for comparing columns. */
  rough: Float64Array;
}

export function meaningOf(title: string): Meaning {
  if (words.price.test(title)) return "price";
  if (words.notElectricity.test(title)) return "not_electricity";
  const isEnergy = unitsIn(title).length > 0;
  if (/status|qualit|blind|reactive|varh?\b/i.test(title) && !/wh\b/i.test(title)) return "other";
  if (
    !isEnergy &&
    words.other.test(title) &&
    !words.consumption.test(title) &&
    !words.feedIn.test(title) &&
    !words.reading.test(title)
  )
    return "other";
  if (words.partOfUse.test(title)) return "part";
  if (words.consumption.test(title)) return words.surelyFeedIn.test(title) ? "unnamed" : "consumption";
  return words.feedIn.test(title) ? "feed_in" : "unnamed";
}

const onlyUnit = (text: string): Unit | undefined => (unitsIn(text).length === 1 ? unitsIn(text)[0] : undefined);

/** The nearest statement counts: the cells, the title, a column of units, the lines above. */
function statedUnit(layout: Layout, rows: Row[], index: number, series: string): Unit | undefined {
  const inCells = sample(rows)
    .map((row) => unitInCell(cellOf(row, index)))
    .join(" ");
  const unitColumns = layout.titles
    .map((_, column) => constantText(rows, column))
    .map((text) => (text.length < 12 ? text : ""));
  const unitLine = /^.*(?:einheit|unit|werte? in|values? in).*$/im.exec(layout.preamble)?.[0] ?? "";
  // "Connected load: 11 kW" or "Total: 3,500 kWh" says nothing about the column.
  const captions = layout.preamble.split("\n").filter((line) => !/\d ?[km]?w|^(?:[^\d]*)[\d.,]+$/i.test(line));
  const places = [
    inCells,
    layout.titles[index] ?? "",
    unitColumns[index + 1] ?? "",
    series,
    unitColumns.join(" "),
    unitLine,
    captions.join(" "),
  ];
  return places.map(onlyUnit).find(Boolean);
}

/** What the text around the numbers says of a column whose own title says nothing. */
function meaningAround(layout: Layout, rows: Row[], series: string): Meaning {
  const constants = layout.titles.map((_, column) => constantText(rows, column)).filter((text) => text.length < 40);
  const inRows = [series, ...constants].join("\n");
  if (
    /^(?:m3|l|gas)$/im.test(inRows) ||
    /^(?:sparte|medium|commodity|energieart)\W+(?:erd)?(?:gas|wasser|water)/im.test(layout.preamble)
  )
    return "not_electricity";
  const direction = /^.*(?:richtung|direction).*$/im.exec(layout.preamble)?.[0] ?? "";
  for (const text of [inRows, direction]) {
    if (words.consumption.test(text) !== words.feedIn.test(text))
      return words.feedIn.test(text) ? "feed_in" : "consumption";
  }
  return words.surelyFeedIn.test(layout.preamble) && !words.consumption.test(layout.preamble) ? "feed_in" : "unnamed";
}

/** A meter's number is the same in every row, and a row's number goes up by one. */
function isLabel(values: Float64Array): boolean {
  const first = at(values, 0);
  if (values.length < 3 || !Number.isInteger(first)) return false;
  const step = at(values, 1) - first;
  return (
    (Math.abs(step) === 1 || (step === 0 && first >= 1000)) && values.every((value, i) => value === first + i * step)
  );
}

export function describeColumns(layout: Layout, rows: Row[], series: string): Column[] {
  const around = meaningAround(layout, rows, series);
  const neighbours = numberSample(layout);
  const columns = layout.numeric.map((index): Column => {
    const title = layout.titles[index] ?? "";
    const cells = rows.map((row) => cellOf(row, index));
    const rough = parseColumn(cells, possibleMarks(markEvidence(sample(cells)), neighbours)[0] ?? ".");
    let meaning = meaningOf(title);
    if (meaning === "unnamed" && unitsIn(title).length === 0 && isLabel(rough)) meaning = "other";
    else if (meaning === "unnamed" || (meaning === "consumption" && ["feed_in", "not_electricity"].includes(around)))
      meaning = around;
    if (shareOf(sample(rows), (row) => /[€$£]/.test(cellOf(row, index))) > 0.5) meaning = "price";
    return { index, title, meaning, unit: statedUnit(layout, rows, index, series), rough };
  });
  return columns.map((column) =>
    column.meaning === "unnamed" && isReading(column)
      ? { ...column, meaning: readingsMeaning(column, columns) }
      : column,
  );
}

/** A reading with no direction in its title counts consumption, unless it rises by just what was fed in. */
function readingsMeaning(reading: Column, columns: Column[]): Meaning {
  const present = reading.rough.filter((value) => value > 0);
  const rise = at(present, present.length - 1) - at(present, 0);
  const feedIn = columns.filter(({ meaning }) => meaning === "feed_in");
  if (feedIn.length === 0) return "unnamed";
  return feedIn.some(({ rough }) => Math.abs(sum(rough) - rise) < 0.02 * rise) ? "feed_in" : "consumption";
}

export const columnId = (columns: Column[]): string => columns.map(({ index }) => index + 1).join("+");
export const columnLabel = (columns: Column[]): string =>
  columns.map(({ index, title }) => excerpt(title) || `#${index + 1}`).join(" + ");
const asOption = (columns: Column[]): Option => ({ value: columnId(columns), label: columnLabel(columns) });
const hasValues = (column: Column): boolean => column.rough.some((value) => Math.abs(value) > 0);
const isPower = (column: Column): boolean => column.unit === "kw" || column.unit === "w";
const isReading = (column: Column): boolean => words.reading.test(column.title);
const mayBeUsed = (column: Column): boolean => ["consumption", "unnamed", "part"].includes(column.meaning);

/** The likeliest columns, all equally likely. */
function frontRunners(columns: Column[]): Column[] {
  let best = columns.filter(mayBeUsed);
  const prefer = (test: (column: Column) => boolean): void => {
    if (best.some(test)) best = best.filter(test);
  };
  prefer((column) => column.meaning !== "part");
  prefer(hasValues);
  prefer((column) => column.meaning === "consumption");
  prefer((column) => !isReading(column));
  prefer(
    (column) =>
      !/ersatz|substitut|prognose|forecast|vorjahr|previous|vergleich|durchschnitt|average|\bmax|\bmin\b/i.test(
        column.title,
      ),
  );
  prefer((column) => unitsIn(column.title).length > 0 || words.consumption.test(column.title));
  prefer((column) => !isPower(column));
  return best;
}

const addable = (columns: Column[]): boolean =>
  columns.length > 1 && columns.every((column) => column.unit === columns[0]?.unit);

export function columnOptions(columns: Column[]): Option[] {
  const best = frontRunners(columns);
  const singles = columns
    .filter((column) => mayBeUsed(column) || column.meaning === "other")
    .map((column) => asOption([column]));
  return addable(best) ? [...singles, asOption(best)] : singles;
}

function named(columns: Column[], choice: string): Column[] {
  const byTitle = columns.find(({ title }) => title.toLowerCase() === choice.toLowerCase());
  if (byTitle) return [byTitle];
  const find = (id: string): Column =>
    columns.find(({ index }) => index + 1 === Number(id)) ?? refuse("bad_choice", { choice: "column", value: choice });
  return [...new Set(choice.split("+").map(find))];
}

/** Refuses with what the file holds in place of consumption. */
function refuseFor(columns: Column[]): never {
  const codes = {
    feed_in: "feed_in_not_consumption",
    not_electricity: "not_electricity",
    price: "prices_not_consumption",
  } as const;
  for (const [meaning, code] of Object.entries(codes)) {
    const column = columns.find((candidate) => candidate.meaning === meaning);
    if (column) refuse(code, { column: columnLabel([column]) });
  }
  return refuse("no_values");
}

export function pickColumns(columns: Column[], choices: Choices): Column[] {
  if (choices.column !== undefined) {
    const chosen = named(columns, choices.column);
    return chosen.some(({ meaning }) => meaning === "feed_in" || meaning === "not_electricity")
      ? refuseFor(chosen)
      : chosen;
  }
  const best = frontRunners(columns);
  const [first] = best;
  const hasOtherKind = columns.some(
    (column) => ["feed_in", "not_electricity"].includes(column.meaning) && hasValues(column),
  );
  // Beside feed-in or gas, a column without a telling title is more of the same.
  const isNameless = first?.meaning === "unnamed" && unitsIn(first.title).length === 0;
  if (!first || (hasOtherKind && (isNameless || !hasValues(first)))) return refuseFor(columns);
  const isDoubtful = first.meaning === "part" || (hasOtherKind && first.meaning === "unnamed");
  if (!isDoubtful && (best.length === 1 || !hasValues(first))) return [first];
  const totals = best.map((column) => sum(column.rough));
  const isNear = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-3 * Math.abs(b);
  const whole = best.find((_, i) => isNear(at(totals, i), sum(totals) - at(totals, i)));
  const areSame = best.every((column) => column.rough.every((value, i) => Object.is(value, first.rough[i])));
  if (!isDoubtful && addable(best)) {
    if (best.every(({ title }) => words.tariff.test(title))) return best;
    if (whole && best.length > 2) return [whole];
    if (areSame) return [first];
  }
  const options = [...best.map((column) => asOption([column])), ...(addable(best) ? [asOption(best)] : [])];
  return ask("which_column", "column", options, { count: best.length });
}

/** Among several series, the only one that can be consumption. */
export function likelySeries(names: string[]): string | undefined {
  const withMeaning = (meaning: Meaning): string[] => names.filter((name) => meaningOf(name) === meaning);
  const fitting = withMeaning("consumption").length > 0 ? withMeaning("consumption") : withMeaning("unnamed");
  return fitting.length === 1 ? fitting[0] : undefined;
}
