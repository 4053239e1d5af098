/** The one service worker: it keeps the site for offline use, and adds the headers that threads need. */
import type { ServiceWorkerCommand } from "../messages";
import { completeRelease, dropIfSuperseded, isInRelease, PAGE_URL, releaseFile } from "./release";
import { deleteUnusedReleases, retiredFile, retireOtherReleases } from "./retired";

declare const self: ServiceWorkerGlobalScope;

const { scope } = self.registration;

function withHeaders(response: Response, request: Request): Response {
  // A redirect that the browser has yet to follow cannot be read or copied.
  if (response.status === 0) return response;
  const headers = new Headers(response.headers);
  headers.set("Cross-Origin-Opener-Policy", "same-origin");
  // Safari ignores the milder `credentialless`.
  headers.set("Cross-Origin-Embedder-Policy", "require-corp");
  // The policy in the page's markup does not reach its workers.
  if (request.destination === "worker") {
    headers.set("Content-Security-Policy", "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'");
  }
  return new Response(response.body, { status: response.status, statusText: response.statusText, headers });
}

async function storedFile(url: string, event: FetchEvent): Promise<Response | undefined> {
  if (event.request.mode === "navigate") {
    await dropIfSuperseded();
    return releaseFile(url, event);
  }
  if (!isInRelease(url)) return retiredFile(url);
  return (await retiredFile(url, event.clientId)) ?? releaseFile(url, event);
}

self.addEventListener("fetch", (event) => {
  const { request } = event;
  const address = request.url.replace(/[?#].*/, "");
  const url = address === scope ? PAGE_URL : address;
  if (request.method !== "GET" || !url.startsWith(scope)) return;
  if (request.mode === "navigate" && !isInRelease(url)) return;
  event.respondWith(
    storedFile(url, event)
      // With storage full or blocked the site still works online.
      .catch(() => undefined)
      .then(async (stored) => withHeaders(stored ?? (await fetch(request)), request)),
  );
});

// An update must arrive whole, or it is discarded. The first install fetches nothing, because the page is waiting for
// it; the page asks for the rest once it has shown an answer.
self.addEventListener("install", (event) => {
  if (self.registration.active) event.waitUntil(completeRelease(event));
});

self.addEventListener("activate", (event) => {
  event.waitUntil(retireOtherReleases().finally(() => self.clients.claim()));
});

self.addEventListener("message", (event) => {
  const command: ServiceWorkerCommand = event.data;
  if (command === "take-over") event.waitUntil(self.skipWaiting());
  if (command === "complete") {
    const reply = (complete: boolean) => () => event.ports[0]?.postMessage(complete);
    const work = deleteUnusedReleases().then(() => completeRelease(event));
    event.waitUntil(work.then(reply(true), reply(false)));
  }
});
