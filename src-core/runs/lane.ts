import { sum } from '../model/numbers.ts';
import { cancelledError, TaskThread, type Assignment } from './task-thread.ts';

/** A solver's memory never shrinks, so a thread that has been idle this long is ended. */
const IDLE_MS = 30_000;

export interface LaneOptions {
  script: URL;
  size: number;
  graceMs: number;
  /** What the tasks under way may take together. A task that needs more runs alone. */
  memoryBytes?: number;
}

/** Up to `size` threads, and a line of tasks that wait for them in order. */
export class Lane {
  readonly #options: LaneOptions;
  /** Each with the bytes that its task was admitted for. */
  readonly #busy = new Map<TaskThread, number>();
  readonly #idle = new Map<TaskThread, NodeJS.Timeout>();
  readonly #waiting = new Set<{ bytes: number; start(): void; giveUp(): void }>();
  #isClosed = false;

  constructor(options: LaneOptions) {
    this.#options = options;
  }

  /** Whether a task that needs this much memory would start at once. */
  hasRoomFor(bytes: number): boolean {
    const { size, memoryBytes = Infinity } = this.#options;
    if (this.#busy.size >= size) return false;
    return this.#busy.size === 0 || sum([...this.#busy.values()]) + bytes <= memoryBytes;
  }

  run(assignment: Assignment, bytes = 0): Promise<unknown> {
    const { signal } = assignment;
    if (this.#isClosed || signal?.aborted) return Promise.reject(cancelledError());
    return new Promise((resolve, reject) => {
      const leaveLine = (): void => {
        this.#waiting.delete(turn);
        signal?.removeEventListener('abort', turn.giveUp);
      };
      const turn = {
        bytes,
        start: (): void => {
          leaveLine();
          resolve(this.#perform(assignment, bytes));
        },
        giveUp: (): void => {
          leaveLine();
          reject(cancelledError());
          this.#advance();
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
    const threads = [...this.#busy.keys(), ...this.#idle.keys()];
    await Promise.all(threads.map((thread) => this.#retire(thread)));
  }

  #advance(): void {
    for (const turn of this.#waiting) {
      if (this.#isClosed || !this.hasRoomFor(turn.bytes)) return;
      turn.start();
    }
  }

  async #perform(assignment: Assignment, bytes: number): Promise<unknown> {
    const thread = this.#takeThread();
    this.#busy.set(thread, bytes);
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
