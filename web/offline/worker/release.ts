/** This release's files, in a cache of their own. A file gets in only if its hash is the one that the build recorded. */
import { PrecacheStrategy } from "workbox-precaching";

declare const self: ServiceWorkerGlobalScope;

const manifest = self.__WB_MANIFEST as { url: string; revision: string; integrity: string }[];
const { scope } = self.registration;
const hashes = new Map(manifest.map((file) => [new URL(file.url, scope).href, file.integrity]));

export const PAGE_URL = `${scope}index.html`;
/** Other sites on this origin, other copies of this one included, have caches too. */
export const CACHE_PREFIX = `wattwhen ${scope} `;
export const CACHE_NAME = CACHE_PREFIX + manifest[0]?.revision;

const strategy = new PrecacheStrategy({ cacheName: CACHE_NAME });

export function isInRelease(url: string): boolean {
  return hashes.has(url);
}

/** From the cache, or else from the host into the cache. Rejects if the host has another version of the file. */
export function releaseFile(url: string, event: ExtendableEvent): Promise<Response> {
  const integrity = hashes.get(url);
  const request = new Request(url, { integrity, cache: "no-cache" });
  return strategy.handle({ event, request, url: new URL(url), params: { cacheKey: url, integrity } });
}

export async function missingFiles(): Promise<string[]> {
  const stored = new Set((await (await caches.open(CACHE_NAME)).keys()).map((request) => request.url));
  return [...hashes.keys()].filter((url) => !stored.has(url));
}

export async function completeRelease(event: ExtendableEvent): Promise<void> {
  const fetched = await Promise.allSettled((await missingFiles()).map((url) => releaseFile(url, event)));
  if (fetched.some(({ status }) => status === "rejected")) throw new Error("The release could not be fetched whole.");
}

/**
 * An incomplete release can be finished only while the host still has it. Once the host has moved on, what was stored
 * is dropped, so that the visitor gets the host's release whole.
 */
export async function dropIfSuperseded(): Promise<void> {
  if ((await missingFiles()).length === 0) return;
  const succeeds = (integrity?: string): Promise<boolean> =>
    fetch(PAGE_URL, { cache: "no-cache", integrity }).then(
      (response) => response.ok,
      () => false,
    );
  if (!(await caches.match(PAGE_URL, { cacheName: CACHE_NAME }))) return;
  if (!(await succeeds(hashes.get(PAGE_URL))) && (await succeeds())) await caches.delete(CACHE_NAME);
}
