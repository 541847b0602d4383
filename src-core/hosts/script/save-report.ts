import { writeFileAtomically } from '../../files/write-atomically.ts';
import { badInput } from '../../model/errors.ts';
import type { Replay } from '../../model/replay/replay.ts';
import type { Result } from '../../model/result.ts';
import type { Scenario } from '../../model/scenario.ts';
import type { Simulation } from '../../model/simulation.ts';
import { reportFormatOf } from '../../report/formats.ts';
import { writeReport, type ReportOptions } from '../../report/report.ts';

export interface ReportedRun {
  scenario: Scenario;
  result: Result;
  /** Made afresh where it is left out. */
  simulation?: Simulation;
  /** Adds the step model's replay. */
  replay?: Replay;
  /** "Plan 1", "Plan 2" and so on by default. */
  name?: string;
}

/**
 * Rechecks a plan and writes its report, in the format that the path's ending names. Several plans
 * are compared with the first.
 */
export async function saveReport(
  path: string,
  runs: ReportedRun | ReportedRun[],
  options: Omit<ReportOptions, 'format'> = {},
): Promise<void> {
  const format = reportFormatOf(path);
  const named = [runs].flat().map((run, index) => ({
    ...run,
    name: run.name ?? `Plan ${index + 1}`,
  }));
  if (named.length === 0 || named.some(({ scenario, result }) => !scenario || !result)) {
    throw badInput('A report is made of { scenario, result }, or of a list of them.');
  }
  const bytes = await writeReport({ kind: 'runs', runs: named }, { ...options, format });
  await writeFileAtomically(path, bytes);
}
