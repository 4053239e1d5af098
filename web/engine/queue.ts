/** `background` work gives way to `foreground` work, and starts again afterwards. */
export type Priority = "foreground" | "background";

export interface RunOptions {
  signal?: AbortSignal;
  onProgress?: (shareDone: number) => void;
  priority?: Priority;
}

/** Answers one request at a time. Resolves to `null` once an aborted run has really stopped. */
export type Executor = (
  request: string,
  signal: AbortSignal,
  onProgress: (shareDone: number) => void,
) => Promise<string | null>;

interface Job extends RunOptions {
  request: string;
  resolve(json: string): void;
  reject(reason: unknown): void;
}

/** Decides which request the one engine works on. */
export class RunQueue {
  #waiting: Job[] = [];
  #active: { job: Job; stop: AbortController } | null = null;
  readonly #execute: Executor;

  constructor(execute: Executor) {
    this.#execute = execute;
  }

  run(request: string, options: RunOptions = {}): Promise<string> {
    const { signal } = options;
    if (signal?.aborted) return Promise.reject(signal.reason);
    const listening = new AbortController();
    return new Promise<string>((resolve, reject) => {
      const job: Job = { ...options, request, resolve, reject };
      signal?.addEventListener("abort", () => this.#withdraw(job), { signal: listening.signal });
      this.#waiting.push(job);
      if (!isBackground(job) && this.#active && isBackground(this.#active.job)) this.#active.stop.abort();
      void this.#work();
    }).finally(() => listening.abort());
  }

  #withdraw(job: Job): void {
    this.#waiting = this.#waiting.filter((other) => other !== job);
    if (this.#active?.job === job) this.#active.stop.abort();
    job.reject(job.signal?.reason);
  }

  #takeNext(): Job | undefined {
    const urgent = this.#waiting.findIndex((job) => !isBackground(job));
    return this.#waiting.splice(Math.max(urgent, 0), 1)[0];
  }

  async #work(): Promise<void> {
    if (this.#active) return;
    for (let job = this.#takeNext(); job; job = this.#takeNext()) {
      const stop = new AbortController();
      const { onProgress } = job;
      this.#active = { job, stop };
      try {
        const json = await this.#execute(job.request, stop.signal, (share) => {
          if (!stop.signal.aborted) onProgress?.(share);
        });
        if (json !== null) job.resolve(json);
        else if (!job.signal?.aborted) this.#waiting.unshift(job);
      } catch (error) {
        job.reject(error);
      }
    }
    this.#active = null;
  }
}

function isBackground(job: Job): boolean {
  return job.priority === "background";
}
