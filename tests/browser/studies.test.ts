import { readFile } from "node:fs/promises";
import type { Locator, Page } from "playwright-core";
import { expect, test } from "vitest";
import { field, offlineCopyComplete } from "./harness/answers";
import { accessibilityFaults, sidewaysOverflow } from "./harness/checks";
import { ownHost } from "./harness/host";
import { openTab, useSite } from "./harness/site";
import { everythingDrawn, settledAnswer, unfold } from "./harness/studies";

const site = useSite();

const inputs = (page: Page): Locator => page.getByTestId("study-inputs");
const answerText = (page: Page) => expect.poll(() => page.getByTestId("study-answer").innerText());

async function downloaded(page: Page, button: Locator): Promise<Buffer> {
  const [download] = await Promise.all([page.waitForEvent("download"), button.click()]);
  return readFile(await download.path());
}

/** A published figure, a chart that only this study has, and an edit with what it must make the answer say. */
const STUDIES = [
  {
    id: "lsmc",
    published: "Bestes System heute",
    chart: "chart-wait-curve",
    edit: ["/finance/max_wait_years", "0"],
    says: "Lohnt sich nicht",
  },
  {
    id: "thresholds",
    published: "5.207",
    chart: "chart-map-probability",
    edit: ["/finance/max_wait_years", "0"],
    says: "nicht investieren",
  },
  {
    id: "lattice",
    published: "−11.772",
    chart: "chart-trigger",
    edit: ["/finance/max_wait_years", "0"],
    says: "Lohnt sich nicht",
  },
  {
    id: "expansion",
    published: "14.470.000",
    chart: "chart-region",
    edit: ["/last_quarter", "8"],
    says: "An keinem Knoten",
  },
  { id: "hub", published: "97.540", chart: "chart-dispatch", edit: ["/years", "0,5"], says: /In 100\s% der Fälle/ },
] as const;

test("offline, on a phone and in German, each study answers, fits, and follows an edit", async () => {
  const host = await ownHost();
  const page = await openTab(await site.profile({ width: 360, locale: "de-DE" }), `${host.url}#/studies`);
  await offlineCopyComplete(page);
  await host.goOffline();
  for (const { id, published, chart, edit, says } of STUDIES) {
    await page.locator(`a[href="#/studies/${id}"]`).click();
    await everythingDrawn(page);
    expect(await settledAnswer(page)).not.toMatch(says);
    expect(await page.getByTestId("published").innerText()).toContain(published);
    expect(await page.getByTestId(chart).first().locator("svg").count()).toBe(1);
    expect(await page.getByTestId("paper-what-ifs").locator("figure svg").count()).toBeGreaterThan(0);
    expect(await page.locator("main").innerText()).not.toMatch(/NaN|undefined|nicht gezeichnet/);
    expect(await page.getByRole("alert").count()).toBe(0);
    expect(await sidewaysOverflow(page)).toBe(0);

    await inputs(page).locator("summary").first().click();
    await field(page, edit[0]).fill(edit[1]);
    await answerText(page).toMatch(says);
    await page.getByRole("link", { name: "Alle Studien" }).click();
  }
});

test("bad input stands at its field, the last good answer stays, and edits survive a reload", async () => {
  const page = await site.open("#/studies/lattice", { colorScheme: "dark" });
  expect(await settledAnswer(page)).toContain("6,158");
  await unfold(inputs(page), "Prices and cost trends", "Electricity");
  const volatility = field(page, "/market/factors/electricity/volatility");
  await volatility.fill("1");
  await volatility.blur();
  await expect
    .poll(() => page.getByTestId("refusal").first().innerText())
    .toMatch(/steps a year would do.*last good answer/);
  expect(await inputs(page).locator(".field-error").innerText()).toContain("a probability leaves 0 to 1");
  await answerText(page).toContain("6,158");

  await volatility.fill("30");
  await field(page, "/finance/discount_rate").fill("seven");
  await answerText(page).not.toContain("6,158");
  const edited = await settledAnswer(page);
  await page.reload();
  expect(await settledAnswer(page)).toBe(edited);
  expect(await field(page, "/finance/discount_rate").inputValue()).toBe("seven");
  await everythingDrawn(page);
  expect(await page.getByTestId("published").innerText()).toContain("6,158");
  expect(await accessibilityFaults(page)).toEqual([]);

  await page.getByRole("button", { name: "Back to the paper’s inputs" }).click();
  await answerText(page).toContain("6,158");
  await page.getByRole("button", { name: "Undo" }).click();
  await answerText(page).toBe(edited);
});

