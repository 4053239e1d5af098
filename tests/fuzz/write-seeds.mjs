// node write-seeds.mjs FOLDER: the example requests, with so few paths that the fuzzer can afford to run them.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { exampleFiles, manualExamples } from "../programs/examples.mjs";

const [folder = "."] = process.argv.slice(2);

for (const [index, { text }] of [...exampleFiles(), ...manualExamples()].entries()) {
  const seed = JSON.stringify(JSON.parse(text), (key, value) => (key === "paths" ? 100 : value));
  writeFileSync(join(folder, `${index}.json`), seed);
  if (index === 0) writeFileSync(join(folder, "utf-16.json"), `\uFEFF${seed}`, "utf16le");
}
