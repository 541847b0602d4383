import { basename, dirname, extname, resolve } from 'node:path';
import { readDocumentFile } from '../files/documents.ts';
import { distinctNames } from '../presentation/names.ts';
import type { Run } from '../presentation/run/analysis.ts';
import { assertNoViolations, checkResult } from '../model/check/check.ts';
import { badInput, PlannerError } from '../model/errors.ts';
import { parseResult } from '../model/result-schema.ts';
import { RESULT_FORMAT, type Result } from '../model/result.ts';
import { parseScenario } from '../model/scenario-schema.ts';
import { SCENARIO_FORMAT, type Scenario } from '../model/scenario.ts';
import { parseStudy, STUDY_FORMAT } from '../model/study/study.ts';
import { parseSweep, SWEEP_FORMAT } from '../model/sweep/sweep.ts';
import type { ReportSubject } from './report.ts';

type Experiment = Exclude<ReportSubject, { kind: 'runs' }>;
type Document =
  { kind: 'scenario'; scenario: Scenario } | { kind: 'result'; result: Result } | Experiment;
type InputFile = Document & { path: string };

/** A file of no known format is read as what its place calls for, whose parser says what is wrong. */
function parseByFormat(input: unknown, isFirst: boolean): Document {
  const format = (input as { format?: unknown } | null)?.format;
  if (format === STUDY_FORMAT) return { kind: 'study', study: parseStudy(input) };
  if (format === SWEEP_FORMAT) return { kind: 'sweep', sweep: parseSweep(input) };
  const isScenario = format === SCENARIO_FORMAT || (isFirst && format !== RESULT_FORMAT);
  return isScenario
    ? { kind: 'scenario', scenario: parseScenario(input) }
    : { kind: 'result', result: parseResult(input) };
}

function assertFits(
  scenario: InputFile & { kind: 'scenario' },
  file: InputFile & { kind: 'result' },
): void {
  try {
    assertNoViolations(checkResult(scenario.scenario, file.result));
  } catch (error) {
    if (!(error instanceof PlannerError)) throw error;
    throw new PlannerError(error.code, `${file.path}, against ${scenario.path}: ${error.message}`);
  }
}

/** Each result goes with the nearest scenario before it, and is named after its file. */
function pairUp(files: InputFile[]): Run[] {
  const pairs = files.flatMap((file, index) => {
    if (file.kind === 'scenario' && files[index + 1]?.kind !== 'result') {
      throw badInput(
        `${file.path} is a scenario with no result after it. Solve it, then name both.`,
      );
    }
    if (file.kind !== 'result') return [];
    const scenario = files.slice(0, index).findLast((earlier) => earlier.kind === 'scenario');
    if (!scenario) throw badInput(`${file.path} is a result. Name its scenario file before it.`);
    assertFits(scenario, file);
    return { path: file.path, scenario: scenario.scenario, result: file.result };
  });
  const stems = pairs.map(({ path }) => basename(path, extname(path)));
  const names = distinctNames(stems, (index) => basename(dirname(resolve(pairs[index].path))));
  return pairs.map(({ scenario, result }, index) => ({ name: names[index], scenario, result }));
}

/** Reads one study or sweep file, or else scenario files each followed by its results. */
export function readReportSubject(paths: string[]): ReportSubject {
  const files = paths.map((path, index) => ({
    ...readDocumentFile(path, (input) => parseByFormat(input, index === 0)),
    path,
  }));
  const experiment = files.find((file) => file.kind === 'study' || file.kind === 'sweep');
  if (!experiment) return { kind: 'runs', runs: pairUp(files) };
  if (files.length === 1) return experiment;
  throw badInput(
    `${experiment.path} is a ${experiment.kind}, and holds its scenario. Name it alone.`,
  );
}
