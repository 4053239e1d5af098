import fc from "fast-check";
import { expect, test } from "vitest";
import { commonEdges, cumulativeShare, type Outcomes, rebin } from "../../../web/charts/histogram";

function outcomes(from: number, step: number, shares: number[], zero_share = 0): Outcomes {
  return { histogram: { from, step, shares, zero_share }, min: from, max: from + step * shares.length };
}

const even = outcomes(-10, 10, [0.2, 0.2, 0.2], 0.4);
const near = (shares: number[]): unknown[] => shares.map((share) => expect.closeTo(share, 12));

test("a bin's share is split by how much of it each new bin covers", () => {
  expect(rebin(even, [-20, -5, 15, 40])).toEqual(near([0.1, 0.4, 0.1]));
});

test("the tails that the end bins took in go back beyond them", () => {
  const tailed = { ...outcomes(0, 10, [0.335, 0.33, 0.335]), min: -50, max: 80 };
  expect(rebin(tailed, [-50, 0, 10, 20, 30, 80])).toEqual(near([0.005, 0.33, 0.33, 0.33, 0.005]));
});

test("the cumulative curve jumps at 0 by the share that never invests", () => {
  expect([-1e-12, 0, 20].map((value) => cumulativeShare(even, value))).toEqual(near([0.2, 0.6, 1]));
});

test("a certain outcome lands in one bin", () => {
  const certain = outcomes(1234, 0, [1]);
  expect(rebin(certain, commonEdges([certain])).filter((share) => share > 0)).toEqual([1]);
});

test("common bins are few, and lose nothing", () => {
  const distributions = fc
    .tuple(
      fc.integer({ min: -50_000, max: 50_000 }),
      fc.integer({ min: 1, max: 5000 }),
      fc.array(fc.integer({ min: 0, max: 1000 }), { minLength: 1, maxLength: 60 }),
    )
    .map((parts) => outcomes(...parts));
  const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
  const property = fc.property(distributions, distributions, (first, second) => {
    const edges = commonEdges([first, second]);
    expect(edges.length).toBeLessThan(50);
    expect(sum(rebin(first, edges))).toBeCloseTo(sum(first.histogram.shares), 5);
  });
  fc.assert(property, { seed: 1 });
});
