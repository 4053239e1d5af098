import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { checkout, fencedBlocks } from "../programs/examples.mjs";
import { expectHomeAnswer, HOME, run, scratchFolder, unpack } from "./unpack";

const installed = unpack(/\d-(?!site).*\.tar\.gz$/);
const scratch = scratchFolder();
const [main = ""] = fencedBlocks("docs/packages.md", "cpp");
const [withFindPackage = "", withFetchContent = ""] = fencedBlocks("docs/packages.md", "cmake");

function buildAndRun(name: string, cmakeLists: string, ...options: string[]): string {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "main.cpp"), main);
  writeFileSync(join(folder, "CMakeLists.txt"), cmakeLists);
  run(folder, "cmake", "-B", "build", "-G", "Ninja", ...options);
  run(folder, "cmake", "--build", "build");
  return run(folder, "build/advice");
}

/** The checkout as it is now, committed or not, as a repository of its own. */
function snapshotRepository(): string {
  const folder = join(scratch, "repository");
  const files = run(checkout, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const file of files.filter((name) => name && existsSync(join(checkout, name)))) {
    cpSync(join(checkout, file), join(folder, file));
  }
  const git = (...args: string[]) =>
    run(folder, "git", "-c", "user.name=test", "-c", "user.email=test@localhost", ...args);
  git("init", "--initial-branch=main");
  git("add", "--all");
  git("commit", "--no-gpg-sign", "--no-verify", "--message=Snapshot");
  return pathToFileURL(folder).href;
}

test("the program answers a home with its built-in rules", () => {
  writeFileSync(join(scratch, "home.json"), JSON.stringify(HOME));
  expectHomeAnswer(JSON.parse(run(scratch, join(installed, "bin/wattwhen"), "home.json")));
});

test("the licences and credits are there", () => {
  expect(readFileSync(join(installed, "share/doc/wattwhen/LICENSE"), "utf8")).toContain("MIT License");
  expect(readFileSync(join(installed, "share/doc/wattwhen/credits.md"), "utf8")).toContain("Deutscher Wetterdienst");
});

test("the manual's C++ user works through find_package", () => {
  expectHomeAnswer(JSON.parse(buildAndRun("installed", withFindPackage, `-DCMAKE_PREFIX_PATH=${installed}`)));
});

test("the manual's C++ user works through FetchContent", () => {
  // Unoptimised, it compiles in half the time.
  const options = [`-DWATTWHEN_URL=${snapshotRepository()}`, "-DCMAKE_BUILD_TYPE=Debug", "-DCMAKE_CXX_FLAGS_DEBUG=-O0"];
  expectHomeAnswer(JSON.parse(buildAndRun("fetched", withFetchContent, ...options)));
});
