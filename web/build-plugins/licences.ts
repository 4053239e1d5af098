import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Plugin } from "vite";

const web = fileURLToPath(new URL("..", import.meta.url));
const read = (path: string): string => readFileSync(join(web, path), "utf8").trim();

interface LockedPackage {
  version: string;
  license?: string;
  dev?: boolean;
  devOptional?: boolean;
  optional?: boolean;
}

function notice(folder: string, { version, license }: LockedPackage): string {
  const name = folder.replace(/.*node_modules\//, "");
  const files = readdirSync(join(web, folder)).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  if (files.length === 0 && !license) throw new Error(`${name} states no licence.`);
  const heading = `${name} ${version}${license ? ` (${license})` : ""}`;
  return [heading, ...files.sort().map((file) => read(join(folder, file)))].join("\n\n");
}

/** Writes licences.txt: our licence, the credits, and the licence of each package that the page's code may hold. */
export function licences(): Plugin {
  return {
    name: "licences",
    generateBundle() {
      const locked: Record<string, LockedPackage> = JSON.parse(read("package-lock.json")).packages;
      const notices = Object.entries(locked)
        .filter(([folder, entry]) => folder !== "" && !entry.dev && !entry.devOptional && !entry.optional)
        .map(([folder, entry]) => notice(folder, entry));
      const parts = [`wattwhen\n\n${read("../LICENSE")}`, read("../docs/credits.md"), ...notices];
      // The byte-order mark tells a browser the encoding on hosts that do not.
      const source = `\uFEFF${parts.join(`\n\n${"-".repeat(80)}\n\n`)}\n`;
      this.emitFile({ type: "asset", fileName: "licences.txt", source });
    },
  };
}
