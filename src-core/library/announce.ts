import type { Connection } from './storage/connection.ts';

/** A run shows in its scenario's row and its experiment's too. Call it before deleting a run. */
export function announceRuns(connection: Connection, ids: string[]): void {
  const rows = connection.all<{ id: string; scenario_id: string; experiment_id: string | null }>(
    `SELECT id, scenario_id, experiment_id FROM runs
     WHERE id IN (SELECT value FROM json_each(:ids))`,
    { ids: JSON.stringify(ids) },
  );
  for (const row of rows) {
    connection.changed('runs', [row.id]);
    connection.changed('scenarios', [row.scenario_id]);
    if (row.experiment_id !== null) connection.changed('experiments', [row.experiment_id]);
  }
}

/** A scenario's name and edits show in its runs and experiments, and its name in its variants. */
export function announceScenario(connection: Connection, id: string): void {
  const dependants = (table: string, column: string): string[] =>
    connection.ids(`SELECT id FROM ${table} WHERE ${column} = :id`, { id });
  connection.changed('scenarios', [id, ...dependants('scenarios', 'variant_of')]);
  connection.changed('runs', dependants('runs', 'scenario_id'));
  connection.changed('experiments', dependants('experiments', 'scenario_id'));
}
