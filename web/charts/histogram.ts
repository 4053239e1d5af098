import { roundStep, spanOf } from "./axes";

/** Outcomes of exactly 0, which is what never investing gives, are in `zero_share` and in no bin. */
export interface Histogram {
  from: number;
  step: number;
  shares: readonly number[];
  zero_share: number;
}

/** The share left out at each end of a chart, so that a long thin tail does not squeeze the rest. */
const TAIL_SHARE = 0.002;
const MOST_BINS = 48;

/** The share of binned outcomes below `value`, taking each bin as evenly filled. */
function binnedBelow({ from, step, shares }: Histogram, value: number): number {
  const position = step > 0 ? (value - from) / step : value > from ? Infinity : 0;
  return shares.reduce((sum, share, bin) => sum + share * Math.min(Math.max(position - bin, 0), 1), 0);
}

function bulkOf({ from, step, shares, zero_share }: Histogram): number[] {
  const total = shares.reduce((sum, share) => sum + share, 0);
  const ends = zero_share > 0 ? [0] : [];
  let below = 0;
  shares.forEach((share, bin) => {
    const inTail = below + share <= TAIL_SHARE * total || below >= (1 - TAIL_SHARE) * total;
    if (share > 0 && !inTail) ends.push(from + bin * step, from + (bin + 1) * step);
    below += share;
  });
  return ends;
}

/** Round bin edges that suit all the histograms, so that their heights compare. None straddles 0. */
export function commonEdges(histograms: readonly Histogram[]): number[] {
  const [low, high] = spanOf(histograms.flatMap(bulkOf));
  const step = roundStep((high - low) / MOST_BINS);
  const first = Math.floor(low / step);
  const last = Math.floor(high / step) + 1;
  return Array.from({ length: last - first + 1 }, (_, index) => Number(((first + index) * step).toPrecision(12)));
}

/** The share between each edge and the next. */
export function rebin(histogram: Histogram, edges: readonly number[]): number[] {
  const below = edges.map((edge) => binnedBelow(histogram, edge));
  return below.slice(1).map((upper, bin) => upper - (below[bin] ?? 0));
}

/** The share of all outcomes at or below `value`. */
export function cumulativeShare(histogram: Histogram, value: number): number {
  return binnedBelow(histogram, value) + (value >= 0 ? histogram.zero_share : 0);
}
