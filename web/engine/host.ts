import type { Executor } from "./queue";

export const execute: Executor = async () =>
  JSON.stringify({ error: { code: "engine_unavailable", path: "", message: "The engine could not be loaded." } });
