import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readHomeFile } from "../../../web/state/formats/home-file";
import { readLink } from "../../../web/state/formats/link";
import { FakeStorage, newTab } from "./fakes";

const fixture = (name: string): string =>
  readFileSync(new URL(`../../fixtures/format-1/${name}`, import.meta.url), "utf8");

const name = "Haus am See";
const home = { postcode: "14467", roofs: [{ kwp: 10, tilt: 35, facing: 180 }], battery_kwh: 9 };
const drafts = { "/quotes/heat_pump": "ca. 28.000" };

test("the exported file and the stored home of format 1 open, and are the same home", async () => {
  const { name: fileName, ...version } = await readHomeFile(new File([fixture("home.json")], "home.json"));
  expect(version).toMatchObject({
    inputs: {
      request: { home, quotes: { pv: 9500 } },
      drafts,
      uploads: { "/home/load": { file_name: "Zählerstände.csv" } },
    },
    answer: { rules: { date: "2025-03-01" }, advice: { pv: { kind: "later" } } },
  });
  expect(version).toHaveProperty("inputs.request.home.load.periods.11.kwh", 540);

  const homes = newTab(new FakeStorage(JSON.parse(fixture("storage.json")))).homes();
  expect(homes.map((stored) => [stored.name, stored.saved])).toEqual([[name, version]]);
  expect(fileName).toBe(name);
});

test("the link of format 1 opens", async () => {
  expect(await readLink(fixture("link.txt").replace("#/link/", ""))).toMatchObject({
    name,
    inputs: { request: { home: { ...home, electricity_kwh: 5000 } }, drafts },
    leftOut: ["/home/load"],
  });
});
