import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";
import { VitePWA } from "vite-plugin-pwa";

const sha256 = (content: string | Buffer, encoding: "hex" | "base64"): string =>
  createHash("sha256").update(content).digest(encoding);

/** Builds `sw.js` with the list of the site's files. Each has its own hash, and the release's id as its revision. */
export function serviceWorker(): Plugin[] {
  let outDir = "";
  const findOutDir: Plugin = {
    name: "find-out-dir",
    configResolved(config) {
      outDir = config.build.outDir;
    },
  };
  const pwa = VitePWA({
    strategies: "injectManifest",
    srcDir: "offline/worker",
    filename: "sw.ts",
    injectRegister: false,
    manifest: false,
    injectManifest: {
      rollupFormat: "iife",
      globPatterns: ["**/*"],
      maximumFileSizeToCacheInBytes: 20_000_000,
      manifestTransforms: [
        (entries) => {
          const files = entries
            .map(({ url, size }) => ({
              url,
              size,
              integrity: `sha256-${sha256(readFileSync(join(outDir, url)), "base64")}`,
            }))
            .sort((a, b) => (a.url < b.url ? -1 : 1));
          const revision = sha256(JSON.stringify(files), "hex").slice(0, 12);
          return { manifest: files.map((file) => ({ ...file, revision })) };
        },
      ],
    },
  });
  return [findOutDir, ...pwa];
}
