import { createHash } from "node:crypto";
import { cpSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { serve } from "../../../scripts/lib/serve.mjs";
import { DIST, SUB_PATH } from "./site";

export interface Host {
  url: string;
  /** The files asked for so far, and when. */
  log: { name: string; at: number }[];
  /** Which release's folder serves a file. Throwing gives a 404. */
  folderFor: (name: string) => string;
  /** Stops the server: unlike an emulated outage, that also reaches the service worker. */
  goOffline(): Promise<void>;
}

/** A host for one test, which can deploy another release, lose files or vanish. */
export async function ownHost(): Promise<Host> {
  const root = (name: string): string => {
    host.log.push({ name, at: Date.now() });
    return host.folderFor(name);
  };
  const server = await serve({ root, base: SUB_PATH });
  const host: Host = { url: server.url, log: [], folderFor: () => DIST, goOffline: server.close };
  onTestFinished(server.close);
  return host;
}

const hashOf = (file: string): string => createHash("sha256").update(readFileSync(file)).digest("base64");

/** In every release, a file whose name stays the same. The next release's has this field as well. */
export const STEADY_FILE = "studies/home.json";

/**
 * Makes what a later build would give: every bundled file has a new name, the page's root has `data-release="next"`,
 * `STEADY_FILE` has `"release": "next"`, and the service worker lists all that.
 */
export function nextRelease(): string {
  const folder = mkdtempSync(join(tmpdir(), "wattwhen-release-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  cpSync(DIST, folder, { recursive: true });
  const edit = (name: string, change: (text: string) => string): void =>
    writeFileSync(join(folder, name), change(readFileSync(join(folder, name), "utf8")));

  const bundled = readdirSync(join(DIST, "assets")).filter((name) => /\.(js|css)$/.test(name));
  const anyName = new RegExp(bundled.map((name) => name.replaceAll(".", "\\.")).join("|"), "g");
  const rename = (text: string): string => text.replace(anyName, "next-$&");
  for (const name of bundled) renameSync(join(folder, "assets", name), join(folder, "assets", rename(name)));
  const changed = ["index.html", STEADY_FILE, ...bundled.map((name) => `assets/${name}`)];
  for (const name of changed) edit(rename(name), rename);
  edit("index.html", (html) => html.replace("<html", '<html data-release="next"'));
  edit(STEADY_FILE, (json) => json.replace("{", '{"release": "next",'));

  const rehash = (text: string, name: string): string =>
    text.replace(hashOf(join(DIST, name)), hashOf(join(folder, rename(name))));
  edit("sw.js", (text) => changed.reduce(rehash, rename(text)).replace(/("revision":")\w+/g, "$1next"));
  return folder;
}
