/** Lets a window stop a long call by an id that it chose itself. */
export class Cancellations {
  readonly #pending = new Set<{ taskId?: string; controller: AbortController }>();

  /** Does `work` with a signal that `cancel(taskId)` aborts. */
  async during<T>(
    taskId: string | undefined,
    work: (signal: AbortSignal) => Promise<T>,
  ): Promise<T> {
    const entry = { taskId, controller: new AbortController() };
    this.#pending.add(entry);
    try {
      return await work(entry.controller.signal);
    } finally {
      this.#pending.delete(entry);
    }
  }

  cancel(taskId: string): void {
    for (const entry of this.#pending) {
      if (entry.taskId === taskId) entry.controller.abort();
    }
  }
}
