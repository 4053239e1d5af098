// Which columns hold the household's consumption.
import { at, sum } from "../arrays";
import type { Choices, Option } from "../reading";
import { ask, refuse } from "../stop";
import { unitsIn, words } from "../table/words";
import { type Column, columnId, columnLabel, isReading } from "./columns";

const asOption = (columns: Column[]): Option => ({ value: columnId(columns), label: columnLabel(columns) });
const hasValues = (column: Column): boolean => column.rough.some((value) => Math.abs(value) > 0);
const isPower = (column: Column): boolean => column.unit === "kw" || column.unit === "w";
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

export function columnOptions(columns: Column[], chosen: Column[]): Option[] {
  const best = frontRunners(columns);
  const singles = columns
    .filter((column) => mayBeUsed(column) || column.meaning === "other")
    .map((column) => asOption([column]));
  const added = chosen.length > 1 ? chosen : addable(best) ? best : null;
  return added ? [...singles, asOption(added)] : singles;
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

/** Where the meter was not read, some operators put their estimate in a column of its own. */
function withSubstitutes(measured: Column, columns: Column[]): Column[] {
  const fillsGaps = (column: Column): boolean =>
    /ersatz|substitut|estimat|gesch.{1,2}tzt/i.test(column.title) &&
    (column.unit ?? measured.unit) === measured.unit &&
    hasValues(column) &&
    column.rough.every((value, i) => !(value > 0 && at(measured.rough, i) > 0));
  return [measured, ...columns.filter((column) => column !== measured && fillsGaps(column))];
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
  if (!isDoubtful && (best.length === 1 || !hasValues(first))) return withSubstitutes(first, columns);
  const totals = best.map((column) => sum(column.rough));
  const isNear = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-3 * Math.abs(b);
  const whole = best.find((_, i) => isNear(at(totals, i), sum(totals) - at(totals, i)));
  const areSame = best.every((column) => column.rough.every((value, i) => Object.is(value, first.rough[i])));
  if (!isDoubtful && addable(best)) {
    if (best.every(({ title }) => words.tariff.test(title))) return best;
    const parts = best.filter((column) => column !== whole);
    if (
      whole &&
      parts.length > 1 &&
      (words.sum.test(whole.title) || parts.every(({ title }) => words.tariff.test(title)))
    )
      return [whole];
    if (areSame) return [first];
  }
  const options = [...best.map((column) => asOption([column])), ...(addable(best) ? [asOption(best)] : [])];
  return ask("which_column", "column", options, { count: best.length });
}
