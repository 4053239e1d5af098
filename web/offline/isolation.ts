/**
 * Threads need two headers that a plain host does not send. The service worker adds them, but only from the next load
 * on, so a first visit reloads once. That happens before the form exists, or not at all.
 */

/** On a slower connection the visit goes ahead on one thread. */
const LONGEST_WAIT_MS = 3000;

/** `undefined` where service workers are missing or forbidden, and in a frame, which they could not isolate. */
export function serviceWorkers(): ServiceWorkerContainer | undefined {
  try {
    return import.meta.env.PROD && window.top === window ? navigator.serviceWorker : undefined;
  } catch {
    return undefined;
  }
}

async function register(workers: ServiceWorkerContainer): Promise<ServiceWorkerRegistration | undefined> {
  try {
    return await workers.register("sw.js", { updateViaCache: "none" });
  } catch {
    return undefined;
  }
}

let registered: Promise<ServiceWorkerRegistration | undefined> | undefined;

export function registration(): Promise<ServiceWorkerRegistration | undefined> {
  const workers = serviceWorkers();
  registered ??= workers ? register(workers) : Promise.resolve(undefined);
  return registered;
}

/** The mark is kept in the history entry, which outlives a reload even where storage is blocked. */
function hasReloaded(): boolean {
  return history.state?.reloadedForThreads === true;
}

export function mayGainThreads(): boolean {
  const workers = serviceWorkers();
  if (crossOriginIsolated && hasReloaded()) history.replaceState(null, "");
  return workers !== undefined && !crossOriginIsolated && !workers.controller && !hasReloaded();
}

/** Resolves to whether the page is now reloading. */
export async function reloadForThreads(): Promise<boolean> {
  const active = registration().then((found) => found && navigator.serviceWorker.ready);
  const timeout = new Promise((resolve) => setTimeout(resolve, LONGEST_WAIT_MS));
  if (!(await Promise.race([active, timeout]))) return false;
  history.replaceState({ reloadedForThreads: true }, "");
  location.reload();
  return true;
}
