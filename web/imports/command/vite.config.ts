// Bundles the page's reader for Node: as the program behind scripts/inspect, and as a module for the benchmark.
import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: true,
    outDir: here("../../../build/reader"),
    emptyOutDir: true,
    rolldownOptions: {
      input: { inspect: here("inspect.ts"), "read-file": here("../read-file.ts") },
      output: { entryFileNames: "[name].mjs", chunkFileNames: "[name]-[hash].mjs" },
    },
  },
});
