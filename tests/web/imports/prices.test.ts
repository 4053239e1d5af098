import { expect, test } from "vitest";
import { readPriceText } from "../../../web/imports/read-prices";
import { later, read, readingOf } from "./files";

const pasted = (text: string) => readingOf(readPriceText(text));

test.each([
  ["a bare column", "0,25\n0,3\n0,28", null],
  ["one line", "0.25, 0.3, 0.28", null],
  ["one line with decimal commas", "0,25; 0,3; 0,28", null],
  ["years, from a spreadsheet", "2020\t0,25\n2021\t0,3\n2022\t0,28", 1],
  ["years with spaces", "2020 0.25\n2021 0.3\n2022 0.28", 1],
  ["half-years, newest first", "period,price\n2021-S1,0.28\n2020-S2,0.3\n2020-S1,0.25", 2],
  ["quarters", "Q3 2020;0,25 €\nQ4 2020;0,30 €\nQ1 2021;0,28 €", 4],
  ["months", "Monat;Preis\n11.2020;0,25\n12.2020;0,3\n01.2021;0,28", 12],
  ["weeks", "2020-01-06,0.25\n2020-01-13,0.3\n2020-01-20,0.28", 52],
])("%s", (_, text, stepsPerYear) => {
  expect(pasted(text)).toMatchObject({ columns: [{ values: [0.25, 0.3, 0.28] }], stepsPerYear });
});

test("missing dates and values are gaps, and units come from the titles", () => {
  expect(pasted("Jahr;Strom ct/kWh;Gas EUR/MWh\n2019;30,5;\n2020;31;62\n2022;40;80\n2023;41;90")).toMatchObject({
    years: [2019, 2020, 2021, 2022, 2023],
    columns: [
      { unit: "cents_per_kwh", values: [30.5, 31, null, 40, 41] },
      { unit: "per_mwh", values: [null, 62, null, 80, 90] },
    ],
  });
});

test("costs beside cumulative production have no dates", () => {
  expect(pasted("cumulative,cost\n1,4000\n2,3300\n5,2400")).toMatchObject({
    stamps: null,
    columns: [{ values: [1, 2, 5] }, { values: [4000, 3300, 2400] }],
  });
});

test("weekends are no gaps in an exchange's prices", () => {
  const days = Array.from({ length: 21 }, (_, i) => i).filter((i) => i % 7 < 5);
  const reading = pasted(days.map((i) => `${later("2024-01-08T00:00", 1440 * i).slice(0, 10)};${30 + i}`).join("\n"));
  expect(reading).toMatchObject({ stepsPerYear: 261, columns: [{ values: days.map((i) => 30 + i) }] });
});

test("hourly prices in UTC are known for prices, keep their sign and move to German time", async () => {
  const rows = Array.from({ length: 48 }, (_, i) => `${later("2024-12-31T23:00", 60 * i)}Z,${i - 5.5}`);
  expect(readingOf(await read(`utc_start,eur_mwh\n${rows.join("\n")}\n`))).toMatchObject({
    kind: "prices",
    stepsPerYear: 8760,
    stamps: { 0: "2025-01-01T00:00" },
    columns: [{ unit: "per_mwh", values: { 0: -5.5, 47: 41.5 } }],
  });
});

test("1.234 is asked about, and a damaged value is named", () => {
  expect(readPriceText("1.234\n1.250\n1.300")).toMatchObject({ question: { code: "which_decimal_mark" } });
  expect(readPriceText("1.234\n1.250", { decimal: "," })).toMatchObject({
    reading: { columns: [{ values: [1234, 1250] }] },
  });
  expect(readPriceText("0.25\n0.2x6\n0.27\n0.28")).toMatchObject({
    refusal: { code: "bad_value", details: { line: 2 } },
  });
});
