/** A tab that was open when a new release took over keeps getting its own release's files, until it closes. */
import { CACHE_NAME, CACHE_PREFIX } from "./release";

declare const self: ServiceWorkerGlobalScope;

/** A record in each cache that has been in service: `null` while it is, and afterwards the clients that still use it. */
const CLIENTS_RECORD = `${self.registration.scope}.clients`;

async function otherCaches(): Promise<{ cacheName: string; clients: string[] | null | undefined }[]> {
  const names = (await caches.keys()).filter((name) => name.startsWith(CACHE_PREFIX) && name !== CACHE_NAME);
  return Promise.all(
    names.map(async (cacheName) => ({
      cacheName,
      clients: await (await caches.match(CLIENTS_RECORD, { cacheName }))?.json(),
    })),
  );
}

async function record(cacheName: string, clients: string[] | null): Promise<void> {
  await (await caches.open(cacheName)).put(CLIENTS_RECORD, new Response(JSON.stringify(clients)));
}

/** Tabs only: Firefox waits for each worker to answer, which the engine's sleeping threads never do. */
async function openClients(): Promise<string[]> {
  return (await self.clients.matchAll({ type: "window" })).map((client) => client.id);
}

export async function retireOtherReleases(): Promise<void> {
  const others = await otherCaches();
  const older = new Set(others.flatMap(({ clients }) => clients ?? []));
  const open = (await openClients()).filter((id) => !older.has(id));
  for (const { cacheName, clients } of others) {
    // With no record, it is what a failed or overtaken update left behind.
    if (clients === undefined) await caches.delete(cacheName);
    else if (clients === null) await record(cacheName, open);
  }
  await record(CACHE_NAME, null);
}

export async function deleteUnusedReleases(): Promise<void> {
  const open = new Set(await openClients());
  for (const { cacheName, clients } of await otherCaches()) {
    if (clients && !clients.some((id) => open.has(id))) await caches.delete(cacheName);
  }
}

/** Without `clientId` any retired release will do, which is safe for files that are named after their content. */
export async function retiredFile(url: string, clientId?: string): Promise<Response | undefined> {
  for (const { cacheName, clients } of await otherCaches()) {
    if (!clients || (clientId !== undefined && !clients.includes(clientId))) continue;
    const response = await caches.match(url, { cacheName });
    if (response) return response;
  }
  return undefined;
}
