import { signal } from "@preact/signals";
import { registration } from "./isolation";
import type { ServiceWorkerCommand } from "./messages";

/** Every file of this release is on the device. */
export const offlineReady = signal(false);
/** A newer release is on the device, whole. */
export const updateReady = signal(false);

function send(worker: ServiceWorker, command: ServiceWorkerCommand, ports: MessagePort[] = []): void {
  worker.postMessage(command, ports);
}

async function completeOfflineCopy(): Promise<void> {
  const { active } = await navigator.serviceWorker.ready;
  if (!active || offlineReady.peek()) return;
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = (reply: MessageEvent<boolean>) => {
    offlineReady.value = reply.data;
    document.documentElement.dataset.offline = reply.data ? "ready" : "incomplete";
  };
  send(active, "complete", [port2]);
}

function watchForUpdates(found: ServiceWorkerRegistration): void {
  const check = (): void => {
    // A first install also passes through `waiting`, with nothing active.
    if (found.waiting && found.active) updateReady.value = true;
  };
  const follow = (): void => found.installing?.addEventListener("statechange", check);
  found.addEventListener("updatefound", follow);
  follow();
  check();
}

/** Call it once the first answer is on the screen: it fetches the rest of the site. */
export async function keepOffline(): Promise<void> {
  const found = await registration();
  if (!found) return;
  watchForUpdates(found);
  // An installed app can stay open for weeks, and browsers look for updates only when a page loads.
  const refresh = (): void => {
    if (document.hidden) return;
    void completeOfflineCopy();
    found.update().catch(() => undefined);
  };
  addEventListener("online", refresh);
  document.addEventListener("visibilitychange", refresh);
  await completeOfflineCopy();
}

/** Reloads this tab into the new release. Other tabs keep theirs, and their offer. */
export async function applyUpdate(): Promise<void> {
  const waiting = (await registration())?.waiting;
  if (!waiting) return location.reload();
  waiting.addEventListener("statechange", () => waiting.state === "activated" && location.reload());
  send(waiting, "take-over");
}
