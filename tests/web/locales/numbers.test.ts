import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  formatDate,
  formatEditable,
  formatMoney,
  type Language,
  language,
  parseNumber,
  problemText,
  roundEstimate,
} from "../../../web/locales";

describe("typed numbers", () => {
  test.each<[string, number | null, number | null]>([
    ["4.000", 4000, 4],
    ["4,000", 4, 4000],
    ["0,35", 0.35, 0.35],
    ["0.35", 0.35, 0.35],
    ["0.350", 0.35, 0.35],
    ["0,350", 0.35, 0.35],
    ["12.5", 12.5, 12.5],
    [",5", 0.5, 0.5],
    ["4.", 4, 4],
    ["1.234,5", 1234.5, 1234.5],
    ["1,234.5", 1234.5, 1234.5],
    ["1.234.567", 1234567, 1234567],
    [" 20 000 ", 20000, 20000],
    ["20’000", 20000, 20000],
    ["−1,5", -1.5, -1.5],
    ["1e-3", 0.001, 0.001],
    ["", null, null],
    ["-", null, null],
    ["4 5", null, null],
    ["1.2.3", null, null],
    ["0x10", null, null],
    ["1e999", null, null],
    ["viel", null, null],
  ])("%j is %s in German and %s in English", (typed, german, english) => {
    expect([parseNumber(typed, "de"), parseNumber(typed, "en")]).toEqual([german, english]);
  });

  test.each<Language>(["de", "en"])("what a field shows in %s reads back as the same number", (chosen) => {
    language.value = chosen;
    const numbers = fc.tuple(fc.integer({ min: -1e9, max: 1e9 }), fc.nat(6)).map(([n, places]) => n / 10 ** places);
    fc.assert(
      fc.property(numbers, (value) => parseNumber(formatEditable(value)) === value),
      { seed: 1, numRuns: 500 },
    );
  });
});

test("money and dates follow the language", () => {
  language.value = "de";
  expect([formatMoney(-1400), formatMoney(-0.2), formatDate("2027-02-01"), formatDate("2026-07")]).toEqual([
    "−1.400\u00a0€",
    "0\u00a0€",
    "1. Februar 2027",
    "Juli 2026",
  ]);
  language.value = "en";
  expect(formatMoney(1400, { signed: true })).toBe("+€1,400");
});

test("estimates are rounded alike on both sides of zero", () => {
  expect([4, 96, 430, 1437, -1450, 23_310, 123_456].map(roundEstimate)).toEqual([
    0, 100, 450, 1400, -1500, 23_500, 125_000,
  ]);
});

test("a problem is worded in the field's unit, and an unknown code keeps the engine's message", () => {
  language.value = "de";
  const problem = { code: "out_of_range", path: "/x", message: "from the engine", details: { min: 0, max: 0.2 } };
  expect(problemText(problem, { formatValue: (share) => `${share * 100} %` })).toBe(
    "Der Wert muss zwischen 0 % und 20 % liegen.",
  );
  expect(problemText({ ...problem, code: "constructor" })).toContain("from the engine");
});
