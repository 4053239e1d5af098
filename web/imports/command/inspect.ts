// The program behind scripts/inspect.
import { createReadStream } from "node:fs";
import { basename } from "node:path";
import { parseArgs } from "node:util";
import type { JsonObject } from "../../engine/types";
import { setAt } from "../../state/pointer";
import { decodeText } from "../bytes/decode";
import { choiceNames } from "../choices";
import { maxBytes } from "../limits";
import { readFile } from "../read-file";
import type { Choices, Reading } from "../reading";
import { requestParts, roofsOf } from "../request-parts";
import { errorOf, flagOf, summaryOf } from "./summary";

class Refused extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

/** Stops just past the limit, which is enough for the reader to refuse the file. */
async function bytesOf(path: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === "-" ? process.stdin : createReadStream(path, { highWaterMark: 1 << 20 })) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > maxBytes) break;
    }
  } catch (error) {
    throw new Refused("unreadable_file", `Cannot read ${path}: ${(error as Error).message}`);
  }
  return Buffer.concat(chunks);
}

async function baseRequest(path: string | undefined): Promise<JsonObject> {
  if (path === undefined) return { format: 1, analysis: "home" };
  const bytes = await bytesOf(path);
  try {
    const request = JSON.parse(decodeText(bytes));
    if (request.analysis === "home") return request;
  } catch {
    // Refused below, like any other file that is no home.
  }
  throw new Refused("bad_argument", `${path} is not a request with "analysis": "home".`);
}

async function requestWith(reading: Reading, into: string | undefined, roofNumber = "1"): Promise<object> {
  if (reading.kind === "prices") {
    const series = Object.fromEntries(reading.columns.map(({ label, values }) => [label, values]));
    return { format: 1, analysis: "calibration", steps_per_year: reading.stepsPerYear ?? 1, series };
  }
  const request = await baseRequest(into);
  const roof = Number(roofNumber) - 1;
  const roofs = Math.max(roofsOf(request).length, 1);
  if (!(Number.isInteger(roof) && roof >= 0 && roof < roofs))
    throw new Refused("bad_argument", `--roof must be from 1 to ${roofs}.`);
  return requestParts(reading, request, roof).reduce(
    (whole, { pointer, value }) => setAt(whole, pointer, value),
    request,
  );
}

function readArguments() {
  const text = { type: "string" } as const;
  const choiceFlags = Object.fromEntries(choiceNames.map((choice) => [flagOf(choice), text]));
  const options = {
    ...choiceFlags,
    request: { type: "boolean" },
    prices: { type: "boolean" },
    into: text,
    roof: text,
    language: text,
  } as const;
  try {
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    const [path] = positionals;
    if (path === undefined || positionals.length > 1) throw new Error("Name one file.");
    const choices: Choices = Object.fromEntries(
      choiceNames.map((choice) => [choice, Reflect.get(values, flagOf(choice))]),
    );
    choices.unit &&= choices.unit.toLowerCase() as Choices["unit"];
    return { ...values, path, choices };
  } catch (error) {
    throw new Refused("bad_argument", `${(error as Error).message} See scripts/inspect --help.`);
  }
}

async function inspect(): Promise<object> {
  const { path, choices, prices, request, into, roof, language: asked } = readArguments();
  const language = asked === "de" ? "de" : "en";
  const outcome = await readFile({
    name: basename(path),
    bytes: await bytesOf(path),
    purpose: prices ? "prices" : "any",
    choices,
  });
  if (outcome.status !== "read") return errorOf(outcome, language);
  return request || into ? requestWith(outcome.reading, into, roof) : summaryOf(outcome.reading, language);
}

const result = await inspect().catch((error) => {
  if (!(error instanceof Refused)) throw error;
  return { error: { code: error.code, path: "", message: error.message } };
});
// A reader such as `head` may close the pipe early.
process.stdout.on("error", () => {});
console.log(JSON.stringify(result, null, "kind" in result || "error" in result ? 2 : undefined));
if ("error" in result) process.exitCode = 2;
