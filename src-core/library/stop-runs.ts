import { announceRuns } from './announce.ts';
import type { Connection } from './storage/connection.ts';

/**
 * Whichever process is solving these runs sees the change and stops. A run on its own is asked to
 * keep its best plan. An experiment's is not: a plan cut short would skew it, and could not be redone.
 */
export function stopRuns(connection: Connection, runIds: string[]): void {
  const ids = JSON.stringify(runIds);
  connection.write(() => {
    const asked = connection.ids(
      `UPDATE runs SET stop_requested = 1
       WHERE id IN (SELECT value FROM json_each(:ids)) AND state = 'running'
         AND experiment_id IS NULL
       RETURNING id`,
      { ids },
    );
    const cancelled = connection.ids(
      `UPDATE runs SET state = 'cancelled', owner = NULL, ended_at = :now
       WHERE id IN (SELECT value FROM json_each(:ids)) AND state IN ('queued', 'running')
         AND NOT stop_requested
       RETURNING id`,
      { ids, now: new Date().toISOString() },
    );
    announceRuns(connection, [...asked, ...cancelled]);
  });
}
