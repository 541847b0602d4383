import { assertNoViolations, checkResult } from '../model/check/check.ts';
import type { Result } from '../model/result.ts';
import type { Scenario } from '../model/scenario.ts';
import type { TaskGroup } from './task.ts';
import type { TracedRun } from '../presentation/run/traces.ts';
import {
  writeReport,
  writeTraces,
  type ReportOptions,
  type ReportSubject,
} from '../report/report.ts';

export const reportTasks = {
  'report.write': (input: {
    subject: ReportSubject;
    options: ReportOptions;
  }): Promise<Uint8Array> => writeReport(input.subject, input.options),

  'report.traces': (input: { runs: TracedRun[]; decimalComma?: boolean }): Promise<Uint8Array> =>
    writeTraces(input.runs, input.decimalComma),

  /** A sweep holds only its plans' figures, so the plans are checked one by one beforehand. */
  'report.check': (input: { scenario: Scenario; result: Result }): void =>
    assertNoViolations(checkResult(input.scenario, input.result)),
} satisfies TaskGroup<'report'>;
