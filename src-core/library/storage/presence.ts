import { randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { PlannerError } from '../../model/errors.ts';
import { isLocked, lockFile } from './file-lock.ts';

const GATE = 'gate.lock';
const GATE_TIMEOUT_MS = 30_000;

/**
 * Which processes have the library open. Each holds a lock on a file of its own, which the system
 * lifts when it dies: unlike a process id or a heartbeat, that survives a reboot and a laptop's sleep.
 */
export class Presence {
  readonly id = randomUUID();
  readonly #directory: string;
  #unlock?: () => void;
  #holdsGate = false;

  constructor(libraryDirectory: string) {
    this.#directory = join(libraryDirectory, 'processes');
  }

  join(): void {
    if (this.#unlock) return;
    mkdirSync(this.#directory, { recursive: true });
    this.behindGate(() => {
      this.#clearAfterTheDead();
      this.#unlock = lockFile(this.#lockPath(this.id), GATE_TIMEOUT_MS);
    });
  }

  /** Its files are cleared by the next process to join, like those of one that died. */
  leave(): void {
    this.#unlock?.();
    this.#unlock = undefined;
  }

  isAlive(id: string): boolean {
    return id === this.id || isLocked(this.#lockPath(id));
  }

  /** Does `work` if no other process has the library open, and keeps others out meanwhile. */
  alone(work: () => void): void {
    this.behindGate(() => {
      if (this.#files().some(({ owner }) => owner !== this.id && this.isAlive(owner))) {
        const message = 'Another Carshare Planner has this library open. Close it, and try again.';
        throw new PlannerError('conflict', message);
      }
      work();
    });
  }

  /** A new path on the library's disk, for a file that must not outlast this process. */
  scratchPath(): string {
    return join(this.#directory, `${this.id}.${randomUUID().slice(0, 8)}.tmp`);
  }

  /** No other process joins, or passes the gate, during `work`. */
  behindGate(work: () => void): void {
    if (this.#holdsGate) return work();
    const unlock = lockFile(join(this.#directory, GATE), GATE_TIMEOUT_MS);
    this.#holdsGate = true;
    try {
      work();
    } finally {
      this.#holdsGate = false;
      unlock();
    }
  }

  #clearAfterTheDead(): void {
    for (const { name, owner } of this.#files()) {
      if (!this.isAlive(owner)) rmSync(join(this.#directory, name), { force: true });
    }
  }

  #files(): { name: string; owner: string }[] {
    return readdirSync(this.#directory)
      .filter((name) => name !== GATE && /\.(lock|tmp)/.test(name))
      .map((name) => ({ name, owner: name.split('.')[0] }));
  }

  #lockPath(id: string): string {
    return join(this.#directory, `${id}.lock`);
  }
}
