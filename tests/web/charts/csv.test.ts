import fc from "fast-check";
import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { dialectFor, toCsv } from "../../../web/charts/csv";

const SEPARATORS = { en: ",", de: ";" } as const;
const SEEDED = { seed: 1, numRuns: 300 };

function cellsOf(csv: string, delimiter: string): string[][] {
  return Papa.parse<string[]>(csv, { delimiter, newline: "\r\n", skipEmptyLines: true }).data;
}

test("the first form on offer follows the decimal mark of the browser's locale", () => {
  const locales = ["de-DE", "de-AT", "fr-FR", "de-CH", "en-GB", "en-US", "C"];
  expect(locales.map(dialectFor)).toEqual(["de", "de", "de", "en", "en", "en", "en"]);
});

describe("a table as CSV", () => {
  const table = {
    columns: [{ label: "System" }, { label: "Wert (€)" }, { label: "Chance (%)", scale: 100 }],
    rows: [
      ['Wärmepumpe, "leise"', -12345.5, 0.07],
      ["Solar", 1e-7, null],
    ],
  };

  test("has commas and decimal points in English", () => {
    expect(toCsv(table, "en")).toBe(
      '\uFEFF"System","Wert (€)","Chance (%)"\r\n"Wärmepumpe, ""leise""",-12345.5,7\r\n"Solar",0.0000001,\r\n',
    );
  });

  test("has semicolons and decimal commas in German", () => {
    expect(toCsv(table, "de")).toBe(
      '\uFEFF"System";"Wert (€)";"Chance (%)"\r\n"Wärmepumpe, ""leise""";-12345,5;7\r\n"Solar";0,0000001;\r\n',
    );
  });

  test.each(["en", "de"] as const)("keeps ten digits of any number in %s", (language) => {
    const amounts = fc.double({ min: -1e12, max: 1e12, noNaN: true }).filter((value) => Math.abs(value) > 1e-9);
    const property = fc.property(amounts, (value) => {
      const cell = cellsOf(
        toCsv({ columns: [{ label: "x" }], rows: [[value]] }, language),
        SEPARATORS[language],
      )[1]?.[0];
      expect(Number(cell?.replace(",", ".")) / value).toBeCloseTo(1, 8);
    });
    fc.assert(property, SEEDED);
  });

  test.each(["en", "de"] as const)(
    "written in %s holds no formula for a spreadsheet of either language",
    (language) => {
      const hostile = fc.string({ unit: fc.constantFrom("=", "+", "-", "@", ",", ";", "\t", "\r\n", '"', " ", "A1") });
      const property = fc.property(hostile, hostile, (label, name) => {
        const csv = toCsv({ columns: [{ label: "x" }, { label }], rows: [[1, name]] }, language);
        for (const delimiter of Object.values(SEPARATORS)) {
          for (const cell of cellsOf(csv, delimiter).flat()) expect(cell).not.toMatch(/^\s*[=+\-@]/);
        }
      });
      fc.assert(property, SEEDED);
    },
  );
});
