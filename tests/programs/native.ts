import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { checkout } from "./examples.mjs";

export const PROGRAM = join(checkout, "build/native/wattwhen");

export function runProgram(args: string[], input: string | Uint8Array = "") {
  const { status, stdout, stderr } = spawnSync(PROGRAM, args, {
    input,
    cwd: checkout,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  return { status, stdout, stderr };
}
