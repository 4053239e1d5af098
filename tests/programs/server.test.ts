import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { serve } from "../../scripts/lib/serve.mjs";
import { checkout } from "./examples.mjs";

const server = await serve({ root: join(checkout, "public"), base: "/app/" });
afterAll(server.close);

test("a file comes with its type and no isolation headers", async () => {
  const { status, headers } = await fetch(`${server.url}studies/home.json?query`);
  expect([status, headers.get("content-type"), headers.get("cross-origin-opener-policy")]).toEqual([
    200,
    "application/json",
    null,
  ]);
});

test.each(["missing.json", "..%2FLICENSE", "%zz", "../studies/home.json"])("%s is not found", async (name) => {
  expect((await fetch(server.url + name)).status).toBe(404);
});

test("the base without its last slash leads to the base", async () => {
  const { headers } = await fetch(server.url.slice(0, -1), { redirect: "manual" });
  expect(headers.get("location")).toBe("/app/");
});

test("the server of scripts/run prints an address that answers", async () => {
  const child = spawn(process.execPath, ["scripts/lib/serve-site.mjs", "web", "0"], { cwd: checkout });
  try {
    const [line] = await once(child.stdout, "data");
    const [address = ""] = /http:\/\/127\.0\.0\.1:\d+\//.exec(String(line)) ?? [];
    expect(await (await fetch(address)).text()).toMatch(/<!doctype html>/i);
  } finally {
    child.kill();
  }
});
