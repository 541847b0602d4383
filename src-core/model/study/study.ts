import { z } from 'zod';
import { checkResult } from '../check/check.ts';
import { PlannerError } from '../errors.ts';
import { parseResult } from '../result-schema.ts';
import type { Result } from '../result.ts';
import { parseScenario } from '../scenario-schema.ts';
import type { Scenario } from '../scenario.ts';
import type { SimulationSummary } from '../simulation-summary.ts';
import { headerProblems, invalidDocument, parseWith } from '../validation.ts';
import { resolveStudy, type StudySpec } from './spec.ts';

export const STUDY_FORMAT = 'carshare-study';
export const STUDY_VERSION = 1;

/** The three markets of one scenario. An unfinished study has fewer results than its spec asks. */
export interface Study {
  scenario: Scenario;
  spec: StudySpec;
  results: Result[];
  /** For each result, where it has been simulated. */
  simulated?: (SimulationSummary | undefined)[];
}

export const studySchema = z.object({
  scenario: z.looseObject({}),
  spec: z.looseObject({}),
  results: z.array(z.unknown()).min(1),
});

/** Reads a study file. Every result is checked again, and the file's own tables are not trusted. */
export function parseStudy(input: unknown): Study {
  const header = headerProblems(input, STUDY_FORMAT, STUDY_VERSION);
  if (header.length > 0) throw invalidDocument('The study', header);
  const parts = parseWith(studySchema, input, 'The study');
  const scenario = parseScenario(parts.scenario);
  const results = parts.results.map(parseResult);
  for (const [index, result] of results.entries()) {
    const [violation] = checkResult(scenario, result);
    if (!violation) continue;
    const message = `The study's results[${index}] fails the check: ${violation.message}`;
    throw new PlannerError('check-failed', message);
  }
  return { scenario, spec: resolveStudy(parts.spec), results };
}
