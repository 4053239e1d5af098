import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { Problem } from "../../../web/engine/types";

const PROGRAM = fileURLToPath(new URL("../../../build/native/wattwhen", import.meta.url));

/** The native program's answer. */
export function answer<Result = object>(request: object): Result & { error?: Problem } {
  const run = spawnSync(PROGRAM, ["-"], { input: JSON.stringify(request), encoding: "utf8", maxBuffer: 2 ** 26 });
  if (run.error) throw run.error;
  return JSON.parse(run.stdout);
}
