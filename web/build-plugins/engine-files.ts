import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";

/**
 * Copies Emscripten's output as it is: the threaded module finds its own parts by name, so they cannot be bundled.
 * Their folder is named after their content, so that no cache can pair one release's loader with another's code.
 */
export function engineFiles(directory: string): Plugin {
  const names = existsSync(directory) ? readdirSync(directory).filter((name) => /\.(js|wasm)$/.test(name)) : [];
  const files = new Map(names.sort().map((name) => [name, readFileSync(join(directory, name))]));
  const hash = createHash("sha256");
  for (const content of files.values()) hash.update(content);
  const folder = `engine/${hash.digest("hex").slice(0, 10)}/`;

  return {
    name: "engine-files",
    config: () => ({ define: { __ENGINE_FOLDER__: JSON.stringify(folder) } }),
    generateBundle() {
      if (files.size === 0) this.error(`No WebAssembly modules in ${directory}. Run scripts/build.`);
      for (const [name, source] of files) this.emitFile({ type: "asset", fileName: folder + name, source });
    },
    configureServer(server) {
      server.middlewares.use(`/${folder}`, (request, response, next) => {
        const name = (request.url ?? "").slice(1).replace(/\?.*/, "");
        const content = files.get(name);
        if (!content) return next();
        response.setHeader("Content-Type", name.endsWith(".wasm") ? "application/wasm" : "text/javascript");
        response.end(content);
      });
    },
  };
}
