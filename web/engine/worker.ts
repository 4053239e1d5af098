/** Runs the core, off the page's thread. A run is one synchronous call, so only shared memory can interrupt it. */
import type { CreateEngineModule, EngineModule } from "../../wasm/module";
import type { FromWorker, StartMessage, ToWorker } from "./messages";

const PROGRESS_INTERVAL_MS = 50;

let loaderUrl: string;
let engine: EngineModule;
let cancelledId: Int32Array | undefined;

const send = (message: FromWorker): void => postMessage(message);
const importLoader = (): Promise<{ default: CreateEngineModule }> => import(/* @vite-ignore */ loaderUrl);
const reportCrash = (reason: unknown): void => send({ kind: "crashed", reason: String(reason) });

function holdForLife(lock: string): Promise<boolean> {
  return new Promise<boolean>((resolve, reject) => {
    navigator.locks.request(lock, () => new Promise(() => resolve(true))).catch(reject);
  }).catch(() => false);
}

async function start(message: StartMessage): Promise<void> {
  const { code } = message;
  cancelledId = message.cancelledId;
  const create = (await importLoader()).default;
  engine = await create({
    poolSize: message.threads - 1,
    locateFile: (name) => new URL(name, loaderUrl).href,
    instantiateWasm(imports, receive) {
      WebAssembly.instantiate(code, imports)
        .then((instance) => receive(instance, code))
        .catch(reportCrash);
      return {};
    },
  });
  const threads = engine.start(message.threads);
  send({ kind: "ready", threads, version: engine.version(), holdsLock: await holdForLife(message.lifeLock) });
}

function answer(id: number, request: string): void {
  let reportedAt = performance.now();
  const { json, cancelled } = engine.answer(request, (share) => {
    if (performance.now() - reportedAt >= PROGRESS_INTERVAL_MS) {
      reportedAt = performance.now();
      send({ kind: "progress", share });
    }
    return !cancelledId || Atomics.load(cancelledId, 0) !== id;
  });
  send({ kind: "done", json: cancelled ? null : json, memoryBytes: engine.memory().usedBytes });
}

addEventListener("message", async ({ data }: MessageEvent<ToWorker>) => {
  try {
    if (data.kind === "load") {
      loaderUrl = data.loaderUrl;
      await importLoader();
    } else if (data.kind === "start") await start(data);
    else answer(data.id, data.request);
  } catch (reason) {
    reportCrash(reason);
  }
});
