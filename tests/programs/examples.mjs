// Plain JavaScript, so that the fuzzer's and the benchmark's tools can import it under Node as it is.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** @typedef {{ name: string, text: string }} Example */

export const checkout = fileURLToPath(new URL("../..", import.meta.url));

/** @type {(folder: string, ending: string) => string[]} */
const filesIn = (folder, ending) =>
  readdirSync(join(checkout, folder))
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name}`);

/** @type {(path: string) => string} */
export const readText = (path) => readFileSync(join(checkout, path), "utf8");

/** @type {() => Example[]} */
export const exampleFiles = () => filesIn("public/studies", ".json").map((name) => ({ name, text: readText(name) }));

/** @type {(path: string, language: string) => string[]} */
export const fencedBlocks = (path, language) =>
  [...readText(path).matchAll(/^```(\w+)\r?\n(.*?)^```/gms)].flatMap(([, tag, text = ""]) =>
    tag === language ? [text] : [],
  );

export const manualPages = () => ["README.md", ...filesIn("docs", ".md")];

/**
 * The manual's JSON blocks that are requests.
 * @type {() => Example[]}
 */
export const manualExamples = () =>
  manualPages().flatMap((page) =>
    fencedBlocks(page, "json")
      .filter((text) => text.includes('"format"'))
      .map((text, index) => ({ name: `${page}, request ${index + 1}`, text })),
  );
