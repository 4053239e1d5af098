/** Keeps one engine worker alive: it picks the module that this browser can run, and restarts after a crash. */
import { EngineWorker } from "./engine-worker";
import type { Executor } from "./queue";
import { engineStatus, updateStatus } from "./status";

declare const __ENGINE_FOLDER__: string;

type Build = "threads" | "single";

const MOST_THREADS = 8;

const compiled = new Map<Build, Promise<WebAssembly.Module>>();
let threadsFailed = false;
let current: Promise<EngineWorker> | null = null;
let announceAnswer: () => void;

export const firstAnswer = new Promise<void>((resolve) => {
  announceAnswer = resolve;
});

const fileUrl = (build: Build, extension: string): string =>
  new URL(`${__ENGINE_FOLDER__}wattwhen-${build}.${extension}`, document.baseURI).href;

async function compile(build: Build): Promise<WebAssembly.Module> {
  const response = await fetch(fileUrl(build, "wasm"));
  if (!response.ok) throw new Error(`The host answered ${response.status}.`);
  // Streaming insists on this type, which not every host knows.
  return response.headers.get("Content-Type") === "application/wasm"
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}

async function startBuild(build: Build): Promise<EngineWorker> {
  const code = compiled.get(build) ?? compile(build);
  const wanted = build === "threads" ? Math.min(navigator.hardwareConcurrency || 2, MOST_THREADS) : 1;
  const worker = new EngineWorker({ loaderUrl: fileUrl(build, "js"), code, threads: wanted }, () =>
    updateStatus({ crashes: engineStatus.peek().crashes + 1 }),
  );
  const { threads, version } = await worker.ready;
  compiled.set(build, code);
  updateStatus({ state: "ready", threads, version });
  return worker;
}

async function startBest(): Promise<EngineWorker> {
  if (crossOriginIsolated && !threadsFailed) {
    try {
      return await startBuild("threads");
    } catch {
      // Some phones isolate the page and then refuse the shared memory.
    }
  }
  const worker = await startBuild("single");
  threadsFailed = true;
  return worker;
}

async function liveWorker(): Promise<EngineWorker> {
  current ??= startBest().catch((reason: unknown) => {
    current = null;
    updateStatus({ state: "unavailable" });
    throw reason;
  });
  const worker = await current;
  if (worker.alive) return worker;
  current = null;
  return liveWorker();
}

export function warmUp(): void {
  // The first run tries again, and reports the failure.
  if (!current) liveWorker().catch(() => undefined);
}

function refusal(code: string, message: string, cause: unknown): string {
  return JSON.stringify({ error: { code, path: "", message, details: { cause: String(cause) } } });
}

/** A run that a crash interrupts is tried once more; a second crash is put down to the request. */
export const execute: Executor = async (request, signal, onProgress) => {
  for (let attempt = 1; ; attempt++) {
    let worker: EngineWorker;
    try {
      worker = await liveWorker();
    } catch (cause) {
      return refusal("engine_unavailable", "The engine could not be loaded. It needs WebAssembly with SIMD.", cause);
    }
    if (signal.aborted) return null;
    try {
      const { json, memoryBytes } = await worker.run(request, signal, onProgress);
      if (json === null) return null;
      updateStatus({ memoryBytes });
      announceAnswer();
      return json;
    } catch (cause) {
      if (attempt === 2) return refusal("engine_crashed", "The engine crashed twice on this request.", cause);
    }
  }
};
