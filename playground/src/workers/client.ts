import type { Reply, Service } from './serve.js';

interface Call {
  /** Made at the last moment, so that it holds the newest state. A new worker knows nothing of earlier calls. */
  readonly input: (worker: Worker) => unknown;
  readonly resolve: (output: never) => void;
  readonly reject: (error: Error) => void;
}

/**
 * Runs one call at a time in a worker, which starts at the first call. A call that takes too long is stopped with its
 * worker, and the next gets a new one.
 */
export class WorkerClient<Methods extends Service> {
  #worker: Worker | undefined;
  #isReady = false;
  #running: Call | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  readonly #waiting = new Map<string, Call>();
  readonly #start: () => Worker;
  readonly #secondsAllowed: number;

  constructor(start: () => Worker, secondsAllowed: number) {
    this.#start = start;
    this.#secondsAllowed = secondsAllowed;
  }

  /** Gives `undefined` if a newer call of the same method takes this one's place in the queue. */
  call<Name extends keyof Methods & string>(
    method: Name,
    input: (worker: Worker) => Parameters<Methods[Name]>[0],
  ): Promise<ReturnType<Methods[Name]> | undefined> {
    return new Promise((resolve, reject) => {
      this.#waiting.get(method)?.resolve(undefined as never);
      this.#waiting.set(method, { input, resolve, reject });
      this.#sendNext();
    });
  }

  #sendNext(): void {
    const [next] = this.#waiting;
    if (!next || this.#running) return;
    this.#worker ??= this.#launch();
    if (!this.#isReady) return;
    const [method, call] = next;
    this.#waiting.delete(method);
    this.#running = call;
    this.#timer = setTimeout(
      () => this.#abandon(`This took more than ${this.#secondsAllowed} seconds, and was stopped.`),
      this.#secondsAllowed * 1000,
    );
    this.#worker.postMessage({ method, input: call.input(this.#worker) });
  }

  #launch(): Worker {
    const worker = this.#start();
    worker.onmessage = ({ data: reply }: MessageEvent<Reply>) => {
      if (reply === 'ready') this.#isReady = true;
      else if ('failure' in reply) this.#running?.reject(new Error(reply.failure));
      else this.#running?.resolve(reply.output as never);
      this.#finish();
    };
    worker.onerror = () => {
      const message = 'A part of the page could not be loaded. Check the connection, and type again to retry.';
      for (const call of this.#waiting.values()) call.reject(new Error(message));
      this.#waiting.clear();
      this.#abandon(message);
    };
    return worker;
  }

  #abandon(message: string): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#isReady = false;
    this.#running?.reject(new Error(message));
    this.#finish();
  }

  #finish(): void {
    clearTimeout(this.#timer);
    this.#running = undefined;
    this.#sendNext();
  }
}
