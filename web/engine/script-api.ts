import { run } from "./client";
import type { RunOptions } from "./queue";
import { type EngineStatus, engineStatus } from "./status";
import type { Refusal, ResultBase } from "./types";

export interface ScriptApi {
  /** The same result, or the same refusal, that the native program prints. */
  run<Result = ResultBase>(request: object | string, options?: Omit<RunOptions, "priority">): Promise<Result | Refusal>;
  status(): EngineStatus;
}

declare global {
  interface Window {
    wattwhen: ScriptApi;
  }
}

export function exposeEngine(): void {
  window.wattwhen = {
    run: (request, options) => run(request, { ...options, priority: "foreground" }),
    status: () => engineStatus.peek(),
  };
}
