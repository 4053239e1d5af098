import { spawnSync } from "node:child_process";
import { closeSync, openSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { checkout, readText } from "./examples.mjs";
import { PROGRAM, runProgram } from "./native";

const PUT = "public/studies/bermudan-put-lsmc.json";
const put = readText(PUT);
const onLinux = process.platform === "linux";

describe("an answer", () => {
  const expected = runProgram([PUT]);

  test("is all that is printed", () => {
    expect(expected).toMatchObject({ status: 0, stderr: "" });
    // Longstaff and Schwartz's put, from a fine tree.
    expect(JSON.parse(expected.stdout).systems.put.enpv).toBeCloseTo(4.478, 1);
  });

  test.each([[["--threads", "1", PUT]], [[PUT, "--threads=3"]], [["--", PUT]]])("is the same with %j", (args) => {
    expect(runProgram(args)).toEqual(expected);
  });

  test.each([
    ["plain", put],
    ["with a byte-order mark", `\uFEFF${put}`],
    ["with Windows line ends", put.replaceAll("\n", "\r\n")],
    ["as UTF-16", Buffer.from(`\uFEFF${put}`, "utf16le")],
    ["as big-endian UTF-16 with no mark", Buffer.from(put, "utf16le").swap16()],
  ])("is the same from standard input, %s", (_, input) => {
    expect(runProgram(["-"], input)).toEqual(expected);
  });

  test("is the same through scripts/wattwhen, from another folder", () => {
    const cwd = join(checkout, "public/studies");
    const script = spawnSync("../../scripts/wattwhen", ["bermudan-put-lsmc.json"], { cwd, encoding: "utf8" });
    expect(script).toMatchObject({ status: 0, stdout: expected.stdout });
  });
});

describe("a refusal exits with 2", () => {
  test.each([
    [[], "usage", "request file"],
    [[PUT, PUT], "usage", "one request file"],
    [["--thread", "2", PUT], "usage", "--thread"],
    [[PUT, "--threads"], "usage", "--threads"],
    [["--threads", "0", PUT], "usage", "--threads"],
    [["--threads=2x", PUT], "usage", "--threads"],
    [['no "such" file'], "unreadable_file", 'no "such" file: No such file'],
    [["public"], "unreadable_file", "Is a directory"],
    [["-"], "empty", "empty"],
    [["/dev/zero"], "too_large", "16 MB"],
  ])("for %j", (args, code, cause) => {
    const { status, stdout } = runProgram(args);
    expect(status).toBe(2);
    expect(JSON.parse(stdout).error).toMatchObject({ code, path: "", message: expect.stringContaining(cause) });
  });

  test("and names the field", () => {
    const { status, stdout } = runProgram(["-"], put.replace('"volatility"', '"volatilty"'));
    expect(status).toBe(2);
    expect(JSON.parse(stdout).error).toMatchObject({ code: "unknown_field", path: "/market/factors/stock/volatilty" });
  });
});

test("--help names every option", () => {
  const { status, stdout } = runProgram(["--help"]);
  expect(status).toBe(0);
  for (const option of ["--threads", "--version", "--help"]) expect(stdout).toContain(option);
});

test("--version is the page's version", () => {
  const { version } = JSON.parse(readText("web/package.json"));
  expect(runProgram(["--version"])).toMatchObject({ status: 0, stdout: `wattwhen ${version}\n` });
});

test.runIf(onLinux)("a result that cannot be written is a failure", () => {
  const fullDisk = openSync("/dev/full", "w");
  const { status, stderr } = spawnSync(PROGRAM, [PUT], { cwd: checkout, stdio: ["ignore", fullDisk, "pipe"] });
  closeSync(fullDisk);
  expect(status).toBe(1);
  expect(String(stderr)).toContain("cannot write the result");
});

test.runIf(onLinux)("long work shows progress on a terminal, and clears it", () => {
  // util-linux's script lends the command a terminal.
  const { status, stdout } = spawnSync(
    "script",
    ["-qec", '"$PROGRAM" --threads 1 - <<<"$REQUEST" >/dev/null', "/dev/null"],
    {
      env: {
        ...process.env,
        SHELL: "/bin/bash",
        PROGRAM,
        REQUEST: JSON.stringify({ ...JSON.parse(put), simulation: { paths: 1_000_000 } }),
      },
      encoding: "utf8",
    },
  );
  expect(status).toBe(0);
  expect(stdout).toMatch(/^(\r\[#* *\] +\d+ %){2,}\r +\r$/);
});
