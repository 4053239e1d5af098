import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import type { LsmcResult, Refusal } from "../../web/engine/types";
import { field, offlineCopyComplete, runInPage, settledVerdict, threadsInUse } from "./harness/answers";
import { DIST } from "./harness/clock";
import { type Host, ownHost, withFaultySimd } from "./harness/host";
import { example, openTab, screenshot, useSite } from "./harness/site";

const site = useSite();
const put = { ...example("bermudan-put-lsmc"), simulation: { paths: 8192, seed: 3 } };

test("a first visit to a host with no headers reloads once, stays within its download, and runs on threads", async () => {
  const host = await ownHost();
  const page = await (await site.profile()).newPage();
  let loads = 0;
  page.on("request", (request) => {
    if (request.isNavigationRequest()) loads++;
  });
  await page.addInitScript(`
    window.Worker = class extends Worker {
      constructor(...args) {
        super(...args);
        this.addEventListener("message", ({ data }) => data.json && (window.answeredAt ??= performance.timeOrigin + performance.now()));
      }
    };`);
  await page.goto(host.url, { waitUntil: "commit" });
  await settledVerdict(page);

  const answeredAt: number = await page.evaluate("answeredAt");
  const fetched = host.log.filter(({ at }) => at < answeredAt).map(({ name }) => name);
  // This host forbids caching, so a file that is asked for twice counts twice.
  const bytes = fetched.reduce((sum, name) => sum + gzipSync(readFileSync(join(DIST, name))).length, 0);
  expect(fetched.filter((name) => name.endsWith(".wasm"))).toHaveLength(1);
  expect(bytes, fetched.join("\n")).toBeLessThanOrEqual(435_000);
  expect(loads).toBe(2);
  expect(await page.evaluate(() => crossOriginIsolated)).toBe(true);
  expect(await threadsInUse(page)).toBe(Math.min(await page.evaluate(() => navigator.hardwareConcurrency), 8));
});

const modulesFrom = (host: Host): string[] => [
  ...new Set(host.log.flatMap(({ name }) => name.match(/wattwhen-.*\.wasm$/) ?? [])),
];

test("the first page fetches the other analyses when asked for one, and a home keeps its bits", async () => {
  const host = await ownHost();
  const page = await openTab(await site.profile({ serviceWorkers: "block" }), `${host.url}#/about`);
  const home = { ...example("home"), simulation: { paths: 512 } };
  const before = await runInPage(page, home);
  expect(before).toHaveProperty("plan");
  expect(await runInPage(page, { ...home, colour: "red" })).toHaveProperty("error.path", "/colour");
  expect(modulesFrom(host)).toEqual(["wattwhen-home-single.wasm"]);

  host.folderFor = () => join(DIST, "nowhere");
  expect(await runInPage(page, put)).toHaveProperty("error.code", "engine_unavailable");
  expect(await runInPage(page, home)).toEqual(before);

  host.folderFor = () => DIST;
  const [misspelt, study] = await Promise.all([
    runInPage<Refusal>(page, { format: 1, analysis: "latice" }),
    runInPage(page, JSON.stringify(put)),
  ]);
  expect(misspelt.error).toMatchObject({ path: "/analysis", message: expect.stringContaining("lattice") });
  expect(study).toHaveProperty("systems");
  expect(await runInPage(page, home)).toEqual(before);
});

test("a study's page fetches only the full module", async () => {
  const host = await ownHost();
  const page = await openTab(await site.profile({ serviceWorkers: "block" }), `${host.url}#/studies`);
  expect(await runInPage(page, put)).toHaveProperty("systems");
  expect(modulesFrom(host)).toEqual(["wattwhen-single.wasm"]);
});

test("with no service worker it answers on one thread, with the same bits", async () => {
  const threaded = await site.open("#/about");
  const single = await site.open("#/about", { serviceWorkers: "block" });
  const expected = await runInPage<LsmcResult>(threaded, put);
  expect(expected.analysis).toBe("lsmc");
  expect(await runInPage(single, put)).toEqual(expected);
  expect(await threadsInUse(single)).toBe(1);
});

test("in another origin's frame it answers on one thread", async () => {
  const outer = await ownHost();
  const page = await (await site.profile()).newPage();
  await page.goto(`${outer.url}studies/home.json`);
  await page.setContent(`<iframe src="${site.url}" width="800" height="800"></iframe>`);
  const frame = page.frameLocator("iframe");
  await frame.getByTestId("verdict").waitFor();
  expect(await frame.getByTestId("engine").getAttribute("data-threads")).toBe("1");
});

test("a service worker that comes late never reloads a form that is in use", async () => {
  const profile = await site.profile();
  await profile.addInitScript(`if (navigator.serviceWorker) {
    const register = navigator.serviceWorker.register.bind(navigator.serviceWorker);
    const allowed = new Promise((resolve) => (window.allowRegistration = resolve));
    navigator.serviceWorker.register = (...args) => allowed.then(() => register(...args));
  }`);
  const page = await openTab(profile, site.url);
  await field(page, "/home/postcode").fill("144");
  await page.evaluate("allowRegistration()");
  await offlineCopyComplete(page);
  expect(await page.evaluate(() => crossOriginIsolated)).toBe(false);
  expect(await field(page, "/home/postcode").inputValue()).toBe("144");
});

test("if the threaded module cannot start, the other one answers", async () => {
  const host = await ownHost();
  host.folderFor = (name) => (name.endsWith("threads.wasm") ? join(DIST, "nowhere") : DIST);
  const page = await openTab(await site.profile(), `${host.url}#/about`);
  expect(await runInPage(page, put)).toHaveProperty("systems");
  expect([await page.evaluate(() => crossOriginIsolated), await threadsInUse(page)]).toEqual([true, 1]);
});

test.each([
  ["en-GB", "got a test calculation wrong"],
  ["de-DE", "Proberechnung falsch gelöst"],
])("a device that computes wrongly gives no advice, and says why in %s", async (locale, words) => {
  const host = await ownHost();
  const faulty = withFaultySimd();
  host.folderFor = () => faulty;
  const page = await openTab(await site.profile({ locale, width: 390 }), host.url);
  expect(await page.getByTestId("answer-error").innerText()).toContain(words);
  expect(await page.getByTestId("gain").count()).toBe(0);
  expect(await runInPage(page, put)).toHaveProperty("error.code", "engine_miscalculates");
  await screenshot(page, `miscalculates-${locale}`);
});

test("a refused request resolves to the program's error object, and other origins are out of reach", async () => {
  const [page, other] = await Promise.all([site.open("#/about", { serviceWorkers: "block" }), ownHost()]);
  const { error } = await runInPage<Refusal>(page, { ...put, colour: "red" });
  expect(error).toMatchObject({ code: "unknown_field", path: "/colour" });
  expect(await runInPage(page, '{"format": 1,')).toHaveProperty("error.message");

  // The harness would take this intended breach of the policy for a fault.
  page.context().removeAllListeners("console");
  await expect(page.evaluate((url) => fetch(url, { mode: "no-cors" }), other.url)).rejects.toThrow();
  expect(other.log).toEqual([]);
});
