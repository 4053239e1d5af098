// A static file server on loopback. Like GitHub Pages, it sets no isolation headers unless it is told to.
import { readFile, stat } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, resolve, sep } from "node:path";

/** @type {Record<string, string>} */
const contentTypes = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".ico": "image/x-icon",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".md": "text/plain; charset=utf-8",
  ".mjs": "text/javascript; charset=utf-8",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".webmanifest": "application/manifest+json",
  ".woff2": "font/woff2",
};

/**
 * @typedef {object} ServeOptions
 * @property {string | ((name: string) => string)} root The folder to serve, or a function that picks one for each file.
 * @property {string} [base] The path it appears under, with a slash at each end.
 * @property {number} [port] 0 takes a free one.
 * @property {Record<string, string>} [headers] Added to every response.
 */

/** @typedef {{ status: number, headers?: Record<string, string>, body?: Buffer }} Reply */

/** @type {(root: ServeOptions['root'], base: string, path: string) => Promise<Reply>} */
async function lookUp(root, base, path) {
  if (`${path}/` === base) return { status: 301, headers: { location: base } };
  if (!path.startsWith(base)) return { status: 404 };
  const name = decodeURIComponent(path.slice(base.length)) + (path.endsWith("/") ? "index.html" : "");
  const folder = resolve(typeof root === "string" ? root : root(name));
  const file = join(folder, name);
  if (!file.startsWith(folder + sep)) return { status: 404 };
  if ((await stat(file)).isDirectory()) return { status: 301, headers: { location: `${path}/` } };
  const type = contentTypes[extname(file)] ?? "application/octet-stream";
  return { status: 200, headers: { "content-type": type }, body: await readFile(file) };
}

/** @type {(options: ServeOptions) => Promise<{ url: string, close: () => Promise<void> }>} */
export async function serve({ root, base = "/", port = 0, headers = {} }) {
  /** @type {(target: string) => Promise<Reply>} */
  const replyTo = async (target) => lookUp(root, base, new URL(target, "http://127.0.0.1").pathname);
  const server = createServer(async (request, response) => {
    /** @type {Reply} */
    const reply = await replyTo(request.url ?? "/").catch(() => ({ status: 404 }));
    response.writeHead(reply.status, { "cache-control": "no-cache", ...headers, ...reply.headers }).end(reply.body);
  });
  await new Promise((listening, failed) =>
    server.once("error", failed).listen(port, "127.0.0.1", () => listening(null)),
  );
  const address = /** @type {import('node:net').AddressInfo} */ (server.address());
  return {
    url: `http://127.0.0.1:${address.port}${base}`,
    close: () =>
      new Promise((closed) => {
        server.close(() => closed());
        server.closeAllConnections();
      }),
  };
}
