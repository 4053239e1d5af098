// A row of the benchmark, and its Markdown.

/**
 * @typedef {{ atLeast?: number, atMost?: number }} Target
 * @typedef {{ work: string, ours: string, beside: string, figure: string, target: string, met: boolean }} Row
 * @typedef {(browser: import("playwright-core").Browser) => AsyncGenerator<Row>} Rows
 */

/** @type {(value: number, digits?: number) => string} */
export const rounded = (value, digits = 3) => value.toLocaleString("en-GB", { maximumSignificantDigits: digits });

/** @type {(ms: number) => string} */
export const duration = (ms) => (ms < 1000 ? `${rounded(ms)} ms` : `${rounded(ms / 1000)} s`);

/** @type {(bytes: number) => number} */
export const megabytes = (bytes) => bytes / 2 ** 20;

/**
 * `unit` follows the figure, as in "times as fast".
 * @type {(cells: { work: string, ours?: string, beside?: string }, value: number, unit: string, target?: Target) => Row}
 */
export function row({ work, ours = "", beside = "" }, value, unit, { atLeast, atMost } = {}) {
  const bounds = [atLeast === undefined ? [] : `at least ${atLeast}`, atMost === undefined ? [] : `at most ${atMost}`];
  const met = value >= (atLeast ?? -Infinity) && value <= (atMost ?? Infinity);
  return { work, ours, beside, figure: `${rounded(value)} ${unit}`, target: bounds.flat().join(", "), met };
}

export const HEADER = "| Work | Ours | Beside | Figure | Target |\n| --- | --- | --- | --- | --- |";

/** @type {(row: Row) => string} */
export const markdown = ({ work, ours, beside, figure, target, met }) =>
  `| ${work} | ${ours} | ${beside} | ${figure} | ${met ? target : `**missed:** ${target}`} |`;
