import { AttachmentStore } from './attachments.ts';
import { Backups } from './backups.ts';
import type { LibraryEvent } from './events.ts';
import { ExperimentStore } from './experiments.ts';
import { JobBoard } from './jobs.ts';
import { MIGRATIONS } from './migrations/index.ts';
import type { LibraryStatus } from './records/status.ts';
import { RunStore } from './runs.ts';
import { ScenarioStore } from './scenarios.ts';
import { SettingStore } from './settings.ts';
import { Connection } from './storage/connection.ts';
import { libraryFolder } from './storage/folder.ts';
import { Trash } from './trash.ts';

/** Everything that the app keeps. A change is on the disk by the time its method returns. */
export interface Library {
  scenarios: ScenarioStore;
  trash: Trash;
  runs: RunStore;
  experiments: ExperimentStore;
  attachments: AttachmentStore;
  settings: SettingStore;
  jobs: JobBoard;
  backups: Backups;
  status(): LibraryStatus;
  subscribe(listener: (event: LibraryEvent) => void): () => void;
  /** Tells the subscribers if another process has written since the last look. */
  noticeOtherProcesses(): void;
  reopen(): void;
  close(): void;
}

/** Opens or creates the library in a folder. It never throws: `status` says what went wrong. */
export function openLibrary(directory: string, migrations = MIGRATIONS): Library {
  const folder = libraryFolder(directory, migrations);
  const connection = new Connection(folder);
  return {
    scenarios: new ScenarioStore(connection),
    trash: new Trash(connection),
    runs: new RunStore(connection),
    experiments: new ExperimentStore(connection),
    attachments: new AttachmentStore(connection),
    settings: new SettingStore(connection),
    jobs: new JobBoard(connection),
    backups: new Backups(connection),
    status: () => connection.status,
    subscribe: (listener) => connection.events.subscribe(listener),
    noticeOtherProcesses: () => connection.noticeOtherProcesses(),
    reopen: () => connection.reopen(),
    close() {
      connection.close();
      folder.presence.leave();
    },
  };
}
