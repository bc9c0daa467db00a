import { type Remote, wrap } from 'comlink';

/** A job this close to its end is let finish, since stopping a worker also drops what it has cached. */
const GRACE_MS = 250;

export interface Progress {
  /** From 0 to 1. */
  readonly share: number;
  readonly note: string;
}

export interface RunOptions {
  readonly signal?: AbortSignal;
  /** Whether aborting stops the worker in mid-job. Otherwise it only withdraws a job that has not started. */
  readonly interruptible?: boolean;
  /** Waits until no other job does. */
  readonly background?: boolean;
  readonly onProgress?: (progress: Progress) => void;
}

interface Job<Api> extends RunOptions {
  start(api: Remote<Api>): Promise<void>;
  fail(reason: unknown): void;
}

/** Feeds one worker a job at a time. The worker starts when first needed, and is replaced if it is stopped or dies. */
export class Runner<Api> {
  private readonly name: string;
  private connection: { worker: Worker; api: Remote<Api> } | null = null;
  private waiting: Job<Api>[] = [];
  private running: Job<Api> | null = null;

  /** Takes the name of the folder that holds the worker's `worker.ts`. */
  constructor(name: string) {
    this.name = name;
  }

  run<Result>(work: (api: Remote<Api>) => Promise<Result>, options: RunOptions = {}): Promise<Result> {
    return new Promise((resolve, reject) => {
      options.signal?.throwIfAborted();
      const job: Job<Api> = { ...options, start: (api) => work(api).then(resolve, reject), fail: reject };
      options.signal?.addEventListener('abort', () => {
        reject(options.signal?.reason);
        this.waiting = this.waiting.filter((other) => other !== job);
        if (job.interruptible) setTimeout(() => this.running === job && this.replaceWorker(), GRACE_MS);
      });
      this.waiting.push(job);
      this.startNext();
    });
  }

  private startNext(): void {
    const job = this.waiting.find(({ background }) => !background) ?? this.waiting[0];
    if (this.running || !job) return;
    this.waiting = this.waiting.filter((other) => other !== job);
    this.running = job;
    void job.start(this.connect()).finally(() => {
      if (this.running !== job) return;
      this.running = null;
      this.startNext();
    });
  }

  private connect(): Remote<Api> {
    if (this.connection) return this.connection.api;
    const worker = new Worker(new URL('./entry.ts', import.meta.url), { type: 'module', name: this.name });
    worker.addEventListener('message', ({ data }: MessageEvent<{ progress?: Progress }>) => {
      if (data.progress && !this.running?.signal?.aborted) this.running?.onProgress?.(data.progress);
    });
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      this.running?.fail(new Error('the worker stopped unexpectedly and has been replaced; nothing was lost'));
      this.replaceWorker();
    });
    this.connection = { worker, api: wrap<Api>(worker) };
    return this.connection.api;
  }

  private replaceWorker(): void {
    this.connection?.worker.terminate();
    this.connection = null;
    this.running = null;
    this.startNext();
  }
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
