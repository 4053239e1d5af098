import { execute } from "./host";
import { type RunOptions, RunQueue } from "./queue";
import type { Refusal, ResultBase } from "./types";

const queue = new RunQueue(execute);

/**
 * Answers a request, given as an object or as JSON text. Whatever goes wrong resolves to a refusal, with the codes
 * `engine_crashed` and `engine_unavailable` beside the core's own. Only an aborted `signal` rejects.
 */
export async function run<Result = ResultBase>(
  request: object | string,
  options?: RunOptions,
): Promise<Result | Refusal> {
  const text = typeof request === "string" ? request : (JSON.stringify(request) ?? "");
  return JSON.parse(await queue.run(text, options));
}

export function isRefusal(answer: unknown): answer is Refusal {
  return typeof answer === "object" && answer !== null && "error" in answer;
}
