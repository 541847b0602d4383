import { writeFileAtomically } from '../../files/write-atomically.ts';
import { traceTable, type TracedRun } from '../../presentation/run/traces.ts';
import { writeJson } from './files.ts';
import type { Terminal } from './terminal.ts';

/** Writes the runs' traces as a table where the name ends in .csv, and otherwise `json`. */
export async function writeTraceFile(
  path: string,
  runs: TracedRun[],
  json: unknown,
  terminal: Terminal,
): Promise<void> {
  if (!path.toLowerCase().endsWith('.csv')) return writeJson(path, json, terminal);
  const { writeCsv } = await import('../../report/csv.ts');
  await writeFileAtomically(path, writeCsv([traceTable(runs)]));
  terminal.say(`Wrote ${path}`);
}
