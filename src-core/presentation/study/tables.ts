import type { Table } from '../table.ts';
import { marketTable, runTable } from './overview.ts';
import { paperTables, spreadTables } from './paper-tables.ts';
import { stationTables } from './station-tables.ts';
import type { StudySummary } from './summary.ts';

/** The tables that state a study's findings. */
export function mainStudyTables(summary: StudySummary): Table[] {
  return [marketTable(summary), ...paperTables(summary), ...spreadTables(summary)];
}

/** The main tables, then the data behind the figures and the means. */
export function studyTables(summary: StudySummary): Table[] {
  return [...mainStudyTables(summary), ...stationTables(summary), runTable(summary)];
}
