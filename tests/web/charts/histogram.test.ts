import fc from "fast-check";
import { expect, test } from "vitest";
import { commonEdges, cumulativeShare, rebin } from "../../../web/charts/histogram";

const even = { from: -10, step: 10, shares: [0.2, 0.2, 0.2], zero_share: 0.4 };

test("a bin's share is split by how much of it each new bin covers", () => {
  const shares = rebin(even, [-20, -5, 15, 40]);
  for (const [bin, expected] of [0.1, 0.4, 0.1].entries()) expect(shares[bin]).toBeCloseTo(expected, 12);
});

test("the cumulative curve jumps at 0 by the share that never invests", () => {
  expect(cumulativeShare(even, -1e-9)).toBeCloseTo(0.2);
  expect(cumulativeShare(even, 0)).toBeCloseTo(0.6);
  expect(cumulativeShare(even, 20)).toBeCloseTo(1);
});

test("a certain outcome lands in one bin", () => {
  const certain = { from: 1234, step: 0, shares: [1], zero_share: 0 };
  expect(rebin(certain, commonEdges([certain])).filter((share) => share > 0)).toEqual([1]);
});

test("common bins lose at most the thin tails", () => {
  const histograms = fc.record({
    from: fc.integer({ min: -50_000, max: 50_000 }),
    step: fc.integer({ min: 1, max: 5000 }),
    shares: fc.array(fc.integer({ min: 0, max: 1000 }), { minLength: 1, maxLength: 60 }),
    zero_share: fc.constant(0),
  });
  const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
  const property = fc.property(histograms, histograms, (first, second) => {
    const edges = commonEdges([first, second]);
    expect(edges.length).toBeLessThan(53);
    expect(sum(rebin(first, edges))).toBeGreaterThanOrEqual(0.996 * sum(first.shares) - 1e-6);
  });
  fc.assert(property, { seed: 1 });
});
