// A first visit fetches this file twice, so it holds only what decides on the reload.
import { exposeEngine } from "./engine/script-api";
import { mayGainThreads, reloadForThreads } from "./offline/isolation";

async function start(): Promise<void> {
  if (mayGainThreads() && (await reloadForThreads())) return;
  exposeEngine();
  // Apart from the page's code, so that the engine downloads and compiles meanwhile.
  void import("./engine/host").then(({ warmUp }) => warmUp());
  await import("./boot");
}

start().catch((error: unknown) => {
  document.getElementById("load-failure")?.removeAttribute("hidden");
  throw error;
});