test("a stage added as JSON is valued, its name stays text, and charts and tables save", async () => {
  const page = await site.open("#/studies/expansion");
  await unfold(inputs(page), "The request as JSON");
  const source = field(page, "request");
  const request = JSON.parse(await source.inputValue());
  request.stages.push({ name: "=<b>third</b>", investment: 1e6 });
  await source.fill("{");
  await page.getByRole("button", { name: "Apply" }).click();
  await expect.poll(() => inputs(page).innerText()).toContain("not valid JSON");
  await source.fill(JSON.stringify(request));
  await page.getByRole("button", { name: "Apply" }).click();
  await answerText(page).toContain("=<b>third</b>");
  expect(JSON.parse(String(await downloaded(page, page.getByRole("button", { name: "Download" }))))).toEqual(request);

  await page.getByRole("radio", { name: "=<b>third</b>" }).first().check();
  const chart = page.getByTestId("chart-timing");
  const svg = String(await downloaded(page, chart.getByRole("button", { name: "Save as SVG" })));
  expect(svg).toContain(await chart.locator("figcaption").innerText());
  expect(svg).not.toContain("var(--");
  expect((await downloaded(page, chart.getByRole("button", { name: "Save as PNG" }))).toString("latin1", 1, 4)).toBe(
    "PNG",
  );
  await chart.getByRole("button", { name: "Table" }).click();
  const csv = String(await downloaded(page, chart.getByRole("button", { name: "Save as CSV" })));
  expect(csv).toMatch(/^\uFEFF"Quarter","'=<b>third<\/b>: Chance of investing \(%\)"\r\n0,/);
  await chart.getByLabel("Form of the file").selectOption("de");
  expect(String(await downloaded(page, chart.getByRole("button", { name: "Save as CSV" })))).toBe(
    csv.replaceAll(",", ";").replaceAll(".", ","),
  );
});

test("own what-ifs run, and a pasted series calibrates the price with one click, and a reload loses nothing", async () => {
  const page = await site.open("#/studies/lattice");
  const own = page.getByTestId("own-what-ifs");
  await own.locator("summary").click();
  for (const kind of ["Sweep", "Tornado", "Morris", "Ranges", "Scenarios"]) {
    await own.getByRole("radio", { name: kind }).check();
    await own.getByTestId(`chart-${kind.toLowerCase()}`).locator("svg").waitFor();
  }
  await unfold(own, "Change the scenarios");
  await own.getByLabel("Likelihood", { exact: true }).first().fill("60");
  await expect.poll(() => own.getByTestId("refusal").innerText()).toContain("They add up to 110%");

  // Every change of the logarithm is 0.1 up or down, so its sample deviation over ten changes is 0.1054.
  const rows = Array.from(
    { length: 11 },
    (_, year) => `${2010 + year};${(20 * Math.exp(0.1 * (year % 2))).toFixed(4)}`,
  );
  const calibration = page.getByTestId("calibration");
  await calibration.locator("summary").click();
  await calibration.getByLabel("Prices, one column").fill(["year;electricity (ct/kWh)", ...rows].join("\n"));
  await calibration.getByTestId("import-use").click();
  await calibration.getByRole("button", { name: "Use the volatility" }).click();
  await unfold(inputs(page), "Prices and cost trends", "Electricity");
  expect(Number(await field(page, "/market/factors/electricity/volatility").inputValue())).toBeCloseTo(10.54, 2);
  await answerText(page).not.toContain("6,158");
  await everythingDrawn(page);
  expect(await accessibilityFaults(page)).toEqual([]);

  await own.getByLabel("Likelihood", { exact: true }).first().fill("fifty");
  const estimates = await calibration.getByTestId("estimates").innerText();
  await page.reload();
  await calibration.locator("summary").click();
  expect(await calibration.getByLabel("Prices, one column").inputValue()).toContain(rows.join("\n"));
  expect(await calibration.getByTestId("estimates").innerText()).toBe(estimates);
  await calibration.getByRole("button", { name: "Remove these data" }).click();
  await expect.poll(() => calibration.getByLabel("Prices, one column").inputValue()).toBe("");
  await own.locator("summary").click();
  await own.getByRole("radio", { name: "Scenarios" }).check();
  expect(await own.getByLabel("Likelihood", { exact: true }).first().inputValue()).toBe("fifty");
});
