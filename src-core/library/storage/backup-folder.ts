import { mkdirSync, readdirSync, renameSync, rmSync, statSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Database } from 'better-sqlite3';
import { PlannerError } from '../../model/errors.ts';
import type { AutomaticBackup, BackupReason } from '../records/status.ts';
import type { Presence } from './presence.ts';

const DAILY_BACKUPS_KEPT = 5;
const BACKUP_NAME =
  /^(\d{4}-\d\d-\d\d)T(\d\d)-(\d\d)-(\d\d\.\d{3})Z-(daily|before-migration|before-restore)\.sqlite$/;

/** The time as part of a file name, where Windows allows no colons. */
export function fileTimestamp(): string {
  return new Date().toISOString().replaceAll(':', '-');
}

/** The backups that the library makes by itself. A file appears there only once it is complete. */
export class BackupFolder {
  readonly #directory: string;
  readonly #presence: Presence;

  constructor(libraryDirectory: string, presence: Presence) {
    this.#directory = join(libraryDirectory, 'backups');
    this.#presence = presence;
  }

  /** The newest first. */
  list(): AutomaticBackup[] {
    if (!existsSync(this.#directory)) return [];
    const names = readdirSync(this.#directory).sort().reverse();
    return names.flatMap((name) => {
      const match = BACKUP_NAME.exec(name);
      if (!match) return [];
      const [, date, hours, minutes, seconds, reason] = match;
      const createdAt = `${date}T${hours}:${minutes}:${seconds}Z`;
      const bytes = statSync(join(this.#directory, name)).size;
      return [{ name, reason: reason as BackupReason, createdAt, bytes }];
    });
  }

  pathOf(name: string): string {
    if (!this.list().some((backup) => backup.name === name)) {
      throw new PlannerError('not-found', `There is no backup named "${name}".`);
    }
    return join(this.#directory, name);
  }

  add(database: Database, reason: BackupReason): void {
    const scratch = this.#presence.scratchPath();
    try {
      database.prepare('VACUUM INTO ?').run(scratch);
      this.#admit(scratch, reason);
    } finally {
      rmSync(scratch, { force: true });
    }
  }

  /** Copies a few pages at a time, so that work goes on meanwhile. Only the newest few are kept. */
  async addDaily(database: Database): Promise<void> {
    const scratch = this.#presence.scratchPath();
    try {
      await database.backup(scratch);
      this.#admit(scratch, 'daily');
    } finally {
      rmSync(scratch, { force: true });
    }
    const daily = this.list().filter(({ reason }) => reason === 'daily');
    for (const { name } of daily.slice(DAILY_BACKUPS_KEPT)) {
      rmSync(join(this.#directory, name), { force: true });
    }
  }

  #admit(path: string, reason: BackupReason): void {
    mkdirSync(this.#directory, { recursive: true });
    renameSync(path, join(this.#directory, `${fileTimestamp()}-${reason}.sqlite`));
  }
}
