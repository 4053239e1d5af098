export { isRefusal, run } from "./client";
export { type LiveAnswer, type LiveOptions, liveAnswer } from "./live-answer";
export type { Priority, RunOptions } from "./queue";
export { type EngineStatus, engineStatus } from "./status";
