// What each column of numbers holds, going by its title, its cells and the text around it.
import { at, sample, shareOf, sum } from "../arrays";
import type { Unit } from "../reading";
import { excerpt } from "../stop";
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

/** What the rows and the lines above them state about all columns. */
function meaningAround(layout: Layout, rows: Row[], series: string): Meaning {
  const constants = layout.titles.map((_, column) => constantText(rows, column)).filter((text) => text.length < 100);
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
  return "unnamed";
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
  const isHeadedFeedIn = words.surelyFeedIn.test(layout.preamble) && !words.consumption.test(layout.preamble);
  const neighbours = numberSample(layout);
  const columns = layout.numeric.map((index): Column => {
    const title = layout.titles[index] ?? "";
    const cells = rows.map((row) => cellOf(row, index));
    const rough = parseColumn(cells, possibleMarks(markEvidence(sample(cells)), neighbours)[0] ?? ".");
    let meaning = meaningOf(title);
    if (meaning === "unnamed" && unitsIn(title).length === 0 && isLabel(rough)) meaning = "other";
    else if (meaning === "unnamed" || (meaning === "consumption" && ["feed_in", "not_electricity"].includes(around)))
      meaning = around;
    if (meaning === "unnamed" && isHeadedFeedIn) meaning = "feed_in";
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
export const isReading = (column: Column): boolean => words.reading.test(column.title);

/** Among several series, the only one that can be consumption. */
export function likelySeries(names: string[]): string | undefined {
  const withMeaning = (meaning: Meaning): string[] => names.filter((name) => meaningOf(name) === meaning);
  const fitting = withMeaning("consumption").length > 0 ? withMeaning("consumption") : withMeaning("unnamed");
  return fitting.length === 1 ? fitting[0] : undefined;
}

/** Rows of feed-in must not be added to rows of consumption, even where their times differ. */
export const mixesDirections = (names: string[]): boolean =>
  names.some((name) => meaningOf(name) === "feed_in") && likelySeries(names) !== undefined;
