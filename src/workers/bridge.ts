import { wrap, type Remote } from 'comlink';

/** A worker did not load, or stopped. The next job starts a new one. */
export class WorkerFailure extends Error {
  override readonly name = 'WorkerFailure';
}

const LOAD_TIMEOUT_MS = 20_000;
/** An aborted job that ends within this time leaves its worker warm. */
const ABORT_GRACE_MS = 300;

type Job<Api, Result> = (api: Remote<Api>) => Result;

class Connection<Api> {
  readonly api: Remote<Api>;
  readonly loaded: Promise<unknown>;
  ready = false;
  closed = false;
  /** Ending a worker leaves comlink's promises pending, so each is rejected from here. */
  private readonly waiting = new Set<(reason: Error) => void>();

  constructor(private readonly worker: Worker) {
    this.api = wrap<Api>(worker);
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      this.close(event.message ? `stopped (${event.message})` : 'could not be loaded');
    });
    worker.addEventListener('messageerror', () => this.close('sent an unreadable result'));
    const timer = setTimeout(() => this.close('did not load in time'), LOAD_TIMEOUT_MS);
    // Reading any property gets its answer once the script has run.
    const answer = Promise.resolve<unknown>(Reflect.get(this.api, 'loaded'));
    this.loaded = this.watch(answer).finally(() => clearTimeout(timer));
    this.loaded.then(
      () => (this.ready = true),
      () => undefined,
    );
  }

  watch<Result>(work: Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.waiting.add(reject);
      void work.then(resolve, reject).finally(() => this.waiting.delete(reject));
    });
  }

  close(cause: string): void {
    this.closed = true;
    this.worker.terminate();
    for (const reject of this.waiting) reject(new WorkerFailure(`A calculation worker ${cause}.`));
    this.waiting.clear();
  }
}

export function untilAborted<Result>(signal: AbortSignal, work: Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason as Error);
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort, { once: true });
    void work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}

/** One comlink worker, started on first use and again after a failure. */
export class WorkerBridge<Api> {
  private connection?: Connection<Api>;
  /** Absent while no job runs. */
  private queue?: Promise<void>;

  constructor(private readonly create: () => Worker) {}

  private connect(): Connection<Api> {
    if (!this.connection || this.connection.closed) this.connection = new Connection(this.create());
    return this.connection;
  }

  /** Posts a short job at once. It cannot be aborted. */
  async call<Result>(job: Job<Api, Result>): Promise<Awaited<Result>> {
    const connection = this.connect();
    return connection.watch(Promise.resolve(job(connection.api)));
  }

  /** Runs jobs one at a time. An abort rejects at once, and skips the job or ends its worker. */
  run<Result>(signal: AbortSignal, job: Job<Api, Result>): Promise<Awaited<Result>> {
    // An idle worker gets the job at once, and works on it while the page renders.
    const turn = this.queue?.then(() => this.runNow(signal, job)) ?? this.runNow(signal, job);
    const leave = (): void => {
      if (this.queue === queue) this.queue = undefined;
    };
    const queue = turn.then(leave, leave);
    this.queue = queue;
    return untilAborted(signal, turn);
  }

  private async runNow<Result>(
    signal: AbortSignal,
    job: Job<Api, Result>,
  ): Promise<Awaited<Result>> {
    signal.throwIfAborted();
    const connection = this.connect();
    if (!connection.ready) await connection.loaded;
    signal.throwIfAborted();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const stop = (): void => {
      timer = setTimeout(() => connection.close('was cancelled'), ABORT_GRACE_MS);
    };
    signal.addEventListener('abort', stop, { once: true });
    try {
      return await connection.watch(Promise.resolve(job(connection.api)));
    } finally {
      signal.removeEventListener('abort', stop);
      clearTimeout(timer);
    }
  }
}
