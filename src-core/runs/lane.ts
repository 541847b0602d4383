import { cancelledError, TaskThread, type Assignment } from './task-thread.ts';

/** A solver's memory never shrinks, so a thread that has been idle this long is ended. */
const IDLE_MS = 30_000;

export interface LaneOptions {
  script: URL;
  size: number;
  graceMs: number;
}

/** Up to `size` threads, and a line of tasks that wait for them in order. */
export class Lane {
  readonly #options: LaneOptions;
  readonly #busy = new Set<TaskThread>();
  readonly #idle = new Map<TaskThread, NodeJS.Timeout>();
  readonly #waiting = new Set<{ start(): void; giveUp(): void }>();
  #isClosed = false;

  constructor(options: LaneOptions) {
    this.#options = options;
  }

  run(assignment: Assignment): Promise<unknown> {
    const { signal } = assignment;
    if (this.#isClosed || signal?.aborted) return Promise.reject(cancelledError());
    return new Promise((resolve, reject) => {
      const leaveLine = (): void => {
        this.#waiting.delete(turn);
        signal?.removeEventListener('abort', turn.giveUp);
      };
      const turn = {
        start: (): void => {
          leaveLine();
          resolve(this.#perform(assignment));
        },
        giveUp: (): void => {
          leaveLine();
          reject(cancelledError());
        },
      };
      signal?.addEventListener('abort', turn.giveUp);
      this.#waiting.add(turn);
      this.#advance();
    });
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    for (const turn of this.#waiting) turn.giveUp();
    const threads = [...this.#busy, ...this.#idle.keys()];
    await Promise.all(threads.map((thread) => this.#retire(thread)));
  }

  #advance(): void {
    for (const turn of this.#waiting) {
      if (this.#busy.size >= this.#options.size) return;
      turn.start();
    }
  }

  async #perform(assignment: Assignment): Promise<unknown> {
    const thread = this.#takeThread();
    this.#busy.add(thread);
    try {
      return await thread.run(assignment, this.#options.graceMs);
    } finally {
      this.#busy.delete(thread);
      this.#release(thread);
      this.#advance();
    }
  }

  #takeThread(): TaskThread {
    const thread = [...this.#idle.keys()].findLast(({ isUsable }) => isUsable);
    if (!thread) return new TaskThread(this.#options.script);
    this.#stopIdling(thread);
    return thread;
  }

  #release(thread: TaskThread): void {
    const retire = (): void => void this.#retire(thread);
    if (thread.isUsable) this.#idle.set(thread, setTimeout(retire, IDLE_MS).unref());
    else retire();
  }

  #retire(thread: TaskThread): Promise<void> {
    this.#stopIdling(thread);
    return thread.terminate();
  }

  #stopIdling(thread: TaskThread): void {
    clearTimeout(this.#idle.get(thread));
    this.#idle.delete(thread);
  }
}
