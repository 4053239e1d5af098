import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { serve } from "../../scripts/lib/serve.mjs";
import { launchChromium } from "../browser/harness/chromium.mjs";
import { openTab } from "../browser/harness/site";
import { readText } from "../programs/examples.mjs";
import { expectHomeAnswer, HOME, unpack } from "./unpack";

const site = unpack(/-site\.tar\.gz$/);

test("the site answers from a sub-path", async () => {
  const [server, browser] = await Promise.all([serve({ root: site, base: "/tools/wattwhen/" }), launchChromium()]);
  onTestFinished(() => browser.close().then(server.close));
  const page = await openTab(await browser.newContext(), server.url);
  await page.getByTestId("verdict").waitFor();
  expectHomeAnswer(await page.evaluate((request) => Reflect.get(window, "wattwhen").run(request), HOME));
});

test("the site holds the credits, and the licence of every library that the page uses", () => {
  const licences = readFileSync(join(site, "licences.txt"), "utf8");
  const libraries = Object.keys(JSON.parse(readText("web/package.json")).dependencies);
  const expected = [
    "the wattwhen authors",
    "Deutscher Wetterdienst",
    "Eigen",
    ...libraries.map((name) => `\n${name} `),
  ];
  expect(expected.filter((text) => !licences.includes(text))).toEqual([]);
});
