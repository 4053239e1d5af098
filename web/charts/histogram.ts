import type { Distribution } from "../engine/types";
import { roundStep, spanOf } from "./axes";

export type Outcomes = Pick<Distribution, "histogram" | "min" | "max">;

/** The engine's end bins take in up to this share of outcomes from beyond them. */
const TAIL_SHARE = 0.005;
const MOST_BINS = 44;

interface Bin {
  from: number;
  to: number;
  share: number;
}

/** With the tails moved back out of the end bins, where they would show as humps. */
function binsOf({ histogram: { from, step, shares }, min, max }: Outcomes): Bin[] {
  const bins = shares.map((share, index) => ({ from: from + index * step, to: from + (index + 1) * step, share }));
  const tail = (end: Bin | undefined, neighbour: Bin | undefined, span: Omit<Bin, "share">): Bin[] => {
    if (!end || !neighbour || span.to <= span.from) return [];
    const share = Math.min(Math.max(end.share - neighbour.share, 0), TAIL_SHARE);
    end.share -= share;
    return [{ ...span, share }];
  };
  const below = tail(bins[0], bins[1], { from: min, to: from });
  const above = tail(bins.at(-1), bins.at(-2), { from: from + shares.length * step, to: max });
  return [...below, ...bins, ...above];
}

/** Takes each bin as evenly filled. */
function shareBelow(bins: readonly Bin[], value: number): number {
  const part = ({ from, to }: Bin): number => (value <= from ? 0 : Math.min((value - from) / (to - from), 1));
  return bins.reduce((sum, bin) => sum + bin.share * part(bin), 0);
}

/** Round bin edges that suit all the distributions, so that their heights compare. No bin straddles 0. */
export function commonEdges(distributions: readonly Outcomes[]): number[] {
  const [low, high] = spanOf(
    distributions.flatMap(({ histogram: { from, step, shares, zero_share } }) => [
      from,
      from + shares.length * step,
      zero_share > 0 ? 0 : null,
    ]),
  );
  const step = roundStep((high - low) / MOST_BINS);
  const first = Math.floor(low / step);
  const last = Math.floor(high / step) + 1;
  return Array.from({ length: last - first + 1 }, (_, index) => Number(((first + index) * step).toPrecision(12)));
}

/** The share between each edge and the next, without the outcomes of exactly 0. */
export function rebin(outcomes: Outcomes, edges: readonly number[]): number[] {
  const bins = binsOf(outcomes);
  const below = edges.map((edge) => shareBelow(bins, edge));
  return below.slice(1).map((upper, bin) => upper - (below[bin] ?? 0));
}

/** The share of all outcomes at or below `value`. */
export function cumulativeShare(outcomes: Outcomes, value: number): number {
  return shareBelow(binsOf(outcomes), value) + (value >= 0 ? outcomes.histogram.zero_share : 0);
}
