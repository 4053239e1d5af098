import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { checkout, manualExamples, manualPages, readText } from "./examples.mjs";
import { runProgram } from "./native";

test.each(manualExamples())("$name is answered", ({ text }) => {
  const { analysis, error } = JSON.parse(runProgram(["-"], text).stdout);
  expect({ analysis, error }).toEqual({ analysis: JSON.parse(text).analysis, error: undefined });
});

test.each(manualPages())("the files that %s links to exist", (page) => {
  const targets = [...readText(page).matchAll(/\]\((?!\w+:)([^)#\s]+)/g)].map(([, target = ""]) => target);
  expect(targets.filter((target) => !existsSync(join(checkout, dirname(page), target)))).toEqual([]);
});

test("the README leads to every page", () => {
  const readme = readText("README.md");
  expect(manualPages().filter((page) => page !== "README.md" && !readme.includes(`(${page}`))).toEqual([]);
});
