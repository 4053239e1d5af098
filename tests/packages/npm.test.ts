import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { serve } from "../../scripts/lib/serve.mjs";
import { launchChromium } from "../browser/harness/chromium.mjs";
import { checkout, fencedBlocks } from "../programs/examples.mjs";
import { expectHomeAnswer, HOME, releaseFile, run, scratchFolder } from "./unpack";

const project = scratchFolder();
writeFileSync(join(project, "package.json"), '{"type": "module"}');
run(project, "npm", "install", "--offline", "--no-audit", releaseFile(/\.tgz$/));

function runScript(text: string): string {
  writeFileSync(join(project, "script.js"), text);
  return run(project, process.execPath, "script.js");
}

test("the manual's Node script answers a home", () => {
  expectHomeAnswer(JSON.parse(runScript(fencedBlocks("docs/packages.md", "js")[0] ?? "")));
});

test("the package's own example runs, and Node exits even without close()", () => {
  const [script = ""] = fencedBlocks("wasm/package/README.md", "js");
  expect(runScript(script.replace("engine.close();", ""))).toMatch(/^\w+ [\d.]+\n$/);
});

test("the schema, the examples and the credits are there", () => {
  const fromProject = createRequire(join(project, "script.js"));
  expect(fromProject("wattwhen/schema/request.schema.json").$schema).toContain("json-schema.org");
  expect(fromProject("wattwhen/studies/home.json").analysis).toBe("home");
  expect(readFileSync(join(project, "node_modules/wattwhen/credits.md"), "utf8")).toContain("Deutscher Wetterdienst");
});

test("the types accept right use and catch wrong use", () => {
  writeFileSync(
    join(project, "typed.ts"),
    `import { createEngine } from "wattwhen";
     import type { PlanResult } from "wattwhen/types";
     const { plan } = await (await createEngine({ threads: 2 })).run<PlanResult>({});
     export const value: number = plan.value;
     // @ts-expect-error
     export const text: string = plan.value;`,
  );
  const tsc = join(checkout, "web/node_modules/.bin/tsc");
  expect(run(project, tsc, "--strict", "--noEmit", "--module", "nodenext", "--target", "es2022", "typed.ts")).toBe("");
});

test.each([
  [2, { "cross-origin-opener-policy": "same-origin", "cross-origin-embedder-policy": "require-corp" }],
  [1, {}],
])("in a browser it answers on %i threads with the headers %j", async (expectedThreads, headers) => {
  writeFileSync(
    join(project, "index.html"),
    `<script type="module">
       import { createEngine } from "./node_modules/wattwhen/browser.js";
       window.answer = createEngine({ threads: 2 }).then(async (engine) => [engine.threads, await engine.run(${JSON.stringify(HOME)})]);
     </script>`,
  );
  const [server, browser] = await Promise.all([serve({ root: project, headers }), launchChromium()]);
  onTestFinished(() => browser.close().then(server.close));
  const page = await browser.newPage();
  await page.goto(server.url);
  const [threads, result] = await page.evaluate(() => Reflect.get(window, "answer"));
  expect(threads).toBe(expectedThreads);
  expectHomeAnswer(result);
});
