import type { Database, Statement } from 'better-sqlite3';
import { PlannerError } from '../../model/errors.ts';
import { Emitter } from '../emitter.ts';
import type { LibraryEvent, Topic } from '../events.ts';
import type { LibraryStatus } from '../records/status.ts';
import { describeFault, describeNewer, explainFault, faultOf } from './faults.ts';
import type { LibraryFolder } from './folder.ts';
import { openFolder, type Opening } from './open-folder.ts';
import { schemaVersion } from './schema.ts';

const TOPICS: Topic[] = ['scenarios', 'runs', 'experiments'];
const CLOSED: Opening = { state: 'unavailable', message: 'The library is closed.' };

/** Values for a statement's `:named` parameters. Undefined is bound as NULL. */
export type Values = Record<string, string | number | Uint8Array | null | undefined>;

/**
 * The one way to the database. It outlives a restore, refuses writes to a library that is not ready,
 * puts storage faults into words, and announces changes once they are committed.
 */
export class Connection {
  readonly folder: LibraryFolder;
  readonly events = new Emitter<LibraryEvent>();
  readonly #statements = new Map<string, Statement>();
  readonly #changes = new Map<Topic, Set<string>>();
  #opening = CLOSED;
  #dataVersion?: unknown;

  constructor(folder: LibraryFolder) {
    this.folder = folder;
    this.reopen();
  }

  get status(): LibraryStatus {
    const { state, message } = this.#opening;
    return { state, path: this.folder.path, message };
  }

  reopen(): void {
    this.close();
    this.#setOpening(openFolder(this.folder));
    this.#announceEverything();
  }

  /** Lets `work` handle the file, and then opens whatever lies in its place. */
  whileClosed(work: () => void): void {
    this.close();
    try {
      work();
    } finally {
      this.reopen();
    }
  }

  close(): void {
    this.#opening.database?.close();
    this.#opening = CLOSED;
    this.#statements.clear();
    this.#dataVersion = undefined;
  }

  use<T>(work: (database: Database) => T): T {
    const { database, message = '' } = this.#opening;
    if (!database) throw new PlannerError('storage', message);
    try {
      return work(database);
    } catch (error) {
      if (faultOf(error) === 'damaged' && this.#opening.state !== 'damaged') {
        const message = describeFault('damaged', this.folder.path);
        this.#setOpening({ state: 'damaged', message, database });
      }
      throw explainFault(error, this.folder.path);
    }
  }

  /** All of `work` sees one state of the library. */
  read<T>(work: () => T): T {
    return this.use((database) => (database.inTransaction ? work() : database.transaction(work)()));
  }

  /** All of `work` is on the disk when this returns, or none of it is. */
  write<T>(work: () => T): T {
    this.#requireReady();
    return this.use((database) => {
      if (database.inTransaction) return work();
      this.#changes.clear();
      const checkedWork = (): T => {
        this.#noticeMigration(database);
        this.#requireReady();
        return work();
      };
      const result = database.transaction(checkedWork).immediate();
      for (const [topic, ids] of [...this.#changes]) {
        this.events.emit({ name: `${topic}.changed`, payload: { ids: [...ids] } });
      }
      return result;
    });
  }

  all<Row>(sql: string, values: Values = {}): Row[] {
    return this.use((database) => this.#prepare(database, sql).all(values) as Row[]);
  }

  get<Row>(sql: string, values: Values = {}): Row | undefined {
    return this.use((database) => this.#prepare(database, sql).get(values) as Row | undefined);
  }

  /** The `id` column of a query, or of what a change returns. */
  ids(sql: string, values: Values = {}): string[] {
    return this.all<{ id: string }>(sql, values).map(({ id }) => id);
  }

  run(sql: string, values: Values = {}): void {
    this.write(() => this.use((database) => this.#prepare(database, sql).run(values)));
  }

  /** Inside `write`: notes records to announce after the commit. */
  changed(topic: Topic, ids: string[]): void {
    for (const id of ids) {
      this.#changes.set(topic, (this.#changes.get(topic) ?? new Set<string>()).add(id));
    }
  }

  /** Announces that anything may have changed, if another process has written since the last look. */
  noticeOtherProcesses(): void {
    if (this.#opening.state !== 'ready') return;
    this.use((database) => {
      const dataVersion = database.pragma('data_version', { simple: true });
      if (dataVersion === this.#dataVersion) return;
      this.#dataVersion = dataVersion;
      this.#noticeMigration(database);
      this.#announceEverything();
    });
  }

  #noticeMigration(database: Database): void {
    const { path, migrations } = this.folder;
    const version = schemaVersion(database);
    if (version <= migrations.length) return;
    const message = describeNewer(path, version, migrations.length);
    this.#setOpening({ state: 'newer', message, database });
  }

  #requireReady(): void {
    const { state, message = '' } = this.#opening;
    if (state !== 'ready') throw new PlannerError('storage', message);
  }

  #setOpening(opening: Opening): void {
    this.#opening = opening;
    this.events.emit({ name: 'library.status', payload: this.status });
  }

  #announceEverything(): void {
    for (const topic of TOPICS) this.events.emit({ name: `${topic}.changed`, payload: {} });
  }

  #prepare(database: Database, sql: string): Statement {
    const statement = this.#statements.get(sql) ?? database.prepare(sql);
    this.#statements.set(sql, statement);
    return statement;
  }
}
