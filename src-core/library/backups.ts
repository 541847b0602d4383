import {
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, join } from 'node:path';
import { badInput } from '../model/errors.ts';
import type { AutomaticBackup } from './records/status.ts';
import { fileTimestamp } from './storage/backup-folder.ts';
import type { Connection } from './storage/connection.ts';
import { explainFault } from './storage/faults.ts';
import { createLibraryFile, journalPaths } from './storage/schema.ts';
import { stageBackup } from './storage/stage-backup.ts';

const DAY_MS = 24 * 60 * 60 * 1000;

/** Copies of the whole library, and putting one in its place. What is replaced is always kept. */
export class Backups {
  readonly #connection: Connection;

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  list(): AutomaticBackup[] {
    return this.#explained(() => this.#connection.folder.backups.list());
  }

  /** The library as the bytes of one file. */
  serialize(maxBytes = Infinity): Uint8Array {
    const { path } = this.#connection.folder;
    return this.#connection.read(() => {
      if (statSync(path).size > maxBytes) {
        throw badInput(`The library is too large to back up from here. Quit, and copy ${path}.`);
      }
      return this.#connection.use((database) => database.serialize());
    });
  }

  /** Makes an automatic backup, unless the last is under a day old or there is nothing to lose. */
  async keepDaily(): Promise<void> {
    if (this.#connection.status.state !== 'ready') return;
    const last = this.list().find(({ reason }) => reason === 'daily');
    if (last && Math.abs(Date.now() - Date.parse(last.createdAt)) < DAY_MS) return;
    if (!this.#connection.get('SELECT 1 FROM scenarios')) return;
    await this.#connection.use((database) => this.#connection.folder.backups.addDaily(database));
  }

  restore(name: string, bytes: Uint8Array): void {
    const { migrations } = this.#connection.folder;
    this.#replace((path) => {
      writeFileSync(path, bytes, { flush: true });
      stageBackup({ path, name, migrations, highestRevision: this.#highestRevision() });
    });
  }

  restoreAutomatic(name: string): void {
    const { backups } = this.#connection.folder;
    const bytes = this.#explained(() => readFileSync(backups.pathOf(name)));
    this.restore(name, bytes);
  }

  startEmpty(): void {
    if (this.#connection.status.state === 'ready') {
      throw badInput('The library is in working order. Only one that is not can be set aside.');
    }
    this.#replace((path) => createLibraryFile(path, this.#connection.folder.migrations));
  }

  /** A sound library is replaced by one rename, so a crash leaves either the old or the new. */
  #replace(writeSuccessor: (path: string) => void): void {
    const { path, presence } = this.#connection.folder;
    this.#explained(() => {
      presence.join();
      const successor = presence.scratchPath();
      try {
        writeSuccessor(successor);
        presence.alone(() => {
          const isSound = this.#backUpIfSound();
          this.#connection.whileClosed(() => {
            if (!isSound) this.#setAside();
            renameSync(successor, path);
          });
        });
      } finally {
        rmSync(successor, { force: true });
      }
    });
  }

  #backUpIfSound(): boolean {
    const connection = this.#connection;
    const isReady = (): boolean => connection.status.state === 'ready';
    try {
      if (isReady()) {
        connection.use((database) => connection.folder.backups.add(database, 'before-restore'));
      }
    } catch (error) {
      // The copy itself may be what first meets the damage.
      if (isReady()) throw error;
    }
    return isReady();
  }

  /** Keeps a library that cannot be backed up, byte for byte. */
  #setAside(): void {
    const { directory, path } = this.#connection.folder;
    const files = [...journalPaths(path), path].filter(existsSync);
    const destination = join(directory, 'set-aside', fileTimestamp());
    for (const file of files) {
      mkdirSync(destination, { recursive: true });
      renameSync(file, join(destination, basename(file)));
    }
  }

  #highestRevision(): number {
    if (this.#connection.status.state !== 'ready') return 0;
    const sql = 'SELECT max(revision) AS highest FROM scenarios';
    return this.#connection.get<{ highest: number | null }>(sql)?.highest ?? 0;
  }

  #explained<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw explainFault(error, this.#connection.folder.path);
    }
  }
}
